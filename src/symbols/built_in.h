/* The built-in firmware, as tools/embed_firmware.c writes it out at build time. */
#ifndef SYMBOLS_BUILT_IN_H
#define SYMBOLS_BUILT_IN_H

#include "formats/debug/debug_info.h"
#include "machine/rom.h"

typedef struct {
    const char *name, *text;
} BuiltInFile;

extern const Rom built_in_rom;
extern const BuiltInFile built_in_files[];
extern const Label built_in_labels[]; /* sorted by name */
extern const LineSpan built_in_spans[];
extern const size_t built_in_file_count, built_in_label_count, built_in_span_count;

#endif
