/* Fields to bytes and back. */
#ifndef BASE_CODER_H
#define BASE_CODER_H

#include "base/buffer.h"
#include "base/file.h"

/* One function describes a chunk's fields for both directions, so that the two cannot disagree.
   After anything that is missing or out of range, `is_bad` is set and fields are read as zero. */
typedef struct Coder {
    Buffer *out; /* NULL when reading */
    size_t begun_at;
    const uint8_t *in;
    size_t left;
    bool is_bad;
} Coder;

/* Reading: passes over `size` bytes and gives their start, or NULL. */
const uint8_t *coder_take(Coder *coder, size_t size);

/* Whether a field that was added in a later release is to be coded: always, when writing. */
bool coder_has_more(const Coder *coder);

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
