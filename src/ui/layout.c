#include "ui/layout.h"

#include "base/alloc.h"
#include "video/text_page.h"

enum {
    SIDE_WIDTH = TEXT_COLUMNS,
    NARROWEST_CODE = 24,
    WIDE_COLUMNS = 132,
    WIDE_ROWS = 43,
    FULL_LINE = 80,
    ROWS_FOR_LONG_NEXT_LINE = 31,
    LEAST_PANE = 3, /* with its title */
    NUMBERS_ROWS = 15,
    SWEET16_ROWS = 11,
    SCREEN_ROWS = TEXT_ROWS + 1,
};

static Rect cut_top(Rect *from, int rows)
{
    Rect part = *from;
    part.height = MAX(MIN(rows, from->height), 0);
    from->top += part.height;
    from->height -= part.height;
    return part;
}

static Rect cut_bottom(Rect *from, int rows)
{
    Rect rest = cut_top(from, from->height - rows);
    Rect part = *from;
    *from = rest;
    return part;
}

static void add_rule(Layout *layout, Rect line)
{
    if (line.height > 0 && layout->rule_count < MAX_RULES)
        layout->rules[layout->rule_count++] = line;
}

/* Takes columns from the right, with a rule down their left. */
static Rect cut_right(Layout *layout, Rect *from, int columns)
{
    from->width -= columns + 1;
    add_rule(layout, (Rect){from->top, from->left + from->width, from->height, 1});
    return (Rect){from->top, from->left + from->width + 1, from->height, columns};
}

static void place(Layout *layout, PaneId pane, Rect area)
{
    if (area.height < 2)
        return;
    add_rule(layout, cut_top(&area, 1));
    layout->panes[pane] = area;
}

static int next_line_rows(const LayoutWishes *wishes)
{
    return wishes->rows >= ROWS_FOR_LONG_NEXT_LINE ? 2 : 1;
}

/* Unread output grows upwards over the panes, so that a long listing is there whole. The Next line
   costs the panes one row at most, and gives way only to output that needs every row, or
   to the last pane of a tiny terminal. */
static void place_console(Layout *layout, Rect *area, int usual_rows, int wanted_rows,
                          int next_line)
{
    layout->prompt = cut_bottom(area, 1);
    int rows = MAX(MAX(usual_rows - MAX(next_line - 1, 0), 1), wanted_rows);
    if (wanted_rows <= usual_rows)
        next_line -= area->height - rows - next_line == LEAST_PANE;
    if (area->height - rows - next_line - 1 < LEAST_PANE) {
        next_line = MAX(MIN(next_line, area->height - rows - 1), 0);
        rows = MAX(rows, area->height - next_line - 1);
    }
    layout->output = cut_bottom(area, rows);
    layout->next_line = cut_bottom(area, next_line);
    layout->status = cut_bottom(area, 1);
    add_rule(layout, layout->status);
}

static bool has(const LayoutWishes *wishes, PaneId pane)
{
    return wishes->available >> pane & 1;
}

/* The Apple's 24 rows take the whole height, and the rest squeezes in beside them. */
static void lay_out_tall(Layout *layout, Rect area)
{
    layout->panes[PANE_SCREEN] = cut_right(layout, &area, SIDE_WIDTH);
    layout->screen_has_no_title = true;
    layout->registers = cut_top(&area, 2);
    layout->keys = cut_bottom(&area, 1);
    place_console(layout, &area, area.height / 3, 0, 2);
    place(layout, PANE_CODE, area);
}

static void lay_out_inspectors(Layout *layout, const LayoutWishes *wishes, Rect column)
{
    if (has(wishes, PANE_NUMBERS))
        place(layout, PANE_NUMBERS, cut_top(&column, NUMBERS_ROWS));
    if (has(wishes, PANE_SWEET16))
        place(layout, PANE_SWEET16, cut_top(&column, SWEET16_ROWS));
    place(layout, PANE_STACK, column);
}

