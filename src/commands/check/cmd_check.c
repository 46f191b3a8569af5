/* /check: which kinds of mistake stop a run. */
#include "commands/handlers.h"

#include "debug/check/written.h"
#include "session/arguments.h"

#include <string.h>

static void show_kinds(Session *session, unsigned checks)
{
    Text text;
    text_set(&text, checks ? "Checks are on:" : "Checks are off");
    for (const char *name = CHECK_NAMES; checks; checks >>= 1) {
        size_t length = strcspn(name, " ");
        if (checks & 1)
            text_add(&text, " %.*s", (int)length, name);
        name += length + 1;
    }
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
}

bool command_check(Session *session, const char *arguments)
{
    enum { ON, OFF };
    Observer *observer = session->debugger->observer;
    if (!argument_is_next(&arguments)) {
        show_kinds(session, observer->checks);
        return true;
    }
    int choice = argument_choice(session, &arguments, "on off");
    if (choice < 0)
        return false;
    unsigned kinds = 0;
    while (argument_is_next(&arguments)) {
        int kind = argument_choice(session, &arguments, CHECK_NAMES);
        if (kind < 0)
            return false;
        kinds |= 1U << kind;
    }
    if (choice == OFF) {
        observer->checks &= kinds ? ~kinds : 0;
        return true;
    }
    observer->checks |= kinds ? kinds : USUAL_CHECKS;
    observer_report_again(observer);
    if ((observer->checks & CHECK_UNSET) && written_is_unknown(session->debugger))
        session_warn(session, "history does not go back to power-on, so all memory counts as set");
    return true;
}
