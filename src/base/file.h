/* Whole files in, and files out by way of a temporary name. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/fault.h"

#include <stdint.h>
#include <stdio.h>

/* `bytes` is followed by a zero that `size` does not count. The caller frees it. */
typedef struct {
    uint8_t *bytes;
    size_t size;
} Blob;

/* `what` names the kind of file, for the message when it is longer than `limit`. */
bool file_read(const char *path, size_t limit, const char *what, Blob *blob, Fault *fault);

/* A descriptor to read from, or -1. */
int file_open(const char *path, Fault *fault);

/* As open, but a FIFO does not wait for its other end. It does not heed --restricted. */
int open_without_waiting(const char *path, int access);

/* The CRC-32 of a plain file. */
bool file_checksum(const char *path, uint32_t *checksum, Fault *fault);

/* A file that takes the place of `path` only once it is whole. */
typedef struct {
    FILE *stream;
    char *path;
    char *temporary; /* NULL for a device or pipe, which is written directly */
    bool is_named;   /* the temporary name is in its folder already */
} NewFile;

bool new_file_open(NewFile *file, const char *path, Fault *fault);
bool new_file_commit(NewFile *file, Fault *fault);
void new_file_discard(NewFile *file);
bool file_write(const char *path, const void *bytes, size_t size, Fault *fault);

/* Before any file is replaced the guard is asked, so no writer has to remember to. A writer whose
   own file it may be says who it is; `owner` is otherwise NULL. See storage/replace.h. */
typedef struct FileOwner FileOwner;
typedef bool FileGuard(void *context, const char *path, const FileOwner *owner, Fault *fault);
void new_file_set_guard(FileGuard *guard, void *context);
bool new_file_open_as(NewFile *file, const char *path, const FileOwner *owner, Fault *fault);

/* Not a folder; and for the first, not a device or a pipe either. */
bool file_is_plain(const char *path);
bool file_exists(const char *path);

const char *path_last_part(const char *path);

/* `name` in the folder of `path`; and a path from the root with its links followed, though the file
   need not exist. The caller frees both. */
char *path_beside(const char *path, const char *name);
char *path_resolve(const char *path);

/* Whether two paths lead to one name, which need not exist. The second takes in hard links too. */
bool same_path(const char *one, const char *other);
bool same_file(const char *one, const char *other);

/* `extension` includes its dot. Case does not matter. */
bool has_extension(const char *path, const char *extension);

#endif
