/* SWEET16's registers. */
#include "session/views.h"

#include "debug/listing.h"
#include "isa/sweet16.h"
#include "machine/machine.h"
#include "symbols/symbols.h"

enum { LONG_FORM_ROWS = SWEET16_REGISTERS + 2 };

static const struct {
    const char *brief, *full;
} roles[SWEET16_REGISTERS] = {
    [SWEET16_ACCUMULATOR] = {"acc", "accumulator"},
    [SWEET16_STACK] = {"stk", "return stack"},
    [SWEET16_COMPARE] = {"cmp", "compare"},
    [SWEET16_STATUS] = {"flg", "status"},
    [SWEET16_PC] = {"pc", "PC"},
};

static void add_register(const View *view, int number, bool is_long)
{
    const Machine *machine = view->debugger->machine;
    uint16_t value = sweet16_register(machine, number);
    const char *role = is_long ? roles[number].full : roles[number].brief;
    Text text;
    text_set(&text, "%04X", value);
    output_add(view->output, STYLE_HEADING, "R%-2d ", number);
    view_add_field(view, 2U * (unsigned)number, 2, text.chars);
    output_text(view->output, STYLE_QUIET, is_long ? "-> " : ">");
    output_add(view->output, STYLE_PLAIN, "%02X %02X ", machine_peek(machine, value),
               machine_peek(machine, (uint16_t)(value + 1)));
    output_add(view->output, STYLE_QUIET, is_long ? " %-13s" : "%-4s", role ? role : "");
    text_clear(&text);
    if (is_long && value >= STACK_PAGE && symbols_add_name(view->debugger->symbols, value, &text))
        output_text(view->output, STYLE_QUIET, text.chars);
}

static void show_status(const View *view)
{
    const Machine *machine = view->debugger->machine;
    uint8_t status = machine_byte(machine, SWEET16_STATUS_BYTE);
    int number = status / 2 % SWEET16_REGISTERS;
    uint16_t result = sweet16_register(machine, number);
    const char *sign = (result & 0x8000) ? "minus" : "plus";
    Text text;
    text_set(&text, "R%d, %s", number, result == 0 ? "zero" : result == 0xFFFF ? "minus 1" : sign);
    output_text(view->output, STYLE_QUIET, "Last result ");
    view_add_field(view, SWEET16_STATUS_BYTE, 1, text.chars);
    output_text(view->output, STYLE_QUIET, " Carry ");
    output_add(view->output, STYLE_PLAIN, "%d", status & 1);
    output_end_line(view->output);
}

static void show_next(const View *view)
{
    const Debugger *debugger = view->debugger;
    if (!sweet16_at_instruction(debugger)) {
        output_line(view->output, STYLE_QUIET, "%s",
                    sweet16_is_running(debugger) ? "The interpreter is within an instruction"
                                                 : "SWEET16 is not running");
        return;
    }
    ListCursor cursor = listing_here(debugger);
    Listed listed = listing_next(debugger, &cursor);
    Text text;
    text_set(&text, "%04X- %s ", listed.instruction.address, listed.words.mnemonic);
    disassembly_add_operand(&text, &listed.words, NULL);
    output_text(view->output, STYLE_QUIET, "Next ");
    output_text(view->output, STYLE_PLAIN, text.chars);
    output_end_line(view->output);
}

void view_sweet16(const View *view)
{
    if (!sweet16_is_available(view->debugger)) {
        output_paragraph(view->output, STYLE_PLAIN,
                         "This ROM has no SWEET16.\n/sweet16 ADDR names a copy in RAM.");
        return;
    }
    bool is_long = view->rows == 0 || view->rows >= LONG_FORM_ROWS;
    int rows = is_long ? SWEET16_REGISTERS : SWEET16_REGISTERS / 2;
    for (int row = 0; row < rows; row++) {
        for (int number = row; number < SWEET16_REGISTERS; number += rows)
            add_register(view, number, is_long);
        output_end_line(view->output);
    }
    show_status(view);
    show_next(view);
}
