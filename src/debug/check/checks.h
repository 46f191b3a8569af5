/* /check: whether the instruction at PC is about to go wrong. */
#ifndef DEBUG_CHECK_CHECKS_H
#define DEBUG_CHECK_CHECKS_H

#include "debug/check/preview.h"

/* If so, fills in the observer's alarm, and will pass that place from then on. */
bool checks_find_mistake(Debugger *debugger, const Preview *preview);

/* Whether the instruction at PC is the system's or has been reported. */
bool checks_are_quiet_here(const Debugger *debugger);

#endif
