/* What each opcode is, on each CPU. A CPU is a table of rows, made from its opcodes_*.def. To learn
   what an instruction does to control or to the stack, ask its row's traits:

       opcode_of(cpu, byte)->traits & TRAIT_RETURNS */
#ifndef ISA_OPCODES_H
#define ISA_OPCODES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { CPU_6502, CPU_65C02, CPU_COUNT } Cpu;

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
    MODE_INDIRECT_ZERO_PAGE, /* these two are the 65C02's */
    MODE_INDIRECT_ABSOLUTE_X,
    MODE_RELATIVE,
    MODE_COUNT,
} Mode;

typedef enum { OPCODE_DOCUMENTED, OPCODE_UNDOCUMENTED, OPCODE_HALTS } OpcodeClass;

enum {
    TRAIT_BRANCHES = 1 << 0, /* if a flag says so */
    TRAIT_JUMPS = 1 << 1,    /* always */
    TRAIT_CALLS = 1 << 2,    /* it pushes a return address */
    TRAIT_BREAKS = 1 << 3,   /* through the IRQ vector */
    TRAIT_RETURNS = 1 << 4,
    TRAIT_PUSHES = 1 << 5, /* one register */
    TRAIT_PULLS = 1 << 6,
    TRAIT_LOADS_S = 1 << 7,
    TRAIT_PULLS_FLAGS = 1 << 8,
    TRAIT_CLEARS_I = 1 << 9,
    TRAIT_DELAYS_I = 1 << 10,     /* it changes I after the CPU has looked at the IRQ line */
    TRAIT_PAGE_PENALTY = 1 << 11, /* a cycle more when indexing crosses a page */
    TRAIT_NEEDS_65C02 = 1 << 12,  /* undocumented here, and an instruction there */
    TRAITS_USING_STACK = TRAIT_CALLS | TRAIT_RETURNS | TRAIT_PUSHES | TRAIT_PULLS,
};

typedef struct {
    char mnemonic[4];
    Mode mode;
    uint8_t cycles;
    OpcodeClass opcode_class;
    unsigned traits;
} Opcode;

/* How a mode is written: `before`, the value, `after`. */
typedef struct {
    uint8_t length; /* of the whole instruction */
    char before[2];
    char after[4];
} ModeSyntax;

/* For writing code, and for knowing one very instruction. */
enum { OP_BRK = 0x00, OP_JSR = 0x20, OP_JMP = 0x4C, OP_RTS = 0x60, OP_JMP_INDIRECT = 0x6C };

/* ANE and LXA mix in bits that differ from chip to chip; this is the commonest pattern. */
enum { UNSTABLE_BITS = 0xEE };

enum { MAX_INSTRUCTION_LENGTH = 3, MAX_INSTRUCTION_CYCLES = 8 };

extern const char *const cpu_names[CPU_COUNT];
extern const Opcode opcode_tables[CPU_COUNT][256];
extern const ModeSyntax mode_syntax[MODE_COUNT];

/* A 6502 or SWEET16 instruction and the place where it stands. */
typedef struct {
    uint16_t address;
    uint8_t length;
    uint8_t bytes[MAX_INSTRUCTION_LENGTH];
    Cpu cpu; /* that it is read for, unless it is SWEET16's */
} Instruction;

static inline const Opcode *opcode_of(Cpu cpu, uint8_t byte)
{
    return &opcode_tables[cpu][byte];
}

static inline const Opcode *instruction_opcode(const Instruction *instruction)
{
    return opcode_of(instruction->cpu, instruction->bytes[0]);
}

/* As the Monitor does, `documented_only` takes any other opcode for a lone byte. */
Instruction instruction_decode(Cpu cpu, const uint8_t bytes[MAX_INSTRUCTION_LENGTH],
                               uint16_t address, bool documented_only);

/* The number that the operand is written with: for a branch, its target. */
uint16_t instruction_operand(const Instruction *instruction);

/* Whether the operand is an address, not a value or absent. */
bool mode_has_address(Mode mode);

/* Whether an index is added to a whole address, and so may carry into its high byte. */
bool mode_may_cross_page(Mode mode);

/* Whether the address is read from a pointer. */
bool mode_is_indirect(Mode mode);

#endif
