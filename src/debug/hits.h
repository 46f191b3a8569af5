/* Whether a breakpoint or watchpoint holds at this moment, going forward or back. */
#ifndef DEBUG_HITS_H
#define DEBUG_HITS_H

#include "debug/breakpoints.h"
#include "debug/debugger.h"

/* Each fills in `stop` and returns the breakpoint, or returns NULL. */
Breakpoint *hit_at_pc(Debugger *debugger, Stop *stop);
Breakpoint *hit_by_watch(Debugger *debugger, Stop *stop);

/* A breakpoint at a BASIC line, or at what is now mapped at an address; an enabled one if there is
   any. Else NULL. */
const Breakpoint *breakpoint_at(const Debugger *debugger, BreakKind kind, uint16_t number);

/* Names the places in the interpreters that need TRAP_VISIT, for breakpoints in what they run. */
void hits_visit_interpreters(const Debugger *debugger, void (*visit)(void *, uint16_t),
                             void *context);

#endif
