/* What a command needs of the machine. Each sets the session's fault if that is missing. */
#ifndef COMMANDS_REQUIREMENTS_H
#define COMMANDS_REQUIREMENTS_H

#include "commands/session.h"

bool require_basic(Session *session);
bool require_apple(Session *session, const char *part);

#endif
