/* Running forwards, until there is a reason to stop. */
#ifndef DEBUG_RUN_H
#define DEBUG_RUN_H

#include "debug/stepping.h"

Stop debugger_run(Debugger *debugger, const Goal *goal);

/* Ends any movement of the machine, forwards or back. */
Stop debugger_note_stop(Debugger *debugger, Stop stop);

#endif
