/* The Monitor's R and W, with a tape in the deck. */
#ifndef COMMANDS_CMD_TAPE_H
#define COMMANDS_CMD_TAPE_H

#include "session/arguments.h"

bool tape_read_range(Session *session, Range range);
bool tape_write_range(Session *session, Range range);

#endif
