#include "dap/server.h"

#include "commands/pictures.h"
#include "dap/adapter.h"
#include "ui/tty/os_signals.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_QUEUED = 256 };

static const double SLICE_SECONDS = 0.02;

/* Shorter work is never cut short by a request that was sent ahead of its end. */
static const double BRIEF_SECONDS = 0.25;

static uint64_t pace(void *context, uint64_t cycles_run);
static bool is_interrupted(void *context);

static bool request_initialize(Adapter *adapter, const json_t *arguments, json_t *body);
static bool request_launch(Adapter *adapter, const json_t *arguments, json_t *body);
static bool request_configuration_done(Adapter *adapter, const json_t *arguments, json_t *body);
static bool request_disconnect(Adapter *adapter, const json_t *arguments, json_t *body);

enum { NEEDS_MACHINE = 1, ONLY_LOOKS = 2, IS_URGENT = 4, LOOKS = NEEDS_MACHINE | ONLY_LOOKS };

typedef struct {
    const char *name;
    RequestHandler *handle;
    unsigned traits;
} Request;

static const Request requests[] = {
    {"initialize", request_initialize, 0},
    {"launch", request_launch, 0},
    {"configurationDone", request_configuration_done, 0},
    {"disconnect", request_disconnect, IS_URGENT},
    {"setBreakpoints", request_line_breakpoints, 0},
    {"setFunctionBreakpoints", request_function_breakpoints, 0},
    {"setInstructionBreakpoints", request_instruction_breakpoints, 0},
    {"setDataBreakpoints", request_data_breakpoints, 0},
    {"setExceptionBreakpoints", request_exception_breakpoints, 0},
    {"dataBreakpointInfo", request_data_info, LOOKS},
    {"continue", request_continue, NEEDS_MACHINE},
    {"next", request_next, NEEDS_MACHINE},
    {"stepIn", request_step_in, NEEDS_MACHINE},
    {"stepOut", request_step_out, NEEDS_MACHINE},
    {"stepBack", request_step_back, NEEDS_MACHINE},
    {"reverseContinue", request_reverse_continue, NEEDS_MACHINE},
    {"pause", request_pause, NEEDS_MACHINE | IS_URGENT},
    {"threads", request_threads, ONLY_LOOKS},
    {"stackTrace", request_stack_trace, LOOKS},
    {"scopes", request_scopes, LOOKS},
    {"variables", request_variables, LOOKS},
    {"setVariable", request_set_variable, NEEDS_MACHINE},
    {"evaluate", request_evaluate, LOOKS}, /* but for a line from the console */
    {"source", request_source, LOOKS},
    {"readMemory", request_read_memory, LOOKS},
    {"writeMemory", request_write_memory, NEEDS_MACHINE},
    {"disassemble", request_disassemble, LOOKS},
};

static const char *const capabilities[] = {
    "supportsConfigurationDoneRequest",
    "supportsFunctionBreakpoints",
    "supportsInstructionBreakpoints",
    "supportsDataBreakpoints",
    "supportsDataBreakpointBytes",
    "supportsConditionalBreakpoints",
    "supportsHitConditionalBreakpoints",
    "supportsLogPoints",
    "supportsStepBack",
    "supportsSteppingGranularity",
    "supportsEvaluateForHovers",
    "supportsSetVariable",
    "supportsReadMemoryRequest",
    "supportsWriteMemoryRequest",
    "supportsDisassembleRequest",
};

static void send_initialized(Adapter *adapter)
{
    send_event(adapter, "initialized", NULL);
}

static bool request_initialize(Adapter *adapter, const json_t *arguments, json_t *body)
{
    const char *format = get_text(arguments, "pathFormat");
    if (*format && strcmp(format, "path") != 0)
        return FAIL(&adapter->fault, "the only pathFormat is \"path\"");
    adapter->first_line = !json_is_false(json_object_get(arguments, "linesStartAt1"));
    adapter->first_column = !json_is_false(json_object_get(arguments, "columnsStartAt1"));
    adapter->takes_invalidated = get_flag(arguments, "supportsInvalidatedEvent");
    for (size_t i = 0; i < COUNT_OF(capabilities); i++)
        json_object_set_new(body, capabilities[i], json_true());
    json_object_set_new(
        body, "exceptionBreakpointFilters",
        json_pack("[{ss ss sb}]", "filter", "error", "label", "BASIC errors", "default", true));
    adapter->then = send_initialized;
    return true;
}

