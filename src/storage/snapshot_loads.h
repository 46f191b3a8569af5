/* What a snapshot knows of the files that were loaded, and of what /go runs. Restoring that only
   reads files: a source's lines come from its debug file, which the snapshot holds. */
#ifndef STORAGE_SNAPSHOT_LOADS_H
#define STORAGE_SNAPSHOT_LOADS_H

#include "base/coder.h"
#include "formats/debug/debug_info.h"
#include "session/session.h"
#include "storage/loaded.h"

typedef struct {
    LoadedFile file;
    char *full_path;
} SavedFile;

typedef struct {
    SymbolFile file;
    char *full_path;
    MemoryImage *built; /* the bytes that a source gave */
} SavedSymbolFile;

typedef struct {
    bool is_present; /* the first release's snapshots have none of this */
    Start start;
    LIST_OF(SavedFile) files;
    LIST_OF(SavedSymbolFile) symbol_files;
    /* For each of the snapshot's segments and labels, its symbol file's index + 1, or 0. */
    Blob segment_files, label_files;
} SavedLoads;

void saved_loads_write(Coder *coder, const Session *session);
void saved_loads_read(Coder *coder, SavedLoads *loads);

/* Gives a restored machine its files and its labels. `overlays` is as in symbols_add_program. */
void saved_loads_restore(Session *session, SavedLoads *loads, DebugInfo *labels,
                         uint16_t *overlays);

/* Leaves it all zeros. */
void saved_loads_free(SavedLoads *loads);

#endif
