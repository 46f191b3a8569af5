/* The rows of a listing or dump, brought as near to plain ASCII as they can be. */
#ifndef FORMATS_PROGRAM_TEXT_ROWS_H
#define FORMATS_PROGRAM_TEXT_ROWS_H

#include "formats/line_reader.h"

typedef struct {
    const char *name;
    const uint8_t *bytes;
    size_t size;
    void (*warn)(void *context, const char *message);
    void *context;
} TextFile;

typedef struct {
    char *text; /* not empty, and without blanks at either end; good until the next row */
    size_t file_line;
    size_t blanks_before, blanks_after;
    size_t empty_rows_above;
    bool starts_page; /* a form feed came before it */
} TextRow;

/* False at the end, or with the reader's `failed` set. */
bool text_row_next(LineReader *reader, TextRow *row, Fault *fault);

void text_file_warn(const TextFile *file, size_t line, const char *format, ...) PRINTF_LIKE(3);

#endif
