/* /help on the words of BASIC: the routine that does each. */
#ifndef COMMANDS_HELP_HELP_BASIC_H
#define COMMANDS_HELP_HELP_BASIC_H

#include "session/session.h"

/* False, having written nothing, if the BASIC now mapped has no such word, or its routine is at
   `explained`. */
bool help_basic_word(Session *session, const char *word, int explained);

#endif
