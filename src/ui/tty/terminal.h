/* Taking the terminal over for curses, and giving it back on every way out. */
#ifndef UI_TTY_TERMINAL_H
#define UI_TTY_TERMINAL_H

#include "ui/tty/keys.h"

#include <stdbool.h>
#include <stddef.h>

/* What terminfo says of the terminal on standard output. */
typedef struct {
    bool can_address_cursor;
    bool is_ansi; /* if not, it must be sent no code but terminfo's */
    int colours;
    char inverse_on[LONGEST_CODE + 1], inverse_off[LONGEST_CODE + 1]; /* or empty */
    size_t key_count; /* the keys of a terminal that is not ANSI */
    KeyCode keys[MOST_KEY_CODES];
} TerminalType;

const TerminalType *terminal_type(void);
bool terminal_is_utf8(void);

/* Straight to the terminal, past curses. */
void terminal_send(const void *bytes, size_t size);

/* Curses' refresh. Returns an estimate of the bytes that it sent, which curses does not tell. */
size_t terminal_refresh(void);

void terminal_open(void);
void terminal_close(void);

/* With presses and the wheel only, Shift and a drag still select text. */
typedef enum { MOUSE_NOTHING, MOUSE_PRESSES, MOUSE_MOVES } MouseReports;
void terminal_report_mouse(MouseReports reports);

/* For another program to use; then terminal_retake is due. */
void terminal_give_back(void);

/* Hands the terminal to the shell, until the job is continued; then terminal_retake is due. */
void terminal_suspend(void);

/* Takes its present size and modes, and has the next refresh paint everything. */
void terminal_retake(void);

#endif
