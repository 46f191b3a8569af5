/* Running forwards, until there is a reason to stop. */
#ifndef DEBUG_RUN_H
#define DEBUG_RUN_H

#include "debug/stepping.h"

Stop debugger_run(Debugger *debugger, const Goal *goal);

/* The same, keeping how far it has got. With no goal it goes on from there, as after a stop to wait
   for a key; the machine must not have moved since. */
Stop debugger_run_with(Debugger *debugger, const Goal *goal, Stepper *stepper);

/* Ends any movement of the machine, forwards or back. */
Stop debugger_note_stop(Debugger *debugger, Stop stop);

/* Whether the last stop was for that reason, and the machine is still there. */
bool debugger_has_stopped_for(const Debugger *debugger, StopReason reason);

#endif
