/* /vars: BASIC's variables, shown and changed. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "commands/c/variables.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/basic_variables.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/requirements.h"

#include <string.h>

enum { ELEMENTS_IN_BRIEF = 24 };

static void show_element(Session *session, const BasicVariable *variable, size_t index)
{
    Text text;
    text_clear(&text);
    basic_add_element(session->debugger, variable, index, " = ", &text);
    output_line(&session->output, STYLE_PLAIN, "%s%s", variable->dimensions ? "  " : "",
                text.chars);
}

/* In brief, an array shows only its first elements that are not zero or empty. */
static void show_variable(Session *session, const BasicVariable *variable, bool in_brief)
{
    Output *output = &session->output;
    if (variable->dimensions == 0) {
        show_element(session, variable, 0);
        return;
    }
    output_add(output, STYLE_PLAIN, "DIM %s", variable->name);
    for (size_t i = 0; i < variable->dimensions; i++)
        output_add(output, STYLE_PLAIN, "%c%d", i ? ',' : '(', variable->sizes[i] - 1);
    output_text(output, STYLE_PLAIN, ")");
    size_t set = 0;
    for (size_t i = 0; i < variable->count; i++) {
        bool is_set = basic_value_of(session->debugger, variable, i).size > 0;
        if (!in_brief || (is_set && ++set <= ELEMENTS_IN_BRIEF))
            show_element(session, variable, i);
    }
    if (set > ELEMENTS_IN_BRIEF)
        output_line(output, STYLE_QUIET, "  and %zu more; /vars %s shows all",
                    set - ELEMENTS_IN_BRIEF, variable->name);
    else if (in_brief && set < variable->count)
        output_line(output, STYLE_QUIET, "  %s are %s", set ? "the others" : "all",
                    variable->type == TYPE_STRING ? "empty" : "0");
    output_end_line(output);
}

/* Every variable of that name, or with NULL all of them. Returns how many, or -1. */
static int show_variables(Session *session, const char *name)
{
    const Interpreter *basic = basic_interpreter(session->debugger);
    VariableCursor cursor = basic->variables_begin(machine_ram(session_machine(session)));
    int count = 0;
    for (BasicVariable variable; basic->variables_next(&cursor, &variable, &session->fault);) {
        if (name && strcmp(variable.name, name) != 0)
            continue;
        show_variable(session, &variable, !name);
        count++;
    }
    return cursor.damaged ? -1 : count;
}

static bool show_or_set_named(Session *session, const char *arguments)
{
    const Debugger *debugger = session->debugger;
    Reference reference;
    if (!basic_reference_read(debugger, &arguments, &reference, &session->fault))
        return false;
    bool sets = scan_char(&arguments, '=');
    if (!sets && !argument_end(session, arguments))
        return false;
    int shown = sets || reference.subscript_count > 0 ? 0 : show_variables(session, reference.name);
    if (shown != 0)
        return shown > 0;
    Element element;
    Stores stores = {0};
    if (!basic_find(debugger, &reference, &element, &session->fault) ||
        (sets && !basic_plan_change(debugger, &element, arguments, &stores, &session->fault)))
        return false;
    for (size_t i = 0; i < stores.count; i++)
        session_poke(session, stores.items[i].address, stores.items[i].bytes, stores.items[i].size);
    if (!sets)
        show_element(session, &element.variable, element.index);
    return true;
}

bool command_vars(Session *session, const char *arguments)
{
    if (vars_are_c(session, arguments))
        return command_c_vars(session, arguments);
    if (!require_basic(session))
        return false;
    if (argument_is_next(&arguments))
        return show_or_set_named(session, arguments);
    int shown = show_variables(session, NULL);
    if (shown == 0)
        session_remark(session, "There are no variables.");
    return shown >= 0;
}
