/* The kinds of node, shared by the parser and the evaluator. */
#ifndef DEBUG_EXPRESSION_NODES_H
#define DEBUG_EXPRESSION_NODES_H

typedef enum {
    NODE_NUMBER,
    NODE_VARIABLE, /* from here to NODE_WORD they read the machine */
    NODE_ELAPSED,
    NODE_C_VALUE, /* the value of these two is the variable's index */
    NODE_C_ADDRESS,
    NODE_C_ELEMENT, /* of a NODE_C_VALUE and an index; its address if the value is 1 */
    NODE_FLAG,
    NODE_BYTE,
    NODE_WORD,
    NODE_NEGATE,
    NODE_NOT,
    NODE_COMPLEMENT,
    NODE_CHOICE,
    NODE_LOGICAL_OR,
    NODE_LOGICAL_AND,
    NODE_OR,
    NODE_XOR,
    NODE_AND,
    NODE_EQUAL, /* from here to NODE_AT_LEAST they compare */
    NODE_UNEQUAL,
    NODE_LESS,
    NODE_GREATER,
    NODE_AT_MOST,
    NODE_AT_LEAST,
    NODE_SHIFT_LEFT,
    NODE_SHIFT_RIGHT,
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_REMAINDER,
} NodeKind;

#endif
