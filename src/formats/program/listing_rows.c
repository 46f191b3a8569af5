#include "formats/program/listing_rows.h"

#include "base/scan.h"
#include "formats/program/basic_text.h"
#include "formats/program/list_spelling.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LINE_NUMBERS = 0x10000, LAST_PAGE = 999, CENTRED = 16, MOST_TITLES = 10, YEAR_DIGITS = 4 };

static const char digits[] = "0123456789";

/* Two words together, and neither a keyword, are no BASIC outside a string or remark. */
static bool is_prose(const char *text)
{
    size_t plain_words = 0;
    for (; scan_blanks(&text) && plain_words < 2; text += word_length(text)) {
        size_t letters = 0;
        while (isalpha((unsigned char)text[letters]))
            letters++;
        if (same_word(text, letters, "REM") || same_word(text, letters, "DATA") ||
            memchr(text, '"', word_length(text)))
            return false;
        bool is_plain = letters > 2 && letters == word_length(text) && !keyword_at_start(text);
        plain_words = is_plain ? plain_words + 1 : 0;
    }
    return plain_words == 2;
}

static void read_number(ListingRow *row)
{
    const char *text = row->row.text;
    if (*text == ']' || *text == '>')
        text += 1 + strspn(text + 1, " ");
    size_t length = strspn(text, digits);
    const char *after = text + length;
    row->number = length ? (int)MIN(strtoul(text, NULL, 10), LINE_NUMBERS - 1) : NO_NUMBER;
    row->number_end = row->row.blanks_before + (size_t)(after - row->row.text);
    row->is_bare = length > 0 && !*after;
    row->is_spelt_by_list = length > 0 && is_spelt_by_list(after);
    if (length == 0) {
        row->as_line = COST_FAULT;
    } else if (row->score == SCORE_DATA) {
        row->as_line = *after == ':' ? COST_UNUSUAL : 0;
        row->as_rest = *after == ' ' && after[strspn(after, " ")] != ':'
                           ? COST_RARE
                           : COST_UNUSUAL - row->as_line;
    } else {
        const char *word = after + strspn(after, " ");
        /* THEN, TO and their like are keywords that start no statement. */
        bool has_word =
            isalpha((unsigned char)*word) && keyword_at_start(word) != word_length(word);
        row->as_line = has_word ? COST_ODD : (row->is_bare ? COST_RARE : COST_FAULT + COST_UNUSUAL);
        row->as_rest = has_word && *after == ' ' ? COST_SLIGHT : 0;
    }
}

void listing_add_row(Listing *listing, const TextRow *row)
{
    ListingRow added = {.row = *row, .score = basic_text_score(row->text)};
    added.row.text = alloc_string(row->text);
    added.length = strlen(row->text);
    added.first_word = word_length(row->text);
    added.last_keyword = keyword_at_end(row->text);
    added.starts_with_keyword = keyword_at_start(row->text) > 0;
    added.is_prose = is_prose(row->text);
    for (const char *at = row->text; *at; at++) {
        added.has_odd_quote ^= *at == '"';
        added.unseen += *at == '\b' ? 2 : iscntrl((unsigned char)*at) != 0;
    }
    read_number(&added);
    added.has_lost_number = added.number == NO_NUMBER && basic_text_is_statement(row->text);
    if (basic_text_has_garbled_number(row->text))
        added.as_rest = COST_FAULT;
    LIST_ADD(listing->rows, added);
}

/* Such as "- 12 -", "[12]" and "Page 2 of 3". */
static bool is_page_number(const char *text)
{
    const char *start = text;
    text += strspn(text, "-[ ");
    bool is_named = scan_keyword(&text, "page") || scan_keyword(&text, "p");
    text += strspn(text, ".: ");
    uint64_t page = 0;
    if ((!is_named && text == start) || !scan_number(&text, 10, &page))
        return false;
    if (is_named && (scan_keyword(&text, "of") || scan_char(&text, '/')))
        scan_number(&text, 10, &page);
    return (is_named || *text) && !text[strspn(text, "-] ")];
}

