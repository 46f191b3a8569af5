/* For why.c: what is still wanted, and how each record changes that. */
#ifndef DEBUG_HISTORY_SLICE_H
#define DEBUG_HISTORY_SLICE_H

#include "debug/history/why.h"

/* Why bits are wanted: for the value, or for an address on its way. */
enum { FOR_VALUE, FOR_ADDRESS, PURPOSES };

typedef struct {
    uint8_t bits[PURPOSES];
    uint8_t if_patched[PURPOSES]; /* of an instruction's own operand: only if the program set it */
    uint8_t value;
    bool is_listed;
    uint32_t reader; /* the cause that wants it: index + 1, or 0 */
} Want;

enum { CAUSE_BUCKETS = 0x1000 };

/* Starts as zeros, but for the first two. */
typedef struct {
    const Machine *machine;
    Answer *answer;
    Want registers[IN_P + 1], memory[PHYSICAL_ROM];
    LIST_OF(uint32_t) listed; /* the physical addresses that may be wanted */
    uint64_t finds;
    Recipe recipes[0x100];
    /* Chains of the causes, by their instruction or their reader: index + 1, or 0. */
    uint32_t first_cause[CAUSE_BUCKETS];
    LIST_OF(uint32_t) next_cause;
} Slice;

static inline bool is_wanted(const Want *want)
{
    return want->bits[FOR_VALUE] | want->bits[FOR_ADDRESS] | want->if_patched[FOR_VALUE] |
           want->if_patched[FOR_ADDRESS];
}

/* For one of IN_A to IN_P. */
uint8_t register_value(const Registers *registers, Operand in);

/* The want for a byte of RAM, which it lists. */
Want *slice_want_memory(Slice *slice, uint32_t physical);

/* Goes back over one record. */
void slice_take(Slice *slice, const Record *record);

/* Puts all that is still wanted down to one source. */
void slice_conclude(Slice *slice, Source source, uint64_t cycle);

#endif
