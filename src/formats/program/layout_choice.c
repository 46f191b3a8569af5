#include "formats/program/layout_choice.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { COLUMNS = 256, NEAR = COST_UNUSUAL + COST_SLIGHT, MOST_OF_A_KIND = 16 };

typedef struct {
    Layout layout;
    int cost;
} Candidate;

typedef LIST_OF(Candidate) Candidates;

/* Widths or indents, each with the cost of supposing it. */
typedef struct {
    size_t count;
    struct {
        int column, cost;
    } items[MOST_OF_A_KIND];
} Columns;

/* What the rows that cannot start a line say of the layout. */
typedef struct {
    size_t rests, rests_after_blank, other_blank_ends;
    size_t longest;
    size_t ends[COLUMNS], indents[COLUMNS]; /* how often each was seen */
} Clues;

static void gather(const Listing *listing, Clues *clues)
{
    const ListingRow *above = NULL;
    for (size_t i = 0; i < listing->rows.count; i++) {
        const ListingRow *row = &listing->rows.items[i];
        if (above ? row->score == SCORE_FILLER || (row->as_page_text < COST_RARE && !row->is_bare)
                  : row->score < SCORE_DAMAGED)
            continue;
        /* A word that is too long for a row may stick out. */
        if (strchr(row->row.text, ' '))
            clues->longest = MAX(clues->longest, row->row.blanks_before + row->length);
        if (above && row->as_rest < COST_RARE) {
            clues->ends[MIN(above->row.blanks_before + above->length, COLUMNS - 1)]++;
            clues->indents[MIN(row->row.blanks_before, COLUMNS - 1)]++;
        }
        bool is_rest = above && row->as_line >= COST_FAULT;
        clues->rests += is_rest;
        if (above && above->row.blanks_after > 0)
            ++*(is_rest ? &clues->rests_after_blank : &clues->other_blank_ends);
        above = row;
    }
}

static void add_column(Columns *columns, size_t column, int cost)
{
    for (size_t i = 0; i < columns->count; i++)
        if (columns->items[i].column == (int)column)
            return;
    columns->items[columns->count].column = (int)column;
    columns->items[columns->count++].cost = cost;
}

/* The commonest column, and the one beside it, in case that is the rows with a blank there. */
static void add_commonest(Columns *columns, const size_t counts[COLUMNS], int beside, int cost)
{
    size_t commonest = 0;
    for (size_t column = 0; column < COLUMNS; column++)
        commonest = counts[column] > counts[commonest] ? column : commonest;
    add_column(columns, commonest, cost);
    size_t other = commonest + (size_t)beside;
    if (other < COLUMNS && counts[other] > 0)
        add_column(columns, other, cost);
}

static void add_widths(Candidates *candidates, const Listing *listing, const Columns *widths,
                       int indent, int cost)
{
    bool is_flush = indent == (int)listing->margin;
    for (size_t i = 0; i < widths->count; i++) {
        Layout layout = {WRAP_COLUMN, (size_t)widths->items[i].column, indent, 0, false};
        int total = cost + widths->items[i].cost;
        bool is_list_width =
            layout.width == LIST_WIDTH || layout.width == LIST_WIDTH + listing->margin;
        bool is_lists_own = listing->is_from_list && is_list_width &&
                            indent + LIST_WIDTH == (int)layout.width + LIST_INDENT;
        if (!is_lists_own)
            LIST_ADD(*candidates,
                     ((Candidate){layout, listing->is_from_list && is_list_width ? cost : total}));
        layout.wrap = WRAP_LIST;
        layout.hidden = is_flush && is_list_width ? LIST_INDENT : 0;
        if (listing->is_from_list)
            LIST_ADD(*candidates,
                     ((Candidate){layout, is_lists_own || layout.hidden ? 0 : total + 1}));
    }
}

static Candidates list_candidates(const Listing *listing)
{
    static const size_t usual_widths[] = {LIST_WIDTH, INTEGER_LIST_WIDTH, SCREEN_WIDTH,
                                          PRINTER_WIDTH};
    Clues clues = {0};
    gather(listing, &clues);
    size_t margin = listing->margin;
    Columns usual = {0};
    for (size_t i = 0; i < 2 * COUNT_OF(usual_widths); i++)
        add_column(&usual, usual_widths[i / 2] + i % 2 * margin, COST_SLIGHT + 1);
    Columns widths = usual;
    add_commonest(&widths, clues.ends, 1, COST_ODD + 1);
    add_column(&widths, clues.longest, COST_ODD + 1);
    Columns indents = {0};
    add_column(&indents, margin, 0);
    add_column(&indents, margin + LIST_INDENT, 1);
    add_column(&indents, MAX(margin, LIST_INDENT), 1);
    add_commonest(&indents, clues.indents, -1, COST_SLIGHT + 1);
    add_column(&indents, (size_t)UNDER_STATEMENT, COST_SLIGHT + 1);

    Candidates candidates = {0};
    LIST_ADD(candidates, ((Candidate){.layout = {.wrap = WRAP_NONE}}));
    bool keeps_blanks = 2 * clues.rests_after_blank > clues.rests &&
                        2 * clues.other_blank_ends < listing->rows.count - clues.rests;
    for (size_t i = 0; i < indents.count; i++) {
        int indent = indents.items[i].column;
        int cost = indents.items[i].cost;
        /* If every row could start a line, it takes an indent or a usual width to say otherwise. */
        bool is_open = clues.rests > 0 || indent != (int)margin;
        Layout words = {WRAP_WORDS, clues.longest, indent, 0, keeps_blanks};
        if (is_open)
            LIST_ADD(candidates, ((Candidate){words, cost + COST_UNUSUAL + COST_SLIGHT}));
        add_widths(&candidates, listing, is_open ? &widths : &usual, indent, cost);
    }
    return candidates;
}

static void note_doubts(Verdict *verdicts, const Verdict *others, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        Verdict *verdict = &verdicts[i];
        if ((verdict->role == ROLE_REST) != (others[i].role == ROLE_REST))
            verdict->is_doubtful = true;
        else if (verdict->role == ROLE_REST && verdict->blanks != others[i].blanks)
            verdict->blanks_are_doubtful |= verdict->blanks_count;
    }
}

Layout layout_choose(const Listing *listing, Verdict *verdicts)
{
    Candidates candidates = list_candidates(listing);
    Candidate *end = candidates.items + candidates.count;
    Candidate *best = candidates.items;
    best->cost = layout_read(&best->layout, listing, INT_MAX / 2, verdicts);
    Verdict *others = alloc_zeroed((listing->rows.count + 1) * sizeof *others);
    for (Candidate *other = best + 1; other < end; other++) {
        other->cost += layout_read(&other->layout, listing, best->cost + NEAR, others);
        best = other->cost < best->cost ? other : best;
    }
    Layout chosen = best->layout;
    layout_read(&chosen, listing, INT_MAX, verdicts);
    for (const Candidate *other = candidates.items; other < end; other++) {
        if (other == best || other->cost > best->cost + NEAR)
            continue;
        layout_read(&other->layout, listing, INT_MAX, others);
        note_doubts(verdicts, others, listing->rows.count);
    }
    free(others);
    free(candidates.items);
    return chosen;
}
