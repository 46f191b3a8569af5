#include "formats/program/listing_layout.h"

#include "formats/program/list_spelling.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_PAGE_TEXT = 3, LONGEST_LIKELY_GAP = 10 };

/* The line that is being put together. */
typedef struct {
    const Layout *layout;
    const Listing *listing;
    const ListingRow *first, *last; /* NULL before there is one */
    size_t end;                     /* the column after its last row */
    TextState state;
    size_t page_rows; /* since its last row */
} Reader;

static size_t indent_of(const Reader *reader)
{
    const Layout *layout = reader->layout;
    /* A long keyword can run over the edge of the screen before LIST looks at the column. */
    size_t margin = reader->listing->margin;
    if (layout->wrap == WRAP_LIST && layout->width <= margin + LIST_WIDTH &&
        reader->end + 1 >= layout->width - LIST_WIDTH + SCREEN_WIDTH)
        return layout->width - LIST_WIDTH;
    return layout->indent == UNDER_STATEMENT ? reader->first->number_end + 1
                                             : (size_t)layout->indent;
}

static bool hangs(const Reader *reader)
{
    return reader->layout->indent == UNDER_STATEMENT ||
           reader->layout->indent > (int)reader->first->row.blanks_before;
}

static char last_character(const Reader *reader)
{
    return reader->last->row.text[reader->last->length - 1];
}

static bool ends_in_keyword(const Reader *reader)
{
    return reader->state.is_at_keyword ||
           (!is_verbatim(reader->state.verbatim) && reader->last->last_keyword > 0);
}

static bool is_too_long(const Reader *reader)
{
    const Layout *layout = reader->layout;
    bool may_run_over = layout->wrap == WRAP_LIST && ends_in_keyword(reader);
    return layout->wrap >= WRAP_COLUMN &&
           reader->end > layout->width + (may_run_over ? reader->last->last_keyword : 0);
}

/* A short row ended in blanks, and one that is indented further starts with some. */
static int join_at_column(const Reader *reader, const ListingRow *row, Verdict *verdict)
{
    const Layout *layout = reader->layout;
    size_t indent = indent_of(reader);
    if (row->row.blanks_before < indent)
        return COST_FAULT;
    size_t leading = row->row.blanks_before - indent;
    size_t trailing = layout->width - MIN(reader->end, layout->width);
    bool ends_whole = layout->wrap == WRAP_LIST && ends_in_keyword(reader);
    verdict->blanks = MAX(trailing, (size_t)ends_whole) + leading;
    if (verdict->blanks <= (ends_whole ? 2 : 0))
        return 0;
    if (verdict->blanks <= 2)
        return (int)verdict->blanks + 1;
    /* Strings and remarks are often laid out with blanks, and a list of DATA seldom is. */
    Verbatim verbatim = reader->state.verbatim;
    bool is_laid_out = leading > 0 && (verbatim.in_string || !verbatim.in_data);
    if (verdict->blanks_count && (trailing <= LONGEST_LIKELY_GAP || is_laid_out))
        return COST_UNUSUAL + COST_SLIGHT + !reader->state.verbatim.in_string;
    if (reader->state.verbatim.in_string)
        return hangs(reader) || reader->listing->is_from_list ? COST_ODD : COST_RARE;
    /* Integer BASIC's LIST cuts strings at the column, but breaks code early. */
    if (layout->width == INTEGER_LIST_WIDTH && layout->indent == INTEGER_LIST_INDENT &&
        leading <= 2)
        return COST_SLIGHT;
    return hangs(reader) ? COST_RARE : COST_RARE + COST_UNUSUAL;
}

static bool splits_word(const Reader *reader, const ListingRow *row)
{
    unsigned char before = (unsigned char)last_character(reader);
    unsigned char after = (unsigned char)*row->row.text;
    Verbatim verbatim = reader->state.verbatim;
    if (verbatim.in_data && !verbatim.in_string)
        return isdigit(before) && isdigit(after);
    return !is_verbatim(verbatim) && isalnum(before) && isalnum(after) &&
           !reader->last->last_keyword && !row->starts_with_keyword;
}

