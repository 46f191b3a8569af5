/* Running under /check or /coverage. These are for run.c, and only while the observer is on. */
#ifndef DEBUG_CHECK_OBSERVED_RUN_H
#define DEBUG_CHECK_OBSERVED_RUN_H

#include "debug/check/observer.h"
#include "machine/cpu.h"

void observed_run_begin(Debugger *debugger);

/* Whether a check stops the run before the instruction at PC. */
bool observed_run_stops(Debugger *debugger);

/* As cpu_advance. It also returns before any instruction but the first that needs a close look. */
bool observed_run_advance(Debugger *debugger, uint64_t deadline, Step *step);

/* One instruction, which `take` runs. */
void observed_run_step(Debugger *debugger, void (*take)(Debugger *, Step *), Step *step);

#endif
