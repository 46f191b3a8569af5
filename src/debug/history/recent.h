/* The instructions that have just run, found by replaying them. */
#ifndef DEBUG_HISTORY_RECENT_H
#define DEBUG_HISTORY_RECENT_H

#include "debug/listing.h"

enum { RECENT_STEPS = 64 };

typedef struct {
    Instruction instruction;
    Registers after;
} RecentStep;

/* Starts as all zeros. */
typedef struct {
    bool is_known;
    uint64_t cycle, generation; /* the moment that it was found for */
    bool ran[MEMORY_SIZE];      /* whether one of the last ten thousand began there */
    bool omits_firmware;        /* from `steps`, since the program is not in it now */
    size_t count;
    RecentStep steps[RECENT_STEPS]; /* a ring */
} Recent;

/* Replays only if the machine has changed, and leaves it as it was. Not for use during a run. */
void recent_update(Recent *recent, Debugger *debugger);

/* 0 is the latest. NULL beyond the oldest that is kept. */
const RecentStep *recent_step(const Recent *recent, size_t age);

#endif
