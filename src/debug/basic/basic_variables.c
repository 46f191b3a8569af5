#include "debug/basic/basic_variables.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "debug/basic/basic_expression.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/number_text.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_FORMULA = 240, HIGH_BIT = 0x80, END_OF_CHARACTERS = 0x1E };

static bool read_subscript(const Debugger *debugger, const char **cursor, uint64_t *subscript,
                           Fault *fault)
{
    scan_char(cursor, '#');
    const char *at = *cursor;
    const char *end = at + basic_expression_length(at, ",)");
    if (scan_number(cursor, 10, subscript) && *cursor == end)
        return true;
    *cursor = end;
    Text expression;
    Text printed;
    text_set(&expression, "%.*s", (int)(end - at), at);
    text_clear(&printed);
    char *rest = NULL;
    double value = basic_evaluate(debugger, expression.chars, &printed, fault)
                       ? strtod(printed.chars, &rest)
                       : -1;
    if (!(value >= 0 && value <= UINT16_MAX) || rest == printed.chars || *rest)
        return FAIL_AT(fault, at, "a subscript is needed here, in decimal or in BASIC");
    *subscript = (uint64_t)value;
    return true;
}

bool basic_reference_read(const Debugger *debugger, const char **cursor, Reference *reference,
                          Fault *fault)
{
    const Interpreter *basic = basic_interpreter(debugger);
    size_t letters = basic ? basic->name_letters : LONGEST_BASIC_NAME - 1;
    scan_blanks(cursor);
    *reference = (Reference){.at = *cursor};
    if (!isalpha((unsigned char)**cursor))
        return FAIL_AT(fault, *cursor, "a variable's name is needed here");
    size_t length = 0;
    for (; isalnum((unsigned char)**cursor); ++*cursor)
        if (length < letters)
            reference->name[length++] = (char)toupper((unsigned char)**cursor);
    if (**cursor == '$' || **cursor == '%')
        reference->name[length] = *(*cursor)++;
    if (!scan_char(cursor, '(') || scan_char(cursor, ')'))
        return true;
    do {
        if (!read_subscript(debugger, cursor, &reference->subscripts[reference->subscript_count++],
                            fault))
            return false;
    } while (reference->subscript_count < MAX_DIMENSIONS && scan_char(cursor, ','));
    return scan_char(cursor, ')') || FAIL_AT(fault, *cursor, "a ) is missing");
}

void basic_reference_add(const Reference *reference, Text *text)
{
    text_add(text, "%s", reference->name);
    for (size_t i = 0; i < reference->subscript_count; i++)
        text_add(text, "%c%" PRIu64, i ? ',' : '(', reference->subscripts[i]);
    text_add(text, "%s", reference->subscript_count ? ")" : "");
}

static bool find_index(const Reference *reference, Element *element, Fault *fault)
{
    const BasicVariable *variable = &element->variable;
    element->index = 0;
    /* In Integer BASIC, A is A(0). */
    if (variable->type == TYPE_WORD && reference->subscript_count <= 1 &&
        reference->subscripts[0] == 0)
        return true;
    if (variable->dimensions != reference->subscript_count)
        return FAIL_AT(fault, reference->at, "%s takes %zu subscript%s", variable->name,
                       variable->dimensions, plural(variable->dimensions));
    for (size_t i = variable->dimensions; i-- > 0;) {
        if (reference->subscripts[i] >= variable->sizes[i])
            return FAIL_AT(fault, reference->at, "subscript %zu of %s goes up to %d", i + 1,
                           variable->name, variable->sizes[i] - 1);
        element->index = element->index * variable->sizes[i] + reference->subscripts[i];
    }
    return true;
}

