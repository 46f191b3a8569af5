#include "isa/recipes.h"

#include "base/alloc.h"

#include <assert.h>
#include <string.h>

enum { N = FLAG_N, V = FLAG_V, D = FLAG_D, I = FLAG_I, Z = FLAG_Z, C = FLAG_C };
enum { ALL = N | V | D | I | Z | C };

/* clang-format off */
static const Recipe recipes[] = {
    {"LDA", {{DO_COPY, IN_A, IN_OPERAND, IN_NOTHING, 0, N | Z}}},
    {"STA", {{DO_COPY, IN_OPERAND, IN_A, IN_NOTHING, 0, 0}}},
    {"LDX", {{DO_COPY, IN_X, IN_OPERAND, IN_NOTHING, 0, N | Z}}},
    {"STX", {{DO_COPY, IN_OPERAND, IN_X, IN_NOTHING, 0, 0}}},
    {"LDY", {{DO_COPY, IN_Y, IN_OPERAND, IN_NOTHING, 0, N | Z}}},
    {"STY", {{DO_COPY, IN_OPERAND, IN_Y, IN_NOTHING, 0, 0}}},
    {"TAX", {{DO_COPY, IN_X, IN_A, IN_NOTHING, 0, N | Z}}},
    {"TAY", {{DO_COPY, IN_Y, IN_A, IN_NOTHING, 0, N | Z}}},
    {"TXA", {{DO_COPY, IN_A, IN_X, IN_NOTHING, 0, N | Z}}},
    {"TYA", {{DO_COPY, IN_A, IN_Y, IN_NOTHING, 0, N | Z}}},
    {"TSX", {{DO_COPY, IN_X, IN_S, IN_NOTHING, 0, N | Z}}},
    {"TXS", {{DO_COPY, IN_S, IN_X, IN_NOTHING, 0, 0}}},
    {"PHA", {{DO_COPY, IN_STACK, IN_A, IN_NOTHING, 0, 0}}},
    {"PLA", {{DO_COPY, IN_A, IN_STACK, IN_NOTHING, 0, N | Z}}},
    {"PHP", {{DO_COPY, IN_STACK, IN_P, IN_NOTHING, ALL, 0}}},
    {"PLP", {{DO_COPY, IN_P, IN_STACK, IN_NOTHING, 0, ALL}}},
    {"ADC", {{DO_ADD, IN_A, IN_A, IN_OPERAND, D | C, N | V | Z | C}}},
    {"SBC", {{DO_SUBTRACT, IN_A, IN_A, IN_OPERAND, D | C, N | V | Z | C}}},
    {"AND", {{DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"ORA", {{DO_OR, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"EOR", {{DO_EOR, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"BIT", {{DO_TEST_BITS, IN_NOTHING, IN_A, IN_OPERAND, 0, N | V | Z}}},
    {"CMP", {{DO_COMPARE, IN_NOTHING, IN_A, IN_OPERAND, 0, N | Z | C}}},
    {"CPX", {{DO_COMPARE, IN_NOTHING, IN_X, IN_OPERAND, 0, N | Z | C}}},
    {"CPY", {{DO_COMPARE, IN_NOTHING, IN_Y, IN_OPERAND, 0, N | Z | C}}},
    {"ASL", {{DO_SHIFT_LEFT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z | C}}},
    {"LSR", {{DO_SHIFT_RIGHT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z | C}}},
    {"ROL", {{DO_ROTATE_LEFT, IN_OPERAND, IN_OPERAND, IN_NOTHING, C, N | Z | C}}},
    {"ROR", {{DO_ROTATE_RIGHT, IN_OPERAND, IN_OPERAND, IN_NOTHING, C, N | Z | C}}},
    {"INC", {{DO_INCREMENT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z}}},
    {"DEC", {{DO_DECREMENT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z}}},
    {"INX", {{DO_INCREMENT, IN_X, IN_X, IN_NOTHING, 0, N | Z}}},
    {"DEX", {{DO_DECREMENT, IN_X, IN_X, IN_NOTHING, 0, N | Z}}},
    {"INY", {{DO_INCREMENT, IN_Y, IN_Y, IN_NOTHING, 0, N | Z}}},
    {"DEY", {{DO_DECREMENT, IN_Y, IN_Y, IN_NOTHING, 0, N | Z}}},
    {"CLC", {{DO_CLEAR_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, C}}},
    {"CLD", {{DO_CLEAR_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, D}}},
    {"CLI", {{DO_CLEAR_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, I}}},
    {"CLV", {{DO_CLEAR_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, V}}},
    {"SEC", {{DO_SET_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, C}}},
    {"SED", {{DO_SET_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, D}}},
    {"SEI", {{DO_SET_FLAG, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, I}}},
    {"BPL", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, N, 0}}},
    {"BMI", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, N, 0}}},
    {"BVC", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, V, 0}}},
    {"BVS", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, V, 0}}},
    {"BCC", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, C, 0}}},
    {"BCS", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, C, 0}}},
    {"BNE", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, Z, 0}}},
    {"BEQ", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, Z, 0}}},
    {"JMP", {{DO_JUMP, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, 0}}},
    {"JSR", {{DO_CALL, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, 0}}},
    {"RTS", {{DO_RETURN, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, 0}}},
    {"BRK", {{DO_INTERRUPT, IN_NOTHING, IN_NOTHING, IN_NOTHING, ALL, I}}},
    {"RTI", {{DO_RESUME, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, ALL}}},
    {"NOP", {{DO_NOTHING, IN_NOTHING, IN_OPERAND, IN_NOTHING, 0, 0}}},

    /* The 65C02's. */
    {"BRA", {{DO_BRANCH, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, 0}}},
    {"PHX", {{DO_COPY, IN_STACK, IN_X, IN_NOTHING, 0, 0}}},
    {"PHY", {{DO_COPY, IN_STACK, IN_Y, IN_NOTHING, 0, 0}}},
    {"PLX", {{DO_COPY, IN_X, IN_STACK, IN_NOTHING, 0, N | Z}}},
    {"PLY", {{DO_COPY, IN_Y, IN_STACK, IN_NOTHING, 0, N | Z}}},
    {"STZ", {{DO_COPY, IN_OPERAND, IN_ZERO, IN_NOTHING, 0, 0}}},
    {"TRB", {{DO_TEST_BITS, IN_NOTHING, IN_A, IN_OPERAND, 0, Z},
             {DO_AND_NOT, IN_OPERAND, IN_OPERAND, IN_A, 0, 0}}},
    {"TSB", {{DO_TEST_BITS, IN_NOTHING, IN_A, IN_OPERAND, 0, Z},
             {DO_OR, IN_OPERAND, IN_OPERAND, IN_A, 0, 0}}},

    /* The 6502's undocumented ones. */
    {"JAM", {{DO_HALT, IN_NOTHING, IN_NOTHING, IN_NOTHING, 0, 0}}},
    {"SLO", {{DO_SHIFT_LEFT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z | C},
             {DO_OR, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"RLA", {{DO_ROTATE_LEFT, IN_OPERAND, IN_OPERAND, IN_NOTHING, C, N | Z | C},
             {DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"SRE", {{DO_SHIFT_RIGHT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z | C},
             {DO_EOR, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"RRA", {{DO_ROTATE_RIGHT, IN_OPERAND, IN_OPERAND, IN_NOTHING, C, N | Z | C},
             {DO_ADD, IN_A, IN_A, IN_OPERAND, D | C, N | V | Z | C}}},
    {"DCP", {{DO_DECREMENT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z},
             {DO_COMPARE, IN_NOTHING, IN_A, IN_OPERAND, 0, N | Z | C}}},
    {"ISC", {{DO_INCREMENT, IN_OPERAND, IN_OPERAND, IN_NOTHING, 0, N | Z},
             {DO_SUBTRACT, IN_A, IN_A, IN_OPERAND, D | C, N | V | Z | C}}},
    {"LAX", {{DO_COPY, IN_A, IN_OPERAND, IN_NOTHING, 0, N | Z},
             {DO_COPY, IN_X, IN_A, IN_NOTHING, 0, N | Z}}},
    {"SAX", {{DO_AND, IN_OPERAND, IN_A, IN_X, 0, 0}}},
    {"LAS", {{DO_AND, IN_A, IN_S, IN_OPERAND, 0, N | Z},
             {DO_COPY, IN_X, IN_A, IN_NOTHING, 0, N | Z},
             {DO_COPY, IN_S, IN_X, IN_NOTHING, 0, N | Z}}},
    {"ANC", {{DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z | C}}},
    {"ALR", {{DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z},
             {DO_SHIFT_RIGHT, IN_A, IN_A, IN_NOTHING, 0, N | Z | C}}},
    {"ARR", {{DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z},
             {DO_ODD_ROTATE, IN_A, IN_A, IN_NOTHING, D | C, N | V | Z | C}}},
    {"SBX", {{DO_AND, IN_X, IN_A, IN_X, 0, N | Z},
             {DO_COMPARE, IN_X, IN_X, IN_OPERAND, 0, N | Z | C}}},
    {"ANE", {{DO_OR, IN_A, IN_A, IN_UNSTABLE, 0, N | Z},
             {DO_AND, IN_A, IN_A, IN_X, 0, N | Z},
             {DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z}}},
    {"LXA", {{DO_OR, IN_A, IN_A, IN_UNSTABLE, 0, N | Z},
             {DO_AND, IN_A, IN_A, IN_OPERAND, 0, N | Z},
             {DO_COPY, IN_X, IN_A, IN_NOTHING, 0, N | Z}}},
    {"SHA", {{DO_AND, IN_OPERAND, IN_A_AND_X, IN_NEXT_PAGE, 0, 0}}},
    {"SHX", {{DO_AND, IN_OPERAND, IN_X, IN_NEXT_PAGE, 0, 0}}},
    {"SHY", {{DO_AND, IN_OPERAND, IN_Y, IN_NEXT_PAGE, 0, 0}}},
    {"TAS", {{DO_AND, IN_S, IN_A, IN_X, 0, 0},
             {DO_AND, IN_OPERAND, IN_S, IN_NEXT_PAGE, 0, 0}}},
};
/* clang-format on */

Recipe recipe_of(Cpu cpu, uint8_t opcode)
{
    const Opcode *row = opcode_of(cpu, opcode);
    size_t i = 0;
    while (i < COUNT_OF(recipes) && strcmp(recipes[i].mnemonic, row->mnemonic) != 0)
        i++;
    assert(i < COUNT_OF(recipes));
    Recipe recipe = recipes[i];
    Action *first = &recipe.actions[0];
    if (row->mode == MODE_ACCUMULATOR)
        first->to = first->left = IN_A;
    if (row->mode == MODE_IMMEDIATE && first->verb == DO_TEST_BITS)
        first->flags_written = Z;
    if (cpu == CPU_65C02 && first->verb == DO_INTERRUPT)
        first->flags_written |= D;
    return recipe;
}

bool recipe_writes_operand(const Recipe *recipe)
{
    for (int i = 0; i < MAX_ACTIONS; i++)
        if (recipe->actions[i].to == IN_OPERAND)
            return true;
    return false;
}

bool recipe_reads_operand(const Recipe *recipe)
{
    for (int i = 0; i < MAX_ACTIONS; i++)
        if (recipe->actions[i].left == IN_OPERAND || recipe->actions[i].right == IN_OPERAND)
            return true;
    return false;
}

uint8_t recipe_flags_written(const Recipe *recipe)
{
    uint8_t flags = 0;
    for (int i = 0; i < MAX_ACTIONS; i++)
        flags |= recipe->actions[i].flags_written;
    return flags;
}
