/* Passes on what the Apple prints, by watching the firmware's output routines being entered. */
#ifndef DEBUG_ECHO_H
#define DEBUG_ECHO_H

#include "debug/debugger.h"

/* Names the addresses at which echo_note must be called. */
void echo_visit_entries(const Debugger *debugger, void (*visit)(void *, uint16_t), void *context);

/* Before the instruction at PC. `*skips` counts the coming characters that are not text. */
void echo_note(const Debugger *debugger, int *skips);

#endif
