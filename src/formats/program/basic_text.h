/* A BASIC program as text: numbered lines, not yet tokenised. */
#ifndef FORMATS_PROGRAM_BASIC_TEXT_H
#define FORMATS_PROGRAM_BASIC_TEXT_H

#include "base/alloc.h"
#include "base/fault.h"
#include "formats/program/format_score.h"

#include <stdint.h>

typedef struct {
    size_t file_line;
    uint32_t number;
    char *statements; /* empty if the number stands alone, to delete its line */
} NumberedLine;

typedef LIST_OF(NumberedLine) BasicText;

FormatScore basic_text_score(const char *line);
bool basic_text_is_statement(const char *text);

/* Such as 1O or l00, which OCR and typists make of 10 and 100. */
bool basic_text_has_garbled_number(const char *line);

bool basic_text_read_line(BasicText *text, const char *line, size_t file_line, Fault *fault);

/* Whether the first line has a number but no statement, as "1978 STAR TREK" has. */
bool basic_text_may_have_title(const BasicText *text);

/* Takes such a line off if its number is above the next, and gives its place in the file, or 0. */
size_t basic_text_drop_title(BasicText *text);
void basic_text_free(BasicText *text);

#endif
