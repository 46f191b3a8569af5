/* Running and stepping, forwards and back, and telling the editor of the stop. */
#include "dap/adapter.h"

#include "basic/addresses.h"
#include "basic/tokens.h"
#include "commands/dispatch.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/c/frames.h"
#include "debug/history/rewind.h"
#include "session/report.h"
#include "session/running.h"
#include "storage/basic_memory.h"
#include "storage/storage.h"
#include "symbols/sources.h"

#include <string.h>

static const Breakpoint *breakpoint_of(const Debugger *debugger, const Stop *stop)
{
    return stop->reason == STOP_BREAKPOINT
               ? breakpoints_find(debugger->breakpoints, stop->breakpoint)
               : NULL;
}

/* Unless the user has asked for the interpreter's own code, by a step or a breakpoint. */
static bool stop_is_in_basic(const Session *session, const Stop *stop)
{
    const Debugger *debugger = session->debugger;
    const Breakpoint *hit = breakpoint_of(debugger, stop);
    return basic_is_running(debugger) &&
           (machine_is_rom(debugger->machine, debugger->machine->state.cpu.pc) ||
            basic_is_interpreting(debugger)) &&
           !(hit && hit->kind == BREAK_ADDRESS) && stop->reason != STOP_RETURNED &&
           (stop->reason != STOP_DONE || session->step_unit == UNIT_BASIC);
}

/* Machine code leaves BASIC's prompt character as it found it, so its wait for a key is told from
   BASIC's by the calls that led there. */
static bool waits_at_prompt(const Session *session)
{
    const Debugger *debugger = session->debugger;
    const Start *start = &session->storage->loaded.start;
    Frame calls[MAX_FRAMES];
    size_t count = call_stack(&debugger->machine->state, calls);
    for (size_t i = 0; i < count; i++) {
        if (calls[i].kind == CALL_PROMPT)
            return basic_is_reading_command(debugger);
        if (start->kind == START_CODE && calls[i].site >= start->first &&
            calls[i].site <= start->last)
            return false;
    }
    return basic_is_at_prompt(debugger);
}

/* Applesoft's STOP is there to let one look, and CONT goes on from it. */
static bool is_after_stop_statement(const Debugger *debugger)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    uint16_t next = word_at(memory, OLDTEXT);
    return basic_interpreter(debugger) == &applesoft_interpreter && next > UINT8_MAX &&
           memory[next - 1] == TOKEN_STOP;
}

static bool has_ended(const Session *session, const Stop *stop)
{
    return stop->reason == STOP_RETURNED ||
           (stop->reason == STOP_KEY_WAIT && waits_at_prompt(session) &&
            !is_after_stop_statement(session->debugger));
}

bool control_awaits_keys(const Adapter *adapter)
{
    const Debugger *debugger = adapter->session->debugger;
    const Stop *stop = &debugger->last_stop;
    return !adapter->is_running && stop->reason == STOP_KEY_WAIT &&
           stop->cycle == debugger->machine->state.cycles &&
           stop->pc == debugger->machine->state.cpu.pc && !waits_at_prompt(adapter->session);
}

static const char *reason_of(const Adapter *adapter, const Stop *stop)
{
    const Breakpoint *hit = breakpoint_of(adapter->session->debugger, stop);
    const Wanted *wanted = hit ? wanted_by_number(adapter, hit->number) : NULL;
    switch (stop->reason) {
    case STOP_BREAKPOINT:
        if (hit && hit->kind == BREAK_BASIC_ERROR)
            return "exception";
        if (hit && breakpoint_is_watch(hit))
            return "data breakpoint";
        if (wanted && wanted->kind != AT_LINE)
            return wanted->kind == AT_FUNCTION ? "function breakpoint" : "instruction breakpoint";
        return "breakpoint";
    case STOP_NONE:
    case STOP_DONE:
    case STOP_RETURNED: return "step";
    case STOP_HISTORY_START: return "entry";
    case STOP_INTERRUPTED:
    case STOP_KEY_WAIT:
    case STOP_SELF_JUMP:
    case STOP_MINIASM:
    case STOP_TAPE_END: return "pause";
    default: return "exception";
    }
}

