/* Commands that show or test registers and values. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/basic/basic_expression.h"
#include "debug/expression/value_text.h"
#include "debug/trace.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool command_regs(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments))
        return false;
    const Machine *machine = session_machine(session);
    const Registers *cpu = &machine->state.cpu;
    Text text;
    text_clear(&text);
    trace_add_registers(&text, cpu);
    text_add(&text, " PC=%04X  ", cpu->pc);
    for (int bit = 7; bit >= 0; bit--)
        text_add_char(&text, flag_letter(cpu->p, bit));
    text_add(&text, "  CYCLES=#%" PRIu64 "  ", machine_uptime(machine));
    symbols_add_name(session->debugger->symbols, cpu->pc, &text);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
    return true;
}

bool command_print(Session *session, const char *arguments)
{
    ReadContext context = argument_context(session);
    Text text;
    text_clear(&text);
    if (!value_read(&context, &arguments, "", &text) || !argument_end(session, arguments))
        return false;
    if (session->taken.length > 0)
        text_add(&text, "  (%s)", session->taken.chars);
    text_clear(&session->taken);
    report_value(session, text.chars);
    return true;
}

/* For one comparison alone, adds the values of its sides. */
static void add_basic_sides(const Debugger *debugger, const char *text, Text *sides)
{
    size_t length = basic_expression_length(text, "<>=#");
    const char *right = text + length + strspn(text + length, "<>=# ");
    Text left;
    text_set(&left, "%.*s", (int)length, text);
    Fault ignored;
    text_set(sides, "; the left side is ");
    bool is_known = !right[basic_expression_length(right, "<>=#")] &&
                    basic_evaluate(debugger, left.chars, sides, &ignored);
    text_add(sides, " and the right ");
    if (!is_known || !basic_evaluate(debugger, right, sides, &ignored))
        text_clear(sides);
}

static bool test_assertion(Session *session, const char *text, bool *holds, Text *sides)
{
    if (scan_char(&text, ']')) {
        add_basic_sides(session->debugger, text, sides);
        return basic_test(session->debugger, text, holds, &session->fault);
    }
    Expression condition;
    int64_t values[2] = {0};
    if (!argument_condition(session, &text, &condition) || !argument_end(session, text) ||
        !expression_evaluate(&condition, session_machine(session), values, &session->fault))
        return false;
    *holds = values[0] != 0;
    bool has_sides = expression_sides(&condition, session_machine(session), values);
    for (int i = 0; has_sides && i < 2; i++)
        text_add(sides, "%s $%02" PRIX64 " (#%" PRId64 ")",
                 i ? " and the right" : "; the left side is", (uint64_t)values[i], values[i]);
    return true;
}

bool command_assert(Session *session, const char *arguments)
{
    scan_blanks(&arguments);
    bool holds = false;
    Text sides;
    text_clear(&sides);
    if (!test_assertion(session, arguments, &holds, &sides))
        return false;
    text_clear(&session->taken);
    return holds || FAIL(&session->fault, "assertion failed: %s%s", arguments, sides.chars);
}

bool command_display(Session *session, const char *arguments)
{
    size_t first = 0;
    if (argument_is_next(&arguments)) {
        ReadContext context = argument_context(session);
        const char *end = arguments;
        if (!value_read(&context, &end, "", NULL) || !argument_end(session, end))
            return false;
        Displayed added = {++session->last_display,
                           alloc_text(arguments, (size_t)(end - arguments))};
        first = LIST_ADD(session->displays, added);
    } else if (session->displays.count == 0) {
        output_line(&session->output, STYLE_QUIET, "Nothing is displayed; try /display [300].");
    }
    for (size_t i = first; i < session->displays.count; i++)
        report_display(session, &session->displays.items[i]);
    return true;
}

bool command_undisplay(Session *session, const char *arguments)
{
    uint64_t number = 0;
    bool is_all = !argument_is_next(&arguments);
    const char *at = arguments;
    if (!is_all && (!argument_decimal(session, &arguments, "a display's number", &number) ||
                    !argument_end(session, arguments)))
        return false;
    size_t count = session->displays.count;
    session->displays.count = 0;
    for (size_t i = 0; i < count; i++) {
        Displayed each = session->displays.items[i];
        if (is_all || each.number == number)
            free(each.text);
        else
            session->displays.items[session->displays.count++] = each;
    }
    return is_all || session->displays.count < count ||
           FAIL_AT(&session->fault, at, "there is no display %" PRIu64 "; /display lists them",
                   number);
}
