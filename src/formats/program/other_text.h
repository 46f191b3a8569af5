/* Text that is none of the formats that load, which must not be taken for machine code. */
#ifndef FORMATS_PROGRAM_OTHER_TEXT_H
#define FORMATS_PROGRAM_OTHER_TEXT_H

#include "formats/program/text_rows.h"

typedef enum {
    OTHER_BINARY,
    OTHER_MESSAGE, /* one short line, which may well be meant for memory */
    OTHER_PROSE,
    OTHER_C,
    OTHER_ASSEMBLY, /* these two come last */
    OTHER_ASSEMBLER_LISTING,
} OtherText;

OtherText other_text_kind(const TextFile *file);

#endif
