#include "machine/bus.h"

#include "machine/io.h"
#include "machine/summary.h"

#include <assert.h>

static void report(Signals *signals, WatchHit hit)
{
    signals->events |= EVENT_WATCH_HIT;
    if (signals->watch_hit_count < MAX_WATCH_HITS)
        signals->watch_hits[signals->watch_hit_count++] = hit;
}

uint8_t bus_read(Machine *machine, uint16_t address, uint64_t cycle)
{
    uint8_t traps = machine->traps[address];
    uint8_t value =
        (traps & TRAP_IO) ? io_read(machine, address, cycle) : machine_byte(machine, address);
    if (traps & TRAP_WATCH_READ)
        report(&machine->signals,
               (WatchHit){machine_read_place(machine, address), value, value, false, false});
    return value;
}

static void note_time(Machine *machine, Place place, uint64_t cycle)
{
    uint32_t physical = place.bank == BANK_MAPPED ? machine_write_address(machine, place.address)
                                                  : physical_address(machine, place);
    if (physical < PHYSICAL_ROM && !machine->write_times[physical])
        machine->write_times[physical] = cycle + 1;
}

/* Before the store is made. */
static void note_write(Machine *machine, Place place, uint8_t value, uint64_t cycle, bool by_host)
{
    uint8_t traps = machine->traps[place.address];
    if (traps & TRAP_NOT_WRITTEN)
        summary_note_write(machine, place.address);
    if (!(traps & TRAP_WATCH_WRITE))
        return;
    if (machine->write_times) {
        note_time(machine, place, cycle);
        return;
    }
    if (place.bank == BANK_MAPPED)
        place = machine_write_place(machine, place.address);
    uint8_t old_value = (traps & TRAP_IO) ? machine_peek(machine, place.address)
                                          : machine_peek_place(machine, place);
    report(&machine->signals, (WatchHit){place, value, old_value, true, by_host});
}

static void store(Machine *machine, uint16_t address, uint8_t value, uint64_t cycle, bool by_host)
{
    note_write(machine, mapped_place(address), value, cycle, by_host);
    if (machine->traps[address] & TRAP_IO)
        io_write(machine, address, value, cycle);
    else
        machine->state.memory[machine_write_address(machine, address)] = value;
}

void bus_write(Machine *machine, uint16_t address, uint8_t value, uint64_t cycle)
{
    store(machine, address, value, cycle, false);
}

void machine_poke(Machine *machine, uint16_t address, uint8_t value)
{
    store(machine, address, value, machine->state.cycles, true);
}

void machine_poke_place(Machine *machine, Place place, uint8_t value)
{
    if (place.bank == BANK_MAPPED) {
        machine_poke(machine, place.address, value);
        return;
    }
    assert(!bank_is_rom(place.bank));
    note_write(machine, place, value, machine->state.cycles, true);
    machine->state.memory[physical_address(machine, place)] = value;
    machine->map.generation++;
}
