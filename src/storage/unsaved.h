/* Writes to disks and tapes that are in no file yet, and asking before they are lost. */
#ifndef STORAGE_UNSAVED_H
#define STORAGE_UNSAVED_H

#include <stdbool.h>

typedef struct Session Session;

/* The commands that the last line and this one have asked to have confirmed, or NULL. */
typedef struct {
    char *asked, *asking;
} Question;

/* Whether quitting now would lose something that was written to a disk or a tape. */
bool unsaved_exists(const Session *session);

/* Names each medium that has such writes, and is true if there is one. */
bool unsaved_warn(Session *session);

/* Tells of all that is unsaved. A person is then asked, as in "Quit", and this is false: `command`
   goes ahead if the next line says yes or repeats it. */
bool unsaved_may_lose(Session *session, const char *action, const char *command);

/* The same; `is_kept` if the writes are going into a snapshot for /recover. */
bool unsaved_may_leave(Session *session, const char *action, const char *command, bool is_kept);

/* The same, for the tape in the deck alone. */
bool unsaved_may_lose_tape(Session *session, const char *action, const char *command);

/* Called around each line. The first is true if the line was a yes or a no. For a yes
   it hands back the command, for the caller to run and free. */
bool unsaved_takes_answer(Session *session, const char *line, char **confirmed);
void unsaved_end_line(Session *session);

#endif
