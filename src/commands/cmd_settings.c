/* Commands about the session itself. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "storage/recovery.h"

#include <stdlib.h>
#include <string.h>

static const double SLOWEST = 0.000001;
static const double FASTEST = 1000000;

/* Reads on or off, or else says which it is. */
static bool switch_setting(Session *session, const char *arguments, const char *name, bool *is_on)
{
    if (!argument_is_next(&arguments)) {
        output_line(&session->output, STYLE_PLAIN, "%s is %s.", name, *is_on ? "on" : "off");
        return true;
    }
    int choice = argument_choice(session, &arguments, "on off");
    if (choice < 0 || !argument_end(session, arguments))
        return false;
    *is_on = choice == 0;
    return true;
}

bool command_echo(Session *session, const char *arguments)
{
    bool is_on = session->debugger->echo == output_apple_character;
    bool done = switch_setting(session, arguments, "Echo", &is_on);
    session->echo_was_chosen |= done && argument_is_next(&arguments);
    session_set_echo(session, is_on);
    return done;
}

bool command_mouse(Session *session, const char *arguments)
{
    return switch_setting(session, arguments, "The mouse", &session->uses_mouse);
}

bool command_joystick(Session *session, const char *arguments)
{
    static const char *const states[] = {
        [JOYSTICK_OFF] = "off",
        [JOYSTICK_KEYS] = "the arrow keys, with Space and Tab for its buttons",
        [JOYSTICK_MOUSE] = "the mouse, over the Apple's screen",
    };
    if (!argument_is_next(&arguments)) {
        output_line(&session->output, STYLE_PLAIN, "The joystick is %s.",
                    states[session->joystick]);
        return true;
    }
    int choice = argument_choice(session, &arguments, "off keys mouse");
    if (choice < 0 || !argument_end(session, arguments))
        return false;
    session->joystick = (Joystick)choice;
    if (choice != JOYSTICK_OFF && session->front_end != FRONT_FULL_SCREEN)
        session_remark(session, "Only the full screen has a joystick. Here, /set PDL0 and BTN0.");
    else if (choice != JOYSTICK_OFF)
        session_remark(session, "While the Apple runs, the joystick is %s.", states[choice]);
    return true;
}

bool parse_speed(const char *text, double *speed)
{
    double value = 0;
    if (!scan_keyword(&text, "max")) {
        char *end = NULL;
        value = strtod(text, &end);
        if (end != text + strspn(text, "0123456789.") || value < SLOWEST || value > FASTEST)
            return false;
        text = end;
    }
    if (argument_is_next(&text))
        return false;
    *speed = value;
    return true;
}

bool command_speed(Session *session, const char *arguments)
{
    if (argument_is_next(&arguments))
        return parse_speed(arguments, &session->speed) ||
               FAIL_AT(&session->fault, arguments,
                       "the speed is max, or a decimal number above 0, such as 2 or 0.5");
    if (session->speed > 0)
        output_line(&session->output, STYLE_PLAIN, "Speed %g, which is %.4g MHz.", session->speed,
                    session->speed * CYCLES_PER_SECOND / 1e6);
    else
        output_line(&session->output, STYLE_PLAIN, "Speed max.");
    return true;
}

bool command_layout(Session *session, const char *arguments)
{
    if (session->set_layout)
        return session->set_layout(session, arguments);
    /* Without panes there is nothing to do, but an init file is shared by all the front ends. */
    if (!argument_is_next(&arguments))
        session_remark(session, "Only the full screen has panes.");
    return !argument_is_next(&arguments) ||
           (argument_choice(session, &arguments, LAYOUT_WORDS) >= 0 &&
            argument_end(session, arguments));
}

bool command_learn(Session *session, const char *arguments)
{
    return session->lessons->learn(session, arguments);
}

bool command_quit(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments))
        return false;
    session->quitting = recovery_may_quit(session);
    return true;
}

/* The dispatcher runs the file once this line is over. */
bool command_source(Session *session, const char *arguments)
{
    enum { DEEPEST = 16 };
    Text path;
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments))
        return false;
    if (session->script_depth == DEEPEST)
        return FAIL(&session->fault, "/source goes at most %d files deep", DEEPEST);
    session->script_to_run = alloc_string(path.chars);
    return true;
}
