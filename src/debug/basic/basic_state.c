#include "debug/basic/basic_state.h"

#include "basic/addresses.h"
#include "debug/call_stack.h"
#include "symbols/firmware.h"

#include <string.h>

/* Applesoft and our BASIC pass here for each statement, with TXTPTR on its first character. */
enum { APPLESOFT_STATEMENT = 0xD828 };

bool basic_is_mapped(const Debugger *debugger)
{
    return debugger_mapped(debugger) & PACKAGE_APPLESOFT;
}

bool basic_is_interpreting(const Debugger *debugger)
{
    const MachineState *state = &debugger->machine->state;
    uint16_t pc = state->cpu.pc;
    bool in_rom = pc < MONITOR_START && pc >= (state->rom_bank == 0 ? EXPANSION_START : ROM_START);
    return (in_rom || (pc >= CHRGET && pc < RND_SEED)) && basic_is_mapped(debugger) &&
           !sweet16_is_running(debugger) && !debugger_in_woz_float(debugger);
}

bool basic_is_running(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    /* CURLIN keeps the last line's number while the next command is being typed. */
    return machine->state.memory[CURLIN + 1] != DIRECT_MODE && basic_is_mapped(debugger) &&
           !(machine->state.cpu.pc >= MONITOR_START && basic_is_reading_command(debugger));
}

bool basic_at_statement(const Debugger *debugger)
{
    return debugger->machine->state.cpu.pc == APPLESOFT_STATEMENT && basic_is_mapped(debugger);
}

bool basic_at_line_start(const Debugger *debugger)
{
    if (!basic_at_statement(debugger))
        return false;
    const Machine *machine = debugger->machine;
    uint16_t line = machine_peek_word(machine, CURLIN);
    uint16_t text = machine_peek_word(machine, TXTPTR);
    /* The line's number stands just before it, or before its leading blanks. */
    for (int blanks = 0; blanks < 0x100; blanks++, text--) {
        if (machine_peek_word(machine, (uint16_t)(text - 2)) == line &&
            machine_peek(machine, (uint16_t)(text - LINE_HEADER_SIZE - 1)) == 0)
            return true;
        if (machine_peek(machine, (uint16_t)(text - 1)) != ' ')
            break;
    }
    return false;
}

void basic_visit_statement_starts(void (*visit)(void *, uint16_t), void *context)
{
    visit(context, APPLESOFT_STATEMENT);
}

static bool has_command_prompt(const MachineState *state)
{
    char prompt = (char)(state->memory[PROMPT] & 0x7F);
    return prompt != '\0' && strchr("]>*!", prompt);
}

bool basic_is_reading_line(const Debugger *debugger)
{
    Frame frames[MAX_FRAMES];
    for (size_t i = call_stack(&debugger->machine->state, frames); i-- > 0;) {
        bool enters = frames[i].entry >= GETLNZ && frames[i].entry <= GETLN1;
        if (enters || (frames[i].site >= GETLNZ && frames[i].site < CROUT))
            return true;
    }
    return false;
}

/* GET leaves PROMPT as it was, but does not go through GETLN. */
bool basic_is_reading_command(const Debugger *debugger)
{
    return has_command_prompt(&debugger->machine->state) && basic_is_reading_line(debugger);
}

bool basic_is_at_prompt(const Debugger *debugger)
{
    const MachineState *state = &debugger->machine->state;
    return basic_is_reading_command(debugger) ||
           (has_command_prompt(state) && state->memory[CURLIN + 1] == DIRECT_MODE);
}
