/* Keeps the tape in the deck and its sound file in step. */
#ifndef STORAGE_TAPE_FILE_H
#define STORAGE_TAPE_FILE_H

#include "storage/media_library.h"

/* Fills in the medium of `item`. A file that is empty, or not there yet, is a blank tape. */
bool tape_read_file(Session *session, const char *path, LibraryItem *item);

/* Whether a new record could be put in the file. */
bool tape_can_record(Session *session);

/* Brings the tape's file up to date. The second does nothing in the middle of a recording. */
bool tape_flush(Session *session);
bool tape_flush_if_quiet(Session *session);

/* For when the tape is leaving, which a file that cannot be written must not prevent. */
void tape_flush_or_warn(Session *session);

bool tape_save_copy(Session *session, const char *path);

#endif
