/* Tapes going into the cassette deck and out of it. */
#ifndef STORAGE_TAPE_H
#define STORAGE_TAPE_H

#include "session/session.h"

/* If the tape that would leave has a recording that is in no file, these first ask a person. */
bool tape_insert(Session *session, const char *path);
void tape_eject(Session *session);

#endif
