/* Expressions: C's operators on 64 bits, over hex numbers, registers, symbols and memory. */
#ifndef DEBUG_EXPRESSION_EXPRESSION_H
#define DEBUG_EXPRESSION_EXPRESSION_H

#include "symbols/symbols.h"

typedef struct Machine Machine;

enum { MAX_EXPRESSION_NODES = 200 };

typedef struct {
    uint8_t kind;
    uint8_t operands[3];
    int64_t value;
} ExpressionNode;

/* Parsed once, so that a breakpoint's condition is cheap. The last node is the root. */
typedef struct {
    size_t count;
    ExpressionNode nodes[MAX_EXPRESSION_NODES];
} Expression;

typedef struct {
    const Symbols *symbols;
    bool hex_first; /* a word that reads as hex is hex, and registers have no names */
    Text *taken;    /* if not NULL, gets a note on each name that could also have been hex */
} ExpressionRules;

/* Stops before the first thing that cannot continue the expression. */
bool expression_parse(Expression *expression, const char **cursor, const ExpressionRules *rules,
                      Fault *fault);
bool expression_evaluate(const Expression *expression, const Machine *machine, int64_t *value,
                         Fault *fault);

#endif