/* What magazines and printers put at the head and foot of a page. */
static bool has_page_words(const char *text)
{
    static const char *const words[] = {"continued", "cont'd", "listing"};
    static const char months[] = "jan feb mar apr may jun jul aug sep oct nov dec";
    if (strpbrk(text, "\"="))
        return strlen(text) > YEAR_DIGITS && !text[strspn(text, "=")];
    if (strlen(text) > YEAR_DIGITS && !text[strspn(text, "-_ ")])
        return true;
    bool after_month = false;
    for (; *(text += strspn(text, " ([,.")); text += strcspn(text, " ,.")) {
        size_t length = strcspn(text, " )],.:");
        for (size_t i = 0; i < COUNT_OF(words); i++)
            if (same_word(text, length, words[i]))
                return true;
        if (is_page_number(text))
            return true;
        if (after_month && strspn(text, digits) == YEAR_DIGITS)
            return true;
        after_month = false;
        for (size_t at = 0; at < sizeof months; at += sizeof "jan")
            after_month |= strncasecmp(text, months + at, strlen("jan")) == 0;
    }
    return false;
}

/* A running head is the title again, with another page number. */
static bool repeats_title(const Listing *listing, const ListingRow *row)
{
    static const char varying[] = "0123456789 ";
    const ListingRow *title = listing->rows.items;
    for (int i = 0; i < MOST_TITLES && title < row && title->score != SCORE_DATA; i++, title++) {
        const char *one = title->row.text + strspn(title->row.text, varying);
        const char *other = row->row.text + strspn(row->row.text, varying);
        size_t same = 0;
        for (; *one && *one == *other; same++) {
            one += 1 + strspn(one + 1, varying);
            other += 1 + strspn(other + 1, varying);
        }
        if (!*one && !*other && same > 2)
            return true;
    }
    return false;
}

/* Words with an empty row above and below. The rest of a line may look so too, if it comes between
   a page's heading and the end of the file. */
static bool is_set_off(const Listing *listing, const ListingRow *row, const ListingRow *next)
{
    const char *text = row->row.text;
    bool has_letter = false;
    for (const char *at = text; *at; at++)
        has_letter |= isalpha((unsigned char)*at) != 0;
    if (row == listing->rows.items || !row->row.empty_rows_above || !has_letter ||
        strpbrk(text, "\"=;") || (row->has_lost_number && !row->is_prose))
        return false;
    return next ? next->row.empty_rows_above > 0 : row[-1].as_page_text >= COST_RARE;
}

static int cost_as_page_text(const Listing *listing, const ListingRow *row, bool has_pages)
{
    const ListingRow *next = row + 1 < listing->rows.items + listing->rows.count ? row + 1 : NULL;
    bool is_at_edge = row->row.starts_page || (next && next->row.starts_page);
    bool is_apart = row->row.blanks_before >= listing->margin + CENTRED ||
                    (row->row.empty_rows_above && (!next || next->row.empty_rows_above));
    int among_lines = has_pages ? COST_UNUSUAL + COST_SLIGHT : COST_RARE - 1;
    if (row->score == SCORE_DATA || row->score == SCORE_FILLER || row->as_rest == COST_FAULT)
        return COST_NEVER;
    if (row->is_bare && row->number <= LAST_PAGE)
        return is_at_edge || is_apart ? COST_SLIGHT : among_lines;
    if (is_page_number(row->row.text))
        return isalpha((unsigned char)*row->row.text) || is_apart ? COST_SLIGHT : COST_UNUSUAL;
    if (has_page_words(row->row.text) || repeats_title(listing, row))
        return is_at_edge || is_apart ? COST_SLIGHT : among_lines;
    if (is_set_off(listing, row, next))
        return COST_UNUSUAL;
    if (row->has_lost_number || strchr(row->row.text, '"'))
        return COST_NEVER;
    return is_at_edge || is_apart ? COST_RARE + !is_at_edge : COST_NEVER;
}

static void survey(Listing *listing)
{
    size_t spacing = SIZE_MAX;
    size_t against = 0;
    size_t from_list = 0;
    size_t with_keyword = 0;
    int next_number = NO_NUMBER;
    size_t margin = SIZE_MAX;
    for (size_t i = listing->rows.count; i-- > 0;) {
        ListingRow *row = &listing->rows.items[i];
        row->next_number = next_number;
        margin = MIN(margin, row->row.blanks_before);
        spacing = i > 0 ? MIN(spacing, row->row.empty_rows_above) : spacing;
        if (row->score != SCORE_DATA || row->as_rest < COST_RARE)
            continue;
        next_number = row->number;
        against += !row->is_spelt_by_list;
        from_list += row->is_spelt_by_list;
        with_keyword += row->is_spelt_by_list &&
                        row->row.text[row->number_end - row->row.blanks_before + 1] == ' ';
    }
    listing->margin = margin;
    listing->is_from_list = from_list > against && with_keyword >= against;
    for (size_t i = 1; i < listing->rows.count; i++)
        listing->rows.items[i].row.empty_rows_above -= spacing;
}

