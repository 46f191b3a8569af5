#include "ui/tty/detect.h"

#include "base/allowed_files.h"
#include "base/scan.h"
#include "ui/tty/terminal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { SIXEL_ATTRIBUTE = 4, TEXT_AREA_REPORT = 4, CELL_REPORT = 6, LARGEST_CELL = 200 };

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value ? value : "";
}

static ColourDepth guess_depth(const TerminalFacts *facts, bool is_terminal)
{
    const char *claim = setting("COLORTERM");
    int colours = is_terminal ? terminal_type()->colours : 256;
    bool in_screen = facts->through && strcmp(facts->through, "screen") == 0;
    if (*setting("NO_COLOR") || colours < 8 || (is_terminal && !terminal_type()->is_ansi))
        return DEPTH_NONE;
    /* screen hands COLORTERM down from the terminal outside it, but cannot pass true colour up. */
    if (colours > 256 ||
        (!in_screen && (strcmp(claim, "truecolor") == 0 || strcmp(claim, "24bit") == 0)))
        return DEPTH_TRUE;
    return colours == 256 ? DEPTH_256 : DEPTH_16;
}

static void take_cell_size(TerminalFacts *facts, long width, long height)
{
    if (width > 0 && width <= LARGEST_CELL && height > 0 && height <= LARGEST_CELL) {
        facts->cell_width = (int)width;
        facts->cell_height = (int)height;
    }
}

/* With no size in pixels given, the kernel's is used. */
static void divide_window(TerminalFacts *facts, long width, long height)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0)
        take_cell_size(facts, (width ? width : size.ws_xpixel) / size.ws_col,
                       (height ? height : size.ws_ypixel) / size.ws_row);
}

void detect_guess_cell_size(TerminalFacts *facts)
{
    divide_window(facts, 0, 0);
}

void detect_guess(TerminalFacts *facts, bool is_terminal)
{
    const char *name = setting("TERM");
    *facts = (TerminalFacts){.has_unicode = is_terminal && terminal_is_utf8(),
                             .has_braille = !starts_with(name, "linux")};
    if (is_terminal && (*setting("TMUX") || starts_with(name, "tmux")))
        facts->through = "tmux";
    else if (is_terminal && (*setting("STY") || starts_with(name, "screen")))
        facts->through = "screen";
    facts->depth = guess_depth(facts, is_terminal);
    detect_guess_cell_size(facts);
}

/* Its name, and whether a true colour that we set reads back the same. */
const char *detect_risky_questions(const TerminalFacts *facts)
{
    if (facts->through || facts->depth == DEPTH_NONE || !facts->has_braille)
        return "";
    return "\033[>q\033[38;2;1;2;3m\033P$qm\033\\\033[m";
}

/* tmux says that it has sixel whatever the terminal outside it can show. */
static bool tmux_client_has_sixel(void)
{
    if (!*setting("TMUX") || files_are_restricted())
        return false;
    FILE *answer =
        popen("tmux display-message -p '#{client_termfeatures}' 2>/dev/null </dev/null", "r");
    char features[512] = "";
    if (!answer)
        return false;
    bool has = fgets(features, sizeof features, answer) && strstr(features, "sixel");
    pclose(answer);
    return has;
}

/* "[?62;4;22c": the terminal's class, then what it has. */
static void take_attributes(TerminalFacts *facts, const char *list)
{
    bool claims_sixel = false;
    for (const char *item = strchr(list, ';'); item; item = strchr(item + 1, ';'))
        claims_sixel |= strtol(item + 1, NULL, 10) == SIXEL_ATTRIBUTE;
    facts->has_answered = true;
    facts->has_sixel =
        claims_sixel &&
        (!facts->through || (strcmp(facts->through, "tmux") == 0 && tmux_client_has_sixel()));
}

static void take_window_report(TerminalFacts *facts, const char *list)
{
    char *end = NULL;
    long kind = strtol(list, &end, 10);
    long height = *end == ';' ? strtol(end + 1, &end, 10) : 0;
    long width = *end == ';' ? strtol(end + 1, &end, 10) : 0;
    if (kind == CELL_REPORT)
        take_cell_size(facts, width, height);
    else if (kind == TEXT_AREA_REPORT)
        divide_window(facts, width, height);
}

bool detect_take_reply(TerminalFacts *facts, const char *sequence)
{
    char last = sequence[strlen(sequence) - 1];
    if (starts_with(sequence, "[?") && last == 'c') {
        if (!facts->has_answered)
            take_attributes(facts, sequence);
        return true;
    }
    if (sequence[0] == '[' && last == 't')
        take_window_report(facts, sequence + 1);
    else if (starts_with(sequence, "P>|tmux"))
        facts->through = "tmux";
    else if (starts_with(sequence, "P1$r") &&
             (strstr(sequence, ":1:2:3") || strstr(sequence, "2;1;2;3")))
        facts->depth = DEPTH_TRUE;
    return false;
}
