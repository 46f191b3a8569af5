/* The session's side of disks and tapes. */
#ifndef COMMANDS_MEDIA_H
#define COMMANDS_MEDIA_H

#include "base/alloc.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Session Session;
typedef struct Shelved Shelved;

typedef struct {
    LIST_OF(Shelved *) shelf; /* every medium that the machine has had, by its number less 1 */
    char *speaker_path;
    uint64_t tape_end_told;
    bool is_starting; /* the files are the command line's, and the boot is still to come */
    bool was_restored, is_closing;
} MediaSession;

/* If the file is a disk image, a tape or a snapshot, sets `is_media` and opens it as what it is. */
bool media_open_file(Session *session, const char *path, bool *is_media);

/* From power-on to the first wait for a key, through the disk in drive 1 if there is one. */
void media_boot(Session *session);

/* Writes out a finished recording, and fails a line on which the tape ran out. */
bool media_after_line(Session *session, bool done);

/* False, with the session's fault set, if a recording could not be finished. */
bool media_close(Session *session);

#endif
