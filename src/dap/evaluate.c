/* Expressions for hovers, watches and log messages; and the console's lines. */
#include "dap/adapter.h"

#include "base/scan.h"
#include "commands/dispatch.h"
#include "debug/basic/basic_expression.h"
#include "debug/c/values.h"
#include "debug/expression/value_text.h"
#include "debug/places.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static bool is_whole(Adapter *adapter, const char *rest)
{
    return !scan_blanks(&rest) || FAIL(&adapter->fault, "'%.40s' is not understood", rest);
}

/* True, with the value, if the text is just a C variable or a BASIC expression. */
static bool evaluate_in_language(Adapter *adapter, const char *text, bool prefers_basic,
                                 Text *value)
{
    const Debugger *debugger = adapter->session->debugger;
    text_clear(value);
    if (prefers_basic && *text != ']' && basic_evaluate(debugger, text, value, &adapter->fault))
        return true;
    text_clear(value);
    CName name = c_name_at(&(CScope){.debugger = debugger}, text);
    if (!name.variable || name.rival || text[name.length] != '\0')
        return false;
    CValue found = c_value_now(debugger, name.variable);
    c_value_add_text(debugger, &found, false, value);
    return true;
}

/* In brief, for a log message. */
bool evaluate_text(Adapter *adapter, const char *expression, bool prefers_basic, Text *value)
{
    ReadContext context = adapter_context(adapter);
    char first = scan_blanks(&expression);
    if (evaluate_in_language(adapter, expression, prefers_basic, value))
        return true;
    if (first == ']')
        return value_read(&context, &expression, "", value) && is_whole(adapter, expression);
    Expression parsed;
    int64_t number = 0;
    if (!expression_read(&context, &expression, false, &parsed) || !is_whole(adapter, expression) ||
        !expression_evaluate(&parsed, context.debugger->machine, &number, context.fault))
        return false;
    if (parsed.debugger)
        text_set(value, "#%" PRId64, number);
    else
        text_set(value, "$%0*" PRIX64, number > 0xFF ? 4 : 2, (uint64_t)number);
    return true;
}

static bool evaluate_in_full(Adapter *adapter, const json_t *arguments, json_t *body)
{
    const Debugger *debugger = adapter->session->debugger;
    const char *text = get_text(arguments, "expression");
    ReadContext context = adapter_context(adapter);
    Text value;
    scan_blanks(&text);
    if (!evaluate_in_language(adapter, text, frame_choose(adapter, arguments).is_basic, &value)) {
        const char *cursor = text;
        if (!value_read(&context, &cursor, "", &value) || !is_whole(adapter, cursor))
            return false;
        Place place;
        cursor = text;
        context.is_in_brackets = true;
        if (*text != ']' && place_read(&context, &cursor, &place)) {
            put_address(body, "memoryReference", place.address);
            /* A label's value is its address, but the pointer is over it to see what is there. */
            const Symbol *symbol = strcmp(get_text(arguments, "context"), "hover") == 0
                                       ? symbols_find(debugger->symbols, text, strlen(text))
                                       : NULL;
            uint8_t byte = machine_peek_place(debugger->machine, place);
            if (symbol && symbols_kind_of(symbol) == LABEL_CONSTANT)
                text_set(&value, "$%02X, or #%u; as an address, it holds $%02X", place.address,
                         place.address, byte);
            else if (symbol)
                text_set(&value, "$%04X, which holds $%02X", place.address, byte);
        }
    }
    put_text(body, "result", value.chars);
    return true;
}

bool evaluate_is_line(const json_t *arguments)
{
    return strcmp(get_text(arguments, "context"), "repl") == 0;
}

/* A line that runs for long is answered with what it has printed so far. */
void evaluate_answer_early(Adapter *adapter)
{
    send_response(adapter, adapter->request,
                  json_pack("{so si}", "result", capture_end(adapter), "variablesReference", 0),
                  NULL);
    adapter->request = NULL;
    if (!adapter->is_running)
        send_event(adapter, "continued", json_pack("{si}", "threadId", THREAD_ID));
    adapter->is_running = true;
}

static void after_move(Adapter *adapter)
{
    wanted_refresh(adapter);
    stop_report(adapter);
}

static void after_change(Adapter *adapter)
{
    wanted_refresh(adapter);
    if (adapter->takes_invalidated && !adapter->is_running)
        send_event(adapter, "invalidated", json_pack("{s[s]}", "areas", "variables"));
}

/* To the Monitor, "left" would list and then trace. This also chooses the frame. */
static bool starts_with_own_name(Adapter *adapter, const json_t *arguments, const char *line)
{
    const Debugger *debugger = adapter->session->debugger;
    bool is_basic = frame_choose(adapter, arguments).is_basic;
    scan_blanks(&line);
    if (adapter->session->assembling || !name_length(line) ||
        same_word(line, name_length(line), "help") || same_word(line, name_length(line), "quit"))
        return false;
    /* In BASIC any name is a variable, set or not; but FDED is more likely an address. */
    enum { SHORTEST_ADDRESS = 3 };
    return names_users_own(debugger, line) ||
           (is_basic && isalpha((unsigned char)*line) &&
            strspn(line, "0123456789ABCDEFabcdef") < SHORTEST_ADDRESS);
}

static bool run_line(Adapter *adapter, const json_t *arguments, json_t *body)
{
    Session *session = adapter->session;
    const Debugger *debugger = session->debugger;
    const char *line = get_text(arguments, "expression");
    uint64_t cycles = debugger->machine->state.cycles;
    uint16_t pc = debugger->machine->state.cpu.pc;
    const Keyboard *keyboard = &debugger->machine->state.keyboard;
    size_t keys = keyboard->count;
    if (starts_with_own_name(adapter, arguments, line))
        return evaluate_in_full(adapter, arguments, body);
    adapter->runs_freely &= adapter->is_running;
    /* Keys for a program that waits let it run on, as if it had never stopped. */
    session->only_queues_keys = stop_awaits_keys(adapter);
    capture_begin(adapter);
    bool done = session_execute(session, line);
    bool has_keys = session->only_queues_keys && keyboard->count > keys;
    session->only_queues_keys = false;
    json_object_set_new(body, "result", capture_end(adapter));
    const MachineState *state = &session_machine(session)->state;
    bool has_moved = state->cycles != cycles || state->cpu.pc != pc;
    adapter->then = has_moved || session->quitting || !adapter->request ? after_move : after_change;
    if (has_keys && adapter->then == after_change)
        adapter->then = control_go_on;
    if (done)
        return true;
    if (!adapter->request)
        output_line(&session->output, STYLE_ERROR, "%s", session->fault.message);
    /* What is no line of the Monitor's may be an expression, as in other debuggers' consoles. */
    char first = scan_blanks(&line);
    if (!has_moved && !session->assembling && first != '/' && first != ']' &&
        evaluate_in_full(adapter, arguments, body))
        return true;
    return FAIL(&adapter->fault, "%s", session->fault.message);
}

bool request_evaluate(Adapter *adapter, const json_t *arguments, json_t *body)
{
    if (!json_is_string(json_object_get(arguments, "expression")))
        return FAIL(&adapter->fault, "the expression is missing");
    put_number(body, "variablesReference", 0);
    return evaluate_is_line(arguments) ? run_line(adapter, arguments, body)
                                       : evaluate_in_full(adapter, arguments, body);
}
