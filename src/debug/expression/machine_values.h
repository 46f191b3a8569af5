/* The names in an expression whose values come from the machine: A, PC, R5, CYCLES, PDL0... */
#ifndef DEBUG_EXPRESSION_MACHINE_VALUES_H
#define DEBUG_EXPRESSION_MACHINE_VALUES_H

#include "base/fault.h"
#include "machine/machine.h"

typedef enum {
    VARIABLE_A,
    VARIABLE_X,
    VARIABLE_Y,
    VARIABLE_P,
    VARIABLE_S, /* in the Monitor's order */
    VARIABLE_PC,
    VARIABLE_CYCLES,
    VARIABLE_LINE,
    VARIABLE_R0,
    VARIABLE_PDL0 = VARIABLE_R0 + 16,
    VARIABLE_BTN0 = VARIABLE_PDL0 + PADDLES,
    VARIABLE_COUNT = VARIABLE_BTN0 + BUTTONS,
} Variable;

extern const char *const variable_names[VARIABLE_COUNT];

/* VARIABLE_COUNT if there is none. */
Variable variable_find(const char *name, size_t length);
int64_t variable_value(Variable variable, const Machine *machine);

/* The most that it can be set to; 0 if it cannot be set. */
unsigned variable_limit(Variable variable);

/* The bit in P of N, V, D, I, Z or C; else 0. */
uint8_t flag_named(char letter);

/* Reads what follows "flag(". */
bool scan_flag(const char **cursor, uint8_t *flag, Fault *fault);

#endif
