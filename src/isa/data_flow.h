/* Which bits an instruction's results depend on, worked out from its recipe. */
#ifndef ISA_DATA_FLOW_H
#define ISA_DATA_FLOW_H

#include "isa/recipes.h"

/* Some bits of each operand. IN_P's are the flags. */
typedef struct {
    uint8_t in[IN_UNSTABLE + 1];
} Bits;

/* The last of the wanted things that an instruction made. `to` is IN_NOTHING if it made none. */
typedef struct {
    Action action;
    Operand to;
    uint8_t flag; /* if `to` is IN_P and only that one was wanted */
} Product;

/* Turns the bits that are wanted after an instruction into those wanted before it. The address of
   the operand is left to the caller, and D counts only if it is set. */
Product data_flow_back(const Recipe *recipe, bool is_decimal, Bits *bits);

#endif
