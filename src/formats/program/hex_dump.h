/* What xxd, hexdump and od print, read back into the file that they were given. */
#ifndef FORMATS_PROGRAM_HEX_DUMP_H
#define FORMATS_PROGRAM_HEX_DUMP_H

#include "formats/program/text_rows.h"

typedef struct {
    Buffer bytes;
    uint64_t offset;   /* of the first */
    size_t rows_shown; /* those that agree with a column of characters beside them */
} HexDump;

typedef enum { DUMP_NOT, DUMP_DAMAGED, DUMP_WHOLE } DumpResult;

/* The caller frees a whole one's bytes. A damaged one's fault names the file and the line. */
DumpResult hex_dump_read(const TextFile *file, HexDump *dump, Fault *fault);

#endif
