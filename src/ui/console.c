#include "ui/console.h"

#include "base/alloc.h"
#include "video/text_page.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_HELD = CONSOLE_LINES * TEXT_COLUMNS };

static void end_line(Console *console)
{
    ConsoleLine *line = &console->lines[console->count++ % CONSOLE_LINES];
    size_t length = console->open.length;
    char *oldest = line->chars;
    line->chars = alloc_zeroed(2 * length);
    line->length = length;
    line->is_folded = false;
    free(oldest);
    memcpy(line->chars, console->open.chars, length);
    memcpy(line->chars + length, console->open_styles, length);
    text_clear(&console->open);
}

static void add_text(Console *console, Style style, const char *text, size_t length)
{
    if (*text == '\n' || console->open.length + length >= TEXT_CAPACITY)
        end_line(console);
    if (*text == '\n')
        return;
    memset(console->open_styles + console->open.length, (int)style, length);
    text_add(&console->open, "%.*s", (int)length, text);
}

void console_hold(void *console, char character)
{
    Buffer *held = &((Console *)console)->held;
    if (held->count == MOST_HELD) {
        held->count /= 2;
        memmove(held->items, held->items + held->count, held->count);
    }
    /* The Apple's rubout is the one code that it prints and a terminal does not. */
    buffer_add(held, character == '\x7F' ? "#" : &character, 1);
}

static int held_rows(const Console *console)
{
    int rows = 1;
    for (size_t i = 0, column = 0; i < console->held.count; i++) {
        column = console->held.items[i] == '\n' ? 0 : (column + 1) % TEXT_COLUMNS;
        rows += column == 0;
    }
    return rows;
}

void console_release(Console *console)
{
    if (console->held.count > 0 && held_rows(console) >= console->screen_rows) {
        size_t first = console->count;
        for (size_t i = 0; i < console->held.count; i++)
            add_text(console, STYLE_APPLE, (const char *)&console->held.items[i], 1);
        if (console->open.length > 0)
            end_line(console);
        for (size_t number = first; number < console->count; number++)
            console->lines[number % CONSOLE_LINES].is_folded = true;
    }
    console->held.count = 0;
}

static void write_text(void *context, Style style, const char *text, size_t length)
{
    console_release(context);
    add_text(context, style, text, length);
}

Sink console_sink(Console *console)
{
    return (Sink){console, write_text};
}

void console_free(Console *console)
{
    for (size_t i = 0; i < MIN(console->count, CONSOLE_LINES); i++)
        free(console->lines[i].chars);
    free(console->held.items);
}

void console_mark_read(Console *console)
{
    console->fresh_from = console->count;
    console->scrolled = 0;
}

typedef struct {
    const char *chars, *styles;
    size_t length;
    bool is_hidden;
} LineView;

static size_t line_total(const Console *console)
{
    return console->count + (console->open.length > 0);
}

static size_t oldest_line(const Console *console)
{
    return console->count - MIN(console->count, CONSOLE_LINES);
}

bool console_has_folded(const Console *console)
{
    for (size_t i = MAX(console->fresh_from, oldest_line(console)); i < console->count; i++)
        if (console->lines[i % CONSOLE_LINES].is_folded)
            return true;
    return false;
}

void console_unfold(Console *console)
{
    for (size_t i = MAX(console->fresh_from, oldest_line(console)); i < console->count; i++)
        console->lines[i % CONSOLE_LINES].is_folded = false;
}

static LineView line_at(const Console *console, size_t number)
{
    if (number == console->count)
        return (LineView){console->open.chars, console->open_styles, console->open.length, false};
    const ConsoleLine *line = &console->lines[number % CONSOLE_LINES];
    return (LineView){line->chars, line->chars + line->length, line->length,
                      line->is_folded && console->scrolled == 0};
}

void console_copy(const Console *console, size_t first, Output *output)
{
    for (size_t number = MAX(first, oldest_line(console)); number < console->count; number++) {
        LineView line = line_at(console, number);
        if (line.length > 0)
            output_line(output, (Style)line.styles[0], "%.*s", (int)line.length, line.chars);
    }
}

/* Draws a line from `row` on, wrapped, and returns its rows. With an empty `rect.height` it only
 * counts. */
static int draw_line(LineView line, Rect rect, int row)
{
    int rows = 0;
    size_t at = 0;
    if (line.is_hidden)
        return 0;
    do {
        size_t end = at + canvas_fit(line.chars + at, line.length - at, rect.width, true);
        Pen pen = pen_at(rect, row + rows++);
        for (size_t run = at; at < end && pen_room(&pen) > 0; at = run) {
            while (run < end && line.styles[run] == line.styles[at])
                run++;
            pen_write(&pen, ink_of_style((Style)line.styles[at]), line.chars + at, run - at);
        }
        at = end + (end < line.length && line.chars[end] == ' ');
    } while (at < line.length);
    return rows;
}

static int rows_from(const Console *console, size_t first, int width, int most)
{
    int rows = 0;
    for (size_t number = line_total(console); number > first && rows < most; number--)
        rows += draw_line(line_at(console, number - 1), (Rect){.width = width}, 0);
    return MIN(rows, most);
}

int console_fresh_rows(const Console *console, int width, int most)
{
    return rows_from(console, MAX(console->fresh_from, oldest_line(console)), width, most);
}

void console_draw(Console *console, Rect rect, bool only_fresh)
{
    size_t first = MAX(only_fresh ? console->fresh_from : 0, oldest_line(console));
    int rows = rows_from(console, first, rect.width, rect.height + console->scrolled);
    console->scrolled = MAX(MIN(console->scrolled, rows - rect.height), 0);
    int row = rect.height + console->scrolled;
    for (size_t number = line_total(console); number > first && row > 0; number--) {
        LineView line = line_at(console, number - 1);
        row -= draw_line(line, (Rect){.width = rect.width}, 0);
        draw_line(line, rect, row);
    }
}
