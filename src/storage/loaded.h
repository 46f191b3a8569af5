/* What has been loaded, for /reload, /go and /edit. */
#ifndef STORAGE_LOADED_H
#define STORAGE_LOADED_H

#include "base/buffer.h"
#include "base/file.h"
#include "formats/program/memory_image.h"

#include <stdbool.h>
#include <stdint.h>

/* A file as the user asked for it. */
typedef struct {
    char *path;
    int address; /* what followed the @, or NO_ADDRESS */
    bool is_raw;
    uint8_t bank;
} LoadRequest;

typedef struct {
    LoadRequest request;
    uint32_t checksum; /* of the file, to see whether it has changed */
    bool is_basic, is_source;
    uint16_t first, last;
} LoadedFile;

typedef struct {
    char *path;
    uint32_t load;     /* the mark on its symbols and source files */
    bool is_built;     /* `path` is a source, and building it gives the symbols */
    bool only_adds;    /* to the names that a better file beside it gave */
    uint32_t checksum; /* of the file, as it was read */
    Blob debug_file;   /* what building it gave, for snapshots */
} SymbolFile;

/* What /edit opens when there is nothing else. */
#define USUAL_SOURCE_NAME "program.s"

/* What /go runs. */
typedef struct {
    enum { START_NONE, START_CODE, START_BASIC } kind;
    uint16_t address;
    uint16_t first, last; /* of its bytes */
    MemoryImage *fresh;   /* a cc65 program as it was loaded, or NULL */
    bool is_built;
    uint64_t loaded_at; /* in cycles */
} Start;

/* Each list has the oldest first. */
typedef struct {
    LIST_OF(LoadedFile) files;
    LIST_OF(SymbolFile) symbol_files;
    Start start;

    /* The last source or BASIC text, if it had an error; else its path is NULL. The error may be in
       a file that it includes. */
    LoadRequest failed;
    struct {
        char *path;
        size_t line;
    } mistake;

    char *pasted; /* the last source that was pasted, or NULL */

    /* The text of a BASIC program that was edited but not loaded, and the text that it began as. */
    Buffer draft, draft_base;
    size_t draft_line; /* of its error, or 0 */
} Loaded;

void loaded_set_start(Loaded *loaded, Start start);

/* `message` is the fault's, which may start with FILE:LINE. A NULL request clears the failure. */
void loaded_note_failure(Loaded *loaded, const LoadRequest *request, const char *message);

void symbol_file_free(SymbolFile *file);
void loaded_free(Loaded *loaded);

#endif
