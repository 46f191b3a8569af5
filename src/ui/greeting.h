/* The first lines that a person sees: what to try, and any work that awaits recovery. */
#ifndef UI_GREETING_H
#define UI_GREETING_H

#include "session/session.h"

void greet(Session *session);

#endif
