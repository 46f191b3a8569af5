/* The output of commands on the full screen, with its scrollback. */
#ifndef UI_CONSOLE_H
#define UI_CONSOLE_H

#include "base/buffer.h"
#include "ui/canvas.h"

enum { CONSOLE_LINES = 10000 };

typedef struct {
    size_t length;
    char *chars;    /* followed by a Style for each byte */
    bool is_folded; /* shown only when scrolling back */
} ConsoleLine;

typedef struct {
    ConsoleLine lines[CONSOLE_LINES]; /* a ring */
    size_t count;                     /* of all the lines ever ended */
    Text open;                        /* the line being written */
    char open_styles[TEXT_CAPACITY];
    size_t fresh_from; /* the first line that the user may not have read yet */
    int scrolled;      /* rows back from the end */

    Buffer held;     /* what the Apple has printed, until it is known whether there is much */
    int screen_rows; /* so much can be read on the Apple's own screen */
} Console;

Sink console_sink(Console *console);
void console_free(Console *console);

/* An echo for a debugger. What it has held joins the output, folded, at the next write or release
   if it would not fit in `screen_rows`, and is dropped otherwise. */
void console_hold(void *console, char character);
void console_release(Console *console);

/* These look only at the unread lines. */
bool console_has_folded(const Console *console);
void console_unfold(Console *console);

/* What follows is new; what is there has been read. Also scrolls to the end. */
void console_mark_read(Console *console);

/* Writes out the lines from the one numbered `first` on. */
void console_copy(const Console *console, size_t first, Output *output);

/* The rows that the unread lines take, counted no further than `most`. */
int console_fresh_rows(const Console *console, int width, int most);

/* Draws the last rows that fit, holding `scrolled` within what there is. */
void console_draw(Console *console, Rect rect, bool only_fresh);

#endif
