/* The recording of the speaker, and its file. */
#ifndef STORAGE_SPEAKER_H
#define STORAGE_SPEAKER_H

#include "session/session.h"

/* Finishes any other recording first. */
bool speaker_begin(Session *session, const char *path);

/* Writes out the recording, if there is one, to `path` or else to the file that it was begun for.
   If that fails the recording goes on, for another try. */
bool speaker_finish(Session *session, const char *path);

/* Ends it unwritten. */
void speaker_drop(Session *session);

#endif
