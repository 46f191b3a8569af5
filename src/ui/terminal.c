#include "ui/terminal.h"

#include "base/scan.h"
#include "base/text.h"
#include "ui/signals.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

static const char paste_on[] = "\033[?2004h";
static const char paste_off[] = "\033[?2004l";

static const char mouse_on[] = "\033[?1000h\033[?1006h";
static const char mouse_off[] = "\033[?1000l\033[?1006l";

/* Beyond this many bytes curses may do better, since it can scroll. */
enum { LONGEST_SHORTCUT = 1500 };

static SCREEN *screen;
static FILE *curses_output; /* the terminal, or for a moment `nowhere` */
static int nowhere = -1;    /* open only if the terminal takes ANSI codes */
static bool reports_mouse;
static struct termios shell_modes;
static Text farewell; /* made in advance, since a signal handler cannot call curses */
static volatile bool is_taken;

static const char *capability(const char *name)
{
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1 ? value : NULL;
}

static bool takes_ansi_codes(void)
{
    return starts_with(tiparm(capability("cup"), 1, 2), "\033[2;3H") &&
           starts_with(capability("el"), "\033[K") && starts_with(capability("rev"), "\033[7m");
}

bool terminal_has_ech(void)
{
    return capability("ech") != NULL;
}

bool terminal_can_address_cursor(void)
{
    int error = 0;
    if (!isatty(STDOUT_FILENO) || setupterm(NULL, STDOUT_FILENO, &error) != OK)
        return false;
    bool can = capability("cup") && capability("clear");
    del_curterm(cur_term);
    return can;
}

bool terminal_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

int terminal_colours(void)
{
    int error = 0;
    if (setupterm(NULL, STDOUT_FILENO, &error) != OK)
        return 0;
    int colours = tigetnum("colors");
    del_curterm(cur_term);
    return colours;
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
    text_add(&farewell, "\033\\%s%s\r\n", paste_off, mouse_off);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *value = capability(names[i]);
        if (value)
            text_add(&farewell, "%.*s", (int)strcspn(value, "$"), value);
    }
}

void terminal_open(void)
{
    tcgetattr(STDIN_FILENO, &shell_modes);
    /* LINES and COLUMNS in the environment would pin the size. */
    use_env(FALSE);
    use_tioctl(TRUE);
    curses_output = fdopen(dup(STDOUT_FILENO), "w");
    screen = curses_output ? newterm(NULL, curses_output, stdin) : NULL;
    if (!screen) {
        fputs("a2mon: curses cannot use this terminal; try --line\n", stderr);
        exit(EXIT_FAILURE);
    }
    prepare_farewell();
    signals_on_crash(restore_in_haste);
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
    if (takes_ansi_codes())
        nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    send(paste_on);
}

void terminal_refresh(const Buffer *shortcut)
{
    /* To start afresh, curses asks the terminal its size and sets its modes. */
    if (!shortcut || shortcut->count > LONGEST_SHORTCUT || nowhere < 0 || isendwin() ||
        is_cleared(curscr) || is_cleared(stdscr)) {
        refresh();
        return;
    }
    /* Curses has to think that it sent the change, for the next time that it does. */
    dup2(nowhere, fileno(curses_output));
    refresh();
    dup2(STDOUT_FILENO, fileno(curses_output));
    terminal_send(shortcut->items, shortcut->count);
}

void terminal_report_mouse(bool on)
{
    on = on && capability("kmous");
    if (on != reports_mouse)
        send(on ? mouse_on : mouse_off);
    reports_mouse = on;
}

static void give_back(void)
{
    terminal_report_mouse(false);
    send(paste_off);
    endwin();
    /* A terminal without a second screen is left with the cursor on our line of keys. */
    if (!capability("rmcup"))
        send("\n");
    is_taken = false;
}

void terminal_close(void)
{
    give_back();
    delscreen(screen);
    fclose(curses_output);
    if (nowhere >= 0)
        close(nowhere);
}

void terminal_suspend(void)
{
    give_back();
    signals_suspend();
}

void terminal_retake(void)
{
    struct winsize size;
    is_taken = true;
    reset_prog_mode();
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
    send(paste_on);
}
