/* What a command needs of the machine. Each sets the session's fault if that is missing. */
#ifndef SESSION_REQUIREMENTS_H
#define SESSION_REQUIREMENTS_H

#include "session/session.h"

bool require_basic(Session *session);
bool require_apple(Session *session, const char *part);

#endif
