/* The Monitor's commands that run the machine. */
#include "commands/monitor/actions.h"

#include "basic/addresses.h"
#include "commands/monitor/assembler_labels.h"
#include "commands/monitor/assembler_mode.h"
#include "debug/history/history.h"
#include "debug/key_wait.h"
#include "debug/saved_caller.h"
#include "session/poke.h"
#include "session/running.h"
#include "symbols/firmware.h"

#include <string.h>

enum { YSAV = 0x34, A1L = 0x3C };

static bool call(Session *session, uint16_t address)
{
    if (session->assembling && !labels_check(session))
        output_line(&session->output, STYLE_WARNING, "warning: %s", session->fault.message);
    session->awaits_prompt = false;
    session->monitor.pc = address;
    debugger_call(session->debugger, address);
    StopReason reason = running_go(
        session, (Goal){.on_key_wait = running_wait_rule(session), .is_new_place = true});
    if (reason == STOP_KEY_WAIT)
        session_remark(session, "The program is waiting for a key: /type or /key gives it some.");
    return reason == STOP_RETURNED;
}

bool monitor_go(Session *session, bool has_address)
{
    uint16_t address = session->monitor.a1;
    if (!has_address)
        return running_go(session, (Goal){.on_key_wait = running_wait_rule(session)}) ==
               STOP_RETURNED;
    if (address == MINIASM)
        assembler_open(session);
    else if (address == MONZ && session->assembling)
        session->assembling = false;
    else
        return call(session, address);
    return false;
}

bool monitor_restart_at(Session *session, uint16_t entry)
{
    debugger_restart_at(session->debugger, entry);
    running_go(session, (Goal){.on_key_wait = WAIT_STOPS, .is_new_place = true});
    return false;
}

/* Prints the instruction and the registers after it, if it ran. */
static Stop step_and_print(Session *session, const Goal *goal)
{
    Debugger *debugger = session->debugger;
    const MachineState *state = &debugger->machine->state;
    history_depart(debugger->history);
    caller_resume(debugger, false);
    uint64_t cycles = state->cycles;
    bool is_interrupt = cpu_interrupt_is_due(debugger->machine);
    Instruction instruction = machine_instruction(debugger->machine, state->cpu.pc, true);
    Stop stop = debugger_run(debugger, goal);
    if (state->cycles == cycles)
        return stop;
    if (is_interrupt)
        output_line(&session->output, STYLE_PLAIN, "%04X-   (interrupt)", instruction.address);
    else
        monitor_print_instruction(session, &instruction);
    monitor_show_registers(session);
    return stop;
}

bool monitor_step(Session *session, bool has_address, bool traces)
{
    if (has_address) {
        Registers cpu = session_machine(session)->state.cpu;
        cpu.pc = session->monitor.a1;
        debugger_set_registers(session->debugger, cpu);
    }
    Goal goal = {GOAL_STEP, UNIT_INSTRUCTION, 1, .is_new_place = traces && has_address};
    Stop stop = step_and_print(session, &goal);
    goal.is_new_place = true;
    const Machine *machine = session_machine(session);
    while (traces && stop.reason == STOP_DONE) {
        if (machine->state.cpu.pc == machine->state.previous_pc && !cpu_interrupt_is_due(machine))
            stop.reason = STOP_SELF_JUMP;
        else if (session->debugger->key_wait->waiting)
            stop.reason = STOP_KEY_WAIT;
        else if (session_is_interrupted(session))
            stop.reason = STOP_INTERRUPTED;
        else
            stop = step_and_print(session, &goal);
    }
    if (stop.reason == STOP_DONE || stop.reason == STOP_RETURNED)
        running_note(session, stop);
    else
        running_report(session, debugger_note_stop(session->debugger, stop));
    return stop.reason == STOP_DONE;
}

bool monitor_has_user_vector(const Session *session)
{
    const Machine *machine = session_machine(session);
    return machine_peek(machine, USER_VECTOR) == OP_JMP &&
           machine_peek_word(machine, USER_VECTOR + 1) != MON;
}

bool monitor_call_user_vector(Session *session, const char *keys, size_t *next)
{
    MonitorState *state = &session->monitor;
    uint16_t *const pointers[] = {&state->a1, &state->a2, &state->a3, &state->a4};
    for (size_t i = 0; i < COUNT_OF(pointers); i++)
        session_poke_word(session, (uint16_t)(A1L + 2 * i), *pointers[i]);
    session_poke(session, YSAV, (uint8_t[]){(uint8_t)*next}, 1);
    uint8_t buffer[MONITOR_LINE_LIMIT + 1];
    size_t length = strlen(keys);
    for (size_t i = 0; i <= length; i++)
        buffer[i] = (uint8_t)((i < length ? keys[i] : KEY_RETURN) | 0x80);
    session_poke(session, INPUT_BUFFER, buffer, length + 1);

    if (!call(session, USER_VECTOR))
        return false;
    const Machine *machine = session_machine(session);
    for (size_t i = 0; i < COUNT_OF(pointers); i++)
        *pointers[i] = machine_peek_word(machine, (uint16_t)(A1L + 2 * i));
    *next = machine_peek(machine, YSAV);
    /* A routine that winds $34 back makes a loop, which has to stay interruptible. */
    return !session_is_interrupted(session);
}
