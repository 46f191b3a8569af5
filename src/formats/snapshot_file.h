/* The container of doc/snapshot-format.md: a checksummed header, then chunks, compressed. */
#ifndef FORMATS_SNAPSHOT_FILE_H
#define FORMATS_SNAPSHOT_FILE_H

#include "base/buffer.h"
#include "base/file.h"

enum { MAX_SNAPSHOT_SIZE = 256 << 20, CHUNK_NAME_SIZE = 4 };

bool snapshot_file_is_likely(const char *name, Blob head);
void snapshot_file_pack(Blob chunks, Buffer *file);

/* The caller frees the chunks. */
bool snapshot_file_unpack(Blob file, const char *name, Blob *chunks, Fault *fault);

/* One function describes a chunk's fields for both directions, so that the two cannot disagree.
   After anything that is missing or out of range, `is_bad` is set and fields are read as zero. */
typedef struct {
    Buffer *out; /* NULL when reading */
    size_t begun_at;
    const uint8_t *in;
    size_t left;
    bool is_bad;
} Coder;

void chunk_begin(Coder *coder, const char *name);
void chunk_end(Coder *coder);

/* Takes the next chunk from `all`. False at the end, or with `is_bad` set. */
bool chunk_next(Coder *all, char name[CHUNK_NAME_SIZE + 1], Coder *chunk);

/* Writes `value` and returns it, or returns what is read. */
uint64_t code_number(Coder *coder, int size, uint64_t value, uint64_t most);

void code_flag(Coder *coder, bool *flag);
void code_8(Coder *coder, uint8_t *value, uint8_t most);
void code_16(Coder *coder, uint16_t *value, uint16_t most);
void code_32(Coder *coder, uint32_t *value, uint32_t most);
void code_64(Coder *coder, uint64_t *value, uint64_t most);
void code_bytes(Coder *coder, uint8_t *bytes, size_t size);

/* These have their length before them, and reading allocates. An empty text stands for NULL. */
void code_blob(Coder *coder, Blob *blob, size_t most);
void code_text(Coder *coder, char **text);

#endif
