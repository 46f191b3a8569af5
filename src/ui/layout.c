#include "ui/layout.h"

#include "base/alloc.h"
#include "video/text_page.h"

enum {
    SIDE_WIDTH = TEXT_COLUMNS,
    NARROWEST_CODE = 24,
    THREE_COLUMNS = 120,
    LARGE_ROWS = 43,
    WIDE_MEMORY = 72,
    LEAST_SIDE = 14, /* with its title, where two columns have more than one side pane */
    FULL_LINE = 80,
    ROWS_FOR_LONG_NEXT_LINE = 31,
    LEAST_PANE = 3, /* with its title */
    SCREEN_ROWS = TEXT_ROWS + 1,
    ANY_ROWS = 1000,
};

/* The rows that a pane needs and those that it can use, with its title. */
static const struct {
    int least, most;
} needs[SIDE_PANES] = {
    [PANE_SCREEN] = {SCREEN_ROWS, SCREEN_ROWS},
    [PANE_MEMORY] = {6, 17},
    [PANE_STACK] = {6, 25},
    [PANE_NUMBERS] = {14, 15},
    [PANE_SWEET16] = {11, 19},
    [PANE_BASIC] = {5, ANY_ROWS},
    [PANE_VARIABLES] = {4, 13},
    [PANE_HISTORY] = {6, 65},
};

/* Down a column, and also the order in which they get room. */
static const PaneId column_order[SIDE_PANES] = {PANE_SCREEN, PANE_NUMBERS,   PANE_SWEET16,
                                                PANE_BASIC,  PANE_VARIABLES, PANE_MEMORY,
                                                PANE_STACK,  PANE_HISTORY};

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

static int screen_width(const LayoutWishes *wishes)
{
    return wishes->screen_is_wide ? MAX_TEXT_COLUMNS : TEXT_COLUMNS;
}

/* Whether code fits beside all the columns of the Apple's screen. */
static bool has_room_beside_screen(const LayoutWishes *wishes)
{
    return wishes->columns >= screen_width(wishes) + 1 + NARROWEST_CODE;
}

/* Text with its right half cut off is not worth its room. */
static bool would_cut_text(const LayoutWishes *wishes)
{
    return wishes->screen_is_wide && !wishes->shows_picture && !has_room_beside_screen(wishes);
}

/* 80 columns in a terminal that is little larger. */
static void lay_out_screen_alone(Layout *layout, Rect area)
{
    layout->keys = cut_bottom(&area, area.height > TEXT_ROWS);
    layout->panes[PANE_SCREEN] = cut_top(&area, TEXT_ROWS);
    layout->screen_has_no_title = true;
    layout->output = area;
}

/* The Apple's 24 rows take the whole height, and the rest squeezes in beside them. */
static void lay_out_tall(Layout *layout, const LayoutWishes *wishes, Rect area)
{
    layout->panes[PANE_SCREEN] = cut_right(layout, &area, screen_width(wishes));
    layout->screen_has_no_title = true;
    layout->registers = cut_top(&area, 2);
    layout->keys = cut_bottom(&area, 1);
    place_console(layout, &area, area.height / 3, 0, 2);
    place(layout, wishes->main, area);
}

static bool lacks_place(const Layout *layout, unsigned panes, PaneId pane)
{
    return (panes >> pane & 1) && layout->panes[pane].height == 0;
}

/* Shares a column among those of `panes` that are not shown yet. `first` gets at least
   `first_rows` before any other is thought of. */
static void fill_column(Layout *layout, Rect column, unsigned panes, PaneId first, int first_rows)
{
    int rows[SIDE_PANES] = {0};
    int spare = column.height;
    if (lacks_place(layout, panes, first))
        spare -= rows[first] = MIN(MAX(needs[first].least, first_rows), spare);
    PaneId last = first;
    for (size_t i = 0; i < SIDE_PANES; i++) {
        PaneId pane = column_order[i];
        if (lacks_place(layout, panes, pane) && rows[pane] == 0 && needs[pane].least <= spare)
            spare -= rows[pane] = needs[pane].least;
        last = rows[pane] > 0 ? pane : last;
    }
    for (int before = -1; spare != before;) {
        before = spare;
        for (size_t i = 0; i < SIDE_PANES && spare > 0; i++) {
            PaneId pane = column_order[i];
            int more = rows[pane] > 0 && rows[pane] < needs[pane].most;
            rows[pane] += more;
            spare -= more;
        }
    }
    rows[last] += rows[last] > 0 ? spare : 0;
    for (size_t i = 0; i < SIDE_PANES; i++)
        place(layout, column_order[i], cut_top(&column, rows[column_order[i]]));
}

/* The panes that may go beside the main one. */
static unsigned wanted_panes(const LayoutWishes *wishes)
{
    unsigned unwanted = 1U << wishes->main | (unsigned)would_cut_text(wishes) << PANE_SCREEN;
    return (wishes->live | 1U << wishes->side) & ~unwanted;
}

/* A program in BASIC or C has its variables beneath it, unless they are elsewhere. */
static void place_main(Layout *layout, const LayoutWishes *wishes, Rect area)
{
    if (wishes->displays > 0 && area.height / 3 >= LEAST_PANE - 1)
        place(layout, PANE_DISPLAYS, cut_bottom(&area, MIN(wishes->displays + 1, area.height / 3)));
    int rows = area.height * 3 / 8;
    if ((wishes->main == PANE_BASIC || wishes->is_c) &&
        lacks_place(layout, wishes->live, PANE_VARIABLES) && rows >= LEAST_PANE - 1)
        place(layout, PANE_VARIABLES, cut_bottom(&area, MIN(rows, needs[PANE_VARIABLES].most)));
    place(layout, wishes->main, area);
}

