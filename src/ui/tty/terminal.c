#include "ui/tty/terminal.h"

#include "base/scan.h"
#include "base/text.h"
#include "ui/tty/os_signals.h"

#include <curses.h>
#include <errno.h>
#include <langinfo.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

static const char paste_on[] = "\033[?2004h";
static const char paste_off[] = "\033[?2004l";

static const char mouse_on[] = "\033[?1000h\033[?1006h";
static const char motion_on[] = "\033[?1003h";
static const char mouse_off[] = "\033[?1003l\033[?1000l\033[?1006l";

/* Roughly what curses spends, in bytes. */
enum { MOVE_COST = 7, ATTRIBUTES_COST = 14, WIDE_COST = 3 };

static SCREEN *screen;
static MouseReports mouse_reports;
static struct termios shell_modes;
static Text farewell; /* made in advance, since a signal handler cannot call curses */
static volatile bool is_taken;

static const char *capability(const char *name)
{
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1 ? value : NULL;
}

/* Without the padding at its end; empty if it is missing or too long. */
static void copy_capability(char code[LONGEST_CODE + 1], const char *name)
{
    const char *value = capability(name) ? capability(name) : "";
    const char *padding = strstr(value, "$<");
    size_t length = padding ? (size_t)(padding - value) : strlen(value);
    snprintf(code, LONGEST_CODE + 1, "%.*s", length <= LONGEST_CODE ? (int)length : 0, value);
}

/* An arrow that sends backspace, line feed or ctrl-L is left to mean that. */
static void learn_key(TerminalType *type, const char *name, int code)
{
    KeyCode *key = &type->keys[type->key_count];
    copy_capability(key->bytes, name);
    key->code = (uint16_t)code;
    type->key_count += key->bytes[0] && (key->bytes[1] || !strchr("\b\n\f\r", key->bytes[0]));
}

static void learn_keys(TerminalType *type)
{
    static const char *const names[] = {"kcuu1", "kcud1", "kcuf1", "kcub1", "khome",
                                        "kend",  "kdch1", "kpp",   "knp"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        learn_key(type, names[i], K_UP + (int)i);
    for (int number = 1; number <= FUNCTION_KEYS; number++) {
        Text name;
        text_set(&name, "kf%d", number);
        learn_key(type, name.chars, K_F0 + number);
    }
}

const TerminalType *terminal_type(void)
{
    static TerminalType type;
    static bool is_known;
    int error = 0;
    if (is_known)
        return &type;
    is_known = true;
    if (!isatty(STDOUT_FILENO) || setupterm(NULL, STDOUT_FILENO, &error) != OK)
        return &type;
    type.can_address_cursor = capability("cup") && capability("clear");
    type.is_ansi =
        type.can_address_cursor && starts_with(tiparm(capability("cup"), 1, 2), "\033[2;3H");
    type.colours = tigetnum("colors");
    /* Where an attribute takes up a cell of its own, it would push the text along. */
    if (capability("rev") && capability("sgr0") && tigetnum("xmc") <= 0) {
        copy_capability(type.inverse_on, "rev");
        copy_capability(type.inverse_off, "sgr0");
    }
    if (!type.is_ansi)
        learn_keys(&type);
    del_curterm(cur_term);
    return &type;
}

bool terminal_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

void terminal_send(const void *bytes, size_t size)
{
    for (size_t sent = 0; sent < size;) {
        ssize_t count = write(STDOUT_FILENO, (const char *)bytes + sent, size - sent);
        if (count <= 0 && errno != EINTR)
            return;
        sent += count > 0 ? (size_t)count : 0;
    }
}

static void send(const char *text)
{
    terminal_send(text, strlen(text));
}

static void send_ansi(const char *text)
{
    if (terminal_type()->is_ansi)
        send(text);
}

static void restore_in_haste(void)
{
    if (is_taken) {
        send(farewell.chars);
        tcsetattr(STDIN_FILENO, TCSANOW, &shell_modes);
    }
}

static void prepare_farewell(void)
{
    static const char *const names[] = {"sgr0", "cnorm", "rmcup"};
    /* It begins by ending any sixel. */
    if (terminal_type()->is_ansi)
        text_add(&farewell, "\033\\%s%s", paste_off, mouse_off);
    text_add(&farewell, "\r\n");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        char code[LONGEST_CODE + 1];
        copy_capability(code, names[i]);
        text_add(&farewell, "%s", code);
    }
}

