/* What the parts of the adapter share.

   server.c reads a request, finds its handler, and sends the body that the handler has filled in. A
   handler that moves the machine only names the move, which is made after the response. During a
   run, requests that only look are answered between slices of it. Any other interrupts it, and a
   plain run then goes on unseen. */
#ifndef DAP_ADAPTER_H
#define DAP_ADAPTER_H

#include "dap/channel.h"
#include "dap/server.h"
#include "debug/location.h"
#include "debug/stepping.h"
#include "formats/debug/debug_info.h"
#include "storage/workspace.h"
#include "ui/pacer.h"

enum { THREAD_ID = 1 };

/* A breakpoint as the editor asked for it. */
typedef struct {
    int id;
    enum { AT_LINE, AT_FUNCTION, AT_INSTRUCTION, ON_DATA, ON_ERROR } kind;
    json_t *source; /* for AT_LINE */
    json_t *request;
    unsigned number; /* the debugger's, or 0 while it has none */
    json_t *answer;  /* what the editor was last told */
} Wanted;

/* Where a step by lines began. */
typedef struct {
    LineSpan span;
    unsigned basic_line;
    Registers cpu;
} Origin;

typedef struct Adapter Adapter;

struct Adapter {
    Channel channel;
    json_t *queue; /* read, but not yet served */
    json_int_t sent;
    Fault fault;
    bool is_done;

    const Launcher *launcher;
    Launch launch;
    Session *session; /* NULL until the launch */
    int first_line, first_column;
    bool takes_invalidated, is_configured, stops_on_entry, stops_on_exit;

    Buffer output; /* not yet sent */
    const char *category;
    bool captures; /* what commands print is held for an answer */
    Buffer captured;
    const json_t *request;   /* the one being served, until it has had its response */
    void (*then)(Adapter *); /* called after that */
    Goal step;               /* for it, if it steps */
    bool steps_back;
    Origin origin;
    Stepper stepper;
    bool step_awaits_keys; /* it has stopped for them, and goes on when they come */

    bool is_running;     /* as the editor sees it */
    bool runs_freely;    /* so that an interrupted run can go on */
    bool has_program;    /* whose end is the session's */
    bool shows_basic;    /* the innermost frame is a line of BASIC, not the interpreter's code */
    bool hides_key_wait; /* it is the user's line that asked for a key, not the firmware's loop */
    Pacer pacer;
    double busy_since;

    LIST_OF(Wanted) wanted;
    int last_id;
    Workspace copies; /* of the firmware's source; its folder is "" until one is needed */
};

/* Fills in the response's body; or fails, with the adapter's fault set. */
typedef bool RequestHandler(Adapter *adapter, const json_t *arguments, json_t *body);

/* messages.c. These take over `body`; a response with a fault needs none. */
void send_event(Adapter *adapter, const char *name, json_t *body);
void send_response(Adapter *adapter, const json_t *request, json_t *body, const Fault *fault);
void output_queue(Adapter *adapter, const char *category, const char *text, size_t length);
void output_flush(Adapter *adapter);
Sink output_sink(Adapter *adapter);
void capture_begin(Adapter *adapter);
json_t *capture_end(Adapter *adapter);

/* A member that is missing or of another type reads as "", as `usual` or as false. */
const char *get_text(const json_t *object, const char *key);
json_int_t get_number(const json_t *object, const char *key, json_int_t usual);
bool get_flag(const json_t *object, const char *key);
void put_text(json_t *object, const char *key, const char *text);
void put_number(json_t *object, const char *key, json_int_t number);
void put_address(json_t *object, const char *key, unsigned address);
json_t *put_array(json_t *object, const char *key);
json_t *append_object(json_t *array);

/* control.c */
RequestHandler request_continue, request_next, request_step_in, request_step_out, request_step_back,
    request_reverse_continue, request_pause;
void control_start(Adapter *adapter);
void control_resume(Adapter *adapter);
/* Once its keys have been typed, back to the run or the step that was waiting for them. */
void control_go_on(Adapter *adapter);

/* stops.c */
void send_stopped(Adapter *adapter, const Stop *stop, const char *reason);
/* After any move. One that a request has interrupted is left for control_resume. */
void stop_report(Adapter *adapter);
/* Whether the program is stopped for its own input; or at BASIC's prompt, after a STOP. */
bool stop_awaits_keys(const Adapter *adapter);
bool stop_awaits_cont(const Adapter *adapter);

/* breakpoints.c */
RequestHandler request_line_breakpoints, request_function_breakpoints,
    request_instruction_breakpoints, request_data_breakpoints, request_exception_breakpoints;
void wanted_refresh(Adapter *adapter);
const Wanted *wanted_by_number(const Adapter *adapter, unsigned number);
void wanted_free_all(Adapter *adapter);
void wanted_log(void *context, const Breakpoint *breakpoint);

/* source_files.c. The first two add "source" and "line" to an object, if there are such. */
bool put_source_at(Adapter *adapter, json_t *object, Place place);
bool put_basic_source(Adapter *adapter, json_t *object, unsigned number);
bool source_read_line(Adapter *adapter, const json_t *source, json_int_t line,
                      Breakpoint *breakpoint);
RequestHandler request_source;
/* Called before the editor is told of an end, since it may then kill a2mon. */
void source_copies_remove(Adapter *adapter);

/* frames.c */
typedef struct {
    bool is_basic, is_c, is_sweet16;
    unsigned number; /* as /stack counts */
} FrameKind;

/* Makes C's names mean the variables of the frame that the arguments name. */
FrameKind frame_choose(Adapter *adapter, const json_t *arguments);
RequestHandler request_threads, request_stack_trace;

/* variables.c */
RequestHandler request_scopes, request_variables, request_set_variable, request_data_info;

/* evaluate.c */
bool evaluate_text(Adapter *adapter, const char *expression, bool prefers_basic, Text *value);
bool evaluate_is_line(const json_t *arguments);
void evaluate_answer_early(Adapter *adapter);
RequestHandler request_evaluate;

/* memory.c. A reference is "0x0300", or any place. With its offset it may lie outside memory. */
bool reference_read(Adapter *adapter, const json_t *arguments, const char *key, Place *place,
                    json_int_t *address);
RequestHandler request_read_memory, request_write_memory, request_disassemble;

static inline ReadContext adapter_context(Adapter *adapter)
{
    return (ReadContext){.debugger = adapter->session->debugger, .fault = &adapter->fault};
}

#endif
