/* Several lines of source, pasted at the prompt. They are built together, as a file would be, so
   that blank lines, decimal numbers and every directive mean what they did where they came from. */
#ifndef COMMANDS_MONITOR_PASTED_SOURCE_H
#define COMMANDS_MONITOR_PASTED_SOURCE_H

#include "session/session.h"

/* False for lines meant for the prompt itself, such as the mini-assembler's own with their hex. */
bool paste_is_source(const Session *session, const char *text);
bool paste_assemble(Session *session, const char *text);

#endif