void terminal_open(void)
{
    /* Terminfo is asked first, while it is free to be set up and put away. */
    terminal_type();
    tcgetattr(STDIN_FILENO, &shell_modes);
    /* LINES and COLUMNS in the environment would pin the size. */
    use_env(FALSE);
    use_tioctl(TRUE);
    screen = newterm(NULL, stdout, stdin);
    if (!screen) {
        fputs("a2mon: curses cannot use this terminal; try --line\n", stderr);
        exit(EXIT_FAILURE);
    }
    prepare_farewell();
    os_signals_on_crash(restore_in_haste);
    atexit(restore_in_haste);
    is_taken = true;
    raw();
    noecho();
    nonl();
    idlok(stdscr, TRUE);
    /* Inserting characters would push the picture sideways. */
    idcok(stdscr, FALSE);
    /* We read the keys ourselves, and curses must not put off painting because some are waiting. */
    typeahead(-1);
    send_ansi(paste_on);
}

typedef struct {
    wchar_t characters[CCHARW_MAX + 1];
    attr_t attributes;
    short pair;
} ScreenCell;

static ScreenCell cell_at(WINDOW *window, int row, int column)
{
    cchar_t packed;
    ScreenCell cell = {0};
    if (mvwin_wch(window, row, column, &packed) == OK)
        getcchar(&packed, cell.characters, &cell.attributes, &cell.pair, NULL);
    return cell;
}

static bool same_look(const ScreenCell *a, const ScreenCell *b)
{
    return a->attributes == b->attributes && a->pair == b->pair;
}

static size_t cost_of_changes(void)
{
    size_t cost = 0;
    ScreenCell last = {0};
    for (int row = 0; row < LINES; row++) {
        for (int column = 0, cursor = -1; column < COLS; column++) {
            ScreenCell shown = cell_at(curscr, row, column);
            ScreenCell wanted = cell_at(stdscr, row, column);
            if (shown.characters[0] == wanted.characters[0] && same_look(&shown, &wanted))
                continue;
            cost += cursor < 0 ? MOVE_COST : (size_t)MIN(column - cursor, MOVE_COST);
            cost += same_look(&last, &wanted) ? 0 : ATTRIBUTES_COST;
            cost += wanted.characters[0] > '~' ? WIDE_COST : 1;
            last = wanted;
            cursor = column + 1;
        }
    }
    return cost;
}

size_t terminal_refresh(void)
{
    /* Reading a window moves its cursor. */
    int shown_row = getcury(curscr);
    int shown_column = getcurx(curscr);
    int row = getcury(stdscr);
    int column = getcurx(stdscr);
    size_t cost = cost_of_changes();
    wmove(curscr, shown_row, shown_column);
    move(row, column);
    refresh();
    return cost;
}

void terminal_report_mouse(MouseReports reports)
{
    if (reports == mouse_reports || !capability("kmous"))
        return;
    if (mouse_reports != MOUSE_NOTHING)
        send_ansi(mouse_off);
    if (reports != MOUSE_NOTHING)
        send_ansi(mouse_on);
    if (reports == MOUSE_MOVES)
        send_ansi(motion_on);
    mouse_reports = reports;
}

void terminal_give_back(void)
{
    terminal_report_mouse(MOUSE_NOTHING);
    send_ansi(paste_off);
    endwin();
    /* A terminal without a second screen is left with the cursor on our line of keys. */
    if (!capability("rmcup"))
        send("\n");
    is_taken = false;
}

void terminal_close(void)
{
    terminal_give_back();
    delscreen(screen);
}

void terminal_suspend(void)
{
    terminal_give_back();
    os_signals_suspend();
}

void terminal_retake(void)
{
    struct winsize size;
    is_taken = true;
    reset_prog_mode();
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
    send_ansi(paste_on);
}
