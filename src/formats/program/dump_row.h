/* The numbers in one row of a dump. */
#ifndef FORMATS_PROGRAM_DUMP_ROW_H
#define FORMATS_PROGRAM_DUMP_ROW_H

#include "base/buffer.h"

/* How bytes are written. A dump does not say, so each of `dump_units` is tried. */
typedef struct {
    unsigned base;   /* 0 for characters, as od -c has them */
    unsigned size;   /* in bytes; 0 for any number of them, in order */
    unsigned digits; /* at most */
} DumpUnit;

extern const DumpUnit dump_units[];
extern const size_t dump_unit_count;

/* Adds the bytes of `text`, which is what follows the offset. `is_xxd` says that two blanks end
   them. Returns the column of characters after them, which may be empty, or NULL with a fault. */
const char *dump_row_read(const char *text, const DumpUnit *unit, bool is_xxd, Buffer *bytes,
                          Fault *fault);

/* Whether a column of characters shows these bytes. */
bool dump_row_shows(const char *characters, const uint8_t *bytes, size_t size);

#endif
