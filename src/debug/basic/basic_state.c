#include "debug/basic/basic_state.h"

#include "basic/addresses.h"
#include "debug/call_stack.h"
#include "symbols/firmware.h"

#include <string.h>

/* Every BASIC passes here, in GETLN, for each key of a line. */
enum { NXTCHAR = 0xFD75 };

static const Interpreter *const interpreters[] = {&applesoft_interpreter, &integer_interpreter};

const Interpreter *basic_interpreter(const Debugger *debugger)
{
    unsigned mapped = debugger_mapped(debugger);
    for (size_t i = 0; i < COUNT_OF(interpreters); i++)
        if (mapped & interpreters[i]->package)
            return interpreters[i];
    return NULL;
}

bool basic_is_mapped(const Debugger *debugger)
{
    return basic_interpreter(debugger) != NULL;
}

bool basic_require(const Debugger *debugger, Fault *fault)
{
    return basic_is_mapped(debugger) ||
           FAIL(fault, "the ROM now mapped has no Applesoft BASIC, and no Integer BASIC");
}

bool basic_is_interpreting(const Debugger *debugger)
{
    const Interpreter *basic = basic_interpreter(debugger);
    const MachineState *state = &debugger->machine->state;
    uint16_t pc = state->cpu.pc;
    bool has_own_bank = debugger->machine->rom->bank_count > 0 && state->rom_bank == 0;
    bool in_rom = pc < MONITOR_START && pc >= (has_own_bank ? EXPANSION_START : ROM_START);
    bool in_chrget = basic == &applesoft_interpreter && pc >= CHRGET && pc < RND_SEED;
    return basic && (in_rom || in_chrget) && !sweet16_is_running(debugger) &&
           !debugger_in_woz_float(debugger);
}

/* The IIe's goes on below the main ROM. */
static bool may_be_in_monitor(uint16_t pc)
{
    return pc >= MONITOR_START || (pc >= SLOT_ROM_START && pc < ROM_START);
}

unsigned basic_line_number(const Debugger *debugger)
{
    const Interpreter *basic = basic_interpreter(debugger);
    const Machine *machine = debugger->machine;
    unsigned line = basic ? basic->line_number(machine_ram(machine)) : UINT16_MAX;
    /* Applesoft keeps the last line's number while the next command is being typed. */
    return line >> 8 != DIRECT_MODE && may_be_in_monitor(machine->state.cpu.pc) &&
                   basic_is_reading_command(debugger)
               ? UINT16_MAX
               : line;
}

bool basic_is_running(const Debugger *debugger)
{
    return basic_line_number(debugger) >> 8 != DIRECT_MODE;
}

bool basic_current_line(const Debugger *debugger, BasicLine *line, uint16_t *reached)
{
    const Interpreter *basic = basic_interpreter(debugger);
    const uint8_t *memory = machine_ram(debugger->machine);
    if (!basic || !basic->current_line(memory, line))
        return false;
    *reached = word_at(memory, basic->text_pointer);
    /* Integer BASIC's typed line is known only from PX on. */
    return basic != &integer_interpreter || !line_is_typed(line) || basic_at_statement(debugger);
}

bool basic_at_statement(const Debugger *debugger)
{
    const Interpreter *basic = basic_interpreter(debugger);
    const MachineState *state = &debugger->machine->state;
    unsigned mapped = debugger_mapped(debugger);
    return basic && state->cpu.pc == basic->entries(debugger->firmware, mapped).statement &&
           basic->starts_statement(state, mapped);
}

bool basic_at_line_start(const Debugger *debugger)
{
    return basic_at_statement(debugger) &&
           basic_interpreter(debugger)->starts_line(machine_ram(debugger->machine));
}

bool basic_at_error(const Debugger *debugger)
{
    const Interpreter *basic = basic_interpreter(debugger);
    return basic && debugger->machine->state.cpu.pc ==
                        basic->entries(debugger->firmware, debugger_mapped(debugger)).error;
}

bool basic_is_between_statements(const Debugger *debugger)
{
    return debugger->machine->state.cpu.pc == NXTCHAR ? basic_is_mapped(debugger)
                                                      : basic_at_statement(debugger);
}

/* DOS can put Apple's BASIC in the language card, beside ours in the ROM. */
static void visit_entries(const Debugger *debugger, bool errors, void (*visit)(void *, uint16_t),
                          void *context)
{
    const Firmware *firmware = debugger->firmware;
    for (size_t i = 0; i < COUNT_OF(interpreters); i++) {
        Entries apples = interpreters[i]->entries(firmware, 0);
        Entries own = interpreters[i]->entries(firmware, firmware->packages);
        visit(context, errors ? apples.error : apples.statement);
        visit(context, errors ? own.error : own.statement);
    }
}

void basic_visit_statement_starts(const Debugger *debugger, void (*visit)(void *, uint16_t),
                                  void *context)
{
    visit_entries(debugger, false, visit, context);
}

void basic_visit_errors(const Debugger *debugger, void (*visit)(void *, uint16_t), void *context)
{
    visit_entries(debugger, true, visit, context);
}

void basic_visit_between_statements(const Debugger *debugger, void (*visit)(void *, uint16_t),
                                    void *context)
{
    basic_visit_statement_starts(debugger, visit, context);
    visit(context, NXTCHAR);
}

void basic_visit_line_changes(void (*visit)(void *, uint16_t), void *context)
{
    for (size_t i = 0; i < COUNT_OF(interpreters); i++)
        for (size_t j = 0; j < COUNT_OF(interpreters[i]->line_changes); j++)
            visit(context, interpreters[i]->line_changes[j]);
}

size_t basic_open_frames(const Debugger *debugger, BasicFrame frames[MAX_BASIC_FRAMES])
{
    const Interpreter *basic = basic_interpreter(debugger);
    return basic ? basic->frames(&debugger->machine->state, frames) : 0;
}

static bool has_command_prompt(const MachineState *state)
{
    char prompt = (char)(state->memory[PROMPT] & 0x7F);
    return prompt != '\0' && strchr("]>*!", prompt);
}

bool basic_is_reading_line(const Debugger *debugger)
{
    Frame frames[MAX_FRAMES];
    size_t count = call_stack(&debugger->machine->state, frames);
    for (size_t i = 0; i < count; i++) {
        bool enters = frames[i].entry >= GETLNZ && frames[i].entry <= GETLN1;
        if (enters || (frames[i].site >= GETLNZ && frames[i].site < CROUT))
            return true;
        /* A line that G interrupted is not being read now. */
        if (frames[i].kind == CALL_PROMPT)
            break;
    }
    return debugger->machine->state.cpu.pc == NXTCHAR;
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
           (has_command_prompt(state) && state->memory[CURLIN + 1] == DIRECT_MODE &&
            basic_interpreter(debugger) != &integer_interpreter);
}
