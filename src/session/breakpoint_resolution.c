#include "session/breakpoint_resolution.h"

#include "base/scan.h"
#include "debug/breakpoints.h"
#include "debug/expression/nodes.h"
#include "session/arguments.h"
#include "session/places.h"

#include <stdlib.h>

/* How many of the user's symbols a breakpoint names. That it still parses is not enough: a name
   that has gone may read as hex, or as one of the firmware's. */
struct Anchors {
    size_t in_place, in_condition;
};

static size_t count_names(const Symbols *symbols, const char *text)
{
    size_t count = 0;
    while (text && *text) {
        bool is_number = *text == '$' || *text == '#';
        size_t taken = is_number ? 1 + name_length(text + 1) : MAX(name_length(text), 1);
        const Symbol *symbol = symbols_find_longest(symbols, text, &taken);
        count += symbol && symbol->package == PACKAGE_USER;
        text += taken;
    }
    return count;
}

static bool is_constant(Session *session, const char *text)
{
    do {
        Expression expression;
        Fault ignored;
        ExpressionRules rules = {session->debugger->symbols, false, NULL};
        if (!expression_parse(&expression, &text, &rules, &ignored))
            return false;
        for (size_t i = 0; i < expression.count; i++) {
            uint8_t kind = expression.nodes[i].kind;
            if (kind == NODE_VARIABLE || kind == NODE_BYTE || kind == NODE_WORD)
                return false;
        }
    } while (scan_char(&text, '.'));
    return true;
}

char *anchor_text(Session *session, const char *start, const char *end)
{
    while (end > start && is_blank(end[-1]))
        end--;
    char *text = alloc_text(start, (size_t)(end - start));
    if (count_names(session->debugger->symbols, text) > 0 && is_constant(session, text))
        return text;
    free(text);
    return NULL;
}

static Anchors anchors_of(const Session *session, const Breakpoint *breakpoint)
{
    const Symbols *symbols = session->debugger->symbols;
    return (Anchors){breakpoint->place ? 0 : count_names(symbols, breakpoint->written),
                     count_names(symbols, breakpoint->condition_text)};
}

Anchors *anchors_note(const Session *session)
{
    const Breakpoints *list = session->debugger->breakpoints;
    Anchors *anchors = alloc_zeroed((list->all.count + 1) * sizeof *anchors);
    for (size_t i = 0; i < list->all.count; i++) {
        anchors[i] = anchors_of(session, &list->all.items[i]);
        anchors[i].in_condition = MAX(anchors[i].in_condition, list->all.items[i].lost_names);
    }
    return anchors;
}

static bool move_place(Session *session, Breakpoint *breakpoint)
{
    const char *cursor = breakpoint->written;
    Range range;
    Location place;
    if (breakpoint->kind == BREAK_WATCH) {
        if (!argument_range(session, &cursor, &range) || argument_is_next(&cursor))
            return false;
    } else {
        if (!argument_place(session, &cursor, &place) || argument_is_next(&cursor))
            return false;
        range = (Range){place.address, place.address};
    }
    if (range.first != breakpoint->first)
        session_remark(session, "%s %u has moved with %s, from $%04X to $%04X",
                       breakpoint_noun(breakpoint), breakpoint->number, breakpoint->written,
                       breakpoint->first, range.first);
    breakpoint->first = range.first;
    breakpoint->last = range.last;
    return true;
}

static bool renew_condition(Session *session, Breakpoint *breakpoint)
{
    const char *cursor = breakpoint->condition_text;
    Expression condition;
    if (!argument_expression(session, &cursor, &condition) || argument_is_next(&cursor))
        return false;
    *breakpoint->condition = condition;
    return true;
}

/* Returns the text that no longer has a meaning, or NULL. */
static const char *follow(Session *session, Breakpoint *breakpoint, Anchors before)
{
    Anchors now = anchors_of(session, breakpoint);
    bool keeps_names = breakpoint->place || now.in_place >= MAX(before.in_place, 1);
    if (breakpoint->written && !(keeps_names && move_place(session, breakpoint)))
        return breakpoint->written;
    if (before.in_condition > 0 &&
        !(now.in_condition >= before.in_condition && renew_condition(session, breakpoint)))
        return breakpoint->condition_text;
    return NULL;
}

void anchors_follow(Session *session, Anchors *anchors)
{
    Breakpoints *list = session->debugger->breakpoints;
    for (size_t i = 0; i < list->all.count; i++) {
        Breakpoint *each = &list->all.items[i];
        const char *gone = follow(session, each, anchors[i]);
        each->lost_names = gone ? (uint16_t)anchors[i].in_condition : 0;
        if (gone && !each->lost)
            output_line(&session->output, STYLE_WARNING,
                        "warning: %s %u is disabled: the new build has nothing for %s",
                        breakpoint_noun(each), each->number, gone);
        if (gone) {
            each->lost |= each->enabled;
            each->enabled = false;
        } else if (each->lost) {
            breakpoints_enable(list, each, true);
            session_remark(session, "%s %u is enabled again", breakpoint_noun(each), each->number);
        }
    }
    list->stale = true;
    session->fault.at = NULL;
    text_clear(&session->taken);
    free(anchors);
}
