#include "ui/full_screen.h"

#include "ui/actions.h"
#include "ui/editor.h"
#include "ui/events.h"
#include "ui/greeting.h"
#include "ui/live.h"
#include "ui/mouse.h"
#include "ui/paint.h"
#include "ui/panes/panes.h"
#include "ui/paste.h"
#include "ui/prompt.h"
#include "ui/stream.h"
#include "ui/tty/detect.h"
#include "ui/tty/os_signals.h"
#include "ui/tty/terminal.h"

#include <stdlib.h>

/* How often a long paste shows its progress. */
static const double PASTE_FRAME = 0.25;

/* A paste whose end was lost must not hold the keyboard for longer. */
static const double LOST_PASTE = 1;

static Ui the_ui;

bool full_screen_is_possible(void)
{
    return terminal_type()->can_address_cursor;
}

Sink full_screen_sink(void)
{
    return console_sink(&the_ui.console);
}

static void enter_line(Ui *ui, char *line)
{
    Session *session = ui->session;
    output_end_line(&session->output);
    console_mark_read(&ui->console);
    /* Return alone goes on from the last line, so it reads better without a line of its own. */
    if (*line) {
        output_text(&session->output, STYLE_TYPED, session_prompt(session));
        output_text(&session->output, STYLE_TYPED, line);
        output_end_line(&session->output);
    }
    action_execute(ui, line);
}

static void cancel(Ui *ui)
{
    console_mark_read(&ui->console);
    if (!editor_cancel() && !ui->session->assembling)
        session_remark(ui->session,
                       "Nothing is running. To leave a2mon, type quit or press ctrl-D.");
}

/* One key can enter several lines, if it runs a macro. */
static void edit(Ui *ui, Key key)
{
    char *line = NULL;
    EditResult result = editor_feed(key, &line);
    while (result != EDIT_GOES_ON) {
        editor_begin_line("");
        if (result == EDIT_ENDED) {
            action_execute(ui, "/quit");
        } else {
            enter_line(ui, line);
            free(line);
        }
        bool is_over = ui->session->quitting || events_are_over(ui);
        result = is_over ? EDIT_GOES_ON : editor_resume(&line);
    }
}

static void take_key(Ui *ui, Key key)
{
    int code = key.pasted ? ' ' : key.code;
    ui->has_stepped = false;
    if (mouse_take(ui, key))
        return;
    if (code == K_CONTROL_Z) {
        events_suspend(ui);
    } else if (code == K_CONTROL_L) {
        console_mark_read(&ui->console);
        events_redraw(ui);
    } else if (code == K_CONTROL_C) {
        cancel(ui);
    } else if (code == 0 || code == K_STOP || code == K_ESCAPE || action_on_view(ui, key) ||
               action_on_machine(ui, key)) {
        return;
    } else {
        if (code == '\t')
            console_mark_read(&ui->console);
        edit(ui, key);
    }
}

/* A paste is read whole before any of it runs, and set apart from keys that come later. */
static void gather_paste(Ui *ui)
{
    KeyQueue *typed = &ui->decoder.keys;
    if (queue_length(&ui->paste) == 0 && !ui->decoder.in_paste)
        while (queue_length(typed) > 0 && typed->list.items[typed->next].pasted)
            queue_add(&ui->paste, queue_take(typed));
}

static bool next_key(Ui *ui, Key *key)
{
    KeyQueue *typed = &ui->decoder.keys;
    KeyQueue *queue = queue_length(&ui->paste) > 0 ? &ui->paste : typed;
    if (queue_length(queue) == 0 || (queue == typed && typed->list.items[typed->next].pasted))
        return false;
    *key = queue_take(queue);
    return true;
}

static void wait_for_cause(Ui *ui)
{
    while (!events_wait(ui, ui->decoder.in_paste ? LOST_PASTE : -1) && !events_are_over(ui)) {
        if (os_signals_take(SIGNAL_INTERRUPT)) {
            cancel(ui);
            return;
        }
        if (ui->decoder.in_paste && host_seconds() - ui->last_input >= LOST_PASTE)
            ui->decoder.in_paste = false;
        if (!ui->decoder.in_paste && queue_length(&ui->decoder.keys) > 0)
            return;
    }
}

static void converse(Ui *ui)
{
    double next_paint = 0;
    while (!ui->session->quitting && !events_are_over(ui)) {
        Key key;
        gather_paste(ui);
        char *source = paste_take_source(ui->session, &ui->paste);
        if (source) {
            console_mark_read(&ui->console);
            action_execute(ui, source);
            free(source);
            continue;
        }
        if (!next_key(ui, &key)) {
            paint(ui);
            wait_for_cause(ui);
            next_paint = host_seconds() + PASTE_FRAME;
            continue;
        }
        take_key(ui, key);
        if (key.code == '\r' && host_seconds() >= next_paint) {
            paint(ui);
            events_wait(ui, 0);
            next_paint = host_seconds() + PASTE_FRAME;
        }
    }
}

static void show_picture(Session *session)
{
    Ui *ui = session->front_end_context;
    ui->side = PANE_SCREEN;
    ui->zoom = ZOOM_SIDE;
    session_remark(session, "F4 brings the other panes back.");
}

/* For /graphics in a script, which may run before the answers are in. */
static void ask_terminal(Session *session)
{
    Ui *ui = session->front_end_context;
    if (!session->viewer->terminal.has_answered)
        events_settle(ui);
}

static void show_progress(Session *session, const char *text)
{
    Ui *ui = session->front_end_context;
    text_set(&ui->live.progress, "%s", text);
}

static void run_scripts(Ui *ui, Scripts *scripts)
{
    PaneMark mark = action_begin(ui);
    script_run_init(ui->session);
    scripts_run(ui->session, scripts);
    action_end(ui, mark);
}

/* Closing the session may still take time and have something to say. */
static void let_go_of(Session *session)
{
    session->output.sink = stream_sink(false);
    session_set_echo(session, false);
    session->set_layout = NULL;
    session->show_picture = session->ask_terminal = NULL;
    session->show_progress = NULL;
    session->debugger->host = unpaced_host;
}

void full_screen_run(Session *session, Scripts *scripts)
{
    Ui *ui = &the_ui;
    ui->session = session;
    ui->side = session_machine(session)->model == MODEL_BARE ? PANE_MEMORY : PANE_SCREEN;
    ui->focus.home = NO_ADDRESS;
    focus_follow_machine(ui);
    if (session->code_focus_changes)
        focus_on_code(ui, session->code_focus);
    memory_pane_show(ui, session->memory_focus);
    session->set_layout = action_set_layout;
    session->show_picture = show_picture;
    session->ask_terminal = ask_terminal;
    session->show_progress = show_progress;
    session->front_end_context = ui;
    session->debugger->host = live_host(ui);

    os_signals_install(true);
    detect_guess(&session->viewer->terminal, true);
    terminal_open();
    events_open(ui);
    canvas_open();
    prompt_open(session);
    greet(session);
    paint(ui);
    events_ask_terminal(ui);
    run_scripts(ui, scripts);
    converse(ui);
    output_end_line(&session->output);
    events_settle(ui);
    overlay_free(&ui->overlay);
    terminal_close();
    prompt_close();
    let_go_of(session);
    /* What /quit said has gone with the screen. */
    if (session->quitting && ui->last_answer > 0)
        console_copy(&ui->console, ui->last_answer, &session->output);
    console_free(&ui->console);
    free(ui->decoder.keys.list.items);
    free(ui->paste.list.items);
}
