/* Commands that show or test registers and values. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/trace.h"
#include "machine/machine.h"
#include "session/arguments.h"

#include <inttypes.h>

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
    int64_t value = 0;
    if (!argument_value(session, &arguments, &value) || !argument_end(session, arguments))
        return false;
    uint64_t bits = (uint64_t)value;
    Text text;
    text_set(&text, "$%0*" PRIX64 "  #%" PRId64, bits > 0xFF ? 4 : 2, bits, value);
    if (bits >= 0x8000 && bits <= 0xFFFF)
        text_add(&text, "  #%d", (int16_t)bits);
    if (bits <= 0xFFFF) {
        text_add(&text, "  %%");
        text_add_bits(&text, bits, bits > 0xFF ? 16 : 8);
    }
    int character = (int)(bits & 0x7F);
    if (bits <= 0xFF && character >= ' ' && character <= '~')
        text_add(&text, "  '%c'%s", character, bits > 0x7F ? "+$80" : "");
    const Symbol *symbol = bits > 0xFF && bits <= 0xFFFF
                               ? symbols_at(session->debugger->symbols, (uint16_t)bits)
                               : NULL;
    if (symbol)
        text_add(&text, "  %s", symbol->name);
    if (session->taken.length > 0)
        text_add(&text, "  (%s)", session->taken.chars);
    text_clear(&session->taken);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
    return true;
}

bool command_assert(Session *session, const char *arguments)
{
    scan_blanks(&arguments);
    const char *start = arguments;
    Expression condition;
    int64_t value = 0;
    if (!argument_condition(session, &arguments, &condition) || !argument_end(session, arguments) ||
        !expression_evaluate(&condition, session_machine(session), &value, &session->fault))
        return false;
    text_clear(&session->taken);
    return value != 0 || FAIL(&session->fault, "assertion failed: %s", start);
}
