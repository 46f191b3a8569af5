#include "debug/breakpoint_resolution.h"

#include "base/scan.h"
#include "debug/c/values.h"
#include "debug/expression/value_text.h"
#include "symbols/sources.h"

#include <stdlib.h>
#include <string.h>

static CScope scope_of(const Debugger *debugger, const Breakpoint *breakpoint)
{
    return (CScope){debugger, breakpoint->kind == BREAK_ADDRESS, breakpoint->first};
}

static uint16_t count_names(const Debugger *debugger, const Breakpoint *breakpoint,
                            const char *text)
{
    CScope scope = scope_of(debugger, breakpoint);
    uint16_t count = 0;
    while (text && *text) {
        bool is_number = *text == '$' || *text == '#';
        size_t taken = is_number ? 1 + name_length(text + 1) : MAX(name_length(text), 1);
        const Symbol *symbol = symbols_find_longest(debugger->symbols, text, &taken);
        CName name = c_name_at(&scope, text);
        count += name.variable || (symbol && symbol->package == PACKAGE_USER);
        text += name.variable ? name.length : taken;
    }
    return count;
}

/* Whether a rebuild could move it: it names a symbol of the user's, and nothing that changes as the
   machine runs. */
static bool may_move(const Debugger *debugger, const Breakpoint *breakpoint)
{
    const char *text = breakpoint->written;
    Fault ignored;
    if (count_names(debugger, breakpoint, text) == 0)
        return false;
    do {
        Expression expression;
        ExpressionRules rules = {
            .symbols = debugger->symbols, .c_scope = {.debugger = debugger}, .is_place = true};
        if (!expression_parse(&expression, &text, &rules, &ignored) ||
            !expression_is_constant(&expression))
            return false;
    } while (scan_char(&text, '.'));
    return true;
}

/* Where "[INDEX]" at the cursor ends. */
static const char *after_subscript(const char *cursor)
{
    for (int open = 0; *cursor && (open > 0 || *cursor == '['); cursor++)
        open += (*cursor == '[') - (*cursor == ']');
    return cursor;
}

/* A C variable by itself is watched whole, and so is one of its elements. */
static void watch_c_variable(const Debugger *debugger, const char *start, const char *end,
                             Breakpoint *watch)
{
    bool is_element = scan_char(&start, '*');
    CName name = c_name_at(&(CScope){.debugger = debugger}, start);
    is_element |= start[name.length] == '[';
    const char *after = after_subscript(start + name.length);
    scan_blanks(&after);
    watch->c_watch = (CWatch){0};
    if (!name.variable || after < end)
        return;
    const CVariable *watched = is_element ? c_element_kind(name.variable) : name.variable;
    if (!watched || (!is_element && c_value_now(debugger, watched).address != watch->first))
        return;
    watch->c_watch.variable = (uint32_t)(name.variable - debugger->sources->c.variables.items) + 1;
    watch->c_watch.is_element = is_element;
    watch->last = (uint16_t)MIN(watch->first + MAX(watched->size, 1) - 1, UINT16_MAX);
}

static void find_copies(const Debugger *debugger, const LineSpan *first, Breakpoint *breakpoint)
{
    breakpoint->copies.count = 0;
    for (const LineSpan *span = first;
         first && (span = sources_next_copy(debugger->sources, first, span));)
        LIST_ADD(breakpoint->copies, sources_place_of(debugger->symbols, span));
}

/* `span` is set if the place was FILE:LINE. */
static bool resolve(const ReadContext *context, const char **cursor, Breakpoint *breakpoint,
                    const LineSpan **span)
{
    const char *start = *cursor;
    Range range;
    Location location = {0};
    if (!(breakpoint->kind == BREAK_WATCH ? range_read(context, cursor, &range)
                                          : location_read(context, cursor, &location)))
        return false;
    Place place = location.place;
    if (breakpoint->kind != BREAK_WATCH) {
        range = (Range){place.address, place.address, place.bank};
        if (!location.span && scan_char(cursor, '.')) {
            *cursor = start;
            if (!range_read(context, cursor, &range))
                return false;
        }
    }
    breakpoint->first = range.first;
    breakpoint->last = range.last;
    breakpoint->bank = range.bank;
    breakpoint->overlay = place.overlay;
    *span = location.span;
    find_copies(context->debugger, location.span, breakpoint);
    if (breakpoint->kind == BREAK_WATCH)
        watch_c_variable(context->debugger, start, *cursor, breakpoint);
    return true;
}

/* A line without code stands for the next that has some. */
static void name_line(Breakpoint *breakpoint, const LineSpan *span)
{
    const char *written = breakpoint->written;
    Text text;
    text_set(&text, "%.*s:%u", (int)(strrchr(written, ':') - written), written, span->line);
    free(breakpoint->place);
    breakpoint->place = alloc_string(text.chars);
}

bool breakpoint_read_place(const ReadContext *context, const char **cursor, Breakpoint *breakpoint)
{
    scan_blanks(cursor);
    const char *start = *cursor;
    const LineSpan *span = NULL;
    if (!resolve(context, cursor, breakpoint, &span))
        return false;
    const char *end = *cursor;
    while (end > start && is_blank(end[-1]))
        end--;
    breakpoint->written = alloc_text(start, (size_t)(end - start));
    if (span) {
        context->debugger->sources->files.items[span->file].text.is_in_use = true;
        name_line(breakpoint, span);
    } else if (!breakpoint->c_watch.variable && !may_move(context->debugger, breakpoint)) {
        free(breakpoint->written);
        breakpoint->written = NULL;
    }
    return true;
}

