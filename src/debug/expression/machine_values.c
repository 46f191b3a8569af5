#include "debug/expression/machine_values.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "basic/integer.h"
#include "isa/opcodes.h"
#include "symbols/firmware.h"

#include <ctype.h>
#include <string.h>

const char *const variable_names[VARIABLE_COUNT] = {
    "A",   "X",   "Y",    "P",    "S",    "PC",   "CYCLES", "LINE", "R0",   "R1",  "R2",
    "R3",  "R4",  "R5",   "R6",   "R7",   "R8",   "R9",     "R10",  "R11",  "R12", "R13",
    "R14", "R15", "PDL0", "PDL1", "PDL2", "PDL3", "BTN0",   "BTN1", "BTN2",
};

Variable variable_find(const char *name, size_t length)
{
    Variable variable = 0;
    while (variable < VARIABLE_COUNT && !same_word(name, length, variable_names[variable]))
        variable++;
    return variable;
}

/* Integer BASIC starts with a JSR and Applesoft with a JMP, which is how DOS tells them apart. */
static uint16_t basic_line(const Machine *machine)
{
    return machine_peek(machine, BASIC_COLD_START) == OP_JSR
               ? integer_current_line(machine_ram(machine))
               : machine_peek_word(machine, CURLIN);
}

int64_t variable_value(Variable variable, const Machine *machine)
{
    const MachineState *state = &machine->state;
    switch (variable) {
    case VARIABLE_A: return state->cpu.a;
    case VARIABLE_X: return state->cpu.x;
    case VARIABLE_Y: return state->cpu.y;
    case VARIABLE_P: return state->cpu.p;
    case VARIABLE_S: return state->cpu.s;
    case VARIABLE_PC: return state->cpu.pc;
    case VARIABLE_CYCLES: return (int64_t)machine_uptime(machine);
    case VARIABLE_LINE: return basic_line(machine);
    default: break;
    }
    if (variable >= VARIABLE_BTN0)
        return state->game.buttons[variable - VARIABLE_BTN0];
    if (variable >= VARIABLE_PDL0)
        return state->game.paddles[variable - VARIABLE_PDL0];
    return machine_peek_word(machine, (uint16_t)(2 * (variable - VARIABLE_R0)));
}

unsigned variable_limit(Variable variable)
{
    if (variable == VARIABLE_CYCLES || variable == VARIABLE_LINE)
        return 0;
    if (variable >= VARIABLE_BTN0)
        return 1;
    return variable >= VARIABLE_PC && variable < VARIABLE_PDL0 ? 0xFFFF : 0xFF;
}

uint8_t flag_named(char letter)
{
    static const char letters[] = "CZID  VN";
    const char *found =
        isalpha((unsigned char)letter) ? strchr(letters, toupper((unsigned char)letter)) : NULL;
    return found ? (uint8_t)(1 << (found - letters)) : 0;
}

bool scan_flag(const char **cursor, uint8_t *flag, Fault *fault)
{
    *flag = flag_named(scan_blanks(cursor));
    if (!*flag || name_length(*cursor) != 1)
        return FAIL_AT(fault, *cursor, "the flags are N, V, D, I, Z and C");
    ++*cursor;
    return scan_char(cursor, ')') || FAIL_AT(fault, *cursor, "a ) is missing");
}
