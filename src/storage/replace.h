/* The one rule for whether a file may be replaced. base/new_file.c asks it for every write.

   A file that a disk, the tape, the speaker's recording or the trace is using may be replaced by
   that user alone. A disk or a tape may replace its own only if nothing else has changed it.

   A disk image may be replaced only by a disk. A source or a symbol file that has been loaded may
   not be replaced at all, unless it holds no more than /save source wrote. Scripts rely on
   replacing such files, so they get only a warning, except for a source that a2mon has built. They
   get none for lines of text, as when they copy a new build through memory. */
#ifndef STORAGE_REPLACE_H
#define STORAGE_REPLACE_H

#include "base/buffer.h"
#include "base/file.h"
#include "session/session.h"

/* How the first line ends, in what /save source writes. */
#define SAVED_SOURCE_MARK ", saved by a2mon."

typedef enum {
    OWNER_MEDIUM,
    OWNER_SPEAKER,
    OWNER_TRACE,
    OWNER_SOURCE,
    OWNER_BASIC,
    OWNER_TEXT
} OwnerKind;

struct FileOwner {
    OwnerKind kind;
    unsigned medium;
    bool insists; /* the user has named the medium's own file, so a change to it is no bar */
};

/* Its context is the session. */
FileGuard replace_guard;

/* As file_write, for a writer that may replace files of its own kind. */
bool replace_write(Session *session, const char *path, OwnerKind kind, const Buffer *bytes);

/* Finds out now, changing nothing, whether a file could be written later. */
bool replace_is_possible(Session *session, const char *path, const FileOwner *owner);

/* False if a recording or the trace is going to replace the file, so that it cannot be put to use
   as a disk or a tape. */
bool replace_is_not_due(Session *session, const char *path);

#endif
