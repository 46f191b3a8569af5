/* The Monitor's commands that look at memory and change it. */
#include "commands/monitor/actions.h"

#include "commands/cmd_tape.h"
#include "debug/saved_caller.h"
#include "debug/trace.h"
#include "session/poke.h"
#include "session/report.h"

enum { BYTES_A_LINE = 8, LIST_LENGTH = 20 };

static Style style_of(const Session *session)
{
    return session->monitor.inverse ? STYLE_INVERSE : STYLE_PLAIN;
}

static void focus_on(Session *session, uint16_t address)
{
    session->memory_focus = address;
    session->memory_focus_changes++;
}

/* Every range does at least its first byte, and leaves A1 one past its last. */
static bool next_a1(MonitorState *state)
{
    return state->a1++ < state->a2;
}

static bool next_a4(MonitorState *state)
{
    state->a4++;
    return next_a1(state);
}

void monitor_examine(Session *session, bool starts_line)
{
    MonitorState *state = &session->monitor;
    Output *output = &session->output;
    focus_on(session, state->a1);
    do {
        if (starts_line || state->a1 % BYTES_A_LINE == 0) {
            output_end_line(output);
            output_add(output, style_of(session), "%04X-", state->a1);
        }
        starts_line = false;
        output_add(output, style_of(session), " %02X",
                   machine_peek(session_machine(session), state->a1));
    } while (next_a1(state));
}

void monitor_store(Session *session)
{
    MonitorState *state = &session->monitor;
    uint8_t value = (uint8_t)state->a2;
    if (state->next_register == NO_REGISTER) {
        if (state->a3 == state->a1)
            focus_on(session, state->a3);
        session_poke(session, state->a3++, &value, 1);
    } else if (state->next_register < MONITOR_REGISTERS) {
        Registers cpu = session_machine(session)->state.cpu;
        uint8_t *const in_order[MONITOR_REGISTERS] = {&cpu.a, &cpu.x, &cpu.y, &cpu.p, &cpu.s};
        *in_order[state->next_register++] = value;
        debugger_set_registers(session->debugger, cpu);
    }
}

void monitor_show_registers(Session *session)
{
    Text text;
    text_clear(&text);
    trace_add_registers(&text, &session_machine(session)->state.cpu);
    output_end_line(&session->output);
    output_text(&session->output, style_of(session), text.chars);
    session->monitor.next_register = 0;
}

void monitor_print_sum(Session *session, bool subtracts)
{
    const MonitorState *state = &session->monitor;
    output_add(&session->output, style_of(session), "=%02X",
               (uint8_t)(subtracts ? state->a1 - state->a2 : state->a1 + state->a2));
}

/* A byte at a time and upwards, so that an overlapping move fills. */
void monitor_move(Session *session)
{
    MonitorState *state = &session->monitor;
    focus_on(session, state->a4);
    do {
        uint8_t value = machine_peek(session_machine(session), state->a1);
        session_poke(session, state->a4, &value, 1);
    } while (next_a4(state));
}

void monitor_verify(Session *session)
{
    MonitorState *state = &session->monitor;
    do {
        uint8_t value = machine_peek(session_machine(session), state->a1);
        uint8_t other = machine_peek(session_machine(session), state->a4);
        if (value != other) {
            output_end_line(&session->output);
            output_add(&session->output, style_of(session), "%04X-%02X (%02X)", state->a1, value,
                       other);
        }
    } while (next_a4(state));
}

bool monitor_use_tape(Session *session, bool writes)
{
    MonitorState *state = &session->monitor;
    Range range = {state->a1, MAX(state->a1, state->a2), BANK_MAPPED};
    if (!(writes ? tape_write_range(session, range) : tape_read_range(session, range)))
        return false;
    focus_on(session, range.first);
    state->a1 = (uint16_t)(range.last + 1);
    return true;
}

void monitor_relocate(Session *session)
{
    MonitorState *state = &session->monitor;
    focus_on(session, state->a4);
    for (bool more = true; more;) {
        Instruction instruction = machine_instruction(session_machine(session), state->a1, true);
        relocate(&instruction, &state->relocation);
        session_poke(session, state->a4, instruction.bytes, instruction.length);
        for (int i = 0; i < instruction.length; i++)
            more = next_a4(state) && more;
    }
}

void monitor_print_instruction(Session *session, const Instruction *instruction)
{
    Listed listed = {.instruction = *instruction, .words = disassemble(instruction, true)};
    report_instruction(session, style_of(session), &listed, NULL);
}

void monitor_list(Session *session)
{
    MonitorState *state = &session->monitor;
    session->listing_sweet16 = false;
    for (int line = 0; line < LIST_LENGTH; line++) {
        Instruction instruction = machine_instruction(session_machine(session), state->pc, true);
        monitor_print_instruction(session, &instruction);
        state->pc += instruction.length;
    }
}

void monitor_set_port(Session *session, uint16_t hook, uint16_t slot_zero_routine)
{
    unsigned slot = session->monitor.a2 & 0x0FU;
    unsigned routine = slot ? slot_page(slot) : slot_zero_routine;
    session_poke_word(session, hook, routine);
}
