/* Whether a breakpoint or watchpoint holds at this moment, going forward or back. */
#ifndef DEBUG_HITS_H
#define DEBUG_HITS_H

#include "debug/breakpoints.h"
#include "debug/debugger.h"

/* A run counts the hits that `after` passes, and has logs printed. A look changes nothing, and
   takes only what would have stopped a run. */
typedef enum { HITS_OF_RUN, HITS_OF_LOOK } HitUse;

/* Each fills in `stop` and returns the breakpoint that stops, or returns NULL. In a run, hit_at_pc
   includes hit_by_variable. */
Breakpoint *hit_at_pc(Debugger *debugger, HitUse use, Stop *stop);
Breakpoint *hit_by_watch(Debugger *debugger, HitUse use, Stop *stop);
Breakpoint *hit_by_variable(Debugger *debugger, HitUse use, Stop *stop);

/* After a stop at it: one that is to stop once will be deleted. */
void hit_spend(Debugger *debugger, Breakpoint *breakpoint);

/* A breakpoint at a BASIC line, or at what is now mapped at an address; an enabled one if there is
   any. Else NULL. */
const Breakpoint *breakpoint_at(const Debugger *debugger, BreakKind kind, uint16_t number);

/* Names the places in the interpreters that need TRAP_VISIT, for breakpoints in what they run. */
void hits_visit_interpreters(const Debugger *debugger, void (*visit)(void *, uint16_t),
                             void *context);

#endif
