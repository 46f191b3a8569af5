/* Where everything goes, for a terminal of any size. */
#ifndef UI_LAYOUT_H
#define UI_LAYOUT_H

#include "ui/canvas.h"

/* The side panes come first, in the order of LAYOUT_WORDS after "auto". */
typedef enum {
    PANE_SCREEN,
    PANE_MEMORY,
    PANE_STACK,
    PANE_NUMBERS,
    PANE_SWEET16,
    PANE_BASIC,
    PANE_VARIABLES,
    PANE_HISTORY,
    PANE_CODE,
    PANE_DISPLAYS, /* always beneath the main pane */
    PANE_COUNT
} PaneId;
enum { SIDE_PANES = PANE_CODE, MAX_RULES = 2 * PANE_COUNT };

typedef enum { ZOOM_NONE, ZOOM_SIDE, ZOOM_CODE, ZOOM_COUNT } Zoom;

typedef struct {
    int rows, columns;
    PaneId main, side;
    Zoom zoom;
    unsigned available;  /* a bit for each pane that this machine has */
    unsigned live;       /* a bit for each that is worth any room that is left */
    bool has_source;     /* the user's own, which reads best in a wide pane */
    bool is_c;           /* that source is */
    bool shows_picture;  /* the screen pane can use all the room that it gets */
    bool screen_is_wide; /* it has 80 columns */
    bool is_waiting;     /* for a key, so the screen says more than the code */
    bool is_running;     /* so the prompt is not needed */
    int displays;        /* how many values /display shows */
    int output_rows;     /* that unread output asks for */
} LayoutWishes;

/* What is not shown has no height. A title goes in the row above its pane, if that is a rule. */
typedef struct {
    Rect registers, status, next_line, output, prompt, keys;
    Rect panes[PANE_COUNT];
    unsigned idle; /* a bit for each pane that has only its title */
    bool screen_has_no_title;
    int rule_count;
    Rect rules[MAX_RULES];
} Layout;

Layout layout_for(const LayoutWishes *wishes);

#endif
