/* Commands that set and manage breakpoints and watchpoints. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/basic_variables.h"
#include "debug/breakpoint_resolution.h"
#include "debug/breakpoints.h"
#include "debug/places.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/requirements.h"

#include <inttypes.h>

static void describe(Session *session, const Breakpoint *breakpoint, Text *text)
{
    text_add(text, "%s %u ", breakpoint_noun(breakpoint), breakpoint->number);
    if (breakpoint->kind == BREAK_BASIC_LINE) {
        text_add(text, "at line %u", breakpoint->first);
    } else if (breakpoint->kind == BREAK_BASIC_ERROR) {
        text_add(text, "at any BASIC error");
    } else if (breakpoint->kind == BREAK_ADDRESS) {
        text_add(text, "at ");
        debugger_add_full_place(session->debugger, breakpoint_place(breakpoint), text);
    } else if (breakpoint->kind == BREAK_BASIC_VARIABLE) {
        text_add(text, "on a change of ]%s", breakpoint->variable);
    } else {
        bool reads = breakpoint->watches & TRAP_WATCH_READ;
        bool writes = breakpoint->watches & TRAP_WATCH_WRITE;
        text_add(text, "on %s ", !reads ? "write to" : writes ? "access to" : "read of");
        debugger_add_full_place(session->debugger, breakpoint_place(breakpoint), text);
    }
    if (breakpoint->last != breakpoint->first)
        text_add(text, " to $%04X", breakpoint->last);
    if (breakpoint->place)
        text_add(text, " (%s)", breakpoint->place);
    if (breakpoint->c_watch.variable)
        text_add(text, " (%s)", breakpoint->written);
    if (breakpoint->copies.count > 0)
        text_add(text, " and %zu more place%s", breakpoint->copies.count,
                 plural(breakpoint->copies.count));
    if (breakpoint->once)
        text_add(text, " once");
    if (breakpoint->after)
        text_add(text, " after %" PRIu64, breakpoint->after);
    if (breakpoint->condition_text)
        text_add(text, " if %s", breakpoint->condition_text);
    if (breakpoint->log)
        text_add(text, " log %s", breakpoint->log);
}

/* "[once] [after N] [if EXPR] [log EXPR, ...]", in any order that can be told apart. */
static bool read_clauses(Session *session, const char *cursor, Breakpoint *breakpoint)
{
    ReadContext context = argument_context(session);
    bool good = true;
    while (good && argument_is_next(&cursor)) {
        if (scan_keyword(&cursor, "once"))
            breakpoint->once = true;
        else if (scan_keyword(&cursor, "after"))
            good = argument_decimal(session, &cursor, "a count of hits", &breakpoint->after);
        else if (!breakpoint->condition_text && scan_keyword(&cursor, "if"))
            good = breakpoint_read_condition(&context, &cursor, breakpoint);
        else if (!breakpoint->log && scan_keyword(&cursor, "log"))
            good = breakpoint_read_log(&context, &cursor, breakpoint);
        else if (breakpoint->condition_text || breakpoint->log || !breakpoint_is_watch(breakpoint))
            good = argument_end(session, cursor);
        else if (breakpoint->kind == BREAK_WATCH)
            good =
                FAIL_AT(&session->fault, cursor,
                        "after the range comes read, write, access or if; or once, after or log");
        else
            good = FAIL_AT(
                &session->fault, cursor,
                "one BASIC variable is watched, for a change; then comes once, after, if or log");
    }
    return good;
}

/* Reads the rest of the line, and adds the breakpoint or else frees it. */
static bool add_with_clauses(Session *session, const char *cursor, Breakpoint breakpoint)
{
    Breakpoints *list = session->debugger->breakpoints;
    if (!read_clauses(session, cursor, &breakpoint) ||
        !(list->all.count < MAX_BREAKPOINTS ||
          FAIL(&session->fault, "there is room for %d breakpoints and watchpoints",
               MAX_BREAKPOINTS))) {
        breakpoint_free(&breakpoint);
        return false;
    }
    Text text;
    text_clear(&text);
    describe(session, breakpoints_add(list, breakpoint), &text);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
    text_clear(&session->taken);
    return true;
}

static bool read_basic_place(Session *session, const char **cursor, Breakpoint *breakpoint)
{
    if (scan_keyword(cursor, "error")) {
        breakpoint->kind = BREAK_BASIC_ERROR;
        return require_basic(session);
    }
    scan_keyword(cursor, "line");
    scan_blanks(cursor);
    const char *at = *cursor;
    uint64_t line = 0;
    if (!argument_decimal(session, cursor, "a BASIC line number", &line))
        return false;
    if (line > MAX_LINE_NUMBER)
        return FAIL_AT(&session->fault, at, "BASIC's lines go up to %d", MAX_LINE_NUMBER);
    breakpoint->kind = BREAK_BASIC_LINE;
    breakpoint->first = breakpoint->last = (uint16_t)line;
    return require_basic(session);
}

/* A label of the user's own called "error" or "line" is not hidden by the keywords. */
static bool names_basic_place(const Session *session, const char *cursor)
{
    size_t length = word_length(cursor);
    const Symbol *symbol = symbols_find(session->debugger->symbols, cursor, length);
    const char *after = cursor + length;
    bool has_number = hex_digit(scan_blanks(&after)) >= 0;
    bool is_users = symbol && symbol->package == PACKAGE_USER;
    return (same_word(cursor, length, "line") && (has_number || !is_users)) ||
           (same_word(cursor, length, "error") && !is_users);
}

