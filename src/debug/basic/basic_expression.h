/* ]EXPR: an expression that the program's own BASIC works out. It is run as a PRINT statement on a
   copy of the machine, so the real one is untouched. `text` is always without its ]. */
#ifndef DEBUG_BASIC_BASIC_EXPRESSION_H
#define DEBUG_BASIC_BASIC_EXPRESSION_H

#include "debug/basic/interpreter.h"

enum { REMEMBERED_EXPRESSIONS = 32, LONGEST_EXPRESSION = 230 };

/* What is kept from one evaluation to the next, so that a condition in a hot line is cheap. All
   zeros is a fresh one. Free `spare` when the ROMs change. */
typedef struct BasicCache {
    Machine *spare;
    size_t next;
    struct {
        const Interpreter *basic;
        char text[LONGEST_EXPRESSION + 1];
        Tokens tokens;
    } expressions[REMEMBERED_EXPRESSIONS];
} BasicCache;

/* How much of the text is the expression. Outside quotes and brackets, it ends at one of `enders`,
   and at the word log if that is not the function. */
size_t basic_expression_length(const char *text, const char *enders);

/* Adds what PRINT would print, without its last Return. */
bool basic_evaluate(const Debugger *debugger, const char *text, Text *printed, Fault *fault);

/* It holds unless it is 0 or empty. */
bool basic_test(const Debugger *debugger, const char *text, bool *holds, Fault *fault);

/* Fails only for what no values of the variables could put right, such as bad syntax. */
bool basic_check(const Debugger *debugger, const char *text, Fault *fault);

/* With PC at the error entry: adds BASIC's words for the error, and its line. */
void basic_add_error(const Debugger *debugger, Text *text);

#endif