static int join_at_blank(const Reader *reader, const ListingRow *row, Verdict *verdict)
{
    const Layout *layout = reader->layout;
    const TextRow *above = &reader->last->row;
    Verbatim verbatim = reader->state.verbatim;
    size_t indent = indent_of(reader);
    bool is_in_list =
        verbatim.in_data && !verbatim.in_string &&
        (*row->row.text == ',' ||
         (last_character(reader) == ',' && row->number != NO_NUMBER && reader->last->length > 1 &&
          isdigit((unsigned char)above->text[reader->last->length - 2])));
    /* A word as long as a row has to be cut. */
    const char *last_blank = strrchr(above->text, ' ');
    size_t last_word = strlen(last_blank ? last_blank + 1 : above->text);
    bool is_cut = reader->end == layout->width && !reader->state.is_at_keyword &&
                  indent + last_word + row->first_word > layout->width;
    verdict->blanks =
        !is_cut && (!is_in_list || strstr(row->row.text, ", ") || strstr(above->text, ", "));
    verdict->blanks_are_doubtful =
        !layout->keeps_blanks && (verbatim.in_string || (is_cut && verdict->blanks_count));
    if (layout->keeps_blanks)
        verdict->blanks =
            above->blanks_after + row->row.blanks_before - MIN(indent, row->row.blanks_before);
    int cost = COST_SLIGHT + 1;
    if (reader->end + 1 + row->first_word + layout->keeps_blanks <= layout->width &&
        above->blanks_after <= 1)
        cost = hangs(reader) ? COST_UNUSUAL : COST_FAULT;
    if (row->row.blanks_before != indent)
        cost += row->row.blanks_before > reader->first->row.blanks_before ? COST_SLIGHT : COST_RARE;
    return cost + (splits_word(reader, row) && verdict->blanks > 0 ? COST_RARE : 0);
}

/* Empty rows inside a line are a page's end, or a row of blanks in a string. */
static int cross_gap(const Reader *reader, const ListingRow *row, Verdict *verdict)
{
    const Layout *layout = reader->layout;
    if (row->row.empty_rows_above == 0 || reader->page_rows > 0 || row->row.starts_page)
        return 0;
    if (layout->wrap < WRAP_COLUMN || !verdict->blanks_count)
        return COST_UNUSUAL + COST_SLIGHT;
    size_t used = indent_of(reader) + layout->hidden;
    verdict->blanks_are_doubtful = verdict->blanks < 2;
    if (verdict->blanks > 0 || *row->row.text == '"')
        verdict->blanks += row->row.empty_rows_above * (layout->width - MIN(used, layout->width));
    return verdict->blanks > 0 && reader->state.verbatim.in_string ? 0 : COST_UNUSUAL;
}

static bool wants_more(const Reader *reader)
{
    const ListingRow *last = reader->last;
    if (is_verbatim(reader->state.verbatim))
        return reader->state.verbatim.in_string;
    const char *keyword = last->row.text + last->length - last->last_keyword;
    return strchr("(=+-*/<>", last_character(reader)) || strcasecmp(keyword, "THEN") == 0 ||
           strcasecmp(keyword, "GOTO") == 0 || strcasecmp(keyword, "GOSUB") == 0;
}

static bool has_prompt(const ListingRow *row)
{
    return *row->row.text == ']' || (*row->row.text == '>' && row->length > 1);
}

/* What the row's words say against it. With no indent, they are nearly all there is to go by. */
static int cost_of_words(const Reader *reader, const ListingRow *row)
{
    int cost = row->as_rest;
    if (reader->state.verbatim.in_string && row->has_odd_quote)
        cost /= 2;
    if (row->is_prose && !is_verbatim(reader->state.verbatim))
        cost += COST_RARE;
    if (hangs(reader) || row->row.blanks_before > reader->first->row.blanks_before)
        return cost;
    bool is_wanted = wants_more(reader) || last_character(reader) == ':';
    if ((row->score == SCORE_FILLER || row->has_lost_number) && !is_wanted)
        cost += has_prompt(row) || !is_verbatim(reader->state.verbatim) ? COST_ODD : COST_UNUSUAL;
    if (row->as_page_text >= COST_RARE)
        return cost;
    /* A short row is the last of its line, so it is more likely page text if more follows. */
    const ListingRow *next = row + 1;
    bool is_followed = next < reader->listing->rows.items + reader->listing->rows.count &&
                       next->as_line >= COST_FAULT && next->as_page_text >= COST_RARE &&
                       next->score != SCORE_FILLER;
    return cost + COST_SLIGHT + (is_followed && row->length < LIST_WIDTH / 2 ? COST_ODD : 0);
}

static int cost_as_rest(const Reader *reader, const ListingRow *row, Verdict *verdict)
{
    if (!reader->first || reader->layout->wrap == WRAP_NONE)
        return COST_NEVER;
    verdict->blanks_count = is_verbatim(reader->state.verbatim);
    int cost = reader->layout->wrap == WRAP_WORDS ? join_at_blank(reader, row, verdict)
                                                  : join_at_column(reader, row, verdict);
    return cost + cross_gap(reader, row, verdict) + cost_of_words(reader, row);
}

/* Its number lies between those of the lines above and below. */
static bool is_in_order(const Reader *reader, const ListingRow *row)
{
    const ListingRow *first = reader->first;
    return first && row->number > first->number &&
           (row->number < row->next_number || row->next_number == NO_NUMBER);
}

