/* The ! prompt. */
#ifndef COMMANDS_MONITOR_ASSEMBLER_MODE_H
#define COMMANDS_MONITOR_ASSEMBLER_MODE_H

#include "session/session.h"

bool assembler_execute(Session *session, const char *line);

#endif
