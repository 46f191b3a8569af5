#include "ui/editor.h"

#include "base/allowed_files.h"
#include "base/buffer.h"
#include "commands/completion.h"
#include "formats/typography.h"
#include "ui/tty/terminal.h"
#include "ui/typed_lines.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <readline/history.h>
#include <readline/readline.h>

/* A macro may call itself, so one key gets only so many lines, and so many keys in each. */
enum { MOST_MACRO_LINES = 1000, MOST_MACRO_KEYS = 10000 };

/* readline's callbacks carry no context. */
static Session *current;
static Completions completions;
static const char *pending = "";
static char *entered;
static EditResult result;
static Buffer
    macro_rest; /* a string: what a macro has still to type after the line that it ended */
static unsigned macro_lines, macro_keys;
static rl_voidfunc_t *redisplay;

static int next_byte(FILE *unused)
{
    (void)unused;
    if (!pending)
        return 0;
    /* Some commands ask for another key on the spot; ctrl-G makes them give up. */
    return *pending ? (unsigned char)*pending++ : CTRL('G');
}

static int has_byte(void)
{
    return pending && *pending != '\0';
}

static int type_control_y(int count, int key)
{
    (void)count;
    (void)key;
    rl_insert_text("^Y");
    return 0;
}

/* On an empty line, ctrl-E and ctrl-B have nowhere to move to, and are the Monitor's. */
static int move_or_type(int count, int key)
{
    if (rl_end > 0)
        return key == CTRL('E') ? rl_end_of_line(count, key) : rl_backward_char(count, key);
    rl_insert_text(key == CTRL('E') ? "^E" : "^B");
    return 0;
}

/* Hands over each word once; readline frees it. */
static char *next_completion(const char *text, int state)
{
    (void)text;
    (void)state;
    return completions.words.count > 0 ? completions.words.items[--completions.words.count] : NULL;
}

/* File names end only at blanks and quotes, but symbols at any sign. */
static char *choose_word_breaks(void)
{
    static char file_breaks[] = " \t\"";
    static char name_breaks[] = " \t\"/+-*%&|^~!<>=()[],.:#$?";
    Completions found = completions_for(current, rl_line_buffer, (size_t)rl_point);
    while (found.words.count > 0)
        free(found.words.items[--found.words.count]);
    free(found.words.items);
    return found.wants_files ? file_breaks : name_breaks;
}

static char **complete(const char *text, int start, int end)
{
    (void)start;
    completions = completions_for(current, rl_line_buffer, (size_t)end);
    char **matches = rl_completion_matches(text, next_completion);
    free(completions.words.items);
    completions.wants_files &= !files_are_restricted();
    rl_attempted_completion_over = !completions.wants_files;
    if (completions.wants_files && matches && !*text) {
        for (char **match = matches; *match; match++)
            free(*match);
        free(matches);
        return NULL;
    }
    return matches;
}

static bool is_printable(const char *text)
{
    for (size_t at = 0, length = strlen(text); at < length;) {
        Glyph glyph = glyph_at(text + at, length - at);
        if (!glyph.wide)
            return false;
        at += glyph.taken;
    }
    return true;
}

/* readline would send the control codes in a file's name to the terminal as they are. */
static char *next_printable_file(const char *text, int state)
{
    char *name = rl_filename_completion_function(text, state);
    while (name && !is_printable(name)) {
        free(name);
        name = rl_filename_completion_function(text, 1);
    }
    return name;
}

void editor_open(Session *session)
{
    current = session;
    rl_readline_name = "a2mon";
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    rl_attempted_completion_function = complete;
    rl_completion_entry_function = next_printable_file;
    rl_completion_word_break_hook = choose_word_breaks;
    rl_completer_quote_characters = "\"";
    rl_filename_quote_characters = " ";
    rl_variable_bind("completion-ignore-case", "on");
    rl_variable_bind("show-all-if-ambiguous", "on");
    rl_variable_bind("page-completions", "off");
    rl_completion_query_items = 0;
    rl_getc_function = next_byte;
    rl_input_available_hook = has_byte;
    /* An inputrc could bind keys to reading other files. */
    if (files_are_restricted())
        setenv("INPUTRC", "/dev/null", 1);
    rl_initialize();
    if (!terminal_type()->is_ansi)
        rl_variable_bind("enable-bracketed-paste", "off");
    rl_bind_keyseq_if_unbound("\\e[3~", rl_delete);
    rl_bind_keyseq_if_unbound("\\e[1;5C", rl_forward_word);
    rl_bind_keyseq_if_unbound("\\e[1;5D", rl_backward_word);
    rl_bind_key_in_map(CTRL('Y'), type_control_y, vi_insertion_keymap);
    rl_bind_key_in_map(CTRL('Y'), type_control_y, emacs_standard_keymap);
    rl_bind_key_in_map(CTRL('E'), move_or_type, emacs_standard_keymap);
    rl_bind_key_in_map(CTRL('B'), move_or_type, emacs_standard_keymap);
    typed_lines_load();
}