static void send_stopped(Adapter *adapter, const Stop *stop, const char *reason)
{
    Session *session = adapter->session;
    adapter->is_running = adapter->step_awaits_keys = false;
    adapter->shows_basic = stop_is_in_basic(session, stop);
    json_t *body =
        json_pack("{ss si sb}", "reason", reason, "threadId", THREAD_ID, "allThreadsStopped", true);
    const Breakpoint *hit = breakpoint_of(session->debugger, stop);
    const Wanted *wanted = hit ? wanted_by_number(adapter, hit->number) : NULL;
    if (wanted)
        json_object_set_new(body, "hitBreakpointIds", json_pack("[i]", wanted->id));
    if (adapter->has_program && stop->reason == STOP_KEY_WAIT && waits_at_prompt(session)) {
        put_text(body, "description",
                 has_ended(session, stop) ? "The program has ended"
                                          : "The program came to a STOP; ]CONT goes on");
    } else if (hit || stop->reason != STOP_BREAKPOINT) {
        /* An output of its own, so that the Apple's line stays open. */
        Output kept = session->output;
        session->output = (Output){.sink = kept.sink};
        capture_begin(adapter);
        report_reason(session, stop);
        json_t *words = capture_end(adapter);
        session->output = kept;
        if (json_string_length(words) > 0) {
            const char *lines = json_string_value(words);
            json_object_set_new(body, "description", json_stringn(lines, strcspn(lines, "\n")));
            json_object_set(body, "text", words);
        }
        json_decref(words);
    }
    adapter->hides_key_wait = stop->reason == STOP_KEY_WAIT;
    if (stop->reason == STOP_KEY_WAIT && !waits_at_prompt(session)) {
        static const char advice[] =
            "\nThe program waits for a key: type ]TEXT or /key Y in the console.\n";
        output_queue(adapter, "console", advice, sizeof advice - 1);
    }
    send_event(adapter, "stopped", body);
}

/* After any move. One that a request has interrupted is left for control_resume. */
void control_report(Adapter *adapter)
{
    Session *session = adapter->session;
    const Debugger *debugger = session->debugger;
    Stop stop = debugger->last_stop;
    if (stop.cycle != debugger->machine->state.cycles || stop.pc != debugger->machine->state.cpu.pc)
        stop = (Stop){.reason = STOP_DONE};
    if (session->quitting || (adapter->has_program && adapter->runs_freely &&
                              !adapter->stops_on_exit && has_ended(session, &stop))) {
        adapter->is_running = adapter->has_program = session->quitting = false;
        source_copies_remove(adapter);
        send_event(adapter, "exited",
                   json_pack("{si}", "exitCode", session->out_of_cycles ? 3 : 0));
        send_event(adapter, "terminated", NULL);
    } else if (stop.reason == STOP_INTERRUPTED) {
        adapter->is_running = true;
    } else {
        send_stopped(adapter, &stop, reason_of(adapter, &stop));
    }
}

static void end_move(Adapter *adapter, Stop stop)
{
    Session *session = adapter->session;
    running_note(session, stop);
    if (stop.reason == STOP_MINIASM)
        assembler_open(session);
    control_report(adapter);
    if (!adapter->is_running)
        running_end_line(session);
}

static void run_freely(Adapter *adapter)
{
    adapter->is_running = adapter->runs_freely = true;
    end_move(adapter, debugger_run(adapter->session->debugger, &(Goal){.on_key_wait = WAIT_STOPS}));
}

static void stop_for_pause(Adapter *adapter)
{
    Stop stop = {.reason = STOP_INTERRUPTED, .pc = session_machine(adapter->session)->state.cpu.pc};
    send_stopped(adapter, &stop, "pause");
    running_end_line(adapter->session);
}