bool basic_find(const Debugger *debugger, const Reference *reference, Element *element,
                Fault *fault)
{
    if (!basic_require(debugger, fault))
        return false;
    const Interpreter *basic = basic_interpreter(debugger);
    const BasicVariable *variable = &element->variable;
    VariableCursor cursor = basic->variables_begin(machine_ram(debugger->machine));
    while (basic->variables_next(&cursor, &element->variable, fault))
        if (strcmp(variable->name, reference->name) == 0 && variable->type != TYPE_FUNCTION &&
            (variable->dimensions > 0 || variable->type == TYPE_WORD ||
             reference->subscript_count == 0))
            return find_index(reference, element, fault);
    return !cursor.damaged &&
           FAIL_AT(fault, reference->at, "BASIC has no %s %s yet",
                   reference->subscript_count ? "array" : "variable", reference->name);
}

BasicValue basic_string_at(const uint8_t memory[0x10000], unsigned descriptor)
{
    BasicValue value = {TYPE_STRING, memory[(uint16_t)descriptor], {0}};
    for (size_t i = 0; i < value.size; i++)
        value.bytes[i] = memory[(uint16_t)(word_at(memory, descriptor + 1) + i)];
    return value;
}

BasicValue basic_value_of(const Debugger *debugger, const BasicVariable *variable, size_t index)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    const uint8_t *bytes = &memory[variable_element(variable, index)];
    BasicValue value = {.type = variable->type};
    switch (variable->type) {
    case TYPE_STRING: return basic_string_at(memory, variable_element(variable, index));
    case TYPE_INTEGER:
    case TYPE_WORD: {
        bool is_low_first = variable->type == TYPE_WORD;
        return (BasicValue){TYPE_INTEGER,
                            bytes[0] || bytes[1] ? 2 : 0,
                            {bytes[is_low_first], bytes[!is_low_first]}};
    }
    case TYPE_CHARACTERS:
        value.type = TYPE_STRING;
        for (; value.size < MIN(variable->room, LONGEST_STRING) && (bytes[value.size] & HIGH_BIT);
             value.size++)
            value.bytes[value.size] = bytes[value.size] & ~HIGH_BIT;
        return value;
    default:
        value.size = bytes[0] ? PACKED_SIZE : 0;
        memcpy(value.bytes, bytes, value.size);
        return value;
    }
}

void basic_add_value(const Debugger *debugger, const BasicValue *value, Text *text)
{
    if (value->type == TYPE_REAL) {
        number_add_printed(debugger, number_from_packed(value->bytes), text);
    } else if (value->type == TYPE_INTEGER) {
        text_add(text, "%d", (int16_t)(value->bytes[0] << 8 | value->bytes[1]));
    } else {
        text_add_char(text, '"');
        for (const uint8_t *byte = value->bytes; byte < value->bytes + value->size; byte++)
            text_add(text, *byte >= HIGH_BIT ? "\\x%02X" : *byte ? "%c" : "^@", *byte);
        text_add_char(text, '"');
    }
}

static void add_function(const uint8_t *memory, uint16_t value, Text *text)
{
    BasicVariable parameter;
    uint16_t start = word_at(memory, value);
    if (start == 0 || start >= RAM_END ||
        !variable_read_name(memory, (uint16_t)(word_at(memory, value + 2U) - NAME_SIZE),
                            &parameter)) {
        text_add(text, " is not defined");
        return;
    }
    BasicLine formula = {0, start, (uint16_t)(start + LONGEST_FORMULA)};
    formula.end = program_statement_end(memory, &formula);
    size_t unused = 0;
    text_add(text, "(%s) = ", parameter.name);
    program_add_text(text, memory, &formula, 0, &unused);
}

void basic_add_name(const BasicVariable *variable, size_t index, Text *text)
{
    text_add(text, "%s%s", variable->type == TYPE_FUNCTION ? "FN " : "", variable->name);
    for (size_t i = 0; i < variable->dimensions; index /= variable->sizes[i++])
        text_add(text, "%c%zu", i ? ',' : '(', index % variable->sizes[i]);
    text_add(text, "%s", variable->dimensions ? ")" : "");
}

void basic_add_element(const Debugger *debugger, const BasicVariable *variable, size_t index,
                       const char *equals, Text *text)
{
    basic_add_name(variable, index, text);
    if (variable->type == TYPE_FUNCTION) {
        add_function(machine_ram(debugger->machine), variable_element(variable, index), text);
        return;
    }
    BasicValue value = basic_value_of(debugger, variable, index);
    text_add(text, "%s", equals);
    basic_add_value(debugger, &value, text);
}

