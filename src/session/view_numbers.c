/* FAC, ARG and their kin, and Wozniak's FP1 and FP2. */
#include "session/views.h"

#include "basic/addresses.h"
#include "debug/basic/number_text.h"
#include "machine/machine.h"
#include "symbols/firmware.h"

#include <stdio.h>

enum { NO_GUARD = 0, DESCRIPTOR_POINTER = FAC + 3 };

static const uint8_t *memory_of(const View *view)
{
    return machine_ram(view->debugger->machine);
}

static void add_bytes(const View *view, unsigned address, unsigned count)
{
    for (unsigned at = address; at < address + count; at++) {
        char digits[3];
        snprintf(digits, sizeof digits, "%02X", memory_of(view)[at]);
        view_add_field(view, at, 1, digits);
    }
}

static void show_bits(const View *view, unsigned address, unsigned count, const char *lead)
{
    output_text(view->output, STYLE_QUIET, lead);
    for (unsigned at = address; at < address + count; at++) {
        Text bits;
        text_clear(&bits);
        text_add_bits(&bits, memory_of(view)[at], 8);
        view_add_field(view, at, 1, bits.chars);
    }
    output_end_line(view->output);
}

static void show_exact(const View *view, double value)
{
    Text text;
    text_clear(&text);
    number_add_exact(value, &text);
    output_text(view->output, STYLE_QUIET, " exactly ");
    output_text(view->output, STYLE_PLAIN, text.chars);
    output_end_line(view->output);
}

static void show_heading(const View *view, const char *name, unsigned address, unsigned count,
                         const Text *value)
{
    output_add(view->output, STYLE_HEADING, "%-5s ", name);
    view_add_field(view, address, count, value->chars);
    output_end_line(view->output);
}

static void show_sign_and_exponent(const View *view, bool negative, uint8_t exponent, bool is_zero)
{
    Output *output = view->output;
    output_text(output, STYLE_QUIET, " sign ");
    output_text(output, STYLE_PLAIN, negative ? "-" : "+");
    output_text(output, STYLE_QUIET, "  exponent ");
    if (is_zero)
        output_text(output, STYLE_PLAIN, "$00: zero");
    else
        output_add(output, STYLE_PLAIN, "$%02X: times 2^%d", exponent, exponent - EXPONENT_BIAS);
    output_end_line(output);
}

static void show_register(const View *view, const char *name, unsigned address, unsigned guard)
{
    const uint8_t *memory = memory_of(view);
    BasicNumber number = number_from_unpacked(&memory[address], guard ? memory[guard] : 0);
    bool is_string = address == FAC && memory[VALTYP] == 0xFF;
    Text value;
    text_clear(&value);
    if (is_string)
        view_add_string(memory, word_at(memory, DESCRIPTOR_POINTER), &value);
    else
        number_add_printed(view->debugger, number, &value);
    show_heading(view, name, address, UNPACKED_SIZE, &value);
    output_text(view->output, STYLE_QUIET, " bytes ");
    add_bytes(view, address, UNPACKED_SIZE);
    if (guard) {
        output_text(view->output, STYLE_QUIET, " guard ");
        add_bytes(view, guard, 1);
    }
    output_end_line(view->output);
    if (is_string) {
        uint16_t descriptor = word_at(memory, DESCRIPTOR_POINTER);
        output_line(view->output, STYLE_QUIET,
                    " a string, by its descriptor at $%04X:", descriptor);
        output_line(view->output, STYLE_QUIET, " length %u, text at $%04X", memory[descriptor],
                    word_at(memory, descriptor + 1U));
        return;
    }
    show_sign_and_exponent(view, number.negative, number.exponent, number.exponent == 0);
    show_bits(view, address + 1, PACKED_SIZE - 1, " .");
    show_exact(view, number_value(number));
}

static void show_packed(const View *view, const char *name, unsigned address)
{
    Text value;
    text_clear(&value);
    number_add_printed(view->debugger, number_from_packed(&memory_of(view)[address]), &value);
    output_add(view->output, STYLE_HEADING, "%-5s ", name);
    add_bytes(view, address, PACKED_SIZE);
    output_add(view->output, STYLE_PLAIN, " %s", value.chars);
    output_end_line(view->output);
}

static void show_woz(const View *view, const char *name, unsigned address)
{
    const uint8_t *bytes = &memory_of(view)[address];
    Text value;
    text_set(&value, "%.7G", woz_value(bytes));
    show_heading(view, name, address, WOZ_SIZE, &value);
    output_text(view->output, STYLE_QUIET, " bytes ");
    add_bytes(view, address, WOZ_SIZE);
    output_end_line(view->output);
    show_sign_and_exponent(view, bytes[1] & 0x80, bytes[0], false);
    show_bits(view, address + 1, WOZ_SIZE - 1, " ");
    show_exact(view, woz_value(bytes));
}

void view_numbers(const View *view)
{
    unsigned mapped = debugger_mapped(view->debugger);
    bool has_basic = mapped & PACKAGE_APPLESOFT;
    bool has_woz =
        (mapped & PACKAGE_WOZ_FLOAT) && (!has_basic || debugger_in_woz_float(view->debugger));
    if (has_woz) {
        show_woz(view, "FP1", WOZ_FP1);
        show_woz(view, "FP2", WOZ_FP2);
    }
    /* Without either package, the bytes may still be a program's own copy of Applesoft's. */
    if (has_woz && (!has_basic || view->rows > 0))
        return;
    show_register(view, "FAC", FAC, FAC_GUARD);
    show_register(view, "ARG", ARG, NO_GUARD);
    show_packed(view, "TEMP1", TEMP1);
    show_packed(view, "TEMP2", TEMP2);
    show_packed(view, "TEMP3", TEMP3);
    show_packed(view, "RND", RND_SEED);
}
