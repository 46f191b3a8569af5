/* AppleSingle, which cc65 writes for the Apple II: a file's bytes and its ProDOS type in one. */
#ifndef FORMATS_PROGRAM_APPLE_SINGLE_H
#define FORMATS_PROGRAM_APPLE_SINGLE_H

#include "formats/program/file_type.h"

typedef struct {
    const uint8_t *data; /* within the bytes that were given */
    size_t size;
    FileType type;
} AppleSingle;

bool is_apple_single(const uint8_t *bytes, size_t size);
bool apple_single_read(const uint8_t *bytes, size_t size, AppleSingle *file, Fault *fault);

#endif