void control_resume(Adapter *adapter)
{
    if (adapter->runs_freely)
        run_freely(adapter);
    else
        stop_for_pause(adapter);
}

/* BASIC's first line, C's main, or the first instruction. */
static Breakpoint entry_breakpoint(const Session *session)
{
    const Debugger *debugger = session->debugger;
    const Start *start = &session->storage->loaded.start;
    Breakpoint entry = {.kind = BREAK_ADDRESS,
                        .first = c_main_or(debugger, start->address, start->last)};
    if (start->kind != START_CODE) {
        const Interpreter *basic = basic_interpreter(debugger);
        ProgramCursor cursor = basic->program_begin(machine_ram(debugger->machine));
        BasicLine line = {0};
        Fault ignored;
        basic->program_next(&cursor, &line, &ignored);
        entry = (Breakpoint){.kind = BREAK_BASIC_LINE, .first = line.number};
    }
    entry.last = entry.first;
    return entry;
}

void control_start(Adapter *adapter)
{
    Session *session = adapter->session;
    Breakpoints *list = session->debugger->breakpoints;
    adapter->has_program = session->storage->loaded.start.kind == START_CODE ||
                           (basic_is_mapped(session->debugger) && basic_has_program(session) &&
                            session->storage->loaded.files.count > 0);
    /* A disk or a snapshot goes on from where it is. */
    if (!adapter->has_program && adapter->stops_on_entry)
        send_stopped(adapter, &(Stop){.reason = STOP_NONE}, "entry");
    else if (!adapter->has_program)
        run_freely(adapter);
    if (!adapter->has_program)
        return;
    unsigned entry =
        adapter->stops_on_entry ? breakpoints_add(list, entry_breakpoint(session))->number : 0;
    adapter->is_running = adapter->runs_freely = true;
    capture_begin(adapter);
    bool went = session_run_line(session, "/go");
    json_decref(capture_end(adapter));
    const Stop *stop = &session->debugger->last_stop;
    Breakpoint *at_entry = breakpoints_find(list, entry);
    bool is_at_entry = at_entry && stop->reason == STOP_BREAKPOINT && stop->breakpoint == entry;
    if (at_entry)
        breakpoints_delete(list, at_entry);
    if (!went)
        output_line(&session->output, STYLE_ERROR, "%s", session->fault.message);
    if (is_at_entry)
        send_stopped(adapter, stop, "entry");
    else
        control_report(adapter);
}

/* The debugger's steps are finer than an editor's lines: by statement in BASIC, and by the parts of
   a line in C. It also knows lines of cc65's library, whose files are not there. */
static bool is_at_new_line(Adapter *adapter)
{
    const Origin *origin = &adapter->origin;
    Debugger *debugger = adapter->session->debugger;
    const Registers *cpu = &debugger->machine->state.cpu;
    if (adapter->step.unit == UNIT_BASIC)
        return basic_at_line_start(debugger) || !basic_is_running(debugger) ||
               (!adapter->steps_back && basic_line_number(debugger) != origin->basic_line);
    const LineSpan *span = debugger_source_at(debugger, cpu->pc);
    if (adapter->step.unit != UNIT_SOURCE || !span)
        return true;
    const SourceFile *file = &debugger->sources->files.items[span->file];
    if (!file->built_in_text && !file->text.path)
        return false;
    return span->origin != ORIGIN_C || span->file != origin->span.file ||
           span->line != origin->span.line || cpu->s != origin->cpu.s ||
           (adapter->steps_back ? cpu->pc >= origin->cpu.pc : cpu->pc <= origin->cpu.pc);
}

