#include "session/running.h"

#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/c/frames.h"
#include "debug/data/mli.h"
#include "session/cpu_advice.h"
#include "session/report.h"

/* Page 3 is where short programs have always gone. */
enum { USUAL_ADDRESS = 0x300 };

void assembler_open(Session *session)
{
    session->assembling = true;
    session->assembling_sweet16 = session->has_assembled = false;
    if (!machine_is_writable(session_machine(session), session->monitor.pc))
        session->monitor.pc = USUAL_ADDRESS;
    session_remark(session, "Mini-assembler, at $%04X. Try 300:LDA #C1. An empty line leaves.",
                   session->monitor.pc);
}

WaitRule running_wait_rule(const Session *session)
{
    if (session->front_end != FRONT_FULL_SCREEN)
        return WAIT_STOPS;
    return session->awaits_prompt ? WAIT_STOPS_AT_PROMPT : WAIT_GOES_ON;
}

static Unit unit_at_breakpoint(const Session *session, const Stop *stop)
{
    if (unit_starts_here(session->debugger, UNIT_SWEET16))
        return UNIT_SWEET16;
    const Breakpoint *hit = breakpoints_find(session->debugger->breakpoints, stop->breakpoint);
    if (unit_starts_here(session->debugger, UNIT_BASIC) ||
        (hit && hit->kind == BREAK_BASIC_VARIABLE))
        return UNIT_BASIC;
    bool is_in_c = hit && (hit->place || hit->written) && c_line_at(session->debugger, stop->pc) &&
                   unit_starts_here(session->debugger, UNIT_SOURCE);
    return is_in_c || session->step_unit == UNIT_SOURCE ? UNIT_SOURCE : UNIT_INSTRUCTION;
}

StopReason running_note(Session *session, Stop stop)
{
    cpu_advice_give(session, &stop);
    if (stop.reason != STOP_RETURNED) {
        ListCursor here = listing_here(session->debugger);
        session->monitor.pc = here.address;
        session->listing_sweet16 = here.in_sweet16;
    }
    if (stop.reason == STOP_KEY_WAIT || stop.reason == STOP_INTERRUPTED)
        session->awaits_prompt = false;
    if (stop.reason == STOP_BREAKPOINT)
        session->step_unit = unit_at_breakpoint(session, &stop);
    session->has_stopped = stop.reason != STOP_KEY_WAIT || !basic_is_at_prompt(session->debugger);
    if (stop.reason == STOP_MAX_CYCLES)
        session->quitting = session->out_of_cycles = true;
    return stop.reason;
}

bool running_is_crash(const Session *session, StopReason reason)
{
    return session->is_strict &&
           (reason == STOP_BRK || reason == STOP_HALT || reason == STOP_CHECK);
}

bool running_end_line(Session *session)
{
    bool shows = session->has_stopped && session->front_end != FRONT_FULL_SCREEN;
    for (size_t i = 0; shows && i < session->displays.count; i++)
        report_display(session, &session->displays.items[i]);
    session->has_stopped = false;
    breakpoints_delete_spent(session->debugger->breakpoints);
    Stop crash = session->crash;
    session->crash = (Stop){0};
    return crash.reason == STOP_NONE ||
           FAIL(&session->fault, "--strict: the run stopped at %s, at $%04X",
                crash.reason == STOP_BRK     ? "a BRK"
                : crash.reason == STOP_CHECK ? "a check"
                                             : "an opcode that halts the CPU",
                crash.pc);
}

void running_report(Session *session, Stop stop)
{
    if (running_note(session, stop) == STOP_MAX_CYCLES)
        return;
    report_reason(session, &stop);
    if (stop.reason == STOP_HISTORY_START)
        session_remark(session, "/continue runs forward again, through all that you did.");
    if (running_is_crash(session, stop.reason))
        session->crash = stop;
    Text outcome;
    text_clear(&outcome);
    if (mli_add_outcome(session->debugger, &outcome))
        output_line(&session->output, STYLE_HEADING, "%s", outcome.chars);
    if (stop.reason == STOP_MINIASM)
        assembler_open(session);
    else if (session->front_end != FRONT_FULL_SCREEN)
        report_place(session);
}

StopReason running_go(Session *session, Goal goal)
{
    Stop stop = debugger_run(session->debugger, &goal);
    if (stop.reason != STOP_RETURNED && stop.reason != STOP_KEY_WAIT) {
        running_report(session, stop);
        return stop.reason;
    }
    return running_note(session, stop);
}
