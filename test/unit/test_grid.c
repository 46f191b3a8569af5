/* The bytes between two paintings, played on a model of a terminal. */
#include "suites.h"
#include "ui/grid.h"

#include <stdlib.h>
#include <string.h>

enum { ROWS = 6, COLUMNS = 30, PAINTINGS = 3000 };

typedef struct {
    Grid grid;
    Rendition rendition;
} Terminal;

static void set_rendition(Terminal *terminal, const char *codes)
{
    char *end = NULL;
    do {
        long code = strtol(codes, &end, 10);
        if (code == 0)
            terminal->rendition = (Rendition){0};
        else if (code >= SGR_BLACK)
            terminal->rendition.colour = (uint8_t)code;
        else
            terminal->rendition.attributes |= 1U << code;
        codes = end + 1;
    } while (*end == ';');
}

/* Returns what follows the sequence. */
static const char *obey(Terminal *terminal, const char *sequence, bool has_ech)
{
    Grid *grid = &terminal->grid;
    const char *letter = sequence + strspn(sequence, "0123456789;");
    char *end = NULL;
    int count = (int)strtol(sequence, &end, 10) + (letter == sequence);
    /* In the last column terminals differ, so only a move to a named place will do there. */
    ck_assert(grid->cursor_column < COLUMNS || *letter == 'H' || *letter == 'm');
    ck_assert(has_ech || *letter != 'X');
    if (*letter == 'm')
        set_rendition(terminal, sequence);
    grid->cursor_row += count * ((*letter == 'B') - (*letter == 'A'));
    grid->cursor_column += count * ((*letter == 'C') - (*letter == 'D'));
    if (*letter == 'H') {
        grid->cursor_row = count - 1;
        grid->cursor_column = (int)strtol(end + 1, NULL, 10) - 1;
    }
    count = *letter == 'K' ? COLUMNS - grid->cursor_column : *letter == 'X' ? count : 0;
    for (int i = 0; i < count; i++)
        *grid_cell(grid, grid->cursor_row, grid->cursor_column + i) = (GridCell){.character = ' '};
    return letter + 1;
}

static void play(Terminal *terminal, const char *bytes, bool has_ech)
{
    Grid *grid = &terminal->grid;
    while (*bytes) {
        char byte = *bytes++;
        if (byte == '\033')
            bytes = obey(terminal, bytes + 1, has_ech);
        else if (byte == '\r' || byte == '\b')
            grid->cursor_column = byte == '\b' ? grid->cursor_column - 1 : 0;
        else if (byte == '\n')
            grid->cursor_row++;
        else
            *grid_cell(grid, grid->cursor_row, grid->cursor_column++) =
                (GridCell){byte, terminal->rendition, 0};
    }
}

/* Changes some stretches, but neither the picture in row 2 nor the very last cell. */
static void repaint(Grid *grid, uint64_t *seed)
{
    static const Rendition renditions[] = {{0, 0},
                                           {1 << SGR_DIM, 0},
                                           {0, SGR_BLACK + 2},
                                           {1 << SGR_REVERSE, SGR_BLACK + 6},
                                           {1 << SGR_BOLD | 1 << SGR_UNDERLINE, 0}};
    for (uint32_t stretches = random_below(seed, 8); stretches > 0; stretches--) {
        Rendition rendition = renditions[random_below(seed, COUNT_OF(renditions))];
        uint32_t kinds = 1 + random_below(seed, 3);
        uint32_t at = random_below(seed, ROWS * COLUMNS);
        for (uint32_t end = at + random_below(seed, 40); at < MIN(end, ROWS * COLUMNS - 1); at++)
            grid->cells.items[at] = (GridCell){" ab"[random_below(seed, kinds)], rendition, 0};
    }
    for (int column = 20; column < 23; column++)
        *grid_cell(grid, 2, column) = (GridCell){.character = GRID_PICTURE};
    grid->cursor_row = (int)random_below(seed, ROWS);
    grid->cursor_column = (int)random_below(seed, COLUMNS);
}

static unsigned appearance(const GridCell *cell)
{
    Rendition rendition = cell->rendition;
    if (cell->character == ' ' && !(rendition.attributes & (1 << SGR_REVERSE | 1 << SGR_UNDERLINE)))
        return ' ';
    return (unsigned)cell->character | rendition.attributes << 8U | rendition.colour << 16U;
}

START_TEST(the_terminal_comes_to_show_each_painting)
{
    uint64_t seed = 1;
    bool has_ech = _i;
    Terminal terminal = {0};
    Grid shown = {0};
    Grid wanted = {0};
    grid_clear(&wanted, ROWS, COLUMNS);
    repaint(&wanted, &seed);
    grid_copy(&terminal.grid, &wanted);
    for (int round = 0; round < PAINTINGS; round++) {
        Buffer bytes = {0};
        grid_copy(&shown, &wanted);
        repaint(&wanted, &seed);
        ck_assert(grid_difference(&shown, &wanted, has_ech, &bytes));
        LIST_ADD(bytes, '\0');
        play(&terminal, (const char *)bytes.items, has_ech);
        size_t same = 0;
        while (same < wanted.cells.count && appearance(&terminal.grid.cells.items[same]) ==
                                                appearance(&wanted.cells.items[same]))
            same++;
        ck_assert_uint_eq(same, wanted.cells.count);
        ck_assert_int_eq(terminal.grid.cursor_row, wanted.cursor_row);
        ck_assert_int_eq(terminal.grid.cursor_column, wanted.cursor_column);
        ck_assert(!terminal.rendition.attributes && !terminal.rendition.colour);
        free(bytes.items);
    }
    free(terminal.grid.cells.items);
    free(shown.cells.items);
    free(wanted.cells.items);
}

START_TEST(what_terminals_disagree_on_is_left_to_curses)
{
    static const struct {
        int row, column;
        wchar_t character;
    } changes[] = {{ROWS - 1, COLUMNS - 1, 'x'}, {0, 1, GRID_SECOND_HALF}, {1, 1, GRID_PICTURE}};
    Grid shown = {0};
    Grid wanted = {0};
    Buffer bytes = {0};
    grid_clear(&shown, ROWS, COLUMNS);
    grid_copy(&wanted, &shown);
    ck_assert(grid_difference(&shown, &wanted, true, &bytes));
    ck_assert_uint_eq(bytes.count, 0);
    grid_cell(&wanted, changes[_i].row, changes[_i].column)->character = changes[_i].character;
    ck_assert(!grid_difference(&shown, &wanted, true, &bytes));
    free(bytes.items);
    free(shown.cells.items);
    free(wanted.cells.items);
}

void add_grid_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_terminal_comes_to_show_each_painting, 0, 2);
    tcase_add_loop_test(tests, what_terminals_disagree_on_is_left_to_curses, 0, 3);
}
