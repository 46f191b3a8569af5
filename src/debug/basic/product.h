/* A multiplication or a division that BASIC is in the middle of. FAC then has the result's exponent
   and sign already, so that its bytes are no number. */
#ifndef DEBUG_BASIC_PRODUCT_H
#define DEBUG_BASIC_PRODUCT_H

#include "basic/number.h"
#include "debug/debugger.h"

enum { MULTIPLIER_DIGITS = 40, NO_DIGIT = -1 };

typedef struct {
    bool is_division;
    BasicNumber operand; /* what FAC held */
    BasicNumber total;   /* the running total or the quotient, with the result's exponent */
    bool uses_a;         /* the total's top byte is in A, or pushed from there */
    int digit;           /* of FAC, in hand; 0 is the last of the guard byte. Or NO_DIGIT. */
} Product;

/* False if there is none. */
bool product_in_progress(const Debugger *debugger, Product *product);

/* Whether it is just before that, where FAC gets the exponent and the sign. */
bool product_is_starting(const Debugger *debugger);

#endif
