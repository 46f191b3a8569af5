/* The inspectors of numbers and of SWEET16. */
#include "commands/handlers.h"

#include "debug/basic/number_text.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/views.h"

bool command_fac(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments))
        return false;
    view_numbers(&(View){session->debugger, &session->output, 0});
    return true;
}

static void show_form(Session *session, const char *form, const uint8_t *bytes, int count,
                      const Text *rounded, double value)
{
    Text text;
    text_clear(&text);
    for (int i = 0; i < count; i++)
        text_add(&text, "%02X ", bytes[i]);
    text_pad(&text, 3 * PACKED_SIZE + 1);
    text_add(&text, "%s  exactly ", rounded->chars);
    number_add_exact(value, &text);
    output_line(&session->output, STYLE_PLAIN, "%-10s %s", form, text.chars);
}

bool command_float(Session *session, const char *arguments)
{
    Place place;
    if (!argument_place(session, &arguments, &place) || !argument_end(session, arguments))
        return false;
    const Machine *machine = session_machine(session);
    uint8_t bytes[PACKED_SIZE];
    for (int i = 0; i < PACKED_SIZE; i++)
        bytes[i] = machine_peek_place(machine, place_plus(machine->model, place, (unsigned)i));
    Text rounded;
    text_clear(&rounded);
    BasicNumber number = number_from_packed(bytes);
    number_add_printed(session->debugger, number, &rounded);
    show_form(session, "Applesoft", bytes, PACKED_SIZE, &rounded, number_value(number));
    text_set(&rounded, "%.7G", woz_value(bytes));
    show_form(session, "Four-byte", bytes, WOZ_SIZE, &rounded, woz_value(bytes));
    return true;
}

bool command_sweet16(Session *session, const char *arguments)
{
    if (!argument_is_next(&arguments)) {
        view_sweet16(&(View){session->debugger, &session->output, 0});
        return true;
    }
    uint16_t entry = 0;
    if (!argument_address(session, &arguments, &entry) || !argument_end(session, arguments) ||
        !sweet16_learn(session->debugger, entry, &session->fault))
        return false;
    session_remark(session, "A JSR $%04X now begins SWEET16 code.", entry);
    return true;
}
