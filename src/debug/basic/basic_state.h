/* Where the BASIC interpreter is, ours or Apple's. */
#ifndef DEBUG_BASIC_BASIC_STATE_H
#define DEBUG_BASIC_BASIC_STATE_H

#include "debug/debugger.h"

bool basic_is_mapped(const Debugger *debugger);

/* Whether PC is in the interpreter itself. */
bool basic_is_interpreting(const Debugger *debugger);

/* Whether CURLIN names a line of the program. */
bool basic_is_running(const Debugger *debugger);

/* Whether PC is where the interpreter begins a statement, or the first of a numbered line. */
bool basic_at_statement(const Debugger *debugger);
bool basic_at_line_start(const Debugger *debugger);

/* Names each address at which basic_at_statement can hold. */
void basic_visit_statement_starts(void (*visit)(void *, uint16_t), void *context);

/* Whether the Monitor's GETLN is reading a line, for whatever program. */
bool basic_is_reading_line(const Debugger *debugger);

/* Whether BASIC or the Monitor is within its reading of a command. */
bool basic_is_reading_command(const Debugger *debugger);

/* Whether the keys being waited for are a command for BASIC or the Monitor, not a program's
   input. */
bool basic_is_at_prompt(const Debugger *debugger);

#endif
