#include "ui/canvas.h"

#include "base/alloc.h"
#include "ui/tty/terminal.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEFAULT = -1,
    JOINS_UP = 1,
    JOINS_DOWN = 2,
    JOINS_LEFT = 4,
    JOINS_RIGHT = 8,
    ACROSS = 1,
    DOWNWARDS = 2
};

/* Colours go on the terminal's own background, so that dark and light ones both work. */
static const struct {
    short foreground;
    attr_t in_colour, without;
} inks[INK_COUNT] = {
    [INK_PLAIN] = {DEFAULT, A_NORMAL, A_NORMAL},
    [INK_QUIET] = {DEFAULT, A_DIM, A_DIM},
    [INK_STRONG] = {DEFAULT, A_BOLD, A_BOLD},
    [INK_CHANGED] = {COLOR_YELLOW, A_REVERSE, A_REVERSE},
    [INK_INVERSE] = {DEFAULT, A_REVERSE, A_REVERSE},
    [INK_FLASHING] = {DEFAULT, A_REVERSE | A_BLINK, A_REVERSE | A_BLINK},
    [INK_NAME] = {COLOR_CYAN, A_NORMAL, A_BOLD},
    [INK_COMMENT] = {COLOR_GREEN, A_NORMAL, A_NORMAL},
    [INK_WARNING] = {COLOR_YELLOW, A_NORMAL, A_BOLD},
    [INK_ERROR] = {COLOR_RED, A_BOLD, A_BOLD},
    [INK_RULE] = {DEFAULT, A_DIM, A_DIM},
    [INK_TITLE] = {COLOR_CYAN, A_BOLD, A_BOLD},
    [INK_KEY] = {COLOR_CYAN, A_REVERSE, A_REVERSE},
    [INK_CURRENT] = {COLOR_CYAN, A_REVERSE, A_REVERSE},
    [INK_SELECTED] = {DEFAULT, A_UNDERLINE | A_BOLD, A_UNDERLINE | A_BOLD},
};

static bool has_colour;
static int cursor_row, cursor_column;
static LIST_OF(uint8_t) rules; /* ACROSS and DOWNWARDS, for each cell of the screen */

static attr_t attributes_of(Ink ink)
{
    return has_colour ? inks[ink].in_colour : inks[ink].without;
}

static bool is_coloured(Ink ink)
{
    return has_colour && inks[ink].foreground != DEFAULT;
}

void canvas_open(void)
{
    const char *no_colour = getenv("NO_COLOR");
    has_colour = has_colors() && !(no_colour && *no_colour) && start_color() == OK &&
                 use_default_colors() == OK;
    for (short ink = 1; has_colour && ink < INK_COUNT; ink++)
        init_pair(ink, inks[ink].foreground, DEFAULT);
}

Ink ink_of_style(Style style)
{
    static const Ink by_style[] = {
        [STYLE_QUIET] = INK_QUIET,     [STYLE_HEADING] = INK_STRONG, [STYLE_INVERSE] = INK_INVERSE,
        [STYLE_CHANGED] = INK_CHANGED, [STYLE_TYPED] = INK_NAME,     [STYLE_APPLE] = INK_COMMENT,
        [STYLE_WARNING] = INK_WARNING, [STYLE_ERROR] = INK_ERROR,
    };
    return by_style[style];
}

static void put(int row, int column, Ink ink, wchar_t character)
{
    cchar_t cell;
    setcchar(&cell, (wchar_t[]){character, 0}, attributes_of(ink),
             (short)(is_coloured(ink) ? ink : 0), NULL);
    mvadd_wch(row, column, &cell);
}

Pen pen_at(Rect rect, int row)
{
    return (Pen){rect, row, 0};
}

int pen_room(const Pen *pen)
{
    return pen->row >= 0 && pen->row < pen->rect.height ? MAX(pen->rect.width - pen->column, 0) : 0;
}

wchar_t canvas_ellipsis(void)
{
    return terminal_is_utf8() ? L'\u2026' : L'~';
}

static void pen_put(Pen *pen, Ink ink, wchar_t character, int width)
{
    const Rect *rect = &pen->rect;
    if (width > 0 && pen_room(pen) >= width)
        put(rect->top + pen->row, rect->left + pen->column, ink, character);
    if (pen_room(pen) < width && character != ' ' && pen->row >= 0 && pen->row < rect->height &&
        rect->width > 0)
        put(rect->top + pen->row, rect->left + rect->width - 1, ink, canvas_ellipsis());
    pen->column += width;
}

