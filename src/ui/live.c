#include "ui/live.h"

#include "debug/basic/basic_state.h"
#include "debug/history/history.h"
#include "debug/key_wait.h"
#include "ui/actions.h"
#include "ui/events.h"
#include "ui/joystick.h"
#include "ui/paint.h"
#include "ui/tty/os_signals.h"

enum { RUBOUT = 0x7F, LONGEST_TYPING = 64 };
enum {
    APPLE_LEFT = 0x08,
    APPLE_DOWN = 0x0A,
    APPLE_UP = 0x0B,
    APPLE_PAUSE = 0x13,
    APPLE_RIGHT = 0x15
};

/* A shorter run is over before the screen changes, and leaves what was typed to the prompt. */
static const double SHOW_AFTER = 0.2;
static const double SLICE = 0.01;
static const double WAITING_SLICE = 0.25;
static const double FRAME = 1.0 / 30;
static const double ESCAPE_DELAY = 0.05;
static const double APPLE_KEY_SECONDS = 1; /* long enough to type the key that goes with it */
static const double SPLIT_ANSWER_DELAY = 1.5;

void live_begin(Ui *ui)
{
    ui->live =
        (Live){.began = host_seconds(), .first_cycle = session_machine(ui->session)->state.cycles};
}

void live_end(Ui *ui)
{
    if (ui->live.is_stopped && queue_length(&ui->paste) > 0) {
        ui->paste.next = ui->paste.list.count;
        output_line(&ui->session->output, STYLE_WARNING, "The rest of the paste was not run.");
    }
    ui->live.is_shown = false;
    /* The mouse's release will go to the panes. */
    for (int i = 0; i < STICK_BUTTONS; i++)
        ui->buttons[i].is_held = false;
}

static bool is_iie(const Ui *ui)
{
    return session_machine(ui->session)->model == MODEL_APPLE2E;
}

static int apple_key(const Ui *ui, int code)
{
    /* GETLN takes Delete for a character, so there Backspace stays the left arrow. */
    if (is_iie(ui) &&
        (code == K_DELETE || (code == RUBOUT && !basic_is_reading_line(ui->session->debugger))))
        return KEY_DELETE;
    switch (code) {
    case RUBOUT:
    case K_DELETE:
    case K_LEFT: return APPLE_LEFT;
    case K_RIGHT: return APPLE_RIGHT;
    case K_UP: return APPLE_UP;
    case K_DOWN: return APPLE_DOWN;
    default: return code < RUBOUT ? code : -1;
    }
}

/* In a line these would do nothing to be seen, and end in a syntax error. */
static bool is_useless_in_line(int code)
{
    return code == K_UP || code == K_DOWN || code == '\t';
}

static bool is_stop_key(Ui *ui, Key key, bool has_keyboard, bool *after_control_c)
{
    bool is_control_c = key.code == K_CONTROL_C && !key.pasted;
    bool stops = (key.code == K_STOP && !key.pasted) ||
                 (is_control_c && (*after_control_c || !has_keyboard));
    *after_control_c = is_control_c;
    ui->live.is_stopped |= stops;
    return stops;
}

/* Gives the Apple as many of the waiting keys as it has room for. */
static void type_keys(Ui *ui)
{
    KeyQueue *queue = &ui->decoder.keys;
    size_t room = keyboard_room(&session_machine(ui->session)->state.keyboard);
    char keys[KEY_QUEUE_SIZE];
    size_t count = 0;
    while (queue_length(queue) > 0 && count + 2 <= room) {
        Key key = queue_take(queue);
        if (is_stop_key(ui, key, true, &ui->live.after_control_c))
            break;
        if (key.code == K_CONTROL_Z && !key.pasted) {
            events_suspend(ui);
        } else if (is_iie(ui) && (key.code == K_HOME || key.code == K_END)) {
            joystick_press_apple_key(ui, key.code == K_HOME ? OPEN_APPLE : SOLID_APPLE,
                                     APPLE_KEY_SECONDS);
        } else if (!(key.code & K_META) && action_on_view(ui, key)) {
            ui->live.has_painted = false;
        } else if (!is_useless_in_line(key.code) || key.pasted ||
                   !basic_is_reading_line(ui->session->debugger)) {
            if ((key.code & K_META) && is_iie(ui) && !key.pasted)
                joystick_press_apple_key(ui, OPEN_APPLE, 0);
            else if (key.code & K_META)
                keys[count++] = K_ESCAPE;
            int code = apple_key(ui, key.code & ~K_META);
            if (code >= 0)
                keys[count++] = (char)code;
        }
    }
    if (count > 0)
        debugger_type(ui->session->debugger, keys, count);
}

/* Keys that nobody is reading wait, but one that stops the run acts at once, and drops them. */
static void look_for_stop(Ui *ui, bool has_keyboard, bool is_listening)
{
    KeyQueue *queue = &ui->decoder.keys;
    bool after_control_c = ui->live.after_control_c;
    for (size_t i = queue->next; i < queue->list.count && !ui->live.is_stopped; i++) {
        Key *key = &queue->list.items[i];
        if (is_stop_key(ui, *key, has_keyboard, &after_control_c)) {
            queue->next = i + 1;
        } else if (!is_listening && !key->pasted && ui->live.is_shown &&
                   (key->code == K_CONTROL_Z || action_on_view(ui, *key))) {
            if (key->code == K_CONTROL_Z)
                events_suspend(ui);
            key->code = 0;
        }
    }
}

