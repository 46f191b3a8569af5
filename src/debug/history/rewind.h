/* Running backwards, and asking about the past. */
#ifndef DEBUG_HISTORY_REWIND_H
#define DEBUG_HISTORY_REWIND_H

#include "debug/history/replay.h"
#include "debug/stepping.h"
#include "debug/unit.h"

Stop rewind_steps(Debugger *debugger, Unit unit, uint64_t count);
Stop rewind_to_breakpoint(Debugger *debugger);
Stop rewind_to_cycle(Debugger *debugger, uint64_t cycle);

typedef struct {
    WatchHit hit;
    uint64_t cycle; /* as CYCLES reads after the instruction */
    Place pc;
    uint8_t bytes[3]; /* of the instruction */
} Write;

/* These two leave the machine where it was. A place in no bank stands for any. */
SearchResult rewind_find_write(Debugger *debugger, Place place, uint8_t changed_bits, Write *write);

/* Calls `show` with the machine as it was before each of the last `count` instructions. */
SearchResult rewind_review(Debugger *debugger, uint64_t count, void (*show)(void *), void *context);

#endif
