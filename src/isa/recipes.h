/* What each instruction reads and writes, as a few simple actions that can be put into words.
   The values come from the CPU: see debug/dry_run.h. */
#ifndef ISA_RECIPES_H
#define ISA_RECIPES_H

#include "isa/flags.h"
#include "isa/opcodes.h"

typedef enum {
    DO_NOTHING,
    DO_COPY,
    DO_ADD,
    DO_SUBTRACT,
    DO_COMPARE,
    DO_AND,
    DO_AND_NOT,
    DO_OR,
    DO_EOR,
    DO_TEST_BITS,
    DO_INCREMENT,
    DO_DECREMENT,
    DO_SHIFT_LEFT,
    DO_SHIFT_RIGHT,
    DO_ROTATE_LEFT,
    DO_ROTATE_RIGHT,
    DO_ODD_ROTATE, /* ARR's */
    DO_SET_FLAG,
    DO_CLEAR_FLAG,
    DO_BRANCH,
    DO_JUMP,
    DO_CALL,
    DO_RETURN,
    DO_INTERRUPT,
    DO_RESUME,
    DO_HALT,
} Verb;

/* Where a byte comes from or goes to. */
typedef enum {
    IN_NOTHING,
    IN_A,
    IN_X,
    IN_Y,
    IN_S,
    IN_P,
    IN_OPERAND, /* the byte that the addressing mode gives */
    IN_STACK,   /* pushed or pulled */
    IN_ZERO,
    IN_A_AND_X,
    IN_NEXT_PAGE, /* the high byte of the address before indexing, plus 1 */
    IN_UNSTABLE,  /* bits that differ from chip to chip */
} Operand;

/* Each action sees what those before it have left. */
typedef struct {
    Verb verb;
    Operand to, left, right;
    uint8_t flags_read, flags_written;
} Action;

enum { MAX_ACTIONS = 3 };

typedef struct {
    char mnemonic[4];
    Action actions[MAX_ACTIONS]; /* up to the first DO_NOTHING */
} Recipe;

/* It fits the mode and the CPU: where the operand is A, it says IN_A. */
Recipe recipe_of(Cpu cpu, uint8_t opcode);

bool recipe_writes_operand(const Recipe *recipe);
bool recipe_reads_operand(const Recipe *recipe);
uint8_t recipe_flags_written(const Recipe *recipe);

#endif
