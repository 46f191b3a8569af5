#include "machine/summary.h"

#include "machine/machine.h"

#include <string.h>

/* A page that is being filled counts as written whole, or each of its bytes would leave the fast
   path once. Below the screen are variables, which are worth telling apart. */
enum { MOST_FIRST_WRITES = 16, FIRST_BULK_PAGE = 4 };

void summary_begin(Machine *machine)
{
    memset(machine->first_writes, 0, sizeof machine->first_writes);
    for (size_t address = 0; address < MEMORY_SIZE; address++)
        machine->traps[address] |= TRAPS_OF_SUMMARY;
}

void summary_note_write(Machine *machine, uint16_t address)
{
    size_t page = address / PAGE_BYTES;
    machine->traps[address] &= ~TRAP_NOT_WRITTEN;
    if (page < FIRST_BULK_PAGE || ++machine->first_writes[page] <= MOST_FIRST_WRITES)
        return;
    uint8_t *traps = &machine->traps[page * PAGE_BYTES];
    for (size_t i = 0; i < PAGE_BYTES; i++)
        traps[i] &= ~TRAP_NOT_WRITTEN;
}

/* Bit n of bits[i] is address n * COLUMNS + i, an order in which the compiler can do many at once.
 */
enum { COLUMNS = MEMORY_SIZE / 8 };

static void gather(uint8_t *restrict bits, const uint8_t *restrict traps, uint8_t mask,
                   uint8_t unless)
{
    memset(bits, 0, COLUMNS);
    for (int bit = 0; bit < 8; bit++, traps += COLUMNS) {
        uint8_t value = (uint8_t)(1 << bit);
        for (size_t i = 0; i < COLUMNS; i++)
            bits[i] |= (uint8_t)(traps[i] & mask) == unless ? 0 : value;
    }
}

void summary_take(const Machine *machine, Summary *summary)
{
    gather(summary->written, machine->traps, TRAP_NOT_WRITTEN, TRAP_NOT_WRITTEN);
    gather(summary->run, machine->traps, TRAP_NOT_RUN, TRAP_NOT_RUN);
}

void summary_put_back(Machine *machine, const Summary *summary)
{
    for (size_t address = 0; address < MEMORY_SIZE; address++) {
        if (summary->written[address % COLUMNS] >> address / COLUMNS & 1)
            machine->traps[address] &= ~TRAP_NOT_WRITTEN;
        if (summary->run[address % COLUMNS] >> address / COLUMNS & 1)
            machine->traps[address] &= ~TRAP_NOT_RUN;
    }
}

bool summary_of_traps(const Machine *machine, Summary *summary)
{
    gather(summary->written, machine->traps, TRAP_WATCH_WRITE, 0);
    gather(summary->run, machine->traps, TRAP_EXECUTE, 0);
    uint8_t all = 0;
    for (size_t address = 0; address < MEMORY_SIZE; address++)
        all |= machine->traps[address];
    return !(all & TRAP_WATCH_READ);
}

void summary_merge(Summary *into, const Summary *other)
{
    for (size_t i = 0; i < COLUMNS; i++) {
        into->written[i] |= other->written[i];
        into->run[i] |= other->run[i];
    }
}

bool summaries_meet(const Summary *one, const Summary *other)
{
    uint8_t common = 0;
    for (size_t i = 0; i < COLUMNS; i++)
        common |= (one->written[i] & other->written[i]) | (one->run[i] & other->run[i]);
    return common != 0;
}