static int cost_as_line(const Reader *reader, const ListingRow *row)
{
    const ListingRow *first = reader->first;
    int cost = row->as_line;
    if (!first || row->number == NO_NUMBER)
        return cost;
    /* It may be a line with a slip in it. */
    if (is_in_order(reader, row) && has_blank_after_number(row))
        cost = MIN(cost, COST_RARE);
    /* Lines that were typed may be in any order, but what was wrapped is a listing. */
    bool is_wrapped = reader->layout->wrap != WRAP_NONE;
    if ((row->number <= first->number && !row->is_bare) ||
        (is_wrapped && row->next_number > first->number && row->number > row->next_number))
        cost += is_wrapped ? COST_RARE + COST_UNUSUAL : COST_ODD;
    if (row->row.blanks_before > first->row.blanks_before && row->number_end != first->number_end)
        cost += is_wrapped && hangs(reader) ? COST_RARE : COST_UNUSUAL + COST_SLIGHT;
    if (reader->listing->is_from_list && !row->is_spelt_by_list)
        cost += COST_ODD;
    return cost + (wants_more(reader) ? COST_UNUSUAL : 0);
}

static int cost_as_nothing(const Reader *reader, const ListingRow *row)
{
    if (!reader->first)
        return row->score < SCORE_DAMAGED ? 0 : COST_NEVER;
    if (row->score != SCORE_FILLER)
        return COST_NEVER;
    bool may_be_a_word = !has_prompt(row) && is_verbatim(reader->state.verbatim);
    return (row->row.blanks_before > reader->first->row.blanks_before ? COST_RARE : 0) +
           (wants_more(reader) || may_be_a_word ? COST_UNUSUAL : 0);
}

static int cost_as_page_text(const Reader *reader, const ListingRow *row)
{
    bool goes_on = reader->page_rows > 0 && !row->has_lost_number && row->number == NO_NUMBER;
    if (row->as_page_text >= COST_RARE && reader->page_rows >= LONGEST_PAGE_TEXT)
        return COST_NEVER;
    return goes_on ? MIN(row->as_page_text, COST_RARE + COST_UNUSUAL) : row->as_page_text;
}

static void take_row(Reader *reader, const ListingRow *row, const Verdict *verdict)
{
    const Layout *layout = reader->layout;
    reader->end = row->row.blanks_before + row->length;
    if (layout->wrap == WRAP_LIST)
        reader->end -= MIN(row->unseen, reader->end);
    if (verdict->role == ROLE_LINE) {
        reader->first = row;
        reader->state = (TextState){0};
    } else {
        reader->end += layout->hidden;
        if (verdict->blanks > 0)
            text_state_pass(&reader->state, ' ');
    }
    /* Nor does a copy of the output show where the edge of the screen broke a row. */
    while (layout->hidden && reader->end > layout->width - LIST_WIDTH + SCREEN_WIDTH)
        reader->end -= SCREEN_WIDTH;
    for (const char *at = row->row.text; *at; at++)
        text_state_pass(&reader->state, *at);
    reader->last = row;
    reader->page_rows = 0;
}

/* The row above is full, and this one hangs under it where no line starts. */
static bool is_plainly_cut(const Reader *reader, const ListingRow *row, const Verdict *verdict)
{
    return reader->layout->wrap >= WRAP_COLUMN && hangs(reader) && verdict->blanks <= 2 &&
           row->row.blanks_before > reader->first->row.blanks_before;
}

static int read_row(Reader *reader, const ListingRow *row, Verdict *verdict)
{
    *verdict = (Verdict){.is_doubtful = row->is_doubtful};
    const int costs[] = {
        [ROLE_NOTHING] = cost_as_nothing(reader, row),
        [ROLE_PAGE_TEXT] = cost_as_page_text(reader, row),
        [ROLE_LINE] = cost_as_line(reader, row),
        [ROLE_REST] = cost_as_rest(reader, row, verdict),
    };
    for (Role role = 0; role < COUNT_OF(costs); role++)
        verdict->role = costs[role] < costs[verdict->role] ? role : verdict->role;
    int cost = costs[verdict->role];
    for (Role role = 0; role < COUNT_OF(costs); role++)
        verdict->is_doubtful |= role != verdict->role && costs[role] <= cost + COST_SLIGHT &&
                                (role == ROLE_REST || verdict->role == ROLE_REST);
    if (verdict->role == ROLE_REST && is_in_order(reader, row))
        verdict->is_doubtful |= !is_plainly_cut(reader, row, verdict);
    if (verdict->role == ROLE_PAGE_TEXT)
        reader->page_rows++;
    if (verdict->role < ROLE_LINE)
        return cost;
    take_row(reader, row, verdict);
    return cost + (is_too_long(reader) ? COST_ODD : 0);
}

int layout_read(const Layout *layout, const Listing *listing, int limit, Verdict *verdicts)
{
    Reader reader = {.layout = layout, .listing = listing};
    int cost = 0;
    for (size_t i = 0; i < listing->rows.count && cost <= limit; i++)
        cost += read_row(&reader, &listing->rows.items[i], &verdicts[i]);
    return cost;
}
