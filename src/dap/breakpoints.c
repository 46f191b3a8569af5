/* The editor's breakpoints. Each is kept as it was asked for, so that one which has no place yet
   gets one when its program is loaded. */
#include "dap/adapter.h"

#include "base/scan.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/basic_variables.h"
#include "debug/breakpoint_resolution.h"
#include "session/report.h"

#include <stdlib.h>
#include <string.h>

static bool require_end(Adapter *adapter, const char *cursor)
{
    return !scan_blanks(&cursor) || FAIL(&adapter->fault, "'%.40s' is not understood", cursor);
}

static bool read_place(Adapter *adapter, const char *text, Breakpoint *breakpoint)
{
    ReadContext context = adapter_context(adapter);
    return breakpoint_read_place(&context, &text, breakpoint) && require_end(adapter, text);
}

/* The id is what /watch takes. */
static bool read_data(Adapter *adapter, const json_t *request, Breakpoint *breakpoint)
{
    const Debugger *debugger = adapter->session->debugger;
    const char *id = get_text(request, "dataId");
    const char *access = get_text(request, "accessType");
    bool reads = starts_with(access, "read");
    if (!scan_char(&id, ']')) {
        breakpoint->kind = BREAK_WATCH;
        breakpoint->watches =
            (reads ? TRAP_WATCH_READ : 0) | (strcmp(access, "read") != 0 ? TRAP_WATCH_WRITE : 0);
        return read_place(adapter, id, breakpoint);
    }
    Reference reference;
    if (reads)
        return FAIL(&adapter->fault, "a BASIC variable is watched only for a change");
    if (!basic_require(debugger, &adapter->fault) ||
        !basic_reference_read(debugger, &id, &reference, &adapter->fault))
        return false;
    Text name;
    text_clear(&name);
    basic_reference_add(&reference, &name);
    breakpoint->kind = BREAK_BASIC_VARIABLE;
    breakpoint->variable = alloc_string(name.chars);
    return require_end(adapter, id);
}

static bool read_instruction(Adapter *adapter, const json_t *request, Breakpoint *breakpoint)
{
    Place place;
    json_int_t address = 0;
    if (!reference_read(adapter, request, "instructionReference", &place, &address))
        return false;
    breakpoint->first = breakpoint->last = place.address;
    breakpoint->bank = place.bank;
    return address == place.address || FAIL(&adapter->fault, "that is outside memory");
}

static bool read_where(Adapter *adapter, const Wanted *wanted, Breakpoint *breakpoint)
{
    const json_t *request = wanted->request;
    switch (wanted->kind) {
    case AT_LINE:
        return source_read_line(adapter, wanted->source,
                                get_number(request, "line", -1) + 1 - adapter->first_line,
                                breakpoint);
    case AT_FUNCTION: return read_place(adapter, get_text(request, "name"), breakpoint);
    case AT_INSTRUCTION: return read_instruction(adapter, request, breakpoint);
    case ON_DATA: return read_data(adapter, request, breakpoint);
    default:
        breakpoint->kind = BREAK_BASIC_ERROR;
        if (!json_is_string(request) || strcmp(json_string_value(request), "error") != 0)
            return FAIL(&adapter->fault, "the only filter is \"error\"");
        return basic_require(adapter->session->debugger, &adapter->fault);
    }
}

static bool is_in_basic(const Breakpoint *breakpoint)
{
    return breakpoint->kind == BREAK_BASIC_LINE || breakpoint->kind == BREAK_BASIC_VARIABLE;
}

static bool read_condition(Adapter *adapter, const char *text, Breakpoint *breakpoint)
{
    char first = scan_blanks(&text);
    if (!first)
        return true;
    if (strlen(text) >= TEXT_CAPACITY - 1)
        return FAIL(&adapter->fault, "the condition is too long");
    Text condition;
    text_set(&condition, "%s%s", is_in_basic(breakpoint) && first != ']' ? "]" : "", text);
    const char *cursor = condition.chars;
    ReadContext context = adapter_context(adapter);
    return breakpoint_read_condition(&context, &cursor, breakpoint) && require_end(adapter, cursor);
}

