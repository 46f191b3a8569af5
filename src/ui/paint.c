#include "ui/paint.h"

#include "debug/c/frames.h"
#include "debug/key_wait.h"
#include "symbols/sources.h"
#include "ui/bars.h"
#include "ui/mouse.h"
#include "ui/next_line.h"
#include "ui/panes/panes.h"
#include "ui/prompt.h"
#include "video/text_page.h"

#include <curses.h>
#include <string.h>

static bool needs_80_columns(const Ui *ui)
{
    Display display = viewer_display(ui->session->viewer, session_machine(ui->session));
    return display_first_dot(display).is_double || (display.mixed && display.double_text);
}

/* Text needs just its own size, and so do lo-res blocks where a half cell is the least mark. */
static bool wants_width(const Ui *ui)
{
    const Viewer *viewer = ui->session->viewer;
    const Machine *machine = session_machine(ui->session);
    bool is_fine = viewer_display(viewer, machine).hires || viewer->zoom > 0 ||
                   viewer_rendering(viewer) == RENDER_SIXEL || needs_80_columns(ui);
    return viewer_shows_picture(viewer, machine) && (is_fine || LINES > TEXT_ROWS + 5);
}

static LayoutWishes wishes_of(const Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    PaneId main = focus_main_pane(ui);
    return (LayoutWishes){.rows = LINES,
                          .columns = COLS,
                          .main = main,
                          .side = ui->side == main ? PANE_SCREEN : ui->side,
                          .zoom = ui->zoom,
                          .available = panes_available(debugger),
                          .live = panes_live(ui),
                          .displays = (int)ui->session->displays.count,
                          .has_source = sources_has_users(debugger->sources),
                          .is_c = c_is_current(debugger),
                          .shows_picture = wants_width(ui),
                          .screen_is_wide = needs_80_columns(ui),
                          .is_waiting = debugger->key_wait->waiting && main == PANE_CODE &&
                                        !sources_has_users(debugger->sources)};
}

int paint_screen_rows(const Ui *ui)
{
    LayoutWishes wishes = wishes_of(ui);
    if (!ui->is_pinned && (wishes.available >> PANE_SCREEN & 1))
        wishes.side = PANE_SCREEN;
    return MIN(layout_for(&wishes).panes[PANE_SCREEN].height, TEXT_ROWS);
}

static Layout choose_layout(const Ui *ui)
{
    LayoutWishes wishes = wishes_of(ui);
    if (!ui->live.is_shown || ui->live.progress.length > 0) {
        /* Output wraps at the width that it gets, which does not depend on its height. */
        int width = layout_for(&wishes).output.width;
        wishes.output_rows =
            ui->console.scrolled ? LINES : console_fresh_rows(&ui->console, width, LINES);
        return layout_for(&wishes);
    }
    /* A running Apple gets all of its 24 rows, unless the user has chosen otherwise. */
    wishes.is_running = true;
    if (!ui->is_pinned && (wishes.available >> PANE_SCREEN & 1))
        wishes.side = PANE_SCREEN;
    Layout layout = layout_for(&wishes);
    if (wishes.side != PANE_SCREEN || layout.panes[PANE_SCREEN].height >= TEXT_ROWS ||
        ui->live.keeps_zoom)
        return layout;
    wishes.zoom = ZOOM_SIDE;
    return layout_for(&wishes);
}

static void draw_pane(Ui *ui, PaneId id)
{
    Rect rect = ui->layout.panes[id];
    Text detail;
    text_clear(&detail);
    if (rect.height > 0)
        panes[id]->draw(ui, rect, &detail);
    else
        text_add(&detail, "idle");
    if (id == PANE_SCREEN && ui->layout.screen_has_no_title)
        return;
    text_trim_end(&detail);
    int spare =
        rect.width - (int)(strlen(panes[id]->title) + detail.length + strlen("-   (pinned) -"));
    if (id == ui->side && ui->is_pinned && spare > 0)
        text_add(&detail, "%s(pinned)", detail.length ? "  " : "");
    Pen pen = pen_at((Rect){rect.top - 1, rect.left + 1, 1, rect.width - 2}, 0);
    pen_add(&pen, INK_TITLE, " %s ", panes[id]->title);
    if (detail.length > 0)
        pen_add(&pen, INK_PLAIN, "%s ", detail.chars);
}

static void draw(Ui *ui)
{
    Layout *layout = &ui->layout;
    *layout = choose_layout(ui);
    overlay_begin(&ui->overlay);
    ui->picture_rect = (Rect){0};
    canvas_begin();
    for (int i = 0; i < layout->rule_count; i++)
        canvas_rule(layout->rules[i]);
    canvas_draw_rules();
    for (PaneId id = 0; id < PANE_COUNT; id++)
        if (layout->panes[id].height > 0 || (layout->idle >> id & 1))
            draw_pane(ui, id);
    /* Beside a running Apple there is half the width, at which earlier tables would be a jumble. */
    console_draw(&ui->console, layout->output, ui->live.is_shown && layout->output.width < COLS);
    next_line_draw(ui, layout->next_line);
    bar_draw_registers(ui, layout->registers);
    bar_draw_status(ui, layout->status);
    bar_draw_keys(ui, layout->keys);
    if (!ui->live.is_shown)
        prompt_draw(ui->session, layout->prompt);
    canvas_end();
}

void paint(Ui *ui)
{
    debugger_refresh(ui->session->debugger);
    overlay_cut_short(&ui->overlay);
    mouse_update(ui);
    draw(ui);
    curs_set(ui->live.is_shown ? 0 : 1);
    link_note_sent(&ui->link, overlay_refresh(&ui->overlay));
    overlay_pump(&ui->overlay, &ui->link);
}