void breakpoint_complete(const Debugger *debugger, Breakpoint *breakpoint)
{
    const char *text = breakpoint->written;
    Fault ignored;
    Location location;
    if (text && breakpoint->kind == BREAK_WATCH)
        watch_c_variable(debugger, text, text + strlen(text), breakpoint);
    else if (text && breakpoint->place &&
             location_read(&(ReadContext){.debugger = debugger, .fault = &ignored}, &text,
                           &location) &&
             location.place.address == breakpoint->first)
        find_copies(debugger, location.span, breakpoint);
}

ReadContext breakpoint_context(const ReadContext *context, const Breakpoint *breakpoint)
{
    ReadContext there = *context;
    there.c_address = breakpoint->kind == BREAK_ADDRESS ? &breakpoint->first : NULL;
    return there;
}

bool breakpoint_read_condition(const ReadContext *context, const char **cursor,
                               Breakpoint *breakpoint)
{
    scan_blanks(cursor);
    const char *start = *cursor;
    ReadContext there = breakpoint_context(context, breakpoint);
    if (*start != ']')
        breakpoint->condition = alloc_zeroed(sizeof(Expression));
    if (!(breakpoint->condition ? expression_read(&there, cursor, true, breakpoint->condition)
                                : value_read(context, cursor, "", NULL)))
        return false;
    breakpoint->condition_text = alloc_text(start, (size_t)(*cursor - start));
    return true;
}

bool breakpoint_read_log(const ReadContext *context, const char **cursor, Breakpoint *breakpoint)
{
    scan_blanks(cursor);
    const char *start = *cursor;
    ReadContext there = breakpoint_context(context, breakpoint);
    do {
        if (!value_read(&there, cursor, ",", NULL))
            return false;
    } while (scan_char(cursor, ','));
    breakpoint->log = alloc_text(start, (size_t)(*cursor - start));
    return true;
}

void breakpoints_note_names(const Debugger *debugger)
{
    const Breakpoints *list = debugger->breakpoints;
    for (size_t i = 0; i < list->all.count; i++) {
        Breakpoint *each = &list->all.items[i];
        uint16_t in_condition =
            each->condition ? count_names(debugger, each, each->condition_text) : 0;
        each->names_in_place = MAX(count_names(debugger, each, each->written), 1);
        each->names_in_condition = MAX(each->names_in_condition, in_condition);
    }
}

/* FILE:LINE stays with its text when lines above it come and go. */
static void follow_text(const Debugger *debugger, Breakpoint *breakpoint)
{
    const char *place = breakpoint->place;
    const char *colon = place && breakpoint->written ? strrchr(place, ':') : NULL;
    if (!colon)
        return;
    int quotes = *place == '"' && colon - place > 1;
    Text text;
    text_set(&text, "%.*s", (int)(colon - place) - 2 * quotes, place + quotes);
    uint32_t old = (uint32_t)strtoul(colon + 1, NULL, 10);
    uint32_t line = sources_follow_line(debugger->sources, text.chars, old);
    if (line == old)
        return;
    text_set(&text, "%.*s:%u", (int)(colon - place), place, line);
    free(breakpoint->written);
    breakpoint->written = alloc_string(text.chars);
}

/* Returns the text that no longer has a meaning, or NULL. */
static const char *resolve_again(const Debugger *debugger, Breakpoint *breakpoint)
{
    Fault ignored;
    ReadContext context = {.debugger = debugger, .fault = &ignored};
    follow_text(debugger, breakpoint);
    const char *cursor = breakpoint->written;
    const LineSpan *span = NULL;
    breakpoint->overlay = cursor ? 0 : breakpoint->overlay;
    if (cursor && ((!breakpoint->place &&
                    count_names(debugger, breakpoint, cursor) < breakpoint->names_in_place) ||
                   !resolve(&context, &cursor, breakpoint, &span) || scan_blanks(&cursor)))
        return breakpoint->written;
    if (span)
        name_line(breakpoint, span);
    if (breakpoint->names_in_condition == 0)
        return NULL;
    Expression condition;
    cursor = breakpoint->condition_text;
    context = breakpoint_context(&context, breakpoint);
    if (count_names(debugger, breakpoint, cursor) < breakpoint->names_in_condition ||
        !expression_read(&context, &cursor, true, &condition) || scan_blanks(&cursor))
        return breakpoint->condition_text;
    *breakpoint->condition = condition;
    breakpoint->names_in_condition = 0;
    return NULL;
}

BreakpointChanges breakpoints_resolve_again(const Debugger *debugger)
{
    Breakpoints *list = debugger->breakpoints;
    BreakpointChanges changes = {0};
    for (size_t i = 0; i < list->all.count; i++) {
        Breakpoint *each = &list->all.items[i];
        uint16_t old = each->first;
        const char *lost = resolve_again(debugger, each);
        if (each->first != old)
            LIST_ADD(changes, ((BreakpointChange){each, RESOLVED_ELSEWHERE, old, NULL}));
        if (lost && !each->lost)
            LIST_ADD(changes, ((BreakpointChange){each, RESOLVED_NOWHERE, old, lost}));
        if (lost) {
            each->lost |= each->enabled;
            each->enabled = false;
        } else if (each->lost) {
            breakpoints_enable(list, each, true);
            LIST_ADD(changes, ((BreakpointChange){each, RESOLVED_AGAIN, old, NULL}));
        }
    }
    list->stale = true;
    return changes;
}
