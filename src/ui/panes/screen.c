/* The Apple's display: text as characters, and graphics as the terminal can show them. */
#include "ui/panes/panes.h"

#include "commands/handlers.h"
#include "commands/pictures.h"
#include "ui/tty/terminal.h"

#include <string.h>

enum { CV = 0x25, WIDE_TITLE = 60 };

static Rect centred(Rect rect, int width)
{
    rect.left += MAX(rect.width - width, 0) / 2;
    rect.width = MIN(rect.width, width);
    return rect;
}

static void draw_text(const MachineState *state, Display display, Rect rect, int first)
{
    static const Ink inks[] = {
        [LOOK_INVERSE] = INK_INVERSE, [LOOK_FLASHING] = INK_FLASHING, [LOOK_NORMAL] = INK_PLAIN};
    for (int row = first; row < MIN(first + rect.height, TEXT_ROWS); row++) {
        const uint8_t *codes = text_page_row(state->memory, display, row);
        Pen pen = pen_at(centred(rect, TEXT_COLUMNS), row - first);
        for (int column = 0; column < TEXT_COLUMNS; column++)
            pen_write(&pen, inks[screen_code_look(codes[column])],
                      (char[]){screen_code_char(codes[column])}, 1);
    }
}

/* When not all rows fit: those around what the last step changed, or else the cursor's. */
static int first_row(const Debugger *debugger, Display display, int height)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    int cursor = MIN(memory[CV], TEXT_ROWS - 1);
    int changed_rows = 0;
    int changed = cursor;
    for (int row = 0; row < TEXT_ROWS; row++)
        if (memcmp(text_page_row(memory, display, row),
                   text_page_row(debugger->before.memory, display, row), TEXT_COLUMNS) != 0 &&
            changed_rows++ == 0)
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
    const MachineState *state = &session_machine(ui->session)->state;
    Scene *scene = &ui->scene;
    scene_compose(scene, viewer, state, MIN(rect.width, MAX_SCENE_COLUMNS), rect.height);
    ui->picture_rect =
        centred((Rect){rect.top, rect.left, scene->rows, rect.width}, scene->columns);
    if (scene->rendering == RENDER_ASCII || !terminal_type()->is_ansi)
        draw_characters(scene, viewer, ui->picture_rect);
    else
        overlay_request(&ui->overlay, ui->picture_rect, scene, viewer);
    draw_text(state, scene->display,
              (Rect){rect.top + scene->rows, rect.left, scene->text_rows, rect.width},
              MIXED_TEXT_ROW);
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    const Debugger *debugger = ui->session->debugger;
    const Viewer *viewer = ui->session->viewer;
    const MachineState *state = &debugger->machine->state;
    Display display = viewer_display(viewer, state);
    if (!display.text || display.page2 || viewer->is_pinned)
        text_add(detail, "%s %d%s  ", mode_name(display_mode(display)), display.page2 + 1,
                 viewer->is_pinned ? " (held)" : "");
    if (viewer_shows_picture(viewer, state)) {
        draw_picture(ui, rect);
        /* A narrow title has room only for the marked dot. */
        if (viewer->has_mark && rect.width < WIDE_TITLE)
            text_clear(detail);
        else if (viewer->zoom > 0)
            text_add(detail, "x%d  ", 1 << viewer->zoom);
        if (viewer->has_mark)
            dot_add_description(state, viewer_shown_mark(viewer, state), detail);
        return;
    }
    int first = rect.height < TEXT_ROWS ? first_row(debugger, display, rect.height) : 0;
    draw_text(state, display, rect, first);
    if (rect.height < TEXT_ROWS)
        text_add(detail, "rows %d-%d", first + 1, first + rect.height);
}

static bool is_available(const Debugger *debugger)
{
    return debugger->machine->model == MODEL_APPLE2;
}

const Pane screen_pane = {"Screen", draw, is_available};
