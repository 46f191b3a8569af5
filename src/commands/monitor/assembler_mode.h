/* The ! prompt. */
#ifndef COMMANDS_MONITOR_ASSEMBLER_MODE_H
#define COMMANDS_MONITOR_ASSEMBLER_MODE_H

#include "session/session.h"

bool assembler_execute(Session *session, const char *line);

/* Goes back to the * prompt. Fails if a label that was used is still undefined. */
bool assembler_leave(Session *session);

#endif
