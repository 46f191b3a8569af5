#include "session/why_report.h"

#include "debug/history/history.h"
#include "session/why_text.h"
#include "symbols/sources.h"

#include <stdlib.h>

enum { MOST_ROWS = 17, LAST_ROWS = 5 };

/* Each is tried in turn, until the rows fit. Assembly code of the user's is never folded. */
typedef enum {
    FOLD_NOTHING,
    FOLD_LIBRARY_ADDRESSES, /* leaves out how a library or a compiler worked out its addresses */
    FOLD_ROUTINES,          /* a row for each of their routines, in each of the user's lines */
    FOLD_LINES,             /* a row for each of the user's lines */
    FOLD_ALL_ADDRESSES,
} Folding;

typedef struct {
    const Cause *cause;
    size_t folded;
    const void *routine;
} Row;

typedef LIST_OF(Row) Rows;

static bool is_foldable(const Cause *cause)
{
    const Site *site = &cause->record.site;
    return site->is_library || (site->span && site->span->origin == ORIGIN_C);
}

/* The firmware has many small labels, so its source files serve better. */
static const void *routine_of(const Debugger *debugger, const Cause *cause)
{
    const Site *site = &cause->record.site;
    if (!cause_is_instruction(cause))
        return NULL;
    if (site->span)
        return &debugger->sources->files.items[site->span->file];
    return symbols_near(debugger->symbols, cause->record.before.pc);
}

/* A constant is too common to keep a row for. */
static Source kind_of(const Cause *cause)
{
    return cause->source <= FROM_ROM || cause->source == FROM_CALL ? FROM_INPUTS : cause->source;
}

static bool belong_together(const Row *one, const Row *other, Folding folding)
{
    const Site *a = &one->cause->record.site;
    const Site *b = &other->cause->record.site;
    const LineSpan *span = why_span_of(one->cause);
    const LineSpan *other_span = why_span_of(other->cause);
    if (!is_foldable(other->cause) || kind_of(one->cause) != kind_of(other->cause))
        return false;
    if (!cause_is_instruction(one->cause) && folding >= FOLD_LINES)
        return true;
    bool has_line = span || a->caller != NO_ADDRESS || a->basic_line != NO_BASIC_LINE;
    if (one->routine != other->routine && (folding == FOLD_ROUTINES || !has_line))
        return false;
    if (span && other_span)
        return span->file == other_span->file && span->line == other_span->line;
    return span == other_span && a->caller == b->caller && a->basic_line == b->basic_line;
}

static void make_rows(const Debugger *debugger, const Answer *answer, Folding folding, Rows *rows)
{
    rows->count = 0;
    for (size_t i = 0; i < answer->causes.count; i++) {
        const Cause *cause = &answer->causes.items[i];
        if (cause->only_chose_address &&
            folding >= (is_foldable(cause) ? FOLD_LIBRARY_ADDRESSES : FOLD_ALL_ADDRESSES))
            continue;
        Row row = {cause, 0, routine_of(debugger, cause)};
        size_t home = folding >= FOLD_ROUTINES && is_foldable(cause) ? 0 : rows->count;
        while (home < rows->count && !belong_together(&row, &rows->items[home], folding))
            home++;
        if (home == rows->count)
            LIST_ADD(*rows, row);
        else
            rows->items[home].folded += cause_is_instruction(cause) ? 1 : cause->count;
    }
}

/* What the rows that were printed need explained. */
typedef struct {
    bool addresses, repeats, folds;
} Legend;

static void print_row(Session *session, const Row *row, const Cause *above, Legend *legend)
{
    const Cause *cause = row->cause;
    History *history = session->debugger->history;
    LIST_ADD(history->bookmarks, cause->record.cycle);
    Text text;
    text_set(&text, "%2zu%c", history->bookmarks.count, cause->only_chose_address ? '@' : ' ');
    why_add_row(session->debugger, cause, row->folded, above, &text);
    output_line(&session->output, cause->only_chose_address ? STYLE_QUIET : STYLE_PLAIN, "%s",
                text.chars);
    legend->addresses |= cause->only_chose_address;
    legend->folds |= cause_is_instruction(cause) && row->folded > 0;
    legend->repeats |= cause_is_instruction(cause) && row->folded == 0 && cause->count > 1;
}

static void print_ending(Session *session, const Answer *answer, Legend legend)
{
    Output *output = &session->output;
    if (answer->end != WHY_WHOLE)
        output_line(output, STYLE_HEADING, "%sIt goes further back than this.",
                    answer->end == WHY_INTERRUPTED ? "Interrupted. " : "");
    Text text;
    text_set(&text, "%s%s%s", legend.addresses ? "@ only chose an address. " : "",
             legend.repeats ? "xN ran N times. " : "",
             legend.folds ? "(+N) stands for N more instructions." : "");
    text_trim_end(&text);
    if (text.length > 0)
        output_line(output, STYLE_QUIET, "%s", text.chars);
}

void why_report(Session *session, const Answer *answer, const char *asked, bool shows_all)
{
    /* A script has no screen to fit, and so loses nothing of the user's own assembly code. */
    bool has_screen = session->front_end != FRONT_BATCH && !shows_all;
    Folding most = shows_all ? FOLD_NOTHING : has_screen ? FOLD_ALL_ADDRESSES : FOLD_LINES;
    Rows rows = {0};
    Folding folding = FOLD_NOTHING;
    do
        make_rows(session->debugger, answer, folding, &rows);
    while (rows.count > MOST_ROWS && folding++ < most);

    size_t left_out = has_screen && rows.count > MOST_ROWS ? rows.count - MOST_ROWS + 1 : 0;
    Legend legend = {0};
    const Cause *above = NULL;
    session->debugger->history->bookmarks.count = 0;
    for (size_t i = 0; i < rows.count; i++) {
        if (left_out && i == MOST_ROWS - LAST_ROWS - 1) {
            output_line(&session->output, STYLE_QUIET, "   ... %zu more rows", left_out);
            i += left_out;
            above = NULL;
        }
        print_row(session, &rows.items[i], above, &legend);
        above = rows.items[i].cause;
    }
    print_ending(session, answer, legend);
    if (left_out || rows.count < answer->causes.count || answer->lacks_addresses ||
        answer->end == WHY_TOO_LONG)
        output_line(&session->output, STYLE_QUIET,
                    "/why back N goes to row N. /why all %s gives the rest.", asked);
    else if (session->front_end != FRONT_BATCH)
        output_line(&session->output, STYLE_QUIET, "/why back N goes to row N.");
    free(rows.items);
}
