#include "ui/grid.h"

#include "base/text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { SHOWS_ON_A_BLANK = 1 << SGR_UNDERLINE | 1 << SGR_REVERSE, UNKNOWN = -1 };

/* In bytes. Erasing leaves the cursor behind, so more on the row means a skip as well. */
enum { ERASE_LINE_COST = 3, ERASE_COST = 5, SKIP_COST = 4 };

static const Rendition plain = {0};

typedef struct {
    const Grid *shown, *wanted;
    Buffer *bytes;
    int row, column; /* the cursor's; the column is UNKNOWN after writing in the last one */
    Rendition rendition;
    bool is_exact;
} Writer;

void grid_clear(Grid *grid, int rows, int columns)
{
    *grid = (Grid){rows, columns, .cells = grid->cells};
    grid->cells.count = (size_t)rows * (size_t)columns;
    LIST_RESERVE(grid->cells, grid->cells.count);
    for (size_t i = 0; i < grid->cells.count; i++)
        grid->cells.items[i] = (GridCell){.character = ' '};
}

void grid_copy(Grid *copy, const Grid *grid)
{
    grid_clear(copy, grid->rows, grid->columns);
    copy->cursor_row = grid->cursor_row;
    copy->cursor_column = grid->cursor_column;
    memcpy(copy->cells.items, grid->cells.items, grid->cells.count * sizeof(GridCell));
}

static bool same_rendition(Rendition a, Rendition b)
{
    return a.attributes == b.attributes && a.colour == b.colour;
}

static bool is_empty(const GridCell *cell)
{
    return cell->character == ' ' && !(cell->rendition.attributes & SHOWS_ON_A_BLANK);
}

static bool looks_right_in(const GridCell *cell, Rendition rendition)
{
    return is_empty(cell) ? !(rendition.attributes & SHOWS_ON_A_BLANK)
                          : same_rendition(cell->rendition, rendition);
}

static bool has_changed(const Writer *writer, int row, int column)
{
    const GridCell *shown = grid_cell(writer->shown, row, column);
    const GridCell *wanted = grid_cell(writer->wanted, row, column);
    return shown->character != wanted->character || !looks_right_in(wanted, shown->rendition);
}

static void add_control(Text *text, int count, char letter)
{
    if (count == 1)
        text_add(text, "\033[%c", letter);
    else
        text_add(text, "\033[%d%c", count, letter);
}

/* A short way is quicker by backspaces, or by writing again what is there. */
static void add_move_along(const Writer *writer, Text *move, int row, int from, int to)
{
    bool by_characters = abs(to - from) < SKIP_COST;
    for (int column = from; by_characters && column < to; column++) {
        const GridCell *cell = grid_cell(writer->wanted, row, column);
        by_characters = cell->character >= ' ' && cell->character <= '~' &&
                        looks_right_in(cell, writer->rendition);
    }
    if (!by_characters)
        add_control(move, abs(to - from), to > from ? 'C' : 'D');
    for (int column = from; by_characters && column < to; column++)
        text_add_char(move, (char)grid_cell(writer->wanted, row, column)->character);
    for (int column = from; by_characters && column > to; column--)
        text_add_char(move, '\b');
}

static void move_to(Writer *writer, int row, int column)
{
    if (row == writer->row && column == writer->column)
        return;
    enum { ABSOLUTE, FROM_MARGIN, RELATIVE, WAYS };
    Text ways[WAYS];
    int down = row - writer->row;
    text_set(&ways[ABSOLUTE], "\033[%d;%dH", row + 1, column + 1);
    text_set(&ways[FROM_MARGIN], "\r");
    text_clear(&ways[RELATIVE]);
    if (down == 1 || down == 2)
        text_add(&ways[FROM_MARGIN], "%.*s", down, "\n\n");
    else if (down != 0)
        add_control(&ways[FROM_MARGIN], abs(down), down > 0 ? 'B' : 'A');
    if (down != 0)
        add_control(&ways[RELATIVE], abs(down), down > 0 ? 'B' : 'A');
    add_move_along(writer, &ways[FROM_MARGIN], row, 0, column);
    if (writer->column != UNKNOWN)
        add_move_along(writer, &ways[RELATIVE], row, writer->column, column);

    const Text *best = &ways[ABSOLUTE];
    for (int way = FROM_MARGIN; way < WAYS && writer->column != UNKNOWN; way++)
        best = ways[way].length < best->length ? &ways[way] : best;
    buffer_add(writer->bytes, best->chars, best->length);
    writer->row = row;
    writer->column = column;
}

