#include "ui/line_mode.h"

#include "commands/dispatch.h"
#include "ui/editor.h"
#include "ui/greeting.h"
#include "ui/pacer.h"
#include "ui/paste.h"
#include "ui/stream.h"
#include "ui/tty/detect.h"
#include "ui/tty/keyboard_input.h"
#include "ui/tty/os_signals.h"
#include "ui/tty/terminal.h"
#include "ui/typed_lines.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <readline/readline.h>

static const double LONGEST_ANSWER = 1;

/* Keys reach readline by way of this, so that a late answer from the terminal does not. */
static KeyDecoder decoder;

static void take_reply(void *context, const char *sequence)
{
    decoder.expects_strings &= !detect_take_reply(context, sequence);
}

/* Only once a picture is wanted: a screen reader or Emacs need never see a question. */
static void ask_terminal(Session *session)
{
    TerminalFacts *facts = &session->viewer->terminal;
    if (facts->was_asked || !isatty(STDIN_FILENO) || !terminal_type()->is_ansi)
        return;
    facts->was_asked = decoder.expects_strings = true;
    rl_prep_terminal(1);
    printf("%s" QUERY_SIZE QUERY_END "\r\033[K", detect_risky_questions(facts));
    fflush(stdout);
    for (double end = host_seconds() + LONGEST_ANSWER;
         !facts->has_answered && !decoder.has_ended && host_seconds() < end;)
        keyboard_gather(&decoder, 0.05);
    rl_deprep_terminal();
}

static void show_progress(Session *session, const char *text)
{
    static double next_time;
    double now = host_seconds();
    /* The first call of a piece of work only starts the clock. */
    if (now >= next_time && now < next_time + 1)
        output_line(&session->output, STYLE_QUIET, "%s", text);
    if (now >= next_time)
        next_time = now + 1;
}

static void heed_signals(void)
{
    if (os_signals_take(SIGNAL_RESIZE))
        rl_resize_terminal();
    if (os_signals_take(SIGNAL_SUSPEND)) {
        rl_cleanup_after_signal();
        os_signals_suspend();
        rl_reset_after_signal();
        rl_forced_update_display();
    }
    if (os_signals_take(SIGNAL_INTERRUPT)) {
        editor_cancel();
        rl_crlf();
        rl_on_new_line();
        rl_redisplay();
    }
}

/* The terminal is the shell's kind again once this returns, so that ctrl-C in a run is a signal. */
static EditResult read_line(const Session *session, char **line)
{
    os_signals_take(SIGNAL_INTERRUPT);
    editor_begin_line(session_prompt(session));
    EditResult result = os_signals_ending() ? EDIT_GOES_ON : editor_resume(line);
    while (result == EDIT_GOES_ON && !os_signals_ending() &&
           (queue_length(&decoder.keys) > 0 || !decoder.has_ended)) {
        if ((*line = paste_take_source(session, &decoder.keys))) {
            rl_callback_handler_remove();
            putchar('\n');
            result = EDIT_ENTERED;
        } else if (queue_length(&decoder.keys) > 0) {
            result = editor_feed(queue_take(&decoder.keys), line);
        } else {
            rl_redisplay();
            keyboard_gather(&decoder, -1);
            /* All of a paste first: while a line runs, the terminal would echo the rest. */
            while (decoder.in_paste && keyboard_gather(&decoder, LONGEST_ANSWER))
                ;
            decoder.in_paste = false;
            if (decoder.has_ended && rl_end > 0 && !isatty(STDIN_FILENO))
                keys_feed(&decoder, "\r", 1);
            heed_signals();
        }
    }
    if (result == EDIT_GOES_ON)
        rl_callback_handler_remove();
    return result;
}

static void restore_terminal(void)
{
    rl_deprep_terminal();
}

void line_mode_run(Session *session, Scripts *scripts)
{
    os_signals_install(true);
    os_signals_on_crash(restore_terminal);
    stream_attach(session);
    session->ask_terminal = ask_terminal;
    session->show_progress = show_progress;
    decoder.reply = take_reply;
    decoder.reply_context = &session->viewer->terminal;
    editor_open(session);
    greet(session);
    script_run_init(session);
    scripts_run(session, scripts);
    for (EditResult result = EDIT_ENTERED; result != EDIT_GOES_ON && !session->quitting;) {
        output_end_line(&session->output);
        fflush(stdout);
        char *line = NULL;
        result = read_line(session, &line);
        if (result != EDIT_ENTERED)
            putchar('\n');
        if (result != EDIT_GOES_ON && !session_execute(session, line ? line : "/quit"))
            session_report_fault(session, line ? line : "", NULL);
        free(line);
    }
    typed_lines_save();
    free(decoder.keys.list.items);
}
