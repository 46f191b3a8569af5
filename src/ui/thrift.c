#include "ui/thrift.h"

#include "ui/terminal.h"

#include <stdlib.h>

/* The few bytes short of 600 are for the question that times the link. */
enum { USUAL_ALLOWANCE = 596, USUAL_CELLS = 80 * 24, ROWS_AFTER_FOCUS = 2 };

static size_t allowance(const Grid *grid)
{
    return USUAL_ALLOWANCE * MAX(grid->cells.count, USUAL_CELLS) / USUAL_CELLS;
}

static size_t cost_of(const Grid *grid)
{
    Buffer bytes = {0};
    grid_difference(canvas_shown(), grid, terminal_has_ech(), &bytes);
    free(bytes.items);
    return bytes.count;
}

bool thrift_is_mostly_new(Rect area)
{
    int new_rows = 0;
    for (int row = area.top; row < area.top + area.height; row++) {
        int changes = 0;
        for (int column = area.left; column < area.left + area.width; column++)
            changes += grid_cell(canvas_painting(), row, column)->character !=
                       grid_cell(canvas_shown(), row, column)->character;
        new_rows += changes > area.width / 8;
    }
    return new_rows > area.height / 2;
}

/* The row with the program's place in it, or else the first. */
static int focus_of(const Grid *grid, Rect area)
{
    for (int row = area.top; row < area.top + area.height; row++)
        for (int column = area.left; column < area.left + area.width; column++)
            if (grid_cell(grid, row, column)->ink == INK_CURRENT)
                return row;
    return area.top;
}

/* A mark in the row tells that something is missing from here outwards. */
static void blank_row(Grid *grid, Rect area, int row, bool has_mark)
{
    for (int column = 0; column < area.width; column++)
        *grid_cell(grid, row, area.left + column) =
            (GridCell){.character = has_mark && column == 1 ? canvas_ellipsis() : ' '};
}

/* From the bottom until near the focus, and then from the top. False if there are not so many. */
static bool blank_rows(Grid *grid, Rect area, int count)
{
    int focus = focus_of(grid, area);
    int end = area.top + area.height;
    int below = MIN(count, MAX(end - focus - 1 - ROWS_AFTER_FOCUS, 0));
    int above = count - below;
    if (above > focus - area.top)
        return false;
    for (int i = 0; i < below; i++)
        blank_row(grid, area, end - 1 - i, i == below - 1);
    for (int i = 0; i < above; i++)
        blank_row(grid, area, area.top + i, i == above - 1);
    return true;
}

/* Blanks the fewest rows that are enough, or else as many as cost least. */
static void trim_area(Grid *grid, Rect area)
{
    Grid trial = {0};
    size_t least = cost_of(grid);
    int best = 0;
    for (int count = 1; least > allowance(grid); count++) {
        grid_copy(&trial, grid);
        if (!blank_rows(&trial, area, count))
            break;
        size_t cost = cost_of(&trial);
        best = cost < least ? count : best;
        least = MIN(least, cost);
    }
    blank_rows(grid, area, best);
    free(trial.cells.items);
}

bool thrift_trim(const Rect *areas, size_t count)
{
    if (cost_of(canvas_painting()) <= allowance(canvas_painting()))
        return true;
    Grid trimmed = {0};
    grid_copy(&trimmed, canvas_painting());
    for (size_t i = 0; i < count; i++)
        trim_area(&trimmed, areas[i]);
    bool fits = cost_of(&trimmed) <= allowance(&trimmed);
    if (fits)
        grid_copy(canvas_painting(), &trimmed);
    free(trimmed.cells.items);
    return fits;
}
