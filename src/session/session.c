#include "session/session.h"

void session_set_echo(Session *session, bool on)
{
    session->debugger->echo = on ? output_apple_character : NULL;
    session->debugger->echo_context = &session->output;
}

void session_warn(void *session, const char *message)
{
    output_line(&((Session *)session)->output, STYLE_WARNING, "a2mon: warning: %s", message);
}

bool session_is_interrupted(const Session *session)
{
    const Host *host = &session->debugger->host;
    return host->interrupted(host->context);
}

bool session_progress(Session *session, const char *what, uint64_t done, uint64_t total)
{
    Text text;
    text_set(&text, "%s: %.0f%%", what, 100.0 * (double)done / (double)MAX(total, 1));
    if (session->show_progress)
        session->show_progress(session, text.chars);
    return !session_is_interrupted(session);
}

const char *session_prompt(const Session *session)
{
    return session->assembling ? "!" : "*";
}

void session_give_warning(Session *session)
{
    if (session->warning.length > 0)
        output_line(&session->output, STYLE_WARNING, "warning: %s", session->warning.chars);
    text_clear(&session->warning);
}

void session_remark(Session *session, const char *format, ...)
{
    if (session->front_end == FRONT_BATCH)
        return;
    Text text;
    TEXT_OF_ARGUMENTS(&text, format);
    output_line(&session->output, STYLE_QUIET, "%s", text.chars);
}
