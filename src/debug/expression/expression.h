/* Expressions: C's operators on 64 bits, over hex numbers, registers, symbols and memory. */
#ifndef DEBUG_EXPRESSION_EXPRESSION_H
#define DEBUG_EXPRESSION_EXPRESSION_H

#include "debug/c/lookup.h"
#include "symbols/symbols.h"

typedef struct Machine Machine;

enum { MAX_EXPRESSION_NODES = 200 };

typedef struct {
    uint8_t kind;
    uint8_t operands[3];
    uint8_t bank; /* of the place that its value is, as far as the text tells */
    uint16_t overlay;
    int64_t value;
} ExpressionNode;

/* Parsed once, so that a breakpoint's condition is cheap. The last node is the root. */
typedef struct Expression {
    size_t count;
    const Debugger *debugger; /* if it names C variables; else NULL */
    ExpressionNode nodes[MAX_EXPRESSION_NODES];
} Expression;

typedef struct {
    const Symbols *symbols;
    bool hex_first; /* a word that reads as hex is hex, and registers have no names */
    Text *taken;    /* if not NULL, gets a note on each name that could also have been hex */
    Text *warning;  /* if not NULL, gets the first thing that was probably not meant */
    bool is_condition;
    CScope c_scope;
    bool is_place; /* a C variable at its start stands for its address */
} ExpressionRules;

/* Stops before the first thing that cannot continue the expression. */
bool expression_parse(Expression *expression, const char **cursor, const ExpressionRules *rules,
                      Fault *fault);
bool expression_evaluate(const Expression *expression, const Machine *machine, int64_t *value,
                         Fault *fault);

/* The same for one that must give an address. The place has the bank that was written before it, or
   the bank and overlay of the symbol that it counts from. */
bool expression_evaluate_place(const Expression *expression, const Machine *machine, Place *place,
                               Fault *fault);

/* For one that is false: the two values of the comparison that makes it so, if one does. */
bool expression_sides(const Expression *expression, const Machine *machine, int64_t sides[2]);

/* Whether it is a comparison, or the like, and so true or false. */
bool expression_is_test(const Expression *expression);

/* Whether its value is the same however the machine runs. */
bool expression_is_constant(const Expression *expression);

/* Fails, saying what the bank has, unless the machine has the place. */
bool place_check(const Machine *machine, Place place, Fault *fault);

#endif
