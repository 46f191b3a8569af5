/* Whether a file is a snapshot, a recording or a disk image, told from its name and first bytes. */
#ifndef STORAGE_MEDIA_KIND_H
#define STORAGE_MEDIA_KIND_H

#include <stdbool.h>

typedef enum { FILE_IS_OTHER, FILE_IS_SNAPSHOT, FILE_IS_SOUND, FILE_IS_DISK } MediaKind;

MediaKind media_kind_of(const char *path);

/* Stricter: not a range of memory that was saved under a disk's name. */
bool is_surely_disk(const char *path);

#endif
