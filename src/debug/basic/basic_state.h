/* Where the BASIC interpreter is: Applesoft or Integer BASIC, ours or Apple's. */
#ifndef DEBUG_BASIC_BASIC_STATE_H
#define DEBUG_BASIC_BASIC_STATE_H

#include "debug/basic/interpreter.h"

/* The one that is mapped, or NULL. */
const Interpreter *basic_interpreter(const Debugger *debugger);
bool basic_is_mapped(const Debugger *debugger);
bool basic_require(const Debugger *debugger, Fault *fault);

/* Whether PC is in the interpreter itself. */
bool basic_is_interpreting(const Debugger *debugger);

/* The program's line that is running; above MAX_LINE_NUMBER if none is. */
unsigned basic_line_number(const Debugger *debugger);
bool basic_is_running(const Debugger *debugger);

/* The line that is running, which may be a typed one, and the address reached in it. */
bool basic_current_line(const Debugger *debugger, BasicLine *line, uint16_t *reached);

/* Whether PC is where the interpreter begins a statement, or the first of a numbered line, or is
   about to deal with an error. */
bool basic_at_statement(const Debugger *debugger);
bool basic_at_line_start(const Debugger *debugger);
bool basic_at_error(const Debugger *debugger);

/* Whether its variables are whole: at a statement's start, or as it waits for a line. */
bool basic_is_between_statements(const Debugger *debugger);

/* These name each address at which those can hold, in any BASIC that may come to be mapped. */
void basic_visit_statement_starts(const Debugger *debugger, void (*visit)(void *, uint16_t),
                                  void *context);
void basic_visit_errors(const Debugger *debugger, void (*visit)(void *, uint16_t), void *context);
void basic_visit_between_statements(const Debugger *debugger, void (*visit)(void *, uint16_t),
                                    void *context);

/* Likewise, each address at which a store may change the line. */
void basic_visit_line_changes(void (*visit)(void *, uint16_t), void *context);

/* The open FORs and GOSUBs. */
size_t basic_open_frames(const Debugger *debugger, BasicFrame frames[MAX_BASIC_FRAMES]);

/* Whether the Monitor's GETLN is reading a line, for whatever program. */
bool basic_is_reading_line(const Debugger *debugger);

/* Whether BASIC or the Monitor is within its reading of a command. */
bool basic_is_reading_command(const Debugger *debugger);

/* Whether the keys being waited for are a command for BASIC or the Monitor, not a program's
   input. */
bool basic_is_at_prompt(const Debugger *debugger);

#endif
