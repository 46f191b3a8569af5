/* /watch ]NAME. BASIC makes, moves and clears its variables as it runs, so no address is watched.
   The variable is looked up by name between statements, and its value compared with the last. */
#ifndef DEBUG_BASIC_VARIABLE_WATCH_H
#define DEBUG_BASIC_VARIABLE_WATCH_H

#include "debug/basic/basic_variables.h"
#include "debug/breakpoints.h"

struct VariableWatch {
    Reference reference;
    BasicValue value, old_value;
    unsigned line, changed_in; /* at the last look; at the one before the last change */
    uint64_t generation;       /* history's, when it was taken afresh */
};

/* Before a run: takes the present values, except where a watch has followed the run so far. */
void variable_watches_begin(const Debugger *debugger, bool afresh);

/* Whether any has another value now. */
bool variable_watches_differ(const Debugger *debugger);

/* Takes the present value. True if the program has changed it, which CLEAR and RUN do not. */
bool variable_watch_update(const Debugger *debugger, VariableWatch *watch);

#endif
