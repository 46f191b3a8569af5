#include "isa/opcodes.h"

const char *const cpu_names[CPU_COUNT] = {[CPU_6502] = "6502", [CPU_65C02] = "65C02"};

/* clang-format off */
#define OPCODE(byte, mnemonic, mode, cycles, opcode_class, traits)                                 \
    [byte] = {#mnemonic, MODE_##mode, cycles, OPCODE_##opcode_class, traits},
const Opcode opcode_tables[CPU_COUNT][256] = {
    [CPU_6502] = {
#include "isa/opcodes_6502.def"
    },
    [CPU_65C02] = {
#include "isa/opcodes_65c02.def"
    },
};

const ModeSyntax mode_syntax[MODE_COUNT] = {
    [MODE_IMPLIED] = {1, "", ""},              [MODE_ACCUMULATOR] = {1, "", ""},
    [MODE_IMMEDIATE] = {2, "#", ""},           [MODE_ZERO_PAGE] = {2, "", ""},
    [MODE_ZERO_PAGE_X] = {2, "", ",X"},        [MODE_ZERO_PAGE_Y] = {2, "", ",Y"},
    [MODE_ABSOLUTE] = {3, "", ""},             [MODE_ABSOLUTE_X] = {3, "", ",X"},
    [MODE_ABSOLUTE_Y] = {3, "", ",Y"},         [MODE_INDIRECT] = {3, "(", ")"},
    [MODE_INDIRECT_X] = {2, "(", ",X)"},       [MODE_INDIRECT_Y] = {2, "(", "),Y"},
    [MODE_INDIRECT_ZERO_PAGE] = {2, "(", ")"}, [MODE_INDIRECT_ABSOLUTE_X] = {3, "(", ",X)"},
    [MODE_RELATIVE] = {2, "", ""},
};
/* clang-format on */

Instruction instruction_decode(Cpu cpu, const uint8_t bytes[MAX_INSTRUCTION_LENGTH],
                               uint16_t address, bool documented_only)
{
    const Opcode *opcode = opcode_of(cpu, bytes[0]);
    bool lone = documented_only && opcode->opcode_class != OPCODE_DOCUMENTED;
    Instruction instruction = {address, lone ? 1 : mode_syntax[opcode->mode].length, {0}, cpu};
    for (int i = 0; i < instruction.length; i++)
        instruction.bytes[i] = bytes[i];
    return instruction;
}

uint16_t instruction_operand(const Instruction *instruction)
{
    if (instruction_opcode(instruction)->mode == MODE_RELATIVE)
        return (uint16_t)(instruction->address + 2 + (int8_t)instruction->bytes[1]);
    return (uint16_t)(instruction->bytes[1] | instruction->bytes[2] << 8);
}

bool mode_has_address(Mode mode)
{
    return mode != MODE_IMPLIED && mode != MODE_ACCUMULATOR && mode != MODE_IMMEDIATE;
}

bool mode_may_cross_page(Mode mode)
{
    return mode == MODE_ABSOLUTE_X || mode == MODE_ABSOLUTE_Y || mode == MODE_INDIRECT_Y;
}

bool mode_is_indirect(Mode mode)
{
    return mode_syntax[mode].before[0] == '(';
}