static bool add_store(Stores *stores, uint16_t address, const void *bytes, size_t size)
{
    stores->items[stores->count].address = address;
    stores->items[stores->count].size = size;
    memcpy(stores->items[stores->count++].bytes, bytes, size);
    return true;
}

static bool is_at_end(const char *text, Fault *fault)
{
    return !scan_blanks(&text) || FAIL_AT(fault, text, "did not expect %.40s here", text);
}

static bool plan_string(const uint8_t *memory, const Element *element, const char *text,
                        Stores *stores, Fault *fault)
{
    const BasicVariable *variable = &element->variable;
    const char *end = scan_char(&text, '"') ? strchr(text, '"') : NULL;
    if (!end)
        return FAIL_AT(fault, text, "a string goes in double quotes");
    size_t length = (size_t)(end - text);
    for (const char *at = text; at < end; at++)
        if ((*at & HIGH_BIT) || at - text == LONGEST_STRING)
            return FAIL_AT(fault, at, "a string has at most 255 characters, all ASCII");
    if (!is_at_end(end + 1, fault))
        return false;
    if (variable->type == TYPE_CHARACTERS) {
        if (length >= variable->room)
            return FAIL_AT(fault, text, "%s has room for %zu character%s", variable->name,
                           variable->room - 1, plural(variable->room - 1));
        uint8_t bytes[LONGEST_STRING + 1];
        for (size_t i = 0; i <= length; i++)
            bytes[i] = i < length ? (uint8_t)text[i] | HIGH_BIT : END_OF_CHARACTERS;
        return add_store(stores, variable->value, bytes, length + 1);
    }
    /* The text goes at the bottom of the string space, as Applesoft would put it. */
    if (word_at(memory, FRETOP) < word_at(memory, STREND) + length)
        return FAIL(fault, "BASIC has no room for the string until it collects its garbage");
    uint16_t start = (uint16_t)(word_at(memory, FRETOP) - length);
    const uint8_t descriptor[] = {(uint8_t)length, (uint8_t)start, (uint8_t)(start >> 8)};
    add_store(stores, start, text, length);
    add_store(stores, FRETOP, descriptor + 1, 2);
    return add_store(stores, variable_element(variable, element->index), descriptor, 3);
}

bool basic_plan_change(const Debugger *debugger, const Element *element, const char *text,
                       Stores *stores, Fault *fault)
{
    BasicType type = element->variable.type;
    uint16_t address = variable_element(&element->variable, element->index);
    stores->count = 0;
    if (type == TYPE_STRING || type == TYPE_CHARACTERS)
        return plan_string(machine_ram(debugger->machine), element, text, stores, fault);
    const char *at = text;
    double value = 0;
    if (!number_scan(&text, &value, fault) || !is_at_end(text, fault))
        return false;
    uint8_t bytes[PACKED_SIZE];
    if (type == TYPE_REAL) {
        BasicNumber number;
        if (!number_from_value(value, &number))
            return FAIL_AT(fault, at, "BASIC's numbers go up to 1.7E38");
        number_to_packed(number, bytes);
        return add_store(stores, address, bytes, PACKED_SIZE);
    }
    if (value < INT16_MIN || value >= INT16_MAX + 1)
        return FAIL_AT(fault, at, "an integer lies between -32768 and 32767");
    uint16_t whole = (uint16_t)(int)floor(value);
    bytes[type == TYPE_WORD] = (uint8_t)(whole >> 8);
    bytes[type != TYPE_WORD] = (uint8_t)whole;
    return add_store(stores, address, bytes, sizeof whole);
}

bool basic_has_variables(const Debugger *debugger)
{
    const Interpreter *basic = basic_interpreter(debugger);
    if (!basic)
        return false;
    VariableCursor cursor = basic->variables_begin(machine_ram(debugger->machine));
    BasicVariable variable;
    Fault ignored;
    return basic->variables_next(&cursor, &variable, &ignored);
}
