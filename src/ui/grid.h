/* A painting as cells, and the few bytes that take an ANSI terminal from one to the next. Curses
   sends half as much again, since it does not count what its changes of attribute cost. */
#ifndef UI_GRID_H
#define UI_GRID_H

#include "base/buffer.h"

#include <stdbool.h>

/* By their codes in an SGR sequence. */
enum {
    SGR_BOLD = 1,
    SGR_DIM = 2,
    SGR_UNDERLINE = 4,
    SGR_BLINK = 5,
    SGR_REVERSE = 7,
    SGR_BLACK = 30
};

/* All zeros is plain text. */
typedef struct {
    uint8_t attributes; /* a bit for each code */
    uint8_t colour;     /* its code */
} Rendition;

/* Cells with no character of their own: one of a picture, and the second half of a wide one. */
enum { GRID_PICTURE = 1, GRID_SECOND_HALF };

typedef struct {
    wchar_t character;
    Rendition rendition;
    uint8_t ink; /* for the painter's own use */
} GridCell;

typedef struct {
    int rows, columns;
    int cursor_row, cursor_column;
    LIST_OF(GridCell) cells;
} Grid;

void grid_clear(Grid *grid, int rows, int columns);
void grid_copy(Grid *copy, const Grid *grid);

static inline GridCell *grid_cell(const Grid *grid, int row, int column)
{
    return &grid->cells.items[row * grid->columns + column];
}

/* Adds the bytes; plain text is in force before and after them. `has_ech` allows the code that
   erases characters. If false, they give only an idea of the cost, and must not be sent. */
bool grid_difference(const Grid *shown, const Grid *wanted, bool has_ech, Buffer *bytes);

#endif
