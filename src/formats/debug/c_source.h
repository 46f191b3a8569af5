/* The variables that a C file declares. It is read as it stands, without its headers or macros, so
   what is found is checked against the debug file before it is believed. */
#ifndef FORMATS_DEBUG_C_SOURCE_H
#define FORMATS_DEBUG_C_SOURCE_H

#include "formats/debug/c_info.h"
#include "formats/line_reader.h"

typedef struct {
    char *name;
    char *function; /* or NULL */
    int depth;      /* of its block: 1 for a function's own, and for its arguments */
    CType type;
    uint8_t size; /* 0 if its type does not tell */
    CElement element;
    bool is_argument, is_static, has_initialiser;
    uint32_t first_line, last_line; /* to the end of its block */
} Declaration;

typedef LIST_OF(Declaration) Declarations;

/* In the order of the file. */
Declarations c_source_read(LineReader *reader);
void declarations_free(Declarations *declarations);

#endif