void pen_write(Pen *pen, Ink ink, const char *text, size_t length)
{
    for (size_t at = 0; at < length;) {
        Glyph glyph = glyph_at(text + at, length - at);
        at += glyph.taken;
        if (glyph.wide)
            pen_put(pen, ink, glyph.wide, glyph.width);
        for (const char *piece = glyph.chars; !glyph.wide && *piece; piece++)
            pen_put(pen, ink, *piece, 1);
    }
}

void pen_text(Pen *pen, Ink ink, const char *text)
{
    pen_write(pen, ink, text, strlen(text));
}

void pen_add(Pen *pen, Ink ink, const char *format, ...)
{
    Text text;
    TEXT_OF_ARGUMENTS(&text, format);
    pen_text(pen, ink, text.chars);
}

void pen_pad(Pen *pen, Ink ink, int column)
{
    while (pen->column < MIN(column, pen->rect.width))
        pen_put(pen, ink, ' ', 1);
}

size_t canvas_fit(const char *text, size_t length, int width, bool by_words)
{
    size_t at = 0;
    size_t word_end = 0;
    while (at < length) {
        Glyph glyph = glyph_at(text + at, length - at);
        if (text[at] == ' ' && at > 0 && text[at - 1] != ' ')
            word_end = at;
        width -= glyph.width;
        if (width < 0 && at > 0)
            return by_words && word_end > at / 2 ? word_end : at;
        at += glyph.taken;
    }
    return at;
}

void canvas_begin(void)
{
    erase();
    rules.count = (size_t)LINES * (size_t)COLS;
    memset(LIST_RESERVE(rules, rules.count), 0, rules.count);
}

void canvas_place_cursor(int row, int column)
{
    cursor_row = row;
    cursor_column = column;
}

void canvas_end(void)
{
    move(MAX(MIN(cursor_row, LINES - 1), 0), MAX(MIN(cursor_column, COLS - 1), 0));
}

static uint8_t *rule_at(int row, int column)
{
    static uint8_t outside;
    outside = 0;
    return row < 0 || row >= LINES || column < 0 || column >= COLS
               ? &outside
               : &rules.items[row * COLS + column];
}

void canvas_rule(Rect line)
{
    for (int row = line.top; row < line.top + line.height; row++)
        for (int column = line.left; column < line.left + line.width; column++)
            *rule_at(row, column) |= line.width > 1 ? ACROSS : DOWNWARDS;
}

static wchar_t rule_character(int row, int column)
{
    uint8_t own = *rule_at(row, column);
    int joins = ((*rule_at(row - 1, column) & DOWNWARDS) ? JOINS_UP : 0) |
                ((*rule_at(row + 1, column) & ((own & DOWNWARDS) ? ACROSS | DOWNWARDS : DOWNWARDS))
                     ? JOINS_DOWN
                     : 0) |
                ((*rule_at(row, column - 1) & ACROSS) ? JOINS_LEFT : 0) |
                ((*rule_at(row, column + 1) & ACROSS) ? JOINS_RIGHT : 0);
    bool is_junction = (joins & (JOINS_UP | JOINS_DOWN)) && (joins & (JOINS_LEFT | JOINS_RIGHT));
    if (!is_junction)
        joins = (own & ACROSS) ? JOINS_LEFT : JOINS_UP;
    return terminal_is_utf8() ? L" │││─┘┐┤─└┌├─┴┬┼"[joins] : L" |||-+++-+++-+++"[joins];
}

void canvas_draw_rules(void)
{
    for (int row = 0; row < LINES; row++)
        for (int column = 0; column < COLS; column++)
            if (*rule_at(row, column))
                put(row, column, INK_RULE, rule_character(row, column));
}

static void write_to_pen(void *context, Style style, const char *text, size_t length)
{
    Pen *pen = context;
    if (*text == '\n') {
        *pen = pen_at(pen->rect, pen->row + 1);
        return;
    }
    /* Blanks that were held back belong to no style. */
    size_t blanks = strspn(text, " ");
    pen->column += (int)blanks;
    pen_write(pen, style == STYLE_HEADING ? INK_NAME : ink_of_style(style), text + blanks,
              length - blanks);
}

Output canvas_output(Pen *pen)
{
    return (Output){.sink = {pen, write_to_pen}};
}

const char *canvas_bullet(bool filled)
{
    if (terminal_is_utf8())
        return filled ? "●" : "○";
    return filled ? "*" : "o";
}
