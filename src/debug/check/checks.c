#include "debug/check/checks.h"

#include "debug/check/suspect.h"

/* The first that finds something is told, so the better explanations come first. */
static const struct {
    unsigned kinds;
    bool (*finds)(const Suspect *suspect);
    bool is_for_system_too; /* whose code may be the one to meet a program's mistake */
} checks[] = {
    {CHECK_DATA, check_arrival, false},
    {CHECK_OPCODE, check_opcode, false},
    {CHECK_STACK, check_overflow, true},
    {CHECK_STACK, check_return, true},
    {CHECK_STACK, check_underflow, false},
    {CHECK_UNSET, check_unset, false},
    {CHECK_DATA | CHECK_STACK, check_departure, false},
    {CHECK_ROM, check_rom, false},
    {CHECK_SELFMOD, check_selfmod, false},
};

/* Another opcode there is another program. The operand may be one that the program changes. */
static bool was_reported(const Debugger *debugger)
{
    const Observer *observer = debugger->observer;
    const Machine *machine = debugger->machine;
    uint32_t physical = machine_read_address(machine, machine->state.cpu.pc);
    for (size_t i = 0; i < observer->reported.count; i++) {
        const ReportedPlace *place = &observer->reported.items[i];
        if (place->physical == physical && place->opcode == machine->state.memory[physical])
            return true;
    }
    return false;
}

bool checks_are_quiet_here(const Debugger *debugger)
{
    return is_system_code(debugger, debugger->machine->state.cpu.pc) || was_reported(debugger);
}

bool checks_find_mistake(Debugger *debugger, const Preview *preview)
{
    Observer *observer = debugger->observer;
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    if (was_reported(debugger))
        return false;
    Suspect suspect = {debugger,
                       machine,
                       observer->checks,
                       *preview,
                       machine_instruction(machine, pc, false),
                       &observer->alarm};
    bool is_system = is_system_code(debugger, pc);
    for (size_t i = 0; i < COUNT_OF(checks); i++) {
        if ((checks[i].kinds & observer->checks) && (!is_system || checks[i].is_for_system_too) &&
            checks[i].finds(&suspect)) {
            LIST_ADD(observer->reported,
                     ((ReportedPlace){preview->physical, suspect.instruction.bytes[0],
                                      machine->state.cycles}));
            return true;
        }
    }
    return false;
}
