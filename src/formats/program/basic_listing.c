#include "formats/program/basic_listing.h"

#include "base/text.h"
#include "formats/program/layout_choice.h"
#include "formats/program/list_spelling.h"
#include "formats/typography.h"

#include <stdlib.h>
#include <string.h>

enum { QUOTED = 40, MAX_ROWS = 100000, MAX_WARNINGS = 200, MOST_JOINING_BLANKS = 256 };

typedef struct {
    const TextFile *file;
    BasicText *text;
    bool is_applesoft_list, is_integer_list;
    Buffer line;
    const ListingRow *first, *last;
    size_t warnings;
} Joiner;

static bool read_rows(const TextFile *file, Listing *listing, Fault *fault)
{
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    for (TextRow row; listing->rows.count <= MAX_ROWS && text_row_next(&reader, &row, fault);)
        listing_add_row(listing, &row);
    bool good = !reader.failed;
    line_reader_close(&reader);
    return good && (listing->rows.count <= MAX_ROWS ||
                    FAIL(fault, "%s has more lines than there is memory for", file->name));
}

static bool check_ascii(const TextFile *file, const TextRow *row, Fault *fault)
{
    const char *at = row->text;
    while (*at && !(*at & 0x80))
        at++;
    return !*at || FAIL(fault, "%s:%zu: the Apple has no such character as %.*s", file->name,
                        row->file_line, (int)MAX(utf8_length(at), 1), at);
}

static void add_blanks(Buffer *line, size_t count)
{
    for (count = MIN(count, MOST_JOINING_BLANKS); count > 0; count--)
        LIST_ADD(*line, ' ');
}

static bool end_line(Joiner *joiner, Fault *fault)
{
    if (!joiner->first)
        return true;
    Buffer *line = &joiner->line;
    /* BASIC lets the end of the line close a string, blanks and all. */
    bool in_string = false;
    for (size_t i = 0; i < line->count; i++)
        in_string ^= line->items[i] == '"';
    add_blanks(line, in_string ? joiner->last->row.blanks_after : 0);
    LIST_ADD(*line, '\0');
    line->count = 0;
    char *text = (char *)line->items;
    char *statements = text + (joiner->first->number_end - joiner->first->row.blanks_before);
    if (joiner->is_integer_list || (joiner->is_applesoft_list && is_spelt_by_list(statements)))
        drop_list_blanks(statements);
    Fault cause;
    size_t file_line = joiner->first->row.file_line;
    return basic_text_read_line(joiner->text, text, file_line, &cause) ||
           FAIL(fault, "%s:%zu: %s", joiner->file->name, file_line, cause.message);
}

static void warn_of_row(Joiner *joiner, const ListingRow *row, const Verdict *verdict)
{
    int number = joiner->first ? joiner->first->number : NO_NUMBER;
    Text words;
    if (verdict->role == ROLE_PAGE_TEXT)
        text_set(&words, "skipped as a page's number or heading: %.*s", QUOTED, row->row.text);
    else if (verdict->role == ROLE_REST && verdict->is_doubtful)
        text_set(&words, "joined to line %d, but may not belong to it", number);
    else if (verdict->role == ROLE_REST && verdict->blanks_are_doubtful)
        text_set(&words, "joined to line %d with %zu blank%s, which the listing does not show",
                 number, verdict->blanks, plural(verdict->blanks));
    else if (verdict->is_doubtful && row->number != NO_NUMBER)
        text_set(&words, "taken for line %d, but may be the rest of line %d", row->number, number);
    else if (verdict->is_doubtful && verdict->role == ROLE_NOTHING)
        text_set(&words, "skipped, but may be the rest of line %d", number);
    else
        return;
    if (++joiner->warnings <= MAX_WARNINGS)
        text_file_warn(joiner->file, row->row.file_line, "%s%s", words.chars,
                       joiner->warnings == MAX_WARNINGS ? "; no more such are shown" : "");
}

static bool take_row(Joiner *joiner, const ListingRow *row, const Verdict *verdict, Fault *fault)
{
    if (verdict->role == ROLE_LINE && !end_line(joiner, fault))
        return false;
    warn_of_row(joiner, row, verdict);
    if (verdict->role < ROLE_LINE)
        return true;
    if (verdict->role == ROLE_LINE)
        joiner->first = row;
    else
        add_blanks(&joiner->line,
                   verdict->blanks_count ? verdict->blanks : MIN(verdict->blanks, 1));
    buffer_add(&joiner->line, row->row.text, row->length);
    joiner->last = row;
    return check_ascii(joiner->file, &row->row, fault);
}

/* A typist may space keywords as LIST does, but hardly types two blanks after REM or DATA. */
static bool shows_list(const Listing *listing, const Layout *layout)
{
    bool shows = layout->wrap != WRAP_NONE;
    for (size_t i = 0; i < listing->rows.count; i++) {
        const ListingRow *row = &listing->rows.items[i];
        shows |= strstr(row->row.text, " REM  ") || strstr(row->row.text, " DATA  ") ||
                 (row->score == SCORE_FILLER && strstr(row->row.text, "LIST"));
    }
    return shows && listing->is_from_list;
}

static bool join_rows(const TextFile *file, Listing *listing, BasicText *text, Fault *fault)
{
    listing_weigh_rows(listing);
    Verdict *verdicts = alloc_zeroed((listing->rows.count + 1) * sizeof *verdicts);
    Layout layout = layout_choose(listing, verdicts);
    Joiner joiner = {.file = file, .text = text, .is_applesoft_list = shows_list(listing, &layout)};
    joiner.is_integer_list = !listing->is_from_list && layout.wrap == WRAP_COLUMN &&
                             layout.width == INTEGER_LIST_WIDTH &&
                             layout.indent == INTEGER_LIST_INDENT;
    bool good = true;
    for (size_t i = 0; good && i < listing->rows.count; i++)
        good = take_row(&joiner, &listing->rows.items[i], &verdicts[i], fault);
    good = good && end_line(&joiner, fault);
    free(joiner.line.items);
    free(verdicts);
    return good;
}

bool basic_listing_read(const TextFile *file, BasicText *text, Fault *fault)
{
    Listing listing = {0};
    bool good = read_rows(file, &listing, fault) && join_rows(file, &listing, text, fault);
    listing_free(&listing);
    for (size_t title; good && (title = basic_text_drop_title(text));)
        text_file_warn(file, title, "skipped as a title, though it starts with a number");
    if (good && basic_text_may_have_title(text))
        text_file_warn(file, text->items[0].file_line,
                       "taken for a line of the program; is it a title?");
    return good;
}
