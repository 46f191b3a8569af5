/* Commands that go back, or look back. */
#include "commands/handlers.h"

#include "debug/history/rewind.h"
#include "debug/trace.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/report.h"
#include "session/running.h"

enum { USUAL_HISTORY = 16, LONGEST_HISTORY = 1000000 };

bool command_back(Session *session, const char *arguments)
{
    Unit unit = UNIT_INSTRUCTION;
    uint64_t count = 1;
    if (!argument_steps(session, arguments, &unit, &count))
        return false;
    running_report(session, rewind_steps(session->debugger, unit, count));
    return true;
}

bool command_reverse(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments))
        return false;
    running_report(session, rewind_to_breakpoint(session->debugger));
    return true;
}

bool command_who(Session *session, const char *arguments)
{
    Place place;
    if (!argument_place(session, &arguments, &place) || !argument_end(session, arguments))
        return false;
    report_last_write(session, place, 0);
    return true;
}

static void show_instruction(void *context)
{
    Session *session = context;
    Text text;
    text_clear(&text);
    trace_add_line(&text, session->debugger);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
}

bool command_history(Session *session, const char *arguments)
{
    uint64_t count = USUAL_HISTORY;
    if (!argument_count(session, &arguments, &count) || !argument_end(session, arguments))
        return false;
    if (count > LONGEST_HISTORY)
        return FAIL(&session->fault,
                    "/history shows at most %d instructions; for more, go /back and /trace",
                    LONGEST_HISTORY);
    if (rewind_review(session->debugger, count, show_instruction, session) == SEARCH_RAN_OUT)
        output_line(&session->output, STYLE_QUIET, "That is all the history there is.");
    return true;
}
