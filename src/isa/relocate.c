#include "isa/relocate.h"

void relocate(Instruction *instruction, const Relocation *relocation)
{
    Mode mode = instruction_opcode(instruction)->mode;
    if (instruction->length == 1 || mode == MODE_RELATIVE || !mode_has_address(mode))
        return;
    uint16_t address = instruction_operand(instruction);
    if (address < relocation->first || address > relocation->last)
        return;
    address = (uint16_t)(address - relocation->first + relocation->destination);
    instruction->bytes[1] = (uint8_t)address;
    if (instruction->length == 3)
        instruction->bytes[2] = (uint8_t)(address >> 8);
}
