/* Starting a run from a command, and telling of its end. */
#ifndef SESSION_RUNNING_H
#define SESSION_RUNNING_H

#include "debug/run.h"
#include "session/session.h"

/* What a run that has no other rule does when the program waits for a key. */
WaitRule running_wait_rule(const Session *session);

/* Acts on a stop without printing, and returns its reason. */
StopReason running_note(Session *session, Stop stop);

/* Says why and where, unless the panes do. */
void running_report(Session *session, Stop stop);

/* Whether --strict makes such a stop a failure. */
bool running_is_crash(const Session *session, StopReason reason);

/* After each line: shows the displays if the machine has stopped, and fails if it has crashed. */
bool running_end_line(Session *session);

/* For G and typed keys: a return or a wait for a key is what was asked for, and passes quietly. */
StopReason running_go(Session *session, Goal goal);

/* Turns the prompt into the mini-assembler's, as a jump to $F666 does. */
void assembler_open(Session *session);

#endif