static bool read_hit_count(Adapter *adapter, const char *text, Breakpoint *breakpoint)
{
    if (!scan_blanks(&text))
        return true;
    bool is_above = scan_char(&text, '>');
    bool is_equal = scan_char(&text, '=');
    breakpoint->once = is_equal && !is_above;
    if (breakpoint->once)
        scan_char(&text, '=');
    uint64_t count = 0;
    if (!scan_number(&text, 10, &count) || scan_blanks(&text))
        return FAIL(&adapter->fault, "a hit count is N, >N, >=N or ==N, in decimal");
    breakpoint->after = (is_above && !is_equal) || count == 0 ? count : count - 1;
    return true;
}

static bool add_to_debugger(Adapter *adapter, Wanted *wanted)
{
    if (!adapter->session)
        return FAIL(&adapter->fault, "the program has not been loaded yet");
    Breakpoints *list = adapter->session->debugger->breakpoints;
    if (list->all.count >= MAX_BREAKPOINTS)
        return FAIL(&adapter->fault, "there is room for %d breakpoints", MAX_BREAKPOINTS);
    Breakpoint breakpoint = {.kind = BREAK_ADDRESS};
    if (!read_where(adapter, wanted, &breakpoint) ||
        !read_condition(adapter, get_text(wanted->request, "condition"), &breakpoint) ||
        !read_hit_count(adapter, get_text(wanted->request, "hitCondition"), &breakpoint)) {
        breakpoint_free(&breakpoint);
        return false;
    }
    /* Any log makes it go on; wanted_log prints the message in its place. */
    if (*get_text(wanted->request, "logMessage"))
        breakpoint.log = alloc_string("PC");
    wanted->number = breakpoints_add(list, breakpoint)->number;
    return true;
}

static Breakpoint *breakpoint_for(const Adapter *adapter, const Wanted *wanted)
{
    return wanted->number
               ? breakpoints_find(adapter->session->debugger->breakpoints, wanted->number)
               : NULL;
}

/* Gives it a place if it has none. True if the editor's picture of it is now out of date. */
static bool update(Adapter *adapter, Wanted *wanted)
{
    bool is_placed = wanted->number || add_to_debugger(adapter, wanted);
    const Breakpoint *breakpoint = breakpoint_for(adapter, wanted);
    json_t *answer =
        json_pack("{si sb}", "id", wanted->id, "verified", breakpoint && breakpoint->enabled);
    if (!is_placed) {
        put_text(answer, "message", adapter->fault.message);
    } else if (!breakpoint || !breakpoint->enabled) {
        put_text(answer, "message", breakpoint ? "it is disabled" : "it has been deleted");
    } else if (breakpoint->kind == BREAK_BASIC_LINE) {
        put_basic_source(adapter, answer, breakpoint->first);
    } else if (breakpoint->kind == BREAK_ADDRESS) {
        put_address(answer, "instructionReference", breakpoint->first);
        /* Where lines share an address, as in a macro, it stays on the one that was asked for. */
        if (breakpoint->place)
            put_number(answer, "line",
                       strtol(strrchr(breakpoint->place, ':') + 1, NULL, 10) - 1 +
                           adapter->first_line);
        else
            put_source_at(adapter, answer, breakpoint_place(breakpoint));
    }
    bool has_changed = !json_equal(answer, wanted->answer);
    json_decref(wanted->answer);
    wanted->answer = answer;
    return has_changed;
}

void wanted_refresh(Adapter *adapter)
{
    for (size_t i = 0; i < adapter->wanted.count; i++)
        if (update(adapter, &adapter->wanted.items[i]))
            send_event(adapter, "breakpoint",
                       json_pack("{ss sO}", "reason", "changed", "breakpoint",
                                 adapter->wanted.items[i].answer));
}

static void wanted_free(Wanted *wanted)
{
    json_decref(wanted->source);
    json_decref(wanted->request);
    json_decref(wanted->answer);
}

void wanted_free_all(Adapter *adapter)
{
    for (size_t i = 0; i < adapter->wanted.count; i++)
        wanted_free(&adapter->wanted.items[i]);
    free(adapter->wanted.items);
}

static bool is_same_group(const Wanted *one, const Wanted *other)
{
    json_int_t reference = get_number(one->source, "sourceReference", 0);
    return one->kind == other->kind &&
           reference == get_number(other->source, "sourceReference", 0) &&
           (reference > 0 ||
            strcmp(get_text(one->source, "path"), get_text(other->source, "path")) == 0);
}

