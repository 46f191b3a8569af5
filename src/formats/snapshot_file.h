/* The container of doc/snapshot-format.md: a checksummed header, then chunks, compressed. */
#ifndef FORMATS_SNAPSHOT_FILE_H
#define FORMATS_SNAPSHOT_FILE_H

#include "base/coder.h"

enum { MAX_SNAPSHOT_SIZE = 256 << 20, CHUNK_NAME_SIZE = 4 };

bool snapshot_file_is_likely(const char *name, Blob head);

/* False if memory runs out. */
bool snapshot_file_pack(Blob chunks, Buffer *file);

/* The caller frees the chunks. */
bool snapshot_file_unpack(Blob file, const char *name, Blob *chunks, Fault *fault);

void chunk_begin(Coder *coder, const char *name);
void chunk_end(Coder *coder);

/* Takes the next chunk from `all`. False at the end, or with `is_bad` set. */
bool chunk_next(Coder *all, char name[CHUNK_NAME_SIZE + 1], Coder *chunk);

#endif
