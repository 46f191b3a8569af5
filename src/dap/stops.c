/* What a stop means, and telling the editor of it. */
#include "dap/adapter.h"

#include "basic/addresses.h"
#include "basic/tokens.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/run.h"
#include "session/report.h"
#include "storage/storage.h"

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

static bool has_stopped_for_key(const Adapter *adapter)
{
    return !adapter->is_running &&
           debugger_has_stopped_for(adapter->session->debugger, STOP_KEY_WAIT);
}

bool stop_awaits_keys(const Adapter *adapter)
{
    return has_stopped_for_key(adapter) && !waits_at_prompt(adapter->session);
}

bool stop_awaits_cont(const Adapter *adapter)
{
    return has_stopped_for_key(adapter) && waits_at_prompt(adapter->session) &&
           is_after_stop_statement(adapter->session->debugger);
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

void send_stopped(Adapter *adapter, const Stop *stop, const char *reason)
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
                 has_ended(session, stop) ? "The program has ended" : "The program came to a STOP");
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

void stop_report(Adapter *adapter)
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
