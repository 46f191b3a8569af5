/* A session as a snapshot holds it. Reading one touches no session, so a bad file changes
   nothing. */
#ifndef STORAGE_SNAPSHOT_CHUNKS_H
#define STORAGE_SNAPSHOT_CHUNKS_H

#include "debug/breakpoints.h"
#include "debug/history/input.h"
#include "formats/debug/debug_info.h"
#include "formats/snapshot_state.h"
#include "storage/media_library.h"
#include "storage/snapshot_loads.h"

typedef struct {
    LibraryItem *item;
    uint8_t drive; /* 1 or 2, or 0 for a tape or a disk that is out */
} SavedMedium;

typedef struct {
    SavedMachine machine;
    SavedCallers callers;
    StopReason stop;
    bool is_resting;
    Registers rest;
    uint32_t last_breakpoint;
    LIST_OF(Breakpoint) breakpoints; /* with their conditions as text only */
    DebugInfo labels;
    DataMarks data_marks;
    LIST_OF(SavedMedium) media;
    SavedLoads loads;
} Saved;

void snapshot_chunks_write(const Session *session, Buffer *chunks);

/* `saved` starts as zeros, and is to be freed whatever this returns. */
bool snapshot_chunks_read(Blob chunks, const char *name, Saved *saved, Fault *fault);
void saved_free(Saved *saved);

#endif
