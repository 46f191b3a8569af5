/* What editing and pasting need of /load. */
#ifndef COMMANDS_CMD_LOAD_H
#define COMMANDS_CMD_LOAD_H

#include "storage/loader.h"

/* Loads a file at the address that it was last asked for at, if it ever was. */
bool load_again(Session *session, const char *path);

/* Stores the bytes, says so, and makes them what /go runs. */
void load_store_image(Session *session, const char *name, const Loadable *loadable);

#endif
