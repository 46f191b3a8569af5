/* Drawing on the curses screen, in inks that suit the terminal, and never outside a rectangle. */
#ifndef UI_CANVAS_H
#define UI_CANVAS_H

#include "session/output.h"

typedef struct {
    int top, left, height, width;
} Rect;

typedef enum {
    INK_PLAIN,
    INK_QUIET,
    INK_STRONG,
    INK_CHANGED,
    INK_INVERSE,
    INK_FLASHING,
    INK_NAME,
    INK_COMMENT,
    INK_WARNING,
    INK_ERROR,
    INK_RULE,
    INK_TITLE,
    INK_KEY,
    INK_CURRENT,
    INK_SELECTED,
    INK_COUNT,
} Ink;

/* Writes along one row of a rectangle. Text that does not fit ends in a mark that says so. */
typedef struct {
    Rect rect;
    int row, column;
} Pen;

void canvas_open(void);
Ink ink_of_style(Style style);

/* The marks of a breakpoint, and of something left out. */
const char *canvas_bullet(bool filled);
wchar_t canvas_ellipsis(void);

Pen pen_at(Rect rect, int row);
int pen_room(const Pen *pen);
void pen_write(Pen *pen, Ink ink, const char *text, size_t length);
void pen_text(Pen *pen, Ink ink, const char *text);
void pen_add(Pen *pen, Ink ink, const char *format, ...) PRINTF_LIKE(3);
void pen_pad(Pen *pen, Ink ink, int column);

/* The bytes of `text` that fit in `width` columns: at least one character, and whole words if
   `by_words` and it can. */
size_t canvas_fit(const char *text, size_t length, int width, bool by_words);

/* A painting starts blank, and is complete in curses' stdscr once it has ended. */
void canvas_begin(void);
void canvas_end(void);

void canvas_place_cursor(int row, int column);

/* Rules join up with those that they touch, once canvas_draw_rules is called. */
void canvas_rule(Rect line);
void canvas_draw_rules(void);

/* An Output that writes into a rectangle, so that a pane can show a command's view. */
Output canvas_output(Pen *pen);

#endif
