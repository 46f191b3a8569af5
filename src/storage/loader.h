/* What a file holds, told from its content and made ready to store. Nothing here changes the
   machine. */
#ifndef STORAGE_LOADER_H
#define STORAGE_LOADER_H

#include "basic/program_copy.h"
#include "formats/program/memory_image.h"
#include "session/session.h"
#include "storage/loaded.h"

enum { MAX_PROGRAM_FILE_SIZE = 4 << 20 };

typedef struct {
    uint32_t checksum;  /* of the file */
    MemoryImage *image; /* NULL for a BASIC program */
    uint8_t bank;       /* that it goes to */
    bool is_apple_single;
    Buffer debug_file; /* ld65's, if the file was a source */
    ProgramCopy program;
    int basic_start; /* as basic_store takes it */
} Loadable;

/* If it succeeds there is room for them, and the caller frees them. */
bool loader_read(Session *session, const LoadRequest *request, Loadable *loadable);
void loadable_free(Loadable *loadable);

/* False if the file cannot be read. */
bool loader_checksum(const char *path, uint32_t *checksum);

/* Puts "PATH: " before the session's fault, and is false. */
bool blame_file(Session *session, const char *path);

#endif
