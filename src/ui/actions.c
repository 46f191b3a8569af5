#include "ui/actions.h"

#include "basic/addresses.h"
#include "commands/dispatch.h"
#include "commands/handlers.h"
#include "debug/basic/basic_state.h"
#include "debug/hits.h"
#include "session/arguments.h"
#include "symbols/sources.h"
#include "ui/live.h"
#include "ui/paint.h"
#include "ui/panes/panes.h"

#define F(number) (K_F0 + (number))

enum { LAYOUT_AUTO, LAYOUT_CODE = SIDE_PANES + 1, LAYOUT_SOURCE };

/* What the Apple prints has to show somewhere: all of it if its screen is hidden, and otherwise
   when there is more than the pane can show. */
static void choose_echo(Ui *ui)
{
    Debugger *debugger = ui->session->debugger;
    ui->console.screen_rows = paint_screen_rows(ui);
    session_set_echo(ui->session, ui->console.screen_rows == 0);
    if (!debugger->echo) {
        debugger->echo = console_hold;
        debugger->echo_context = &ui->console;
    }
}

PaneMark action_begin(Ui *ui)
{
    if (!ui->session->echo_was_chosen)
        choose_echo(ui);
    live_begin(ui);
    return panes_mark(ui);
}

void action_end(Ui *ui, PaneMark mark)
{
    Console *console = &ui->console;
    const Session *session = ui->session;
    live_end(ui);
    panes_follow(ui, mark);
    console_release(console);
    /* A listing may cover the panes, but not what a program printed on its way to a stop. */
    if (session->debugger->last_stop.reason == STOP_KEY_WAIT &&
        !viewer_shows_picture(session->viewer, session_machine(session)))
        console_unfold(console);
}

void action_execute(Ui *ui, const char *line)
{
    PaneMark mark = action_begin(ui);
    ui->last_answer = ui->console.count;
    if (!session_execute(ui->session, line))
        session_report_fault(ui->session, line, NULL);
    action_end(ui, mark);
}

/* Esc and a digit stand in for the function keys that a terminal lacks or keeps for itself. */
static int function_key(Key key)
{
    int character = key.code ^ K_META;
    if (character == '=')
        return F(12);
    if (character < '0' || character > '9')
        return key.code;
    return character == '0' ? F(10) : F(character - '0');
}

/* Pins each pane in turn, and after a full round lets them follow the program again. */
static void next_side_pane(Ui *ui)
{
    unsigned available = panes_available(ui->session->debugger);
    if (focus_main_pane(ui) == PANE_BASIC)
        available &= ~(1U << PANE_BASIC);
    if (!ui->is_pinned)
        ui->first_side = ui->side;
    do
        ui->side = (ui->side + 1) % SIDE_PANES;
    while (!(available >> ui->side & 1) && ui->side != ui->first_side);
    ui->is_pinned = ui->side != ui->first_side;
}

/* From BASIC or the first screen, it goes to the 6502 code beneath. */
static void next_code_view(Ui *ui)
{
    if (ui->focus.kind == FOCUS_CODE)
        ui->code.prefers_disassembly = !ui->code.prefers_disassembly;
    ui->focus.kind = FOCUS_CODE;
}

static void next_zoom(Ui *ui)
{
    if (ui->live.is_shown) {
        bool looks_zoomed =
            ui->layout.screen_has_no_title || ui->layout.panes[PANE_CODE].height == 0;
        ui->zoom = looks_zoomed ? ZOOM_NONE : ZOOM_SIDE;
        ui->live.keeps_zoom = true;
    } else {
        ui->zoom = (ui->zoom + 1) % ZOOM_COUNT;
    }
}

/* With the picture zoomed to the whole screen, the arrows that choose code move its mark
   instead. */
static bool move_mark(Ui *ui, int code)
{
    Viewer *viewer = ui->session->viewer;
    int across = (code == (K_RIGHT | K_MODIFIED)) - (code == (K_LEFT | K_MODIFIED));
    int down = (code == (K_DOWN | K_MODIFIED)) - (code == (K_UP | K_MODIFIED));
    int closer = (code == ('+' | K_META)) - (code == ('-' | K_META));
    if (ui->picture_rect.height == 0 ||
        !(closer || ((across || down) && (ui->zoom == ZOOM_SIDE || viewer->has_mark))))
        return false;
    Dot mark = scene_dot(&ui->scene, ui->scene.columns / 2, ui->scene.rows / 2);
    if (viewer->has_mark && viewer->mark.mode == mark.mode) {
        mark.x = MAX(MIN(viewer->mark.x + across, dot_columns(mark) - 1), 0);
        mark.y = MAX(MIN(viewer->mark.y + down, mode_rows(mark.mode) - 1), 0);
    }
    viewer->mark = mark;
    viewer->zoom = MAX(MIN(viewer->zoom + closer, MAX_ZOOM), 0);
    viewer->has_mark = closer >= 0 || viewer->zoom > 0;
    return true;
}

