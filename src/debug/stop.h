/* Why a run ended. */
#ifndef DEBUG_STOP_H
#define DEBUG_STOP_H

#include "machine/signals.h"

typedef enum {
    STOP_NONE,
    STOP_DONE, /* the steps were taken, or the address reached */
    STOP_BREAKPOINT,
    STOP_BRK,
    STOP_HALT,
    STOP_CHECK, /* the observer's alarm says what */
    STOP_SELF_JUMP,
    STOP_RETURNED, /* from G */
    STOP_KEY_WAIT,
    STOP_MINIASM,
    STOP_INTERRUPTED,
    STOP_MAX_CYCLES,
    STOP_TAPE_END,
    STOP_NO_BOOT,
    STOP_HISTORY_START,
} StopReason;

typedef struct {
    StopReason reason;
    unsigned breakpoint;   /* its number */
    bool condition_failed; /* it stopped because its condition could not be worked out */
    WatchHit hit;          /* for a watchpoint; for a breakpoint, only the address */
    Place accessed_by;     /* the instruction that made the access */
    uint32_t old_bits;     /* of a C variable that was written */
    uint16_t pc;
    uint64_t cycle;
} Stop;

#endif
