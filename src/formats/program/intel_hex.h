/* Intel HEX: records of a count, an address, a type, bytes and a checksum. */
#ifndef FORMATS_PROGRAM_INTEL_HEX_H
#define FORMATS_PROGRAM_INTEL_HEX_H

#include "formats/program/format_score.h"
#include "formats/program/memory_image.h"

#include <stdio.h>

typedef struct {
    MemoryImage *image;
    uint64_t base;
    bool has_ended;
} IntelHex;

FormatScore intel_hex_score(const char *line);
bool intel_hex_read_line(IntelHex *hex, const char *line, Fault *fault);
void intel_hex_write(FILE *stream, uint16_t address, const uint8_t *bytes, size_t size);

#endif
