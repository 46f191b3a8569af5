/* The files, disks and tapes that a session has in use. */
#ifndef STORAGE_STORAGE_H
#define STORAGE_STORAGE_H

#include "base/alloc.h"
#include "storage/loaded.h"
#include "storage/unsaved.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Session Session;
typedef struct LibraryItem LibraryItem;

typedef struct Storage {
    LIST_OF(LibraryItem *)
    library; /* every medium that the machine has had, by its number less 1 */
    char *speaker_path;
    uint64_t tape_end_told;
    bool is_starting; /* the files are the command line's, and the boot is still to come */
    bool was_restored, is_closing;
    Loaded loaded;
    Question question;
    uint64_t work_saved;   /* see recovery.c */
    char *first_put_aside; /* the name of the first snapshot that /recover itself made */
} Storage;

/* From here until storage_close, no file that the session is using can be written over. */
void storage_open(Session *session);

/* If the file is a disk image, a tape or a snapshot, sets `is_media` and opens it as what it is. */
bool storage_open_media(Session *session, const char *path, bool *is_media);

/* From power-on to the first wait for a key, through the disk in drive 1 if there is one. */
void storage_boot(Session *session);

/* The same after turning the power off and on. */
void storage_boot_again(Session *session);

/* Reads again each disk in a drive whose file has changed, and tells if drive 1's has. */
bool storage_reload_disks(Session *session, bool *must_boot);

/* Writes out a finished recording, and fails a line on which the tape or memory ran out. */
bool storage_after_line(Session *session, bool done);

/* False, with the session's fault set, if a recording could not be finished. */
bool storage_close(Session *session);

#endif
