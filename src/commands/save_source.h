#ifndef COMMANDS_SAVE_SOURCE_H
#define COMMANDS_SAVE_SOURCE_H

#include "session/arguments.h"

/* Writes memory as labelled ca65 source, which builds to the same bytes. */
bool save_source(Session *session, const char *path, Range range);

#endif