static void forget_arguments(Launch *launch)
{
    while (launch->arguments.count > 0)
        free(launch->arguments.items[--launch->arguments.count]);
}

static void show_picture(Session *session)
{
    Buffer picture = {0};
    Rendering chosen = session->viewer->rendering;
    session->viewer->rendering = RENDER_ASCII;
    picture_for_stream(session, 0, 0, &picture);
    session->viewer->rendering = chosen;
    buffer_add(&picture, NULL, 1);
    output_paragraph(&session->output, STYLE_PLAIN, (const char *)picture.items);
    free(picture.items);
}

/* Editors differ in which of launch and configurationDone they send first. */
static void start_when_ready(Adapter *adapter)
{
    wanted_refresh(adapter);
    if (adapter->session && adapter->is_configured)
        control_start(adapter);
}

static bool request_launch(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)body;
    if (adapter->session)
        return FAIL(&adapter->fault, "a program has been launched already");
    Launch *launch = &adapter->launch;
    const json_t *options = json_object_get(arguments, "args");
    const json_t *program = json_object_get(arguments, "program");
    bool are_texts = !options || json_is_null(options) || json_is_array(options);
    for (size_t i = 0; i < json_array_size(options); i++)
        are_texts &= json_is_string(json_array_get(options, i));
    if (!are_texts || (program && !json_is_string(program)))
        return FAIL(&adapter->fault, "program is a string, and args is a list of strings");
    forget_arguments(launch);
    for (size_t i = 0; i < json_array_size(options); i++)
        LIST_ADD(launch->arguments, alloc_string(json_string_value(json_array_get(options, i))));
    if (*get_text(arguments, "program")) {
        LIST_ADD(launch->arguments, alloc_string("--"));
        LIST_ADD(launch->arguments, alloc_string(json_string_value(program)));
    }
    launch->folder = *get_text(arguments, "cwd") ? get_text(arguments, "cwd") : NULL;
    launch->sink = output_sink(adapter);
    launch->host = (Host){adapter, pace, is_interrupted};
    Session *session = adapter->launcher->open(adapter->launcher->context, launch, &adapter->fault);
    if (!session)
        return false;
    adapter->session = session;
    session->show_picture = show_picture;
    session->debugger->log = wanted_log;
    session->debugger->log_context = adapter;
    adapter->stops_on_entry = get_flag(arguments, "stopOnEntry");
    adapter->stops_on_exit = get_flag(arguments, "stopOnExit");
    adapter->then = start_when_ready;
    return true;
}

static bool request_configuration_done(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)arguments;
    (void)body;
    adapter->then = adapter->is_configured ? NULL : start_when_ready;
    adapter->is_configured = true;
    return true;
}

static bool request_disconnect(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)arguments;
    (void)body;
    source_copies_remove(adapter);
    adapter->is_done = true;
    return true;
}

static const Request *request_of(const json_t *message)
{
    for (size_t i = 0; i < COUNT_OF(requests); i++)
        if (strcmp(get_text(message, "command"), requests[i].name) == 0)
            return &requests[i];
    return NULL;
}

static bool only_looks(const json_t *message)
{
    const Request *request = request_of(message);
    return !request || ((request->traits & ONLY_LOOKS) &&
                        !evaluate_is_line(json_object_get(message, "arguments")));
}

static bool handle(Adapter *adapter, const json_t *message, json_t *body)
{
    const Request *request = request_of(message);
    const json_t *arguments = json_object_get(message, "arguments");
    Fault *fault = &adapter->fault;
    if (json_is_string(message))
        return FAIL(fault, "%s", json_string_value(message));
    if (strcmp(get_text(message, "type"), "request") != 0 || get_number(message, "seq", -1) < 0)
        return FAIL(fault, "a message needs the type \"request\" and a number in seq");
    if (!request)
        return FAIL(fault, "a2mon has no request '%.60s'", get_text(message, "command"));
    if (arguments && !json_is_object(arguments) && !json_is_null(arguments))
        return FAIL(fault, "the arguments are not an object");
    if ((request->traits & NEEDS_MACHINE) && !adapter->session)
        return FAIL(fault, "nothing has been launched");
    if (adapter->session)
        debugger_refresh(adapter->session->debugger);
    return request->handle(adapter, arguments, body);
}

