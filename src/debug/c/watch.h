/* A watchpoint on a C variable. It holds only while the variable is there, and stops once all the
   bytes of a number have been written. */
#ifndef DEBUG_C_WATCH_H
#define DEBUG_C_WATCH_H

#include "base/text.h"
#include "debug/stop.h"

typedef struct Debugger Debugger;

typedef struct {
    uint32_t variable; /* index + 1, or 0 if the watchpoint is on plain memory */
    bool is_element;   /* it is on one element of that, or on what that points to */
    /* The access that is under way. */
    uint8_t bytes_done; /* a bit for each */
    uint64_t cycle;
    uint32_t old_bits;
} CWatch;

/* Whether a hit counts. `first` is the address that is watched. */
bool c_watch_counts(const Debugger *debugger, CWatch *watch, uint16_t first, const WatchHit *hit);

/* Adds "acc written, #12 -> #21, ". False, adding nothing, unless it is on a number. */
bool c_watch_add_hit(const Debugger *debugger, const CWatch *watch, uint16_t first,
                     const Stop *stop, Text *text);

/* Adds ", at inv.c:22" for the line of C that ran the last instruction, if any. */
void c_add_whereabouts(const Debugger *debugger, Text *text);

#endif
