/* What an expression's value hangs on, so that a run need not try it after every instruction. */
#ifndef DEBUG_EXPRESSION_INPUTS_H
#define DEBUG_EXPRESSION_INPUTS_H

#include "debug/expression/expression.h"

typedef struct {
    size_t address_count;
    uint16_t addresses[MAX_EXPRESSION_NODES]; /* a store to one of these may change it */
    uint64_t cycles;                          /* and so may CYCLES reaching this, or passing it */
} ExpressionInputs;

/* False unless it reads only RAM at fixed addresses, and compares CYCLES with at most one number.
 */
bool expression_inputs(const Expression *expression, const Machine *machine,
                       ExpressionInputs *inputs);

#endif
