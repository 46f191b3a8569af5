/* Taking the terminal over for curses, and giving it back on every way out. */
#ifndef UI_TERMINAL_H
#define UI_TERMINAL_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stddef.h>

bool terminal_can_address_cursor(void);
bool terminal_is_utf8(void);

/* As terminfo has it. Not to be asked once the terminal is open. */
int terminal_colours(void);

/* Straight to the terminal, past curses. */
void terminal_send(const void *bytes, size_t size);

/* Curses' refresh. `shortcut`, unless it is NULL, has the same effect on an ANSI terminal. */
void terminal_refresh(const Buffer *shortcut);

/* Whether the open terminal can erase characters within a line. */
bool terminal_has_ech(void);

void terminal_open(void);
void terminal_close(void);

/* Presses and the wheel only, so that Shift and a drag still select text. */
void terminal_report_mouse(bool on);

/* Hands the terminal to the shell, until the job is continued; then terminal_retake is due. */
void terminal_suspend(void);

/* Takes its present size and modes, and has the next refresh paint everything. */
void terminal_retake(void);

#endif
