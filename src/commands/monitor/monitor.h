/* The language of the 1977 Monitor. */
#ifndef COMMANDS_MONITOR_MONITOR_H
#define COMMANDS_MONITOR_MONITOR_H

#include "session/session.h"

/* The whole line is checked before any of it is done. */
bool monitor_execute(Session *session, const char *line);

#endif
