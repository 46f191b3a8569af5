/* Running what was last loaded or assembled. */
#include "commands/cmd_go.h"

#include "commands/handlers.h"
#include "commands/monitor/actions.h"
#include "commands/monitor/assembler_labels.h"
#include "debug/basic/basic_state.h"
#include "debug/saved_caller.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/running.h"
#include "storage/basic_memory.h"
#include "storage/storage.h"
#include "symbols/firmware.h"

/* cc65's start-up code gives its own room to the variables, so such a program runs only once. */
static void renew(Session *session, Start *start)
{
    const MemoryImage *image = start->fresh;
    if (!image || start->loaded_at == session_machine(session)->state.cycles)
        return;
    session->debugger->is_loading = true;
    for (size_t at = 0, size; (size = memory_image_next_run(image, &at)); at += size)
        debugger_poke(session->debugger, (uint16_t)at, image->bytes + at, size);
    session->debugger->is_loading = false;
    /* The user has written nothing, so no watchpoint is to stop for this. */
    machine_clear_signals(session_machine(session));
}

bool go_enter_cc65(Session *session)
{
    const Start *start = &session->storage->loaded.start;
    /* An unfinished run leaves the language card over BASIC, until the start-up code runs again. */
    bool has_basic = session->debugger->firmware->packages & (PACKAGE_APPLESOFT | PACKAGE_INTEGER);
    if (!start->fresh || !(has_basic || basic_is_mapped(session->debugger)))
        return false;
    /* It never returns, but jumps to BASIC's prompt. Until BASIC sets its prompt character again, a
       wait for a key is the program's own. */
    debugger_poke(session->debugger, PROMPT, (uint8_t[]){0}, 1);
    session->awaits_prompt = true;
    /* It starts by emptying the stack, so the calls that are there now are not its callers. */
    Registers cpu = session_machine(session)->state.cpu;
    cpu.s = UINT8_MAX;
    debugger_set_registers(session->debugger, cpu);
    debugger_restart_at(session->debugger, start->address);
    return true;
}

bool command_go(Session *session, const char *arguments)
{
    Loaded *loaded = &session->storage->loaded;
    if (argument_is_next(&arguments))
        return FAIL_AT(&session->fault, arguments, "/go takes no address; 300G runs from $300");
    bool was_assembling = session->assembling;
    if (!assembler_leave(session)) {
        if (was_assembling)
            return false;
        output_line(&session->output, STYLE_WARNING, "warning: %s", session->fault.message);
    }
    bool is_basic = loaded->start.kind != START_CODE && basic_has_program(session);
    if (!is_basic && loaded->start.kind != START_CODE)
        return loaded->failed.path
                   ? FAIL(&session->fault, "%s has not been loaded: /edit goes to its error",
                          loaded->failed.path)
                   : FAIL(&session->fault, "nothing has been loaded or assembled; /edit starts a "
                                           "program, and /continue runs on from here");
    if (loaded->failed.path)
        output_line(&session->output, STYLE_WARNING,
                    "warning: %s has an error, so this runs what was loaded before",
                    loaded->failed.path);
    if (is_basic) {
        if (!basic_is_at_prompt(session->debugger))
            basic_end_run(session);
        return command_type_line(session, "RUN");
    }
    if (loaded->start.loaded_at > session_machine(session)->state.cycles)
        return FAIL(&session->fault, "you have gone back to before the program was loaded; "
                                     "/continue runs forward again");
    renew(session, &loaded->start);
    if (!go_enter_cc65(session)) {
        session->monitor.a1 = loaded->start.address;
        monitor_go(session, true);
        return true;
    }
    Goal goal = {.on_key_wait = running_wait_rule(session), .is_new_place = true};
    if (running_go(session, goal) == STOP_KEY_WAIT && !basic_is_at_prompt(session->debugger))
        session_remark(session, "The program is waiting for a key: /type or /key gives it some.");
    return true;
}

bool command_call(Session *session, const char *arguments)
{
    if (!argument_address(session, &arguments, &session->monitor.a1) ||
        !argument_end(session, arguments))
        return false;
    session_give_warning(session);
    uint16_t address = session->monitor.a1;
    if (monitor_go(session, true) || session->front_end != FRONT_BATCH)
        return true;
    StopReason reason = session->debugger->last_stop.reason;
    if (reason == STOP_KEY_WAIT || reason == STOP_SELF_JUMP)
        output_line(&session->output, STYLE_WARNING,
                    "warning: the call of $%04X has not returned: it %s", address,
                    reason == STOP_KEY_WAIT ? "is waiting for a key" : "jumps to itself");
    return true;
}