static void serve_next(Adapter *adapter)
{
    json_t *message = json_incref(json_array_get(adapter->queue, 0));
    json_array_remove(adapter->queue, 0);
    /* One that only looks may be served in the middle of another. */
    bool looks = only_looks(message);
    if (!looks) {
        adapter->request = message;
        adapter->busy_since = host_seconds();
    }
    json_t *body = json_object();
    bool done = handle(adapter, message, body);
    if (looks || adapter->request)
        send_response(adapter, message, body, done ? NULL : &adapter->fault);
    else
        json_decref(body);
    if (!looks) {
        void (*then)(Adapter *) = adapter->then;
        adapter->request = NULL;
        adapter->then = NULL;
        if (then)
            then(adapter);
    }
    json_decref(message);
}

static bool has_queued(const Adapter *adapter)
{
    return json_array_size(adapter->queue) > 0;
}

static void receive(Adapter *adapter, double seconds)
{
    if (json_array_size(adapter->queue) >= MOST_QUEUED)
        return;
    channel_read(&adapter->channel, has_queued(adapter) ? 0 : seconds);
    for (json_t *message; (message = channel_take(&adapter->channel));)
        json_array_append_new(adapter->queue, message);
}

static bool is_over(const Adapter *adapter)
{
    return adapter->is_done || adapter->channel.is_broken || os_signals_ending() ||
           (adapter->channel.has_ended && !has_queued(adapter));
}

static bool is_interrupted(void *context)
{
    Adapter *adapter = context;
    if (host_seconds() - adapter->busy_since < BRIEF_SECONDS)
        return false;
    receive(adapter, 0);
    for (size_t i = 0; i < json_array_size(adapter->queue); i++) {
        const Request *request = request_of(json_array_get(adapter->queue, i));
        if (request && (request->traits & IS_URGENT))
            return true;
    }
    return is_over(adapter) || alloc_has_run_out();
}

static uint64_t pace(void *context, uint64_t cycles_run)
{
    Adapter *adapter = context;
    const Session *session = adapter->session;
    /* The launch's own -e and -x. */
    if (!session)
        return is_interrupted(adapter) ? 0 : pacer_slice(0, SLICE_SECONDS);
    double speed = debugger_is_hurrying(session->debugger) ? 0 : session->speed;
    double pause = pacer_account(&adapter->pacer, speed, cycles_run);
    if (cycles_run == 0)
        return pacer_slice(speed, SLICE_SECONDS);
    output_flush(adapter);
    receive(adapter, pause);
    if (adapter->request && host_seconds() - adapter->busy_since < BRIEF_SECONDS)
        return pacer_slice(speed, SLICE_SECONDS);
    if (adapter->request)
        evaluate_answer_early(adapter);
    while (has_queued(adapter) && only_looks(json_array_get(adapter->queue, 0)))
        serve_next(adapter);
    return has_queued(adapter) || is_over(adapter) || alloc_has_run_out()
               ? 0
               : pacer_slice(speed, SLICE_SECONDS);
}

void dap_serve(int input, int output, const Launcher *launcher)
{
    Adapter adapter = {.channel = {.input = input, .output = output},
                       .queue = json_array(),
                       .launcher = launcher,
                       .first_line = 1,
                       .first_column = 1};
    while (!is_over(&adapter)) {
        if (has_queued(&adapter))
            serve_next(&adapter);
        else if (adapter.is_running)
            control_resume(&adapter);
        else
            receive(&adapter, -1);
        output_flush(&adapter);
    }
    if (adapter.session)
        launcher->close(launcher->context, adapter.session);
    wanted_free_all(&adapter);
    source_copies_remove(&adapter);
    forget_arguments(&adapter.launch);
    free(adapter.launch.arguments.items);
    json_decref(adapter.queue);
    free(adapter.channel.bytes.items);
    free(adapter.output.items);
    free(adapter.captured.items);
}
