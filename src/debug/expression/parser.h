/* What parse.c and parse_c.c share. Each function gives the index of its node, or FAILED. */
#ifndef DEBUG_EXPRESSION_PARSER_H
#define DEBUG_EXPRESSION_PARSER_H

#include "debug/expression/expression.h"
#include "debug/expression/nodes.h"

enum { FAILED = -1 };

typedef struct {
    Expression *expression;
    const ExpressionRules *rules;
    const char *cursor;
    Fault *fault;
    int depth;
    int open_choices;  /* a ? whose : is still to come */
    unsigned packages; /* whose symbols are known */
    const char *start;
    int open_subscripts; /* in which numbers are decimal, as they are in C */
} Parser;

int parser_refuse(Parser *parser, const char *message);
int parser_add_leaf(Parser *parser, NodeKind kind, int64_t value);
int parser_add_operation(Parser *parser, NodeKind kind, int first, int second, int third);

/* After an opening bracket. */
int parse_enclosed(Parser *parser, char closing);

/* At the name. */
int parse_c_variable(Parser *parser, const CName *name, bool as_address);

/* After the star of "*NAME". */
int parse_pointed_to(Parser *parser);

#endif
