/* Finding out what the terminal can draw. Nothing here waits: the answers come when they come. */
#ifndef UI_TTY_DETECT_H
#define UI_TTY_DETECT_H

#include "video/viewer.h"

/* From the environment, the locale and the kernel's idea of the window. */
void detect_guess(TerminalFacts *facts, bool is_terminal);
void detect_guess_cell_size(TerminalFacts *facts);

/* Questions to send. The first kind may leave litter on a terminal that does not know it, so it
   goes before the screen is cleared. QUERY_END goes last: every terminal answers that. */
const char *detect_risky_questions(const TerminalFacts *facts);
#define QUERY_SIZE "\033[14t\033[16t"
#define QUERY_END "\033[c"

/* Takes a control sequence without its Esc. True if it is the answer to QUERY_END. */
bool detect_take_reply(TerminalFacts *facts, const char *sequence);

#endif
