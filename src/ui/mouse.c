#include "ui/mouse.h"

#include "ui/actions.h"
#include "ui/panes/panes.h"
#include "ui/tty/terminal.h"

enum { WHEEL_ROWS = 3, GUTTER = 7 };

void mouse_update(const Ui *ui)
{
    if (ui->live.is_shown && ui->session->joystick == JOYSTICK_MOUSE)
        terminal_report_mouse(MOUSE_MOVES);
    else
        terminal_report_mouse(ui->session->uses_mouse && !ui->mouse_is_lent ? MOUSE_PRESSES
                                                                            : MOUSE_NOTHING);
}

static bool is_in(Rect rect, Key key)
{
    return key.row >= rect.top && key.row < rect.top + rect.height && key.column >= rect.left &&
           key.column < rect.left + rect.width;
}

static void turn_wheel(Ui *ui, Key key)
{
    bool down = key.code == K_WHEEL_DOWN;
    if (is_in(ui->layout.panes[focus_main_pane(ui)], key)) {
        for (int i = 0; i < WHEEL_ROWS; i++)
            main_pane_move(ui, down);
    } else if (is_in(ui->layout.panes[PANE_MEMORY], key)) {
        memory_pane_scroll(ui, down ? WHEEL_ROWS : -WHEEL_ROWS);
    } else {
        ui->console.scrolled = MAX(ui->console.scrolled + (down ? -WHEEL_ROWS : WHEEL_ROWS), 0);
    }
}

/* What the row that was clicked on shows, or NO_ADDRESS. */
static int row_under(Rect rect, const int rows[MAX_PANE_ROWS], Key key)
{
    return is_in(rect, key) && key.row - rect.top < MAX_PANE_ROWS ? rows[key.row - rect.top]
                                                                  : NO_ADDRESS;
}

static void click(Ui *ui, Key key)
{
    Rect code = ui->layout.panes[PANE_CODE];
    Rect basic = ui->layout.panes[PANE_BASIC];
    int address = row_under(code, ui->code.row_addresses, key);
    int line = row_under(basic, ui->basic.row_lines, key);
    if (address != NO_ADDRESS && key.column < code.left + GUTTER) {
        action_toggle_breakpoint(ui, BREAK_ADDRESS, (uint16_t)address);
    } else if (address != NO_ADDRESS) {
        ui->code.selected = address;
    } else if (line != NO_ADDRESS && key.column < basic.left + GUTTER) {
        action_toggle_breakpoint(ui, BREAK_BASIC_LINE, (uint16_t)line);
    } else if (is_in(ui->picture_rect, key)) {
        Dot dot = scene_dot(&ui->scene, key.column - ui->picture_rect.left,
                            key.row - ui->picture_rect.top);
        Text command;
        text_set(&command, "/dot %d,%d", dot.x, dot.y);
        console_mark_read(&ui->console);
        action_execute(ui, command.chars);
    }
}

/* A drag can only be meant to select text, so the terminal gets the mouse back for that. */
static void release(Ui *ui, Key key)
{
    Key pressed = ui->pressed;
    ui->pressed = (Key){0};
    if (pressed.code != K_CLICK || (key.row == pressed.row && key.column == pressed.column))
        return;
    ui->mouse_is_lent = true;
    session_remark(ui->session,
                   "Drag again to select. With Shift held, or after /mouse off, it works at once.");
}

bool mouse_take(Ui *ui, Key key)
{
    switch (key.code) {
    case K_CLICK: click(ui, ui->pressed = key); return true;
    case K_RELEASE: release(ui, key); return true;
    case K_RIGHT_CLICK:
    case K_RIGHT_RELEASE:
    case K_MOVE: return true;
    case K_WHEEL_UP:
    case K_WHEEL_DOWN: turn_wheel(ui, key); return true;
    default: ui->mouse_is_lent = false; return false;
    }
}
