/* What each 6502 opcode is. */
#ifndef ISA_OPCODES_H
#define ISA_OPCODES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    MODE_IMPLIED,
    MODE_ACCUMULATOR,
    MODE_IMMEDIATE,
    MODE_ZERO_PAGE,
    MODE_ZERO_PAGE_X,
    MODE_ZERO_PAGE_Y,
    MODE_ABSOLUTE,
    MODE_ABSOLUTE_X,
    MODE_ABSOLUTE_Y,
    MODE_INDIRECT,
    MODE_INDIRECT_X,
    MODE_INDIRECT_Y,
    MODE_RELATIVE,
    MODE_COUNT,
} Mode;

typedef enum { OPCODE_DOCUMENTED, OPCODE_UNDOCUMENTED, OPCODE_HALTS } OpcodeClass;

typedef struct {
    char mnemonic[4];
    Mode mode;
    uint8_t cycles;
    OpcodeClass opcode_class;
} Opcode;

/* How a mode is written: `before`, the value, `after`. */
typedef struct {
    uint8_t length; /* of the whole instruction */
    char before[2];
    char after[4];
} ModeSyntax;

enum {
    OP_BRK = 0x00,
    OP_JSR = 0x20,
    OP_PLP = 0x28,
    OP_RTI = 0x40,
    OP_JMP = 0x4C,
    OP_CLI = 0x58,
    OP_RTS = 0x60,
    OP_JMP_INDIRECT = 0x6C,
    OP_SEI = 0x78,
    OP_TXS = 0x9A,
    OP_TAS = 0x9B,
    OP_LAS = 0xBB,
};

/* ANE and LXA mix in bits that differ from chip to chip; this is the commonest pattern. */
enum { UNSTABLE_BITS = 0xEE };

enum { MAX_INSTRUCTION_LENGTH = 3 };

extern const Opcode opcodes[256];
extern const ModeSyntax mode_syntax[MODE_COUNT];

/* A 6502 or SWEET16 instruction and the place where it stands. */
typedef struct {
    uint16_t address;
    uint8_t length;
    uint8_t bytes[MAX_INSTRUCTION_LENGTH];
} Instruction;

/* As the Monitor does, `documented_only` takes any other opcode for a lone byte. */
Instruction instruction_decode(const uint8_t bytes[MAX_INSTRUCTION_LENGTH], uint16_t address,
                               bool documented_only);

/* The number that the operand is written with: for a branch, its target. */
uint16_t instruction_operand(const Instruction *instruction);

/* Whether the operand is an address, not a value or absent. */
bool mode_has_address(Mode mode);

/* Whether an index is added to a whole address, and so may carry into its high byte. */
bool mode_may_cross_page(Mode mode);

/* PHP, PLP, PHA and PLA differ only in two bits. */
static inline bool opcode_pushes_or_pulls(uint8_t opcode)
{
    return (opcode & 0x9F) == 0x08;
}

#endif
