/* A BASIC listing read on one guess at how its lines were wrapped. */
#ifndef FORMATS_PROGRAM_LISTING_LAYOUT_H
#define FORMATS_PROGRAM_LISTING_LAYOUT_H

#include "formats/program/listing_rows.h"

enum { UNDER_STATEMENT = -1 };

typedef enum {
    WRAP_NONE,
    WRAP_WORDS,  /* at a blank, which is then lost */
    WRAP_COLUMN, /* in the middle of anything */
    WRAP_LIST,   /* the same, but a keyword and its blanks are finished first */
} Wrap;

typedef struct {
    Wrap wrap;
    size_t width;  /* the column after a full row */
    int indent;    /* the column where a line goes on, or UNDER_STATEMENT */
    size_t hidden; /* LIST indents by moving the cursor, which a copy of its output does not show */
    bool keeps_blanks; /* the blanks at which words were wrapped are still there */
} Layout;

typedef enum { ROLE_NOTHING, ROLE_PAGE_TEXT, ROLE_LINE, ROLE_REST } Role;

typedef struct {
    Role role;
    bool is_doubtful;
    /* For the rest of a line: the blanks that go before it. */
    size_t blanks;
    bool blanks_count, blanks_are_doubtful;
} Verdict;

/* Gives a verdict for each row, and returns their cost; it stops early once that is over `limit`.
 */
int layout_read(const Layout *layout, const Listing *listing, int limit, Verdict *verdicts);

#endif
