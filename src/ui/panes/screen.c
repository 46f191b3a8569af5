/* The Apple's display: text as characters, and graphics as the terminal can show them. */
#include "ui/panes/panes.h"

#include "commands/handlers.h"
#include "commands/pictures.h"
#include "ui/pacer.h"
#include "ui/tty/terminal.h"
#include "video/font.h"

#include <string.h>

enum { CV = 0x25, WIDE_TITLE = 60, HINT_SECONDS = 3 };

static Rect centred(Rect rect, int width)
{
    rect.left += MAX(rect.width - width, 0) / 2;
    rect.width = MIN(rect.width, width);
    return rect;
}

static void draw_character(Pen *pen, uint8_t code, Charset charset)
{
    static const Ink inks[] = {
        [LOOK_INVERSE] = INK_INVERSE, [LOOK_FLASHING] = INK_FLASHING, [LOOK_NORMAL] = INK_PLAIN};
    int glyph = screen_code_glyph(code, charset);
    Ink ink = inks[screen_code_look(code, charset)];
    if (terminal_is_utf8() && glyph_unicode(glyph) != glyph)
        pen_add(pen, ink, "%lc", (wint_t)glyph_unicode(glyph));
    else
        pen_write(pen, glyph == GLYPH_CHECKERBOARD ? INK_INVERSE : ink,
                  (char[]){glyph_ascii(glyph)}, 1);
}

static void draw_text(const Machine *machine, Display display, Rect rect, int first)
{
    int columns = text_page_columns(display);
    for (int row = first; row < MIN(first + rect.height, TEXT_ROWS); row++) {
        uint8_t codes[MAX_TEXT_COLUMNS];
        text_page_row(machine_ram(machine), display, row, codes);
        Pen pen = pen_at(centred(rect, columns), row - first);
        for (int column = 0; column < columns; column++)
            draw_character(&pen, codes[column], display.charset);
    }
}

static bool has_row_changed(const Debugger *debugger, Display display, int row)
{
    uint8_t now[MAX_TEXT_COLUMNS];
    uint8_t before[MAX_TEXT_COLUMNS];
    text_page_row(machine_ram(debugger->machine), display, row, now);
    text_page_row(debugger->before.memory, display, row, before);
    return memcmp(now, before, (size_t)text_page_columns(display)) != 0;
}

/* Where the screen is all that there is room for, the way out is told in a corner: at first over
   whatever is there, and later only over blanks. */
static void draw_way_out(const Ui *ui, Display display, Rect rect)
{
    static const char hint[] = " Ctrl-] stops ";
    int width = (int)sizeof hint - 1;
    char line[MAX_TEXT_COLUMNS + 1];
    text_page_spell_row(machine_ram(session_machine(ui->session)), display, TEXT_ROWS - 1, line);
    if (strspn(line + text_page_columns(display) - width, " ") < (size_t)width &&
        host_seconds() - ui->live.began > HINT_SECONDS)
        return;
    Pen pen = pen_at(rect, rect.height - 1);
    pen.column = MAX(rect.width - width, 0);
    pen_text(&pen, INK_QUIET, hint);
}

/* When not all rows fit: those around what the last step changed, or else the cursor's. */
static int first_row(const Debugger *debugger, Display display, int height)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    int cursor = MIN(memory[CV], TEXT_ROWS - 1);
    int changed_rows = 0;
    int changed = cursor;
    for (int row = 0; row < TEXT_ROWS; row++)
        if (has_row_changed(debugger, display, row) && changed_rows++ == 0)
            changed = row;
    int shown = changed_rows == 1 || (changed_rows > 0 && changed > cursor) ? changed : cursor;
    return MAX(MIN(shown + 2, TEXT_ROWS) - MAX(height, 2), 0);
}

/* Through curses, and so without the Apple's colours. */
static void draw_characters(const Scene *scene, const Viewer *viewer, Rect rect)
{
    for (int row = 0; row < rect.height; row++) {
        Cell cells[MAX_SCENE_COLUMNS];
        scene_cells(scene, viewer, row, cells);
        Pen pen = pen_at(rect, row);
        for (int column = 0; column < rect.width; column++)
            pen_add(&pen,
                    scene->rendering != RENDER_ASCII || cells[column].foreground == COLOUR_WHITE
                        ? INK_PLAIN
                        : INK_CHANGED,
                    "%lc", (wint_t)cells[column].character);
    }
}

static void draw_picture(Ui *ui, Rect rect)
{
    Viewer fitted = *ui->session->viewer;
    const Viewer *viewer = &fitted;
    if (!terminal_type()->is_ansi && viewer_rendering(viewer) == RENDER_SIXEL)
        fitted.rendering = RENDER_ASCII;
    const Machine *machine = session_machine(ui->session);
    Scene *scene = &ui->scene;
    scene_compose(scene, viewer, machine, MIN(rect.width, MAX_SCENE_COLUMNS), rect.height);
    ui->picture_rect =
        centred((Rect){rect.top, rect.left, scene->rows, rect.width}, scene->columns);
    if (scene->rendering == RENDER_ASCII || !terminal_type()->is_ansi)
        draw_characters(scene, viewer, ui->picture_rect);
    else
        overlay_request(&ui->overlay, ui->picture_rect, scene, viewer);
    draw_text(machine, scene->display,
              (Rect){rect.top + scene->rows, rect.left, scene->text_rows, rect.width},
              MIXED_TEXT_ROW);
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    const Debugger *debugger = ui->session->debugger;
    const Viewer *viewer = ui->session->viewer;
    const Machine *machine = debugger->machine;
    Display display = viewer_display(viewer, machine);
    if (!display.text || display.page2 || viewer->is_pinned)
        text_add(detail, "%s %d%s  ", dot_mode_name(display_first_dot(display)), display.page2 + 1,
                 viewer->is_pinned ? " (held)" : "");
    if (viewer_shows_picture(viewer, machine)) {
        draw_picture(ui, rect);
        /* A narrow title has room only for the marked dot. */
        if (viewer->has_mark && rect.width < WIDE_TITLE)
            text_clear(detail);
        else if (viewer->zoom > 0)
            text_add(detail, "x%d  ", 1 << viewer->zoom);
        if (viewer->has_mark)
            dot_add_description(machine, viewer_shown_mark(viewer, machine), detail);
        return;
    }
    int first = rect.height < TEXT_ROWS ? first_row(debugger, display, rect.height) : 0;
    draw_text(machine, display, rect, first);
    if (ui->layout.keys.height == 0 && ui->layout.screen_has_no_title)
        draw_way_out(ui, display, rect);
    if (rect.height < TEXT_ROWS)
        text_add(detail, "rows %d-%d", first + 1, first + rect.height);
}

static bool is_available(const Debugger *debugger)
{
    return debugger->machine->model != MODEL_BARE;
}

const Pane screen_pane = {"Screen", draw, is_available};
