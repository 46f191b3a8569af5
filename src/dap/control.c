/* Running and stepping, forwards and back. */
#include "dap/adapter.h"

#include "commands/dispatch.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/c/frames.h"
#include "debug/history/rewind.h"
#include "session/running.h"
#include "storage/basic_memory.h"
#include "storage/storage.h"
#include "symbols/sources.h"

#include <string.h>

static void end_move(Adapter *adapter, Stop stop)
{
    Session *session = adapter->session;
    running_note(session, stop);
    if (stop.reason == STOP_MINIASM)
        assembler_open(session);
    stop_report(adapter);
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
        stop_report(adapter);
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
    static const char cont[] = "CONT\r";
    if (stop_awaits_cont(adapter))
        debugger_type(adapter->session->debugger, cont, sizeof cont - 1);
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