/* readline would go on with a macro at once, though this line has yet to run. */
static void put_macro_aside(void)
{
    const char *later = pending;
    Buffer rest = {0};
    pending = NULL;
    for (int byte; RL_ISSTATE(RL_STATE_MACROINPUT) && (byte = rl_read_key()) != 0;)
        LIST_ADD(rest, (uint8_t)byte);
    if (rest.count > 0 || *later)
        buffer_add(&rest, later, strlen(later) + 1);
    pending = "";
    free(macro_rest.items);
    macro_rest = rest;
}

static void take_line(char *line)
{
    put_macro_aside();
    rl_callback_handler_remove();
    entered = line;
    result = line ? EDIT_ENTERED : EDIT_ENDED;
    if (line) {
        straighten_text(line);
        typed_lines_add(line);
    }
}

void editor_begin_line(const char *prompt)
{
    rl_callback_handler_install(prompt, take_line);
}

static const char *sequence_of(int code)
{
    switch (code) {
    case K_UP: return "\033[A";
    case K_DOWN: return "\033[B";
    case K_RIGHT: return "\033[C";
    case K_LEFT: return "\033[D";
    case K_HOME: return "\033[H";
    case K_END: return "\033[F";
    case K_DELETE: return "\033[3~";
    case K_RIGHT | K_MODIFIED: return "\033[1;5C";
    case K_LEFT | K_MODIFIED: return "\033[1;5D";
    default: return "";
    }
}

/* The only function of ours that readline calls between the keys of a macro. */
static void redisplay_and_count(void)
{
    if (++macro_keys > MOST_MACRO_KEYS) {
        put_macro_aside();
        macro_lines = MOST_MACRO_LINES;
    }
    redisplay();
}

static EditResult feed_bytes(const char *bytes, char **line)
{
    result = EDIT_GOES_ON;
    pending = bytes;
    macro_keys = 0;
    redisplay = rl_redisplay_function;
    rl_redisplay_function = redisplay_and_count;
    while (has_byte() && result == EDIT_GOES_ON)
        rl_callback_read_char();
    rl_redisplay_function = redisplay;
    pending = "";
    if (result == EDIT_ENTERED)
        *line = entered;
    return result;
}

EditResult editor_resume(char **line)
{
    Buffer rest = macro_rest;
    macro_rest = (Buffer){0};
    bool goes_on = rest.items && ++macro_lines < MOST_MACRO_LINES;
    EditResult outcome = feed_bytes(goes_on ? (const char *)rest.items : "", line);
    free(rest.items);
    return outcome;
}

EditResult editor_feed(Key key, char **line)
{
    const char bytes[] = {K_ESCAPE, (char)(key.code == '\t' && key.pasted ? ' ' : key.code), '\0'};
    macro_lines = 0;
    free(macro_rest.items);
    macro_rest = (Buffer){0};
    /* What is pasted is text, not editing keys. */
    if (key.pasted && key.code != '\r') {
        rl_insert_text(bytes + 1);
        return EDIT_GOES_ON;
    }
    if (key.pasted)
        rl_redisplay_function();
    if (key.code & K_META)
        return feed_bytes(bytes, line);
    return feed_bytes(key.code < K_UP ? bytes + 1 : sequence_of(key.code), line);
}

bool editor_cancel(void)
{
    bool had_something = rl_end > 0 || RL_ISSTATE(RL_STATE_ISEARCH);
    rl_callback_sigcleanup();
    rl_free_line_state();
    rl_replace_line("", 1);
    rl_point = 0;
    using_history();
    return had_something;
}
