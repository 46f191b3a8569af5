/* BASIC text read without tokenising it: where blanks count, and which ones LIST put in. */
#ifndef FORMATS_PROGRAM_LIST_SPELLING_H
#define FORMATS_PROGRAM_LIST_SPELLING_H

#include "basic/tokens.h"

#include <stddef.h>

/* How far a line has been read. It starts as all zeros. */
typedef struct {
    Verbatim verbatim;
    bool is_at_keyword; /* the last character ended REM or DATA */
    uint32_t recent;    /* the last four characters */
} TextState;

void text_state_pass(TextState *state, char character);

/* The length of the longest keyword that `text` starts with, or ends with; 0 if none. */
size_t keyword_at_start(const char *text);
size_t keyword_at_end(const char *text);

/* Whether the keywords have the blanks that Applesoft's LIST gives them. `text` is all that follows
   the line number. Its last word is not judged, since the row may have been cut there. */
bool is_spelt_by_list(const char *text);

/* Takes out the blank that LIST adds after REM and DATA. */
void drop_list_blanks(char *text);

#endif
