/* Guesses at what was meant by a line that looks like a command, BASIC or assembly. */
#ifndef COMMANDS_HELP_HINTS_H
#define COMMANDS_HELP_HINTS_H

#include "debug/debugger.h"
#include "symbols/symbols.h"

/* True, with the hint as the fault, for a line that begins with a word that nobody means as
   Monitor commands. LIST would list, step and then trace for ever. */
bool hint_for_word(const char *line, Fault *fault);

/* The same for a ? that is BASIC's PRINT, not a call for help. */
bool hint_for_question_mark(const char *line, Fault *fault);

/* The same for a word after a slash that is no command. */
bool hint_for_unknown_command(const char *name, Fault *fault);

/* The same for a line that the Monitor takes, but that is a command of another debugger or a name
   from the user's program. */
bool hint_for_valid_line(const Debugger *debugger, const char *line, Fault *fault);

/* Improves the fault of a line that the Monitor has refused, if there is a guess. */
void hint_for_invalid_line(const Symbols *symbols, const char *line, Fault *fault);

#endif
