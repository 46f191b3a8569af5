/* SWEET16's instructions: decoding, text and assembly. */
#ifndef ISA_SWEET16_H
#define ISA_SWEET16_H

#include "isa/assemble.h"
#include "isa/disassemble.h"

/* The opcodes. Those from $10 hold a register in their low four bits. */
enum {
    SWEET16_RTN,
    SWEET16_BR,
    SWEET16_BNC,
    SWEET16_BC,
    SWEET16_BP,
    SWEET16_BM,
    SWEET16_BZ,
    SWEET16_BNZ,
    SWEET16_BM1,
    SWEET16_BNM1,
    SWEET16_BK,
    SWEET16_RS,
    SWEET16_BS,
    SWEET16_NUL, /* and the next two */
    SWEET16_SET = 0x10,
    SWEET16_LD = 0x20,
    SWEET16_ST = 0x30,
    SWEET16_LD_AT = 0x40,
    SWEET16_ST_AT = 0x50,
    SWEET16_LDD = 0x60,
    SWEET16_STD = 0x70,
    SWEET16_POP = 0x80,
    SWEET16_STP = 0x90,
    SWEET16_ADD = 0xA0,
    SWEET16_SUB = 0xB0,
    SWEET16_POPD = 0xC0,
    SWEET16_CPR = 0xD0,
    SWEET16_INR = 0xE0,
    SWEET16_DCR = 0xF0,
};

/* Registers with a job of their own. Rn is the word at address 2n. */
enum {
    SWEET16_ACCUMULATOR = 0,
    SWEET16_STACK = 12,
    SWEET16_COMPARE = 13,
    SWEET16_STATUS = 14,
    SWEET16_STATUS_BYTE = 2 * SWEET16_STATUS + 1,
    SWEET16_PC = 15,
    SWEET16_REGISTERS = 16,
};

int sweet16_length(uint8_t opcode);
Instruction sweet16_decode(const uint8_t bytes[MAX_INSTRUCTION_LENGTH], uint16_t address);
Disassembly sweet16_disassemble(const Instruction *instruction);
bool sweet16_assemble(const char *line, uint16_t address, const ValueReader *reader,
                      Instruction *instruction, Fault *fault);

#endif