static void take_up(Writer *writer, Rendition wanted)
{
    Rendition from = writer->rendition;
    if (same_rendition(from, wanted))
        return;
    bool resets = (from.attributes & ~wanted.attributes) || (from.colour && !wanted.colour);
    from = resets ? plain : from;
    Text codes;
    text_set(&codes, "%s", resets && !same_rendition(from, wanted) ? "0" : "");
    for (int code = SGR_BOLD; code <= SGR_REVERSE; code++)
        if ((wanted.attributes & ~from.attributes) >> code & 1)
            text_add(&codes, "%s%d", codes.length ? ";" : "", code);
    if (wanted.colour != from.colour)
        text_add(&codes, "%s%d", codes.length ? ";" : "", wanted.colour);
    buffer_print(writer->bytes, "\033[%sm", codes.chars);
    writer->rendition = wanted;
}

static void prepare_for(Writer *writer, int row, int column)
{
    const GridCell *cell = grid_cell(writer->wanted, row, column);
    move_to(writer, row, column);
    if (!looks_right_in(cell, writer->rendition))
        take_up(writer, is_empty(cell) ? plain : cell->rendition);
}

static void write_cell(Writer *writer, int row, int column)
{
    const Grid *grid = writer->wanted;
    char encoded[MB_LEN_MAX];
    size_t length = wcrtomb(encoded, grid_cell(grid, row, column)->character, &(mbstate_t){0});
    prepare_for(writer, row, column);
    if (length <= sizeof encoded)
        buffer_add(writer->bytes, encoded, length);
    writer->column = column + 1 < grid->columns ? column + 1 : UNKNOWN;
    /* Writing the very last cell scrolls some terminals. */
    writer->is_exact &=
        length <= sizeof encoded && (writer->column != UNKNOWN || row + 1 < grid->rows);
}

/* Erases the blanks from `column` on if that is shorter than writing them. Returns how many. */
static int erase_run(Writer *writer, int row, int column, int changes_end, bool has_ech)
{
    int end = column;
    int count = 0;
    for (; end < writer->wanted->columns && is_empty(grid_cell(writer->wanted, row, end)); end++)
        count = has_changed(writer, row, end) ? end + 1 - column : count;
    bool to_line_end = end == writer->wanted->columns && count > ERASE_LINE_COST;
    if (!to_line_end && (!has_ech || count <= ERASE_COST + (end < changes_end ? SKIP_COST : 0)))
        return 0;
    prepare_for(writer, row, column);
    if (to_line_end)
        buffer_print(writer->bytes, "\033[K");
    else
        buffer_print(writer->bytes, "\033[%dX", count);
    return count;
}

static bool has_odd_cells(const Writer *writer, int row)
{
    for (int column = 0; column < writer->wanted->columns; column++) {
        wchar_t shown = grid_cell(writer->shown, row, column)->character;
        wchar_t wanted = grid_cell(writer->wanted, row, column)->character;
        if (shown == GRID_SECOND_HALF || wanted == GRID_SECOND_HALF ||
            (shown == GRID_PICTURE) != (wanted == GRID_PICTURE))
            return true;
    }
    return false;
}

static void write_row(Writer *writer, int row, bool has_ech)
{
    int end = writer->wanted->columns;
    while (end > 0 && !has_changed(writer, row, end - 1))
        end--;
    writer->is_exact &= end == 0 || !has_odd_cells(writer, row);
    for (int column = 0, erased = 0; column < end; column += MAX(erased, 1)) {
        erased = 0;
        if (has_changed(writer, row, column) &&
            !(erased = erase_run(writer, row, column, end, has_ech)))
            write_cell(writer, row, column);
    }
}

bool grid_difference(const Grid *shown, const Grid *wanted, bool has_ech, Buffer *bytes)
{
    Grid blank = {0};
    bool is_same_size = shown->rows == wanted->rows && shown->columns == wanted->columns;
    if (!is_same_size) {
        grid_clear(&blank, wanted->rows, wanted->columns);
        shown = &blank;
    }
    Writer writer = {
        shown, wanted, bytes, shown->cursor_row, shown->cursor_column, .is_exact = is_same_size};
    for (int row = 0; row < wanted->rows; row++)
        write_row(&writer, row, has_ech);
    take_up(&writer, plain);
    move_to(&writer, wanted->cursor_row, wanted->cursor_column);
    free(blank.cells.items);
    return writer.is_exact;
}