/* `goal` is NULL if the step has been waiting for keys. */
static void step_to_new_line(Adapter *adapter, const Goal *goal)
{
    Session *session = adapter->session;
    Debugger *debugger = session->debugger;
    adapter->is_running = true;
    adapter->runs_freely = false;
    session->step_unit = adapter->step.unit;
    Stop stop;
    do {
        stop = adapter->steps_back ? rewind_steps(debugger, adapter->step.unit, 1)
                                   : debugger_run_with(debugger, goal, &adapter->stepper);
        goal = &adapter->step;
    } while (stop.reason == STOP_DONE && goal->kind != GOAL_FINISH && !is_at_new_line(adapter) &&
             !session_is_interrupted(session));
    end_move(adapter, stop);
    adapter->step_awaits_keys = stop.reason == STOP_KEY_WAIT;
}

static void step(Adapter *adapter)
{
    Debugger *debugger = adapter->session->debugger;
    Origin *origin = &adapter->origin;
    *origin = (Origin){.cpu = debugger->machine->state.cpu};
    const LineSpan *span = debugger_source_at(debugger, origin->cpu.pc);
    if (span)
        origin->span = *span;
    if (adapter->step.unit == UNIT_BASIC)
        origin->basic_line = basic_line_number(debugger);
    step_to_new_line(adapter, &adapter->step);
}

void control_go_on(Adapter *adapter)
{
    send_event(adapter, "continued", json_pack("{si}", "threadId", THREAD_ID));
    if (adapter->step_awaits_keys)
        step_to_new_line(adapter, NULL);
    else
        run_freely(adapter);
}

static bool require_stopped(Adapter *adapter)
{
    return !adapter->is_running || FAIL(&adapter->fault, "the program is running; pause it first");
}

static Unit unit_wanted(const Adapter *adapter, const json_t *arguments, GoalKind kind)
{
    Debugger *debugger = adapter->session->debugger;
    bool by_instruction = strcmp(get_text(arguments, "granularity"), "instruction") == 0;
    if (adapter->shows_basic && !by_instruction)
        return UNIT_BASIC;
    if (kind == GOAL_FINISH)
        return UNIT_INSTRUCTION;
    if (sweet16_at_instruction(debugger))
        return UNIT_SWEET16;
    return !by_instruction && debugger_source_at(debugger, debugger->machine->state.cpu.pc)
               ? UNIT_SOURCE
               : UNIT_INSTRUCTION;
}

/* GOAL_NONE is a step back. */
static bool plan_step(Adapter *adapter, const json_t *arguments, GoalKind kind)
{
    if (!require_stopped(adapter))
        return false;
    /* An editor steps out of the innermost call, whichever frame it last asked about. */
    c_frame_choose(adapter->session->debugger, 0);
    Unit unit = unit_wanted(adapter, arguments, kind);
    bool is_counted = kind == GOAL_STEP && unit == UNIT_INSTRUCTION &&
                      !unit_skips_firmware(adapter->session->debugger, unit);
    adapter->step = (Goal){kind, unit, 1, .on_key_wait = is_counted ? WAIT_GOES_ON : WAIT_STOPS};
    adapter->steps_back = kind == GOAL_NONE;
    adapter->then = step;
    return true;
}

bool request_next(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)body;
    return plan_step(adapter, arguments, GOAL_NEXT);
}

bool request_step_in(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)body;
    return plan_step(adapter, arguments, GOAL_STEP);
}

bool request_step_out(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)body;
    return plan_step(adapter, arguments, GOAL_FINISH);
}

bool request_step_back(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)body;
    return plan_step(adapter, arguments, GOAL_NONE);
}

bool request_continue(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)arguments;
    json_object_set_new(body, "allThreadsContinued", json_true());
    adapter->then = run_freely;
    return true;
}

static void reverse(Adapter *adapter)
{
    adapter->runs_freely = false;
    end_move(adapter, rewind_to_breakpoint(adapter->session->debugger));
}

bool request_reverse_continue(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)arguments;
    (void)body;
    if (!require_stopped(adapter))
        return false;
    adapter->then = reverse;
    return true;
}

bool request_pause(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)arguments;
    (void)body;
    adapter->then = adapter->is_running ? stop_for_pause : NULL;
    return true;
}