static void lay_out_wide(Layout *layout, const LayoutWishes *wishes, Rect area)
{
    int spare = area.width - WIDE_COLUMNS;
    int console_rows = area.height / 5;
    lay_out_inspectors(layout, wishes, cut_right(layout, &area, SIDE_WIDTH + MIN(spare / 6, 12)));
    int screen_width = SIDE_WIDTH + (wishes->shows_picture ? spare / 2 : MIN(spare / 6, 2));
    bool console_spans = area.width - screen_width <= FULL_LINE || !has(wishes, PANE_SCREEN);
    if (console_spans)
        place_console(layout, &area, console_rows, wishes->output_rows, next_line_rows(wishes));
    if (has(wishes, PANE_SCREEN)) {
        Rect column = cut_right(layout, &area, screen_width);
        int rows = has(wishes, PANE_BASIC)
                       ? MAX(SCREEN_ROWS, wishes->shows_picture ? screen_width * 3 / 8 + 1 : 0)
                       : column.height;
        place(layout, PANE_SCREEN, cut_top(&column, rows));
        place(layout, PANE_BASIC, column);
    }
    if (!console_spans)
        place_console(layout, &area, console_rows, wishes->output_rows, next_line_rows(wishes));
    place(layout, PANE_MEMORY, cut_bottom(&area, area.height / 3));
    place(layout, PANE_CODE, area);
}

static void lay_out_pair(Layout *layout, const LayoutWishes *wishes, Rect area)
{
    place_console(layout, &area, area.height / 4, wishes->output_rows, next_line_rows(wishes));
    if (area.width < SIDE_WIDTH + 1 + NARROWEST_CODE) {
        place(layout, wishes->side,
              cut_bottom(&area, area.width >= SIDE_WIDTH ? area.height / 2 : 0));
        place(layout, PANE_CODE, area);
        return;
    }
    int spare = MAX(area.width - FULL_LINE, 0);
    Rect column = cut_right(layout, &area,
                            SIDE_WIDTH + (wishes->shows_picture ? spare / 2 : MIN(spare / 5, 2)));
    PaneId second = wishes->side == PANE_SCREEN ? PANE_STACK : wishes->side;
    if (has(wishes, PANE_SCREEN) && column.height >= SCREEN_ROWS + SWEET16_ROWS) {
        place(layout, PANE_SCREEN, cut_top(&column, SCREEN_ROWS));
        place(layout, second, column);
    } else {
        place(layout, wishes->side, column);
    }
    place(layout, PANE_CODE, area);
}

Layout layout_for(const LayoutWishes *wishes)
{
    Layout layout = {0};
    Rect area = {0, 0, wishes->rows, wishes->columns};
    bool zooms_text =
        wishes->zoom == ZOOM_SIDE && wishes->side == PANE_SCREEN && !wishes->shows_picture;
    if (zooms_text && area.width >= SIDE_WIDTH + 1 + NARROWEST_CODE &&
        area.height < SCREEN_ROWS + 6 && wishes->output_rows <= area.height / 4) {
        lay_out_tall(&layout, area);
        return layout;
    }
    if (area.height >= LEAST_PANE) {
        layout.keys = cut_bottom(&area, 1);
        layout.registers = cut_top(&area, area.width < FULL_LINE - 8 && area.height > 12 ? 2 : 1);
    }
    if (wishes->zoom != ZOOM_NONE) {
        place_console(&layout, &area, 1, wishes->output_rows, next_line_rows(wishes));
        place(&layout, wishes->zoom == ZOOM_CODE ? PANE_CODE : wishes->side, area);
    } else if (wishes->columns >= WIDE_COLUMNS && wishes->rows >= WIDE_ROWS) {
        lay_out_wide(&layout, wishes, area);
    } else {
        lay_out_pair(&layout, wishes, area);
    }
    return layout;
}