/* A number is an address, even if BASIC's program has a line of that number. */
static void remark_on_line(Session *session, const char *cursor)
{
    const Interpreter *basic = basic_interpreter(session->debugger);
    uint64_t number = 0;
    if (!basic || !scan_number(&cursor, 10, &number) || (*cursor && !is_blank(*cursor)))
        return;
    ProgramCursor program = basic->program_begin(machine_ram(session_machine(session)));
    Fault ignored;
    for (BasicLine line; basic->program_next(&program, &line, &ignored);)
        if (line.number == number)
            session_remark(session, "That is an address. For BASIC's line, type /break line %u",
                           line.number);
}

bool command_break(Session *session, const char *arguments)
{
    Breakpoint breakpoint = {.kind = BREAK_ADDRESS};
    ReadContext context = argument_context(session);
    scan_blanks(&arguments);
    const char *cursor = arguments;
    bool is_read = names_basic_place(session, cursor)
                       ? read_basic_place(session, &cursor, &breakpoint)
                       : breakpoint_read_place(&context, &cursor, &breakpoint);
    if (!is_read || !add_with_clauses(session, cursor, breakpoint))
        return false;
    remark_on_line(session, arguments);
    return true;
}

static bool watch_variable(Session *session, const char *cursor)
{
    Reference reference;
    if (!require_basic(session) ||
        !basic_reference_read(session->debugger, &cursor, &reference, &session->fault))
        return false;
    Element element;
    Fault ignored;
    if (reference.subscript_count == 0 && cursor[-1] == ')')
        return FAIL_AT(&session->fault, reference.at, "watch one element, such as ]%s(1)",
                       reference.name);
    Text name;
    text_clear(&name);
    basic_reference_add(&reference, &name);
    scan_keyword(&cursor, "write");
    bool exists = basic_find(session->debugger, &reference, &element, &ignored);
    if (!add_with_clauses(
            session, cursor,
            (Breakpoint){.kind = BREAK_BASIC_VARIABLE, .variable = alloc_string(name.chars)}))
        return false;
    if (!exists)
        session_remark(session, "(%s)", ignored.message);
    return true;
}

bool command_watch(Session *session, const char *arguments)
{
    static const uint8_t kinds[] = {TRAP_WATCH_WRITE, TRAP_WATCH_READ, TRAP_WATCH_WRITE,
                                    TRAP_WATCH_READ | TRAP_WATCH_WRITE};
    if (scan_char(&arguments, ']'))
        return watch_variable(session, arguments);
    Breakpoint watch = {.kind = BREAK_WATCH};
    ReadContext context = argument_context(session);
    if (!breakpoint_read_place(&context, &arguments, &watch))
        return false;
    watch.watches = kinds[argument_optional_choice(&arguments, "read write access") + 1];
    return add_with_clauses(session, arguments, watch);
}

bool command_breaks(Session *session, const char *arguments)
{
    const Breakpoints *list = session->debugger->breakpoints;
    if (!argument_end(session, arguments))
        return false;
    if (list->all.count == 0)
        output_line(&session->output, STYLE_QUIET, "There are no breakpoints or watchpoints.");
    for (size_t i = 0; i < list->all.count; i++) {
        const Breakpoint *each = &list->all.items[i];
        Text text;
        text_clear(&text);
        describe(session, each, &text);
        if (each->hits > 0)
            text_add(&text, ", hit %" PRIu64 " time%s", each->hits, plural(each->hits));
        output_line(&session->output, each->enabled ? STYLE_PLAIN : STYLE_QUIET, "%s%s", text.chars,
                    each->enabled ? "" : ", disabled");
    }
    return true;
}

typedef enum { CHANGE_NOTHING, CHANGE_DELETE, CHANGE_DISABLE, CHANGE_ENABLE } Change;

static void apply(Session *session, Breakpoint *breakpoint, Change change)
{
    static const char *const words[] = {"", "Deleted", "Disabled", "Enabled"};
    Breakpoints *list = session->debugger->breakpoints;
    session_remark(session, "%s %s %u", words[change],
                   breakpoint_is_watch(breakpoint) ? "watchpoint" : "breakpoint",
                   breakpoint->number);
    if (change == CHANGE_DELETE)
        breakpoints_delete(list, breakpoint);
    else
        breakpoints_enable(list, breakpoint, change == CHANGE_ENABLE);
}

static bool change_numbered(Session *session, const char *cursor, Change change)
{
    Breakpoints *list = session->debugger->breakpoints;
    while (argument_is_next(&cursor)) {
        const char *at = cursor;
        uint64_t number = 0;
        if (!argument_decimal(session, &cursor, "a breakpoint's number", &number))
            return false;
        Breakpoint *breakpoint = breakpoints_find(list, number);
        if (!breakpoint && change == CHANGE_NOTHING)
            return FAIL_AT(&session->fault, at,
                           "there is no breakpoint %" PRIu64 "; /breaks lists them", number);
        if (breakpoint && change != CHANGE_NOTHING)
            apply(session, breakpoint, change);
    }
    return true;
}

static bool change_some_or_all(Session *session, const char *arguments, Change change)
{
    Breakpoints *list = session->debugger->breakpoints;
    if (argument_is_next(&arguments))
        return change_numbered(session, arguments, CHANGE_NOTHING) &&
               change_numbered(session, arguments, change);
    for (size_t i = list->all.count; i-- > 0;)
        apply(session, &list->all.items[i], change);
    return true;
}

bool command_delete(Session *session, const char *arguments)
{
    return change_some_or_all(session, arguments, CHANGE_DELETE);
}

bool command_disable(Session *session, const char *arguments)
{
    return change_some_or_all(session, arguments, CHANGE_DISABLE);
}

bool command_enable(Session *session, const char *arguments)
{
    return change_some_or_all(session, arguments, CHANGE_ENABLE);
}
