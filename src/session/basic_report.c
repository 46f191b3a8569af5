#include "session/basic_report.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/variable_watch.h"

void basic_report_statement(Session *session)
{
    const Debugger *debugger = session->debugger;
    const Interpreter *basic = basic_interpreter(debugger);
    BasicLine line;
    uint16_t reached = 0;
    if (!basic_current_line(debugger, &line, &reached)) {
        output_line(&session->output, STYLE_PLAIN, "Line %u, which is not in the program",
                    basic_line_number(debugger));
        return;
    }
    Text text;
    text_clear(&text);
    if (line_is_typed(&line))
        text_add_char(&text, basic->prompt);
    else
        text_add(&text, "%u ", line.number);
    size_t mark_length = 0;
    size_t mark =
        basic->add_text(&text, machine_ram(debugger->machine), &line, reached, &mark_length);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
    output_line(&session->output, STYLE_QUIET, "%*s^", text_width(text.chars, mark), "");
}

void basic_add_change(const Debugger *debugger, const Breakpoint *breakpoint, Text *text)
{
    const VariableWatch *watch = breakpoint->watch;
    text_add(text, "%s changed, ", breakpoint->variable);
    basic_add_value(debugger, &watch->old_value, text);
    text_add(text, " -> ");
    basic_add_value(debugger, &watch->value, text);
    if (watch->changed_in <= MAX_LINE_NUMBER)
        text_add(text, ", in line %u", watch->changed_in);
}