/* A ] line ends at our prompt, so what is typed meanwhile is kept for that, unless the program
   asks for a key or the key is one that BASIC heeds unasked. */
static bool wants_keys(const Ui *ui)
{
    const KeyQueue *queue = &ui->decoder.keys;
    if (!ui->session->awaits_prompt ||
        ui->session->debugger->key_wait->last_asked > ui->live.first_cycle)
        return true;
    for (size_t i = queue->next; i < queue->list.count; i++)
        if (queue->list.items[i].code == K_CONTROL_C || queue->list.items[i].code == APPLE_PAUSE)
            return true;
    return false;
}

/* Returns whether the work is to stop. */
static bool attend(Ui *ui, double pause, bool has_keyboard)
{
    Live *live = &ui->live;
    if (keys_has_lone_escape(&ui->decoder))
        pause = MIN(pause, ESCAPE_DELAY);
    if (live->owes_frame)
        pause = MIN(pause, link_pause(&ui->link));
    if (events_wait(ui, pause))
        live->next_paint = 0;
    double now = host_seconds();
    live->is_shown |= now - live->began >= SHOW_AFTER ||
                      (has_keyboard && ui->session->debugger->key_wait->waiting);
    if (live->is_shown && has_keyboard)
        joystick_attend(ui);
    bool is_listening = live->is_shown && has_keyboard && wants_keys(ui);
    if (is_listening) {
        if (keys_has_lone_escape(&ui->decoder) &&
            now - ui->last_input >= (ui->link.unanswered > 0 ? SPLIT_ANSWER_DELAY : ESCAPE_DELAY))
            keys_take_lone_escape(&ui->decoder);
        type_keys(ui);
    }
    look_for_stop(ui, has_keyboard, is_listening);
    live->is_stopped |= os_signals_take(SIGNAL_INTERRUPT) || events_are_over(ui);
    /* Frames are dropped while the link is behind, but never the first: it says how to stop. */
    live->owes_frame = live->is_shown && !live->is_stopped && now >= live->next_paint;
    if (live->owes_frame &&
        (!live->has_painted || (!overlay_is_in_frame(&ui->overlay) && link_room(&ui->link) > 0))) {
        live->owes_frame = false;
        live->has_painted = true;
        paint(ui);
        live->next_paint = MAX(now + FRAME, 2 * host_seconds() - now);
    }
    return live->is_stopped;
}

/* A wait for a key is not worth a whole core, and a paste goes in as fast as the program takes
   it. */
static double present_speed(const Ui *ui)
{
    const Session *session = ui->session;
    if (session->debugger->key_wait->waiting)
        return session->speed > 0 ? MIN(session->speed, 1) : 1;
    bool is_pasting =
        session_machine(session)->state.keyboard.count > LONGEST_TYPING ||
        (queue_length(&ui->paste) > 0 && session->awaits_prompt && !ui->live.is_shown);
    return is_pasting || debugger_is_hurrying(session->debugger) ? 0 : session->speed;
}

static uint64_t pace(void *context, uint64_t cycles_run)
{
    Ui *ui = context;
    const Debugger *debugger = ui->session->debugger;
    double speed = present_speed(ui);
    double due = host_seconds() + pacer_account(&ui->live.pacer, speed, cycles_run);
    if (cycles_run == 0)
        return ui->live.is_stopped ? 0 : pacer_slice(speed, SLICE);

    bool is_waiting = debugger->key_wait->waiting;
    uint64_t generation = debugger->history->generation;
    text_clear(&ui->live.progress);
    /* What it printed before it began to wait must not wait too. */
    if (is_waiting)
        ui->live.next_paint = 0;
    for (double pause = 0; !attend(ui, pause, debugger->machine->model != MODEL_BARE);) {
        if (is_waiting && debugger->history->generation != generation) {
            pacer_account(&ui->live.pacer, speed, 0);
            return pacer_slice(speed, SLICE);
        }
        pause = due - host_seconds();
        if (pause <= 0)
            return pacer_slice(speed, is_waiting ? WAITING_SLICE : SLICE);
        if (is_waiting && !ui->live.owes_frame)
            ui->live.next_paint = due;
    }
    return 0;
}

static bool is_interrupted(void *context)
{
    Ui *ui = context;
    if (ui->live.progress.length == 0)
        text_add(&ui->live.progress, "until it is done or stopped");
    return attend(ui, 0, false);
}

Host live_host(Ui *ui)
{
    return (Host){ui, pace, is_interrupted};
}

void live_draw_notice(const Ui *ui, Rect rect)
{
    const Debugger *debugger = ui->session->debugger;
    Pen pen = pen_at(rect, rect.height > 4 ? 1 : 0);
    pen_text(&pen, INK_PLAIN,
             ui->live.progress.length > 0             ? " The line has not finished."
             : debugger->machine->model != MODEL_BARE ? " The keyboard is the Apple's."
                                                      : " The 6502 is running.");
    pen = pen_at(rect, pen.row + 1);
    pen_text(&pen, INK_PLAIN, " Ctrl-] brings back the * prompt.");
    if (ui->live.progress.length == 0 && is_iie(ui) && rect.height > 4) {
        pen = pen_at(rect, pen.row + 1);
        pen_text(&pen, INK_PLAIN, " Alt, Home and End are the Apple keys.");
    }
    if (ui->live.progress.length == 0)
        joystick_draw_notice(
            ui, (Rect){rect.top + pen.row + 2, rect.left, rect.height - pen.row - 2, rect.width});
}
