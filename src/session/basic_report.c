#include "session/basic_report.h"

#include "basic/addresses.h"
#include "basic/program.h"
#include "basic/tokens.h"
#include "machine/machine.h"

void basic_report_statement(Session *session)
{
    const uint8_t *memory = machine_ram(session_machine(session));
    BasicLine line;
    if (!program_current_line(memory, &line)) {
        output_line(&session->output, STYLE_PLAIN, "Line %u, which is not in the program",
                    word_at(memory, CURLIN));
        return;
    }
    Text text;
    text_clear(&text);
    if (line.text == INPUT_BUFFER)
        text_add_char(&text, ']');
    else
        text_add(&text, "%u ", line.number);
    size_t mark_length = 0;
    size_t mark = program_add_text(&text, memory, &line, word_at(memory, TXTPTR), &mark_length);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
    output_line(&session->output, STYLE_QUIET, "%*s^", text_width(text.chars, mark), "");
}

void basic_add_error(const Machine *machine, Text *text)
{
    const uint8_t *memory = machine_ram(machine);
    const char *message = error_message(machine->state.cpu.x);
    if (message)
        text_add(text, "%s ERROR", message);
    else
        text_add(text, "error %u", machine->state.cpu.x);
    if (memory[CURLIN + 1] != DIRECT_MODE)
        text_add(text, " in line %u", word_at(memory, CURLIN));
}