/* The list takes the place of all of its group. Those that stay the same keep their counts. */
static bool replace_group(Adapter *adapter, Wanted group, const json_t *list, json_t *body)
{
    enum { MOST_IN_GROUP = 1000 };
    if ((list && !json_is_array(list)) || json_array_size(list) > MOST_IN_GROUP)
        return FAIL(&adapter->fault, "the breakpoints must be a list of at most %d", MOST_IN_GROUP);
    size_t old_count = adapter->wanted.count;
    for (size_t i = 0; i < json_array_size(list); i++) {
        Wanted fresh = {0, group.kind, json_incref(group.source),
                        .request = json_incref(json_array_get(list, i))};
        for (Wanted *old = adapter->wanted.items;
             !fresh.id && old_count > 0 && old < adapter->wanted.items + old_count; old++)
            if (is_same_group(old, &group) && json_equal(old->request, fresh.request) &&
                breakpoint_for(adapter, old)) {
                fresh.id = old->id;
                fresh.number = old->number;
                old->number = 0;
            }
        fresh.id = fresh.id ? fresh.id : ++adapter->last_id;
        LIST_ADD(adapter->wanted, fresh);
    }
    json_t *answers = put_array(body, "breakpoints");
    size_t kept = 0;
    for (size_t i = 0; i < adapter->wanted.count; i++) {
        Wanted *each = &adapter->wanted.items[i];
        if (i >= old_count) {
            update(adapter, each);
            json_array_append(answers, each->answer);
        } else if (is_same_group(each, &group)) {
            Breakpoint *breakpoint = breakpoint_for(adapter, each);
            if (breakpoint)
                breakpoints_delete(adapter->session->debugger->breakpoints, breakpoint);
            wanted_free(each);
            continue;
        }
        adapter->wanted.items[kept++] = *each;
    }
    adapter->wanted.count = kept;
    return true;
}

bool request_line_breakpoints(Adapter *adapter, const json_t *arguments, json_t *body)
{
    Wanted group = {.kind = AT_LINE, .source = json_object_get(arguments, "source")};
    if (!json_is_object(group.source))
        return FAIL(&adapter->fault, "the source is missing");
    return replace_group(adapter, group, json_object_get(arguments, "breakpoints"), body);
}

bool request_function_breakpoints(Adapter *adapter, const json_t *arguments, json_t *body)
{
    return replace_group(adapter, (Wanted){.kind = AT_FUNCTION},
                         json_object_get(arguments, "breakpoints"), body);
}

bool request_instruction_breakpoints(Adapter *adapter, const json_t *arguments, json_t *body)
{
    return replace_group(adapter, (Wanted){.kind = AT_INSTRUCTION},
                         json_object_get(arguments, "breakpoints"), body);
}

bool request_data_breakpoints(Adapter *adapter, const json_t *arguments, json_t *body)
{
    return replace_group(adapter, (Wanted){.kind = ON_DATA},
                         json_object_get(arguments, "breakpoints"), body);
}

bool request_exception_breakpoints(Adapter *adapter, const json_t *arguments, json_t *body)
{
    return replace_group(adapter, (Wanted){.kind = ON_ERROR}, json_object_get(arguments, "filters"),
                         body);
}

const Wanted *wanted_by_number(const Adapter *adapter, unsigned number)
{
    for (size_t i = 0; i < adapter->wanted.count; i++)
        if (adapter->wanted.items[i].number == number)
            return &adapter->wanted.items[i];
    return NULL;
}

/* In a message, {EXPR} stands for its value. */
static void log_message(Adapter *adapter, const char *message, bool prefers_basic)
{
    debugger_refresh(adapter->session->debugger);
    for (const char *open, *close; (open = strchr(message, '{')) && (close = strchr(open, '}'));
         message = close + 1) {
        char *expression = alloc_text(open + 1, (size_t)(close - open - 1));
        Text value;
        if (!evaluate_text(adapter, expression, prefers_basic, &value))
            text_set(&value, "(%s)", adapter->fault.message);
        free(expression);
        output_queue(adapter, "console", message, (size_t)(open - message));
        output_queue(adapter, "console", value.chars, value.length);
    }
    output_queue(adapter, "console", message, strlen(message));
    output_queue(adapter, "console", "\n", 1);
}

void wanted_log(void *context, const Breakpoint *breakpoint)
{
    Adapter *adapter = context;
    const Wanted *wanted = wanted_by_number(adapter, breakpoint->number);
    bool captures = adapter->captures;
    adapter->captures = false;
    if (wanted)
        log_message(adapter, get_text(wanted->request, "logMessage"), is_in_basic(breakpoint));
    else
        report_log(adapter->session, breakpoint);
    adapter->captures = captures;
}
