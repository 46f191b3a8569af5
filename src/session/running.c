#include "session/running.h"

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

static Unit unit_at_breakpoint(const Session *session)
{
    if (unit_starts_here(session->debugger, UNIT_SWEET16))
        return UNIT_SWEET16;
    if (unit_starts_here(session->debugger, UNIT_BASIC))
        return UNIT_BASIC;
    return session->step_unit == UNIT_SOURCE ? UNIT_SOURCE : UNIT_INSTRUCTION;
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
        session->step_unit = unit_at_breakpoint(session);
    if (stop.reason == STOP_MAX_CYCLES)
        session->quitting = session->out_of_cycles = true;
    return stop.reason;
}

void running_report(Session *session, Stop stop)
{
    if (running_note(session, stop) == STOP_MAX_CYCLES)
        return;
    report_reason(session, &stop);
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
