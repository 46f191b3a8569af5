/* Commands that run forwards. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "commands/cmd_go.h"
#include "debug/basic/basic_expression.h"
#include "debug/basic/basic_state.h"
#include "debug/c/functions.h"
#include "debug/saved_caller.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/running.h"
#include "storage/storage.h"
#include "symbols/firmware.h"

/* If a source has just been built and the Apple is idle, a step or a run is meant for the program.
   True if PC has been moved to its start. */
static bool enter_new_program(Session *session)
{
    const Start *start = &session->storage->loaded.start;
    const MachineState *state = &session_machine(session)->state;
    bool is_new = start->is_built && start->loaded_at == state->cycles &&
                  state->cpu.pc >= MONITOR_START && basic_is_reading_command(session->debugger);
    if (is_new && !go_enter_cc65(session))
        debugger_call(session->debugger, start->address);
    return is_new;
}

static bool run_to(Session *session, Goal goal)
{
    const Start *start = &session->storage->loaded.start;
    bool is_new = enter_new_program(session);
    goal.is_new_place = is_new && (goal.kind == GOAL_NONE || goal.kind == GOAL_CYCLES);
    /* The first step in a C program passes over its start-up code. */
    uint16_t own = is_new ? c_main_or(session->debugger, start->address, start->last) : 0;
    if (is_new && own != start->address && (goal.kind == GOAL_STEP || goal.kind == GOAL_NEXT) &&
        goal.count == 1) {
        goal = (Goal){.kind = GOAL_UNTIL, .place = mapped_place(own)};
        session->step_unit = UNIT_SOURCE;
    }
    /* A count of instructions is to be taken at its word, even in the keyboard's loop. */
    bool is_counted = goal.kind == GOAL_STEP && goal.unit == UNIT_INSTRUCTION &&
                      !unit_skips_firmware(session->debugger, goal.unit);
    goal.on_key_wait =
        is_counted || goal.kind == GOAL_CYCLES ? WAIT_GOES_ON : running_wait_rule(session);
    running_report(session, debugger_run(session->debugger, &goal));
    return true;
}

static bool run_steps(Session *session, const char *arguments, GoalKind kind)
{
    Goal goal = {.kind = kind};
    return argument_steps(session, arguments, &goal.unit, &goal.count) && run_to(session, goal);
}

bool command_step(Session *session, const char *arguments)
{
    return run_steps(session, arguments, GOAL_STEP);
}

bool command_next(Session *session, const char *arguments)
{
    return run_steps(session, arguments, GOAL_NEXT);
}

bool command_finish(Session *session, const char *arguments)
{
    Goal goal = {.kind = GOAL_FINISH};
    if (session->step_unit == UNIT_BASIC && basic_at_statement(session->debugger))
        goal.unit = UNIT_BASIC;
    return argument_end(session, arguments) && run_to(session, goal);
}

/* Without "if", a comparison can still only be meant as one. */
static bool starts_with_test(const Session *session, const char *cursor)
{
    Fault ignored;
    Expression expression;
    return expression_read(&(ReadContext){.debugger = session->debugger, .fault = &ignored},
                           &cursor, true, &expression) &&
           expression_is_test(&expression);
}

static bool run_until_basic(Session *session, const char *condition)
{
    if (!basic_check(session->debugger, condition, &session->fault))
        return false;
    session->step_unit = UNIT_BASIC;
    run_to(session, (Goal){.kind = GOAL_UNTIL, .basic_condition = condition});
    bool holds = false;
    return session->debugger->last_stop.reason != STOP_DONE ||
           basic_test(session->debugger, condition, &holds, &session->fault);
}

bool command_until(Session *session, const char *arguments)
{
    Goal goal = {.kind = GOAL_UNTIL};
    Expression condition;
    Location location;
    bool has_if = scan_word(&arguments, "if");
    if (scan_char(&arguments, ']'))
        return run_until_basic(session, arguments);
    if (has_if || starts_with_test(session, arguments)) {
        goal.condition = &condition;
        if (!argument_condition(session, &arguments, &condition))
            return false;
    } else if (argument_location(session, &arguments, &location)) {
        goal.place = location.place;
    } else {
        return false;
    }
    session_give_warning(session);
    return argument_end(session, arguments) && run_to(session, goal);
}

bool command_continue(Session *session, const char *arguments)
{
    Goal goal = {.kind = argument_is_next(&arguments) ? GOAL_CYCLES : GOAL_NONE};
    return argument_count(session, &arguments, &goal.count) && argument_end(session, arguments) &&
           run_to(session, goal);
}

bool command_skip(Session *session, const char *arguments)
{
    bool *skips = &session->debugger->skips_firmware;
    if (!argument_is_next(&arguments)) {
        output_line(&session->output, STYLE_PLAIN, "Steps skip %s.",
                    *skips ? "firmware" : "nothing");
        return true;
    }
    int choice = argument_choice(session, &arguments, "firmware nothing");
    if (choice < 0 || !argument_end(session, arguments))
        return false;
    *skips = choice == 0;
    return true;
}
