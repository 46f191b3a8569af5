/* The one rule for whether a file may be replaced. base/new_file.c asks it for every write.

   A file that a disk, the tape, the speaker's recording or the trace is using may be replaced by
   that user alone. A disk or a tape may replace its own only if nothing else has changed it. */
#ifndef STORAGE_REPLACE_H
#define STORAGE_REPLACE_H

#include "base/file.h"
#include "session/session.h"

typedef enum { OWNER_MEDIUM, OWNER_SPEAKER, OWNER_TRACE } OwnerKind;

struct FileOwner {
    OwnerKind kind;
    unsigned medium;
    bool insists; /* the user has named the medium's own file, so a change to it is no bar */
};

/* Its context is the session. */
FileGuard replace_guard;

/* Finds out now, changing nothing, whether a file could be written later. */
bool replace_is_possible(Session *session, const char *path, const FileOwner *owner);

/* False if a recording or the trace is going to replace the file, so that it cannot be put to use
   as a disk or a tape. */
bool replace_is_not_due(Session *session, const char *path);

#endif
