/* What has been loaded, for /reload. */
#ifndef STORAGE_LOADED_H
#define STORAGE_LOADED_H

#include "base/alloc.h"

#include <stdbool.h>
#include <stdint.h>

/* A file as the user asked for it. */
typedef struct {
    char *path;
    int address; /* what followed the @, or NO_ADDRESS */
    bool is_raw;
} LoadRequest;

typedef struct {
    LoadRequest request;
    uint32_t checksum; /* of the file, to see whether it has changed */
    bool is_basic;
    uint16_t first, last;
} LoadedFile;

typedef struct {
    char *path;
    uint32_t load; /* the mark on its symbols and source files */
    bool is_built; /* `path` is a source, and building it gives the symbols */
} SymbolFile;

/* Each list has the oldest first. */
typedef struct {
    LIST_OF(LoadedFile) files;
    LIST_OF(SymbolFile) symbol_files;
} Loaded;

void loaded_free(Loaded *loaded);

#endif