bool has_blank_after_number(const ListingRow *row)
{
    return row->row.text[row->number_end - row->row.blanks_before] == ' ';
}

/* Whether a screen or a printer may have cut it there, with or without a blank at the edge. */
static bool is_full(const Listing *listing, size_t end)
{
    static const size_t widths[] = {LIST_WIDTH, SCREEN_WIDTH, PRINTER_WIDTH};
    for (size_t i = 0; i < COUNT_OF(widths); i++)
        if (end + 1 >= widths[i] && end <= widths[i] + listing->margin)
            return true;
    return listing->is_from_list && end + 2 >= LIST_WIDTH;
}

/* A file whose rows all have numbers was typed or saved, and a line may hold any slip. A row there
   is a line, unless its place shows a wrap and its number is out of order or runs into it. */
static void hold_typed_lines(Listing *listing)
{
    if (listing->rows.count == 0)
        return;
    ListingRow *row = listing->rows.items;
    const ListingRow *end = row + listing->rows.count;
    while (row < end && row->score < SCORE_DAMAGED)
        row++;
    for (const ListingRow *each = row; each < end; each++)
        if (each->number == NO_NUMBER && each->score != SCORE_FILLER)
            return;
    const ListingRow *above = row;
    bool is_wrapping = false;
    for (const ListingRow *line = row; row < end; row++) {
        if (row->score == SCORE_FILLER || row->is_bare)
            continue;
        size_t column = above->row.blanks_before + above->length;
        bool is_long = column + row->first_word >= LIST_WIDTH - LIST_INDENT;
        bool hangs =
            row->row.blanks_before > line->row.blanks_before && row->number_end != line->number_end;
        bool is_in_order =
            (row == above || row->number > above->number) &&
            (row + 1 == end || row[1].number > row->number || row[1].number == NO_NUMBER);
        bool is_stray = !is_in_order && !has_blank_after_number(row) && row->as_line >= COST_FAULT;
        bool is_cut = is_full(listing, column) ||
                      (is_long && (is_stray || (is_wrapping && listing->is_from_list)));
        bool is_like_line = is_in_order && !(hangs && listing->is_from_list) &&
                            (has_blank_after_number(row) || !has_blank_after_number(line));
        is_wrapping = !is_like_line && (hangs ? is_long || above->has_odd_quote : is_cut);
        bool is_apart = row->row.empty_rows_above > 0 || row->row.starts_page;
        if ((is_in_order || !is_apart) && row->row.blanks_before < listing->margin + CENTRED)
            row->as_page_text = COST_NEVER;
        row->is_doubtful = row != above && row->score != SCORE_DATA &&
                           (is_wrapping ? !listing->is_from_list : is_long);
        if (!is_wrapping) {
            row->as_line = MIN(row->as_line, COST_RARE);
            row->as_rest = COST_NEVER;
            line = row;
        }
        above = row;
    }
}

void listing_weigh_rows(Listing *listing)
{
    survey(listing);
    ListingRow *rows = listing->rows.items;
    bool has_pages = false;
    for (size_t i = 0; i < listing->rows.count; i++)
        has_pages |= cost_as_page_text(listing, &rows[i], false) == COST_SLIGHT;
    bool *exists = alloc_zeroed(LINE_NUMBERS * sizeof *exists);
    int last_page = NO_NUMBER;
    int last_line = NO_NUMBER;
    for (size_t i = 0; i < listing->rows.count; i++) {
        ListingRow *row = &rows[i];
        row->as_page_text = cost_as_page_text(listing, row, has_pages);
        if (row->score == SCORE_DATA)
            exists[last_line = row->number] = true;
        if (!row->is_bare)
            continue;
        /* In a file that was typed, it deletes that line. */
        if (exists[row->number] && row->number != last_page + 1 && !listing->is_from_list)
            row->as_line = COST_SLIGHT + 1;
        /* Wrapping between words leaves a line's number alone if a long statement follows. */
        if (i + 1 < listing->rows.count && row[1].has_lost_number && !row[1].row.empty_rows_above &&
            row[1].row.blanks_before > row->row.blanks_before && row->number > last_line)
            row->as_line = COST_SLIGHT - 1;
        last_page = row->number;
    }
    free(exists);
    hold_typed_lines(listing);
}

void listing_free(Listing *listing)
{
    for (size_t i = 0; i < listing->rows.count; i++)
        free(listing->rows.items[i].row.text);
    free(listing->rows.items);
    *listing = (Listing){0};
}
