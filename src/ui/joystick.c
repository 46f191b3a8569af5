#include "ui/joystick.h"

#include "debug/basic/basic_state.h"
#include "debug/history/input.h"

enum { CENTRE = 128, END = 255, NUDGE = 8 };

/* A terminal does not tell when a key comes up, and a click may come up at once. */
static const double SHORTEST_PRESS = 0.15;

static void press(Ui *ui, int number, bool is_held)
{
    ui->buttons[number] = (Button){true, is_held, host_seconds() + SHORTEST_PRESS};
}

/* An arrow throws the stick to the next of its three places; a shifted one nudges it. */
static void push(uint8_t *paddle, int direction, bool nudges)
{
    if (nudges)
        *paddle = (uint8_t)MAX(MIN(*paddle + direction * NUDGE, END), 0);
    else if (direction > 0)
        *paddle = *paddle < CENTRE ? CENTRE : END;
    else
        *paddle = *paddle > CENTRE ? CENTRE : 0;
}

static bool take_key(Ui *ui, Key key, uint8_t paddles[STICK_AXES])
{
    bool nudges = key.code & K_MODIFIED;
    switch (key.code & ~K_MODIFIED) {
    case K_LEFT: push(&paddles[0], -1, nudges); return true;
    case K_RIGHT: push(&paddles[0], 1, nudges); return true;
    case K_UP: push(&paddles[1], -1, nudges); return true;
    case K_DOWN: push(&paddles[1], 1, nudges); return true;
    case ' ': press(ui, 0, false); return true;
    case '\t': press(ui, 1, false); return true;
    default: return false;
    }
}

static uint8_t scale(int offset, int size)
{
    return (uint8_t)(MAX(MIN(offset, size - 1), 0) * END / MAX(size - 1, 1));
}

/* The stick's travel is the picture, or else the screen pane, or else the terminal. */
static Rect travel(const Ui *ui)
{
    const Layout *layout = &ui->layout;
    if (ui->picture_rect.height > 0)
        return ui->picture_rect;
    if (layout->panes[PANE_SCREEN].height > 0)
        return layout->panes[PANE_SCREEN];
    return (Rect){0, 0, layout->keys.top, layout->keys.width};
}

static bool take_mouse(Ui *ui, Key key, uint8_t paddles[STICK_AXES])
{
    switch (key.code) {
    case K_CLICK: press(ui, 0, true); break;
    case K_RIGHT_CLICK: press(ui, 1, true); break;
    case K_RELEASE: ui->buttons[0].is_held = false; break;
    case K_RIGHT_RELEASE: ui->buttons[1].is_held = false; break;
    case K_MOVE: break;
    default: return false;
    }
    Rect rect = travel(ui);
    paddles[0] = scale(key.column - rect.left, rect.width);
    paddles[1] = scale(key.row - rect.top, rect.height);
    return true;
}

static void take_waiting(Ui *ui, uint8_t paddles[STICK_AXES])
{
    const Session *session = ui->session;
    KeyQueue *queue = &ui->decoder.keys;
    /* A line that is being typed needs its blanks and its backspace. */
    bool uses_keys =
        session->joystick == JOYSTICK_KEYS && !basic_is_reading_line(session->debugger);
    size_t kept = queue->next;
    for (size_t i = queue->next; i < queue->list.count; i++) {
        Key key = queue->list.items[i];
        if (!(uses_keys && !key.pasted && take_key(ui, key, paddles)) &&
            !(session->joystick == JOYSTICK_MOUSE && take_mouse(ui, key, paddles)))
            queue->list.items[kept++] = key;
        /* What follows the stop key is for the prompt. */
        uses_keys &= key.code != K_STOP;
    }
    queue->list.count = kept;
}

static void record(Ui *ui, InputKind kind, int number, uint8_t value)
{
    Input input = {.kind = kind, .address = (uint16_t)number, .size = 1, .starts_run = true};
    debugger_input(ui->session->debugger, input, &value);
}

void joystick_attend(Ui *ui)
{
    const GamePort *game = &session_machine(ui->session)->state.game;
    uint8_t paddles[STICK_AXES] = {game->paddles[0], game->paddles[1]};
    if (ui->session->joystick != JOYSTICK_OFF && queue_length(&ui->decoder.keys) > 0)
        take_waiting(ui, paddles);
    for (int i = 0; i < STICK_AXES; i++)
        if (paddles[i] != game->paddles[i])
            record(ui, INPUT_PADDLE, i, paddles[i]);
    for (int i = 0; i < STICK_BUTTONS; i++) {
        Button *button = &ui->buttons[i];
        if (!button->is_down)
            continue;
        button->is_down = button->is_held || host_seconds() < button->down_until;
        if (button->is_down != game->buttons[i])
            record(ui, INPUT_BUTTON, i, button->is_down);
    }
}

void joystick_press_apple_key(Ui *ui, int number, double seconds)
{
    ui->buttons[number] = (Button){true, false, host_seconds() + MAX(seconds, SHORTEST_PRESS)};
    if (!session_machine(ui->session)->state.game.buttons[number])
        record(ui, INPUT_BUTTON, number, true);
}

void joystick_draw_notice(const Ui *ui, Rect rect)
{
    static const char *const rows[][3] = {
        [JOYSTICK_KEYS] = {"Arrows move the stick, and with", "Shift a little at a time.",
                           "Space and Tab are its buttons."},
        [JOYSTICK_MOUSE] = {"The stick follows the mouse over", "the Apple's screen, and has its",
                            "left and right buttons."},
    };
    const Machine *machine = session_machine(ui->session);
    const GamePort *game = &machine->state.game;
    if (ui->session->joystick == JOYSTICK_OFF || machine->model == MODEL_BARE)
        return;
    Pen pen = pen_at(rect, 0);
    pen_text(&pen, INK_NAME, " Joystick ");
    pen_add(&pen, INK_STRONG, "%3d,%-3d %s %s", game->paddles[0], game->paddles[1],
            canvas_bullet(game->buttons[0]), canvas_bullet(game->buttons[1]));
    for (size_t i = 0; i < COUNT_OF(rows[0]); i++) {
        pen = pen_at(rect, 1 + (int)i);
        pen_add(&pen, INK_PLAIN, " %s", rows[ui->session->joystick][i]);
    }
}
