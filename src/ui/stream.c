#include "ui/stream.h"

#include "commands/handlers.h"
#include "commands/pictures.h"
#include "ui/pacer.h"
#include "ui/tty/detect.h"
#include "ui/tty/os_signals.h"
#include "ui/tty/terminal.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const double SLICE_SECONDS = 0.02;

static void write_plain(void *context, Style style, const char *text, size_t length)
{
    (void)context;
    bool is_diagnostic = style == STYLE_ERROR || style == STYLE_WARNING;
    if (is_diagnostic)
        fflush(stdout);
    fwrite(text, 1, length, is_diagnostic ? stderr : stdout);
}

static void write_with_inverse(void *context, Style style, const char *text, size_t length)
{
    if (style == STYLE_INVERSE && *text != '\n')
        printf("%s%.*s%s", terminal_type()->inverse_on, (int)length, text,
               terminal_type()->inverse_off);
    else
        write_plain(context, style, text, length);
}

Sink stream_sink(bool uses_inverse)
{
    return (Sink){NULL, uses_inverse ? write_with_inverse : write_plain};
}

static bool is_interrupted(void *context)
{
    (void)context;
    if (os_signals_take(SIGNAL_SUSPEND))
        os_signals_suspend();
    return os_signals_take(SIGNAL_INTERRUPT) || os_signals_ending() || ferror(stdout);
}

static uint64_t pace(void *context, uint64_t cycles_run)
{
    static Pacer pacer;
    const Session *session = context;
    if (cycles_run > 0)
        fflush(stdout);
    double speed = debugger_is_hurrying(session->debugger) ? 0 : session->speed;
    double pause = pacer_account(&pacer, speed, cycles_run);
    if (pause > 0)
        os_signals_wait(-1, pause);
    return is_interrupted(context) ? 0 : pacer_slice(speed, SLICE_SECONDS);
}

static void show_picture(Session *session)
{
    struct winsize size = {0};
    if (session->ask_terminal && session->viewer->rendering != RENDER_ASCII)
        session->ask_terminal(session);
    if (session->front_end == FRONT_LINE)
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    Buffer buffer = {0};
    picture_for_stream(session, size.ws_col, size.ws_row > TEXT_ROWS ? size.ws_row - 1 : 0,
                       &buffer);
    output_end_line(&session->output);
    fwrite(buffer.items, 1, buffer.count, stdout);
    free(buffer.items);
}

void stream_attach(Session *session)
{
    detect_guess(&session->viewer->terminal, isatty(STDOUT_FILENO));
    session->show_picture = show_picture;
    session->debugger->host = (Host){session, pace, is_interrupted};
}
