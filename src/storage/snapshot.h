/* The whole session, to a file and back. */
#ifndef STORAGE_SNAPSHOT_H
#define STORAGE_SNAPSHOT_H

#include "session/session.h"

/* A load that fails changes nothing. One that succeeds drops unsaved work without asking. */
bool snapshot_save(Session *session, const char *path);
bool snapshot_load(Session *session, const char *path);

/* The same, but only after unsaved_may_lose. */
bool snapshot_load_or_ask(Session *session, const char *path);

/* From what snapshot_chunks_write gave, without a word. */
bool snapshot_restore(Session *session, Blob chunks);

#endif