bool action_on_view(Ui *ui, Key key)
{
    if (move_mark(ui, key.code))
        return true;
    Console *console = &ui->console;
    int page = MAX(ui->layout.output.height - 1, 1);
    switch (function_key(key)) {
    case K_PAGE_UP: console->scrolled += page; return true;
    case K_PAGE_DOWN:
        if (console->scrolled == 0)
            break;
        console->scrolled = MAX(console->scrolled - page, 0);
        return true;
    case F(2): next_side_pane(ui); break;
    case F(4): next_zoom(ui); break;
    case F(12): next_code_view(ui); break;
    case K_UP | K_MODIFIED: main_pane_move(ui, false); break;
    case K_DOWN | K_MODIFIED: main_pane_move(ui, true); break;
    default: return false;
    }
    console_mark_read(console);
    return true;
}

static void next_unit(Session *session)
{
    Debugger *debugger = session->debugger;
    const Machine *machine = debugger->machine;
    bool calls_sweet16 = sweet16_is_entry(
        debugger, machine_peek_word(machine, (uint16_t)(machine->state.cpu.pc + 1)));
    const bool possible[] = {true, sweet16_is_running(debugger) || calls_sweet16,
                             basic_is_mapped(debugger), sources_has_users(debugger->sources)};
    do
        session->step_unit = (session->step_unit + 1) % COUNT_OF(possible);
    while (!possible[session->step_unit]);
}

void action_toggle_breakpoint(Ui *ui, BreakKind kind, uint16_t place)
{
    const Debugger *debugger = ui->session->debugger;
    const Breakpoint *there = breakpoint_at(debugger, kind, place);
    const Symbol *symbol = symbols_near(debugger->symbols, place);
    Text line;
    text_clear(&line);
    if (there)
        text_add(&line, "/%s %u", there->enabled ? "delete" : "enable", there->number);
    else if (kind == BREAK_BASIC_LINE)
        text_add(&line, "/break line %u", place);
    else if (symbol && (symbol->bank != BANK_MAPPED || symbol->overlay))
        text_add(&line, "/break %s+$%X", symbol->name, place - symbol->address);
    else
        text_add(&line, "/break $%04X", place);
    console_mark_read(&ui->console);
    action_execute(ui, line.chars);
}

/* At a BASIC statement it is the line that gets the breakpoint, not the interpreter. */
static void toggle_breakpoint_here(Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    bool shows_basic = focus_main_pane(ui) == PANE_BASIC;
    if (shows_basic && ui->basic.selected != NO_ADDRESS)
        action_toggle_breakpoint(ui, BREAK_BASIC_LINE, (uint16_t)ui->basic.selected);
    else if (ui->code.selected == NO_ADDRESS && (shows_basic || basic_at_statement(debugger)) &&
             basic_is_running(debugger))
        action_toggle_breakpoint(ui, BREAK_BASIC_LINE, (uint16_t)basic_line_number(debugger));
    else if (shows_basic)
        session_remark(ui->session, "Shift-Up and Shift-Down choose a line for F9.");
    else
        action_toggle_breakpoint(ui, BREAK_ADDRESS, code_pane_place(ui));
}

bool action_on_machine(Ui *ui, Key key)
{
    static const char *const units[] = {"", " sweet16", " basic", " source"};
    Session *session = ui->session;
    const char *unit = units[session->step_unit];
    Text line;
    text_clear(&line);
    switch (function_key(key)) {
    case F(1): text_add(&line, "/help%s", session->assembling ? " assembler" : ""); break;
    case F(3):
        next_unit(session);
        if (basic_at_statement(session->debugger))
            focus_follow_machine(ui);
        return true;
    case F(5): text_add(&line, "/continue"); break;
    case F(5) | K_MODIFIED: text_add(&line, "/reverse"); break;
    case F(6): text_add(&line, "/back%s", unit); break;
    case F(7): text_add(&line, "/step%s", unit); break;
    case F(8): text_add(&line, "/next%s", unit); break;
    case F(9): toggle_breakpoint_here(ui); return true;
    case F(10): text_add(&line, "/finish"); break;
    default: return false;
    }
    console_mark_read(&ui->console);
    action_execute(ui, line.chars);
    return true;
}

bool action_set_layout(Session *session, const char *arguments)
{
    Ui *ui = session->front_end_context;
    if (!argument_is_next(&arguments)) {
        output_line(&session->output, STYLE_PLAIN,
                    "The side pane %s; the choices are " LAYOUT_WORDS ".",
                    ui->is_pinned ? "is pinned" : "follows the program");
        return true;
    }
    const char *at = arguments;
    int choice = argument_choice(session, &arguments, LAYOUT_WORDS);
    if (choice < 0 || !argument_end(session, arguments))
        return false;
    if (choice >= LAYOUT_CODE) {
        ui->code.prefers_disassembly = choice != LAYOUT_SOURCE;
        ui->focus.kind = FOCUS_CODE;
    } else if (choice == LAYOUT_AUTO) {
        ui->is_pinned = false;
    } else if (!(panes_available(session->debugger) >> (choice - 1) & 1)) {
        return FAIL_AT(&session->fault, at, "this machine has nothing for the %s pane to show",
                       panes[choice - 1]->title);
    } else {
        ui->side = ui->first_side = (PaneId)(choice - 1);
        ui->is_pinned = true;
    }
    return true;
}
