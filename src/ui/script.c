#include "ui/script.h"

#include "base/user_files.h"
#include "commands/dispatch.h"
#include "storage/recovery.h"
#include "ui/tty/os_signals.h"

static bool is_over(const Session *session)
{
    return session->quitting || os_signals_ending();
}

static bool run_line(Session *session, const char *line, const char *name, size_t number)
{
    if (session_execute(session, line))
        return true;
    Text origin;
    text_set(&origin, "a2mon: %s:%zu", name, number);
    session_report_fault(session, line, origin.chars);
    return false;
}

bool script_run(Session *session, LineReader *reader)
{
    while (!is_over(session)) {
        /* A program at the other end of a pipe may be waiting for the answer so far. */
        if (reader->descriptor >= 0 && reader->size - reader->next <= 1)
            fflush(stdout);
        const char *line = line_reader_next(reader, &session->fault);
        if (!line && reader->failed)
            session_report_fault(session, "", "a2mon");
        if (!line || os_signals_ending())
            return !reader->failed;
        if (!run_line(session, line, reader->name, reader->number))
            return false;
    }
    return true;
}

bool scripts_run(Session *session, Scripts *scripts)
{
    size_t lines = 0;
    for (size_t i = 0; i < scripts->count && !is_over(session); i++) {
        Script *script = &scripts->items[i];
        if (!(script->line ? run_line(session, script->line, "-e", ++lines)
                           : script_run(session, &script->file)))
            return false;
    }
    /* Nothing was typed, so running the same scripts brings it all back. */
    if (session->quitting)
        recovery_note_saved(session);
    return true;
}

void script_run_init(Session *session)
{
    Text path;
    if (!user_file_path(&path, "XDG_CONFIG_HOME", ".config", "init") || !file_exists(path.chars))
        return;
    LineReader reader;
    if (line_reader_open(&reader, path.chars, &session->fault)) {
        script_run(session, &reader);
        line_reader_close(&reader);
    } else {
        session_report_fault(session, "", "a2mon");
    }
}
