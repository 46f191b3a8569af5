/* Work that is unsaved when a session ends is kept as a snapshot, which the next start offers. */
#ifndef STORAGE_RECOVERY_H
#define STORAGE_RECOVERY_H

#include "session/session.h"

typedef enum { EXIT_CUT_OFF, EXIT_CHOSEN } ExitKind;

/* What has been done so far needs no recovering. */
void recovery_note_saved(Session *session);

/* Writes a snapshot if there is unsaved work, and gives its name; an empty one if there is none. */
bool recovery_save(Session *session, ExitKind kind, Text *path);

/* Tells of the latest one, if there is any. */
void recovery_offer(Session *session);

/* Restores the latest one, or discards it, and removes its file. */
bool recovery_take(Session *session, bool discards);

/* Asks first if there are unsaved writes, and says whether /recover will have them. */
bool recovery_may_quit(Session *session);

#endif
