#include "commands/dispatch.h"

#include "base/scan.h"
#include "commands/handlers.h"
#include "commands/help/hints.h"
#include "commands/monitor/assembler_labels.h"
#include "commands/monitor/assembler_mode.h"
#include "commands/monitor/monitor.h"
#include "commands/monitor/pasted_source.h"
#include "commands/table.h"
#include "formats/line_reader.h"
#include "session/report.h"
#include "session/running.h"
#include "storage/storage.h"
#include "video/viewer.h"

#include <stdlib.h>
#include <string.h>

/* A long line is quoted from this many columns before the fault. */
enum { CARET_CONTEXT = 60, QUOTE_LENGTH = 74 };

void session_open(Session *session, Debugger *debugger, FrontEnd front_end, Sink sink,
                  const LessonHooks *lessons)
{
    *session = (Session){.debugger = debugger, .output.sink = sink, .front_end = front_end};
    session->viewer = alloc_zeroed(sizeof *session->viewer);
    storage_open(session);
    session->lessons = lessons;
    lessons->open(session);
    session->monitor.next_register = NO_REGISTER;
    session->monitor.pc = debugger->machine->state.cpu.pc;
    session->uses_mouse = true;
    debugger->log = report_log;
    debugger->log_context = session;
    session->speed = front_end == FRONT_BATCH ? 0 : 1;
    session_set_echo(session, front_end != FRONT_FULL_SCREEN);
    debugger->warn = session_warn;
    debugger->warn_context = session;
}

bool session_close(Session *session)
{
    output_end_line(&session->output);
    free(session->repeat);
    session->repeat = NULL;
    command_undisplay(session, "");
    free(session->displays.items);
    bool is_whole = !session->assembling || labels_check(session);
    Fault undefined = session->fault;
    labels_forget_uses(session);
    session->lessons->close(session);
    bool traced = !session->debugger->trace.stream ||
                  new_file_commit(&session->debugger->trace, &session->fault);
    bool stored = storage_close(session);
    free(session->viewer);
    if (is_whole || !stored || !traced)
        return stored && traced;
    if (session->front_end == FRONT_BATCH)
        return FAIL(&session->fault, "%s", undefined.message);
    output_line(&session->output, STYLE_WARNING, "warning: %s", undefined.message);
    return true;
}

static bool run_command(Session *session, const char *line)
{
    const char *arguments = line;
    const Command *command = command_find(&arguments, &session->fault);
    if (!command || !command->run(session, arguments))
        return false;
    if (command->repeats != REPEATS_NEVER)
        session->repeat = alloc_text(
            line, command->repeats == REPEATS_WHOLE ? strlen(line) : (size_t)(arguments - line));
    return true;
}

static bool is_bare_command(const char *line)
{
    return scan_keyword(&line, "help") || (scan_keyword(&line, "quit") && !scan_blanks(&line));
}

static bool dispatch(Session *session, const char *line, const char *repeat)
{
    const char *start = line;
    char first = scan_blanks(&start);
    if (strchr(line, '\n') && paste_is_source(session, line))
        return paste_assemble(session, line);
    if (first == '/')
        return run_command(session, start + 1);
    if (first == ']')
        return command_type_line(session, start + 1);
    if (is_bare_command(start))
        return run_command(session, start);
    if (first == '?' && !hint_for_question_mark(start, &session->fault))
        return command_help(session, start + 1);
    if (first == '?')
        return false;
    if (first == '\0' && repeat)
        return run_command(session, repeat);
    if (session->assembling)
        return assembler_execute(session, line);
    if (first == '!') {
        assembler_open(session);
        start++;
        return !scan_blanks(&start) || assembler_execute(session, start);
    }
    return monitor_execute(session, line);
}

/* Lines from a file, for /source. The first that fails ends it, and is named in the fault. */
static bool run_script(Session *session)
{
    char *path = session->script_to_run;
    session->script_to_run = NULL;
    LineReader reader;
    bool is_open = line_reader_open(&reader, path, &session->fault) &&
                   line_reader_check(&reader, &session->fault);
    bool done = is_open;
    session->script_depth++;
    for (const char *line;
         done && !session->quitting && (line = line_reader_next(&reader, &session->fault));) {
        done = session_execute(session, line) &&
               (!session_is_interrupted(session) || FAIL(&session->fault, "interrupted"));
        Fault inner = session->fault;
        if (!done && !starts_with(inner.message, path))
            fault_set(&session->fault, NULL, "%s:%zu: %s", path, reader.number, inner.message);
    }
    session->script_depth--;
    session->fault.at = NULL;
    if (is_open)
        line_reader_close(&reader);
    free(path);
    return done;
}

bool session_run_line(Session *session, const char *line)
{
    const char *start = line;
    char first = scan_blanks(&start);
    if ((first == ';' || first == '#') && !strchr(line, '\n'))
        return true;
    session->watch_reported = 0;
    session->rom_store_reported = false;
    session->fault.at = NULL;
    text_clear(&session->taken);
    char *repeat = session->repeat;
    session->repeat = NULL;
    bool done = true;
    char *confirmed = NULL;
    if (!unsaved_takes_answer(session, line, &confirmed)) {
        done = dispatch(session, line, session->assembling ? NULL : repeat);
    } else if (confirmed) {
        done = session_execute(session, confirmed);
        session->fault.at = NULL;
        free(confirmed);
    }
    unsaved_end_line(session);
    done = storage_after_line(session, done);
    /* A trace that cannot be written ends now, and not in silence at the end of a long session. */
    NewFile *trace = &session->debugger->trace;
    if (done && trace->stream && ferror(trace->stream))
        done = new_file_commit(trace, &session->fault);
    if (first == '\0')
        session->fault.at = NULL;
    free(repeat);
    session_give_warning(session);
    if (done && session->taken.length > 0)
        session_remark(session, "(%s; write $ for hex)", session->taken.chars);
    if (session->output.line_style != STYLE_APPLE)
        output_end_line(&session->output);
    debugger_refresh(session->debugger);
    done = running_end_line(session) && done;
    if (done && session->script_to_run)
        return run_script(session);
    free(session->script_to_run);
    session->script_to_run = NULL;
    return done;
}

bool session_execute(Session *session, const char *line)
{
    return session->lessons->is_under_way(session) ? session->lessons->execute(session, line)
                                                   : session_run_line(session, line);
}

void session_report_fault(Session *session, const char *line, const char *origin)
{
    Output *output = &session->output;
    const Fault *fault = &session->fault;
    if (origin)
        output_line(output, STYLE_ERROR, "%s: %s", origin, fault->message);
    if (fault->at) {
        size_t offset = (size_t)(fault->at - line);
        size_t skipped = offset - MIN(offset, CARET_CONTEXT);
        /* A short line that was just typed is still there, after its prompt, to point at. */
        if (origin || skipped > 0 || strlen(line) > QUOTE_LENGTH)
            output_line(output, STYLE_ERROR, " %.*s", QUOTE_LENGTH, line + skipped);
        output_line(output, STYLE_ERROR, " %*s^", text_width(line + skipped, offset - skipped), "");
    }
    if (!origin) {
        output_line(output, STYLE_ERROR, "%s", fault->message);
        session->lessons->remind(session);
    }
}
