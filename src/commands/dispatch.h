/* Where the front ends hand in their lines. */
#ifndef COMMANDS_DISPATCH_H
#define COMMANDS_DISPATCH_H

#include "session/session.h"

void session_open(Session *session, Debugger *debugger, FrontEnd front_end, Sink sink,
                  const LessonHooks *lessons);

/* Finishes the files that are being written. False, with `fault` set, if one could not be. */
bool session_close(Session *session);

/* False, with `fault` set, if the line was refused. */
bool session_execute(Session *session, const char *line);

/* The same, unseen by a lesson that is under way. */
bool session_run_line(Session *session, const char *line);

/* `origin` names the script and line, or is NULL for a line that the user has just typed. */
void session_report_fault(Session *session, const char *line, const char *origin);

#endif
