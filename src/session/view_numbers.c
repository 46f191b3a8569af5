/* FAC, ARG and their kin, and Wozniak's FP1 and FP2. */
#include "session/views.h"

#include "basic/addresses.h"
#include "debug/basic/basic_variables.h"
#include "debug/basic/number_text.h"
#include "debug/basic/product.h"
#include "machine/machine.h"
#include "symbols/firmware.h"

#include <stdio.h>

enum { NO_GUARD = 0, DESCRIPTOR_POINTER = FAC + 3, DESCRIPTOR_SIZE = 3, TEMPORARIES = 3 };

/* The 64K that page zero is now in. */
static const uint8_t *memory_of(const View *view)
{
    const Machine *machine = view->debugger->machine;
    return machine_ram(machine) + zero_page_base(machine->state.iie.altzp);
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

static void show_bytes(const View *view, unsigned address, unsigned guard)
{
    output_text(view->output, STYLE_QUIET, " bytes ");
    add_bytes(view, address, UNPACKED_SIZE);
    if (guard) {
        output_text(view->output, STYLE_QUIET, " guard ");
        add_bytes(view, guard, 1);
    }
    output_end_line(view->output);
}

static void show_half_made(const View *view, const char *name, BasicNumber number, const char *note)
{
    Text value;
    text_clear(&value);
    number_add_printed(view->debugger, number, &value);
    output_add(view->output, STYLE_HEADING, "%-5s ", name);
    output_text(view->output, STYLE_PLAIN, value.chars);
    output_add(view->output, STYLE_HEADING, "  %s", note);
    output_end_line(view->output);
}

static void show_register(const View *view, const char *name, unsigned address, unsigned guard)
{
    const uint8_t *memory = memory_of(view);
    BasicNumber number = number_from_unpacked(&memory[address], guard ? memory[guard] : 0);
    Text value;
    text_clear(&value);
    number_add_printed(view->debugger, number, &value);
    if ((address == FAC && product_is_starting(view->debugger)) ||
        (view->rows > 0 && number.exponent != 0 && !(number.mantissa >> 31)))
        show_half_made(view, name, number, "half made");
    else
        show_heading(view, name, address, UNPACKED_SIZE, &value);
    show_bytes(view, address, guard);
    show_sign_and_exponent(view, number.negative, number.exponent, number.exponent == 0);
    show_bits(view, address + 1, PACKED_SIZE - 1, " .");
    show_exact(view, number_value(number));
}

static void add_string(const View *view, unsigned descriptor, Text *text)
{
    BasicValue value = basic_string_at(memory_of(view), descriptor);
    basic_add_value(view->debugger, &value, text);
}

static void show_string(const View *view)
{
    const uint8_t *memory = memory_of(view);
    uint16_t descriptor = word_at(memory, DESCRIPTOR_POINTER);
    /* The type is set before the pointer is. */
    bool is_ready = descriptor >= TEMPST;
    Text value;
    text_set(&value, "%s", is_ready ? "" : "a string, not found yet");
    if (is_ready)
        add_string(view, descriptor, &value);
    show_heading(view, "FAC", FAC, UNPACKED_SIZE, &value);
    show_bytes(view, FAC, FAC_GUARD);
    if (!is_ready)
        return;
    output_line(view->output, STYLE_QUIET, " a string, by its descriptor at $%04X:", descriptor);
    output_line(view->output, STYLE_QUIET, " length %u, text at $%04X", memory[descriptor],
                word_at(memory, descriptor + 1U));
}

static void show_described(const View *view, const char *role, unsigned descriptor)
{
    Text text;
    text_clear(&text);
    add_string(view, descriptor, &text);
    output_add(view->output, STYLE_QUIET, " %s ", role);
    output_text(view->output, STYLE_PLAIN, text.chars);
    output_end_line(view->output);
}

/* While a string function works, FAC may hold a number. Its strings are then the temporaries, and
   a new one that FAC's first three bytes describe. */
static void show_other_strings(const View *view, bool is_string)
{
    const uint8_t *memory = memory_of(view);
    unsigned shown = is_string ? word_at(memory, DESCRIPTOR_POINTER) : 0;
    uint16_t text = word_at(memory, FAC + 1);
    bool is_new = memory[FAC] > 0 && text == word_at(memory, FRETOP) &&
                  text + memory[FAC] <= word_at(memory, MEMSIZ) &&
                  !(is_string && word_at(memory, shown + 1) == text);
    for (unsigned at = TEMPST; at < MIN(memory[TEMPPT], TEMPST + TEMPORARIES * DESCRIPTOR_SIZE);
         at += DESCRIPTOR_SIZE) {
        is_new &= word_at(memory, at + 1) != text;
        if (at != shown)
            show_described(view, "temporary string", at);
    }
    if (is_new)
        show_described(view, "newest string", FAC);
}

/* The mantissa, with the digit in hand marked. */
static void show_multiplier(const View *view, const Product *product)
{
    Output *output = view->output;
    uint64_t digits = (uint64_t)product->operand.mantissa << 8 | product->operand.guard;
    output_text(output, STYLE_QUIET, " .");
    for (int digit = MULTIPLIER_DIGITS - 1; digit >= 8; digit--) {
        output_add(output, digit == product->digit ? STYLE_CHANGED : STYLE_PLAIN, "%d",
                   (int)(digits >> digit & 1));
        output_text(output, STYLE_PLAIN, digit % 8 ? "" : " ");
    }
    output_end_line(output);
    if (product->digit == NO_DIGIT)
        output_line(output, STYLE_QUIET, " %s",
                    product->is_division ? "the divisor" : "each 1, from the right, adds ARG");
    else
        output_line(output, STYLE_QUIET, " digit %d of %d is %s", product->digit + 1,
                    MULTIPLIER_DIGITS,
                    (digits >> product->digit & 1) ? "1: add ARG, shift" : "0: only shift");
}

static void show_total(const View *view, const Product *product)
{
    const Debugger *debugger = view->debugger;
    Output *output = view->output;
    Text bytes;
    text_clear(&bytes);
    if (product->is_division)
        output_line(output, STYLE_HEADING, "RESULT  the quotient, from the left");
    else
        show_half_made(view, "TOTAL", product->total, "so far");
    output_text(output, STYLE_QUIET, " .");
    for (unsigned i = 0; i < PACKED_SIZE - 1; i++) {
        uint8_t byte = (uint8_t)(product->total.mantissa >> (24 - 8 * i));
        bool is_a = i == 0 && product->uses_a;
        bool has_changed =
            is_a ? byte == debugger->machine->state.cpu.a && byte != debugger->before.registers.a
                 : debugger_has_changed(debugger, RESULT + i, 1);
        Text bits;
        text_clear(&bits);
        text_add_bits(&bits, byte, 8);
        output_text(output, has_changed ? STYLE_CHANGED : STYLE_PLAIN, bits.chars);
        output_text(output, STYLE_PLAIN, " ");
        text_add(&bytes, "%02X ", byte);
    }
    output_line(output, STYLE_QUIET, " bytes %s in %s", bytes.chars,
                product->uses_a ? "A, RESULT+1 on" : "RESULT");
}

static void show_product(const View *view, const Product *product)
{
    BasicNumber arg = number_from_unpacked(&memory_of(view)[ARG], 0);
    show_half_made(view, "FAC", product->operand, "now half made");
    show_bytes(view, FAC, FAC_GUARD);
    output_line(view->output, STYLE_QUIET, " exponent $%02X, sign %c: the %s's",
                product->total.exponent, product->total.negative ? '-' : '+',
                product->is_division ? "quotient" : "product");
    show_multiplier(view, product);
    if (product->is_division) {
        output_line(view->output, STYLE_HEADING, "ARG   half made: the remainder");
    } else {
        Text value;
        text_clear(&value);
        number_add_printed(view->debugger, arg, &value);
        show_heading(view, "ARG", ARG, UNPACKED_SIZE, &value);
    }
    show_bytes(view, ARG, NO_GUARD);
    show_bits(view, ARG + 1, PACKED_SIZE - 1, " .");
    show_total(view, product);
}

static void show_fac_and_arg(const View *view)
{
    Product product;
    if (product_in_progress(view->debugger, &product)) {
        show_product(view, &product);
        return;
    }
    bool is_string = memory_of(view)[VALTYP] == 0xFF;
    if (is_string)
        show_string(view);
    else
        show_register(view, "FAC", FAC, FAC_GUARD);
    show_other_strings(view, is_string);
    show_register(view, "ARG", ARG, NO_GUARD);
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
    show_fac_and_arg(view);
    show_packed(view, "TEMP1", TEMP1);
    show_packed(view, "TEMP2", TEMP2);
    show_packed(view, "TEMP3", TEMP3);
    show_packed(view, "RND", RND_SEED);
}
