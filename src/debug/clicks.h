/* The moments at which the speaker flipped, kept while it is being recorded. */
#ifndef DEBUG_CLICKS_H
#define DEBUG_CLICKS_H

#include "base/alloc.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Machine Machine;
typedef struct MachineState MachineState;

typedef struct Clicks {
    bool is_on, first_level;
    uint64_t start, end;     /* `end` is where there is no more room */
    LIST_OF(uint32_t) times; /* in cycles from `start` */
} Clicks;

void clicks_begin(Clicks *clicks, const MachineState *state);

/* Forgets all from `cycle` on, for when the machine has gone back. */
void clicks_cut(Clicks *clicks, uint64_t cycle);

/* After the machine has run from cycle `since`, as far as a click at most. */
void clicks_note(Clicks *clicks, const Machine *machine, uint64_t since);

#endif
