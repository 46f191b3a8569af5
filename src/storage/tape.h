/* The cassette deck and the speaker's recorder, as the prompt works them. */
#ifndef STORAGE_TAPE_H
#define STORAGE_TAPE_H

#include "session/arguments.h"

bool tape_insert(Session *session, const char *path);

/* The Monitor's R and W, with a tape in the deck. */
bool tape_read_range(Session *session, Range range);
bool tape_write_range(Session *session, Range range);

/* cmd_speaker.c. Writes out the recording, if there is one. */
bool speaker_finish(Session *session);

#endif
