/* The built-in firmware, as tools/embed_firmware.c writes it out at build time. */
#ifndef SYMBOLS_BUILT_IN_H
#define SYMBOLS_BUILT_IN_H

#include "formats/debug/debug_info.h"
#include "symbols/firmware.h"

typedef struct {
    const char *name, *text;
} BuiltInFile;

/* Each image is linked by itself, so even shared routines may lie at other addresses. */
typedef struct {
    const Rom *rom;
    const Label *labels; /* sorted by name */
    const LineSpan *spans;
    size_t label_count, span_count;
} BuiltInImage;

extern const BuiltInImage built_in_images[FIRMWARE_IMAGES];

/* The source files of all the images, each once. */
extern const BuiltInFile built_in_files[];
extern const size_t built_in_file_count;

#endif
