/* The rows of a BASIC listing, and what each could be, judged by its own text.

   A cost says how unlikely a reading is: each point about halves its chance. */
#ifndef FORMATS_PROGRAM_LISTING_ROWS_H
#define FORMATS_PROGRAM_LISTING_ROWS_H

#include "formats/program/format_score.h"
#include "formats/program/text_rows.h"

enum {
    COST_SLIGHT = 2,
    COST_UNUSUAL = 4,
    COST_ODD = 8,
    COST_RARE = 12,
    COST_FAULT = 20, /* of refusing the file */
    COST_NEVER = 1000,
};

enum { NO_NUMBER = -1 };
enum { LIST_WIDTH = 33, LIST_INDENT = 5, SCREEN_WIDTH = 40, PRINTER_WIDTH = 80 };
enum { INTEGER_LIST_WIDTH = 38, INTEGER_LIST_INDENT = 6 };

typedef struct {
    TextRow row; /* its text is owned, and its empty rows are those beyond the usual spacing */
    FormatScore score;
    size_t length, first_word, last_keyword;
    size_t unseen;     /* how many columns fewer than its length it took on the screen */
    int number;        /* at its start, or NO_NUMBER */
    size_t number_end; /* the column after that */
    int next_number;   /* of the next row that reads as a line, or NO_NUMBER */
    bool is_bare;      /* nothing but a number */
    bool is_spelt_by_list, starts_with_keyword, is_prose, has_odd_quote;
    bool has_lost_number; /* it starts as a statement does */
    bool is_doubtful;     /* in a file of numbered rows, it could be a line or a rest */
    int as_line, as_rest, as_page_text;
} ListingRow;

typedef struct {
    LIST_OF(ListingRow) rows;
    size_t margin;
    bool is_from_list; /* nearly every line has the blanks of Applesoft's LIST */
} Listing;

void listing_add_row(Listing *listing, const TextRow *row);
bool has_blank_after_number(const ListingRow *row);

/* Once all are in: weighs each against its neighbours. */
void listing_weigh_rows(Listing *listing);
void listing_free(Listing *listing);

#endif