/* On a large terminal the inspectors that have nothing to show keep a row, to be known of. */
static void place_idle_titles(Layout *layout, const LayoutWishes *wishes, Rect *column)
{
    static const PaneId inspectors[] = {PANE_BASIC, PANE_SWEET16, PANE_NUMBERS};
    unsigned idle = wishes->available & ~wanted_panes(wishes) & ~(1U << wishes->main);
    for (size_t i = 0; i < COUNT_OF(inspectors) && column->height > LEAST_SIDE; i++) {
        if (!(idle >> inspectors[i] & 1))
            continue;
        Rect title = cut_bottom(column, 1);
        add_rule(layout, title);
        layout->panes[inspectors[i]] = (Rect){title.top + 1, title.left, 0, title.width};
        layout->idle |= 1U << inspectors[i];
    }
}

static int three_columns_width(const LayoutWishes *wishes)
{
    return THREE_COLUMNS + screen_width(wishes) - TEXT_COLUMNS;
}

/* The Apple's screen has the whole height of the right column, and the output lies under the other
   two. */
static void lay_out_three(Layout *layout, const LayoutWishes *wishes, Rect area)
{
    unsigned wanted = wanted_panes(wishes);
    int spare = area.width - three_columns_width(wishes);
    int width = screen_width(wishes) + (wishes->shows_picture ? spare / 2 : MIN(spare / 6, 2));
    unsigned at_right = 1U << PANE_SCREEN | 1U << PANE_STACK;
    fill_column(layout, cut_right(layout, &area, width), wanted & at_right,
                has(wishes, PANE_SCREEN) ? PANE_SCREEN : PANE_STACK,
                wishes->shows_picture ? width * 3 / 8 + 1 : 0);
    place_console(layout, &area, area.height / 5, wishes->output_rows, next_line_rows(wishes));

    unsigned everyday = at_right | 1U << PANE_MEMORY | 1U << PANE_HISTORY;
    if (wishes->has_source && wishes->main == PANE_CODE && area.width < FULL_LINE + SIDE_WIDTH &&
        wishes->rows < LARGE_ROWS && !(wanted & ~everyday)) {
        Rect strip = cut_bottom(&area, area.height / 3);
        fill_column(layout, cut_right(layout, &strip, SIDE_WIDTH), wanted, wishes->side, 0);
        fill_column(layout, strip, wanted, PANE_HISTORY, 0);
    } else {
        bool has_room = area.width > FULL_LINE + WIDE_MEMORY;
        Rect column = cut_right(layout, &area, has_room ? WIDE_MEMORY : SIDE_WIDTH);
        if (wishes->rows >= LARGE_ROWS)
            place_idle_titles(layout, wishes, &column);
        fill_column(layout, column, wanted, wishes->side, 0);
    }
    place_main(layout, wishes, area);
}

static void lay_out_pair(Layout *layout, const LayoutWishes *wishes, Rect area)
{
    place_console(layout, &area, area.height / 4, wishes->output_rows, next_line_rows(wishes));
    if (wishes->side == PANE_SCREEN && would_cut_text(wishes)) {
        int rows = wishes->is_waiting ? area.height : area.height * 5 / 8;
        place(layout, PANE_SCREEN, cut_top(&area, MIN(rows, SCREEN_ROWS)));
    } else if (area.width < SIDE_WIDTH + 1 + NARROWEST_CODE) {
        place(layout, wishes->side,
              cut_bottom(&area, area.width >= SIDE_WIDTH ? area.height / 2 : 0));
    } else {
        int spare = MAX(area.width - FULL_LINE, 0);
        int width = SIDE_WIDTH + (wishes->shows_picture ? spare / 2 : MIN(spare / 5, 2));
        if (has_room_beside_screen(wishes))
            width = MAX(width, screen_width(wishes));
        bool has_room_for_screen = area.height >= SCREEN_ROWS + needs[wishes->side].least;
        fill_column(layout, cut_right(layout, &area, width), wanted_panes(wishes), wishes->side,
                    has_room_for_screen ? 0 : LEAST_SIDE);
    }
    place_main(layout, wishes, area);
}

Layout layout_for(const LayoutWishes *wishes)
{
    Layout layout = {0};
    Rect area = {0, 0, wishes->rows, wishes->columns};
    bool zooms_text =
        wishes->zoom == ZOOM_SIDE && wishes->side == PANE_SCREEN && !wishes->shows_picture;
    bool needs_height = zooms_text && area.height < SCREEN_ROWS + 6;
    if (needs_height && wishes->is_running && would_cut_text(wishes)) {
        lay_out_screen_alone(&layout, area);
        return layout;
    }
    if (needs_height && has_room_beside_screen(wishes) && wishes->output_rows <= area.height / 4) {
        lay_out_tall(&layout, wishes, area);
        return layout;
    }
    if (area.height >= LEAST_PANE) {
        layout.keys = cut_bottom(&area, 1);
        layout.registers = cut_top(&area, area.width < FULL_LINE - 8 && area.height > 12 ? 2 : 1);
    }
    if (wishes->zoom != ZOOM_NONE) {
        place_console(&layout, &area, 1, wishes->output_rows, next_line_rows(wishes));
        if (wishes->zoom == ZOOM_CODE)
            place_main(&layout, wishes, area);
        else
            place(&layout, wishes->side, area);
    } else if (wishes->columns >= three_columns_width(wishes)) {
        lay_out_three(&layout, wishes, area);
    } else {
        lay_out_pair(&layout, wishes, area);
    }
    return layout;
}
