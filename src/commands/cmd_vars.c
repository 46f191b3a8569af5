/* /vars: BASIC's variables, shown and changed. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "basic/variables.h"
#include "debug/basic/number_text.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/requirements.h"
#include "session/views.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { ELEMENTS_IN_BRIEF = 24, LONGEST_STRING = 255 };

static void show_element(Session *session, const BasicVariable *variable, size_t index)
{
    Text text;
    text_clear(&text);
    view_add_element(session->debugger, variable, index, " = ", &text);
    output_line(&session->output, STYLE_PLAIN, "%s%s", variable->dimensions ? "  " : "",
                text.chars);
}

/* In brief, an array shows only its first elements that are not zero or empty. */
static void show_variable(Session *session, const BasicVariable *variable, bool in_brief)
{
    const uint8_t *memory = machine_ram(session_machine(session));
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
        bool is_set = view_element_is_set(memory, variable, i);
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

/* A variable as the user wrote it. Only two characters of its name count. */
typedef struct {
    const char *at;
    Text name;
    size_t subscript_count;
    uint64_t subscripts[MAX_DIMENSIONS];
} Reference;

static bool read_reference(Session *session, const char **cursor, Reference *reference)
{
    reference->at = *cursor;
    text_clear(&reference->name);
    if (!isalpha((unsigned char)**cursor))
        return FAIL_AT(&session->fault, *cursor, "a variable's name is needed here");
    for (; isalnum((unsigned char)**cursor); ++*cursor)
        if (reference->name.length < NAME_SIZE)
            text_add_char(&reference->name, (char)toupper((unsigned char)**cursor));
    if (**cursor == '$' || **cursor == '%')
        text_add_char(&reference->name, *(*cursor)++);
    if (!scan_char(cursor, '(') || scan_char(cursor, ')'))
        return true;
    do {
        if (!argument_decimal(session, cursor, "a subscript",
                              &reference->subscripts[reference->subscript_count++]))
            return false;
    } while (reference->subscript_count < MAX_DIMENSIONS && scan_char(cursor, ','));
    return scan_char(cursor, ')') || FAIL_AT(&session->fault, *cursor, "a ) is missing");
}

static bool find_index(Session *session, const BasicVariable *variable, const Reference *reference,
                       size_t *index)
{
    if (variable->dimensions != reference->subscript_count)
        return FAIL_AT(&session->fault, reference->at, "%s takes %zu subscript%s", variable->name,
                       variable->dimensions, plural(variable->dimensions));
    *index = 0;
    for (size_t i = variable->dimensions; i-- > 0;) {
        if (reference->subscripts[i] >= variable->sizes[i])
            return FAIL_AT(&session->fault, reference->at, "subscript %zu of %s goes up to %d",
                           i + 1, variable->name, variable->sizes[i] - 1);
        *index = *index * variable->sizes[i] + reference->subscripts[i];
    }
    return true;
}

/* The text goes at the bottom of the string space, as BASIC would put it. */
static bool set_string(Session *session, uint16_t descriptor, const char *text)
{
    const uint8_t *memory = machine_ram(session_machine(session));
    const char *end = scan_char(&text, '"') ? strchr(text, '"') : NULL;
    if (!end)
        return FAIL_AT(&session->fault, text, "a string goes in double quotes");
    size_t length = (size_t)(end - text);
    for (const char *at = text; at < end; at++)
        if ((*at & 0x80) || at - text == LONGEST_STRING)
            return FAIL_AT(&session->fault, at, "a string has at most 255 characters, all ASCII");
    if (!argument_end(session, end + 1))
        return false;
    if (word_at(memory, FRETOP) < word_at(memory, STREND) + length)
        return FAIL(&session->fault,
                    "BASIC has no room for the string until it collects its garbage");
    uint16_t start = (uint16_t)(word_at(memory, FRETOP) - length);
    const uint8_t described[] = {(uint8_t)length, (uint8_t)start, (uint8_t)(start >> 8)};
    session_poke(session, start, (const uint8_t *)text, length);
    session_poke(session, FRETOP, described + 1, 2);
    session_poke(session, descriptor, described, sizeof described);
    return true;
}

static bool set_value(Session *session, BasicType type, uint16_t address, const char *text)
{
    if (type == TYPE_STRING)
        return set_string(session, address, text);
    const char *at = text;
    double value = 0;
    if (!number_scan(&text, &value, &session->fault) || !argument_end(session, text))
        return false;
    BasicNumber number;
    if (type == TYPE_INTEGER ? value < INT16_MIN || value >= INT16_MAX + 1
                             : !number_from_value(value, &number))
        return FAIL_AT(&session->fault, at, "%s",
                       type == TYPE_INTEGER ? "an integer lies between -32768 and 32767"
                                            : "BASIC's numbers go up to 1.7E38");
    if (type == TYPE_INTEGER) {
        uint16_t whole = (uint16_t)(int)floor(value);
        session_poke(session, address, (uint8_t[]){(uint8_t)(whole >> 8), (uint8_t)whole}, 2);
    } else {
        uint8_t bytes[PACKED_SIZE];
        number_to_packed(number, bytes);
        session_poke(session, address, bytes, PACKED_SIZE);
    }
    return true;
}

static bool show_or_set_named(Session *session, const char *arguments)
{
    Reference reference = {0};
    if (!read_reference(session, &arguments, &reference))
        return false;
    bool sets = scan_char(&arguments, '=');
    if (!sets && !argument_end(session, arguments))
        return false;
    bool is_one_value = sets || reference.subscript_count > 0;
    bool found = false;
    VariableCursor cursor = variables_begin(machine_ram(session_machine(session)));
    for (BasicVariable variable; variables_next(&cursor, &variable, &session->fault);) {
        bool can_be_meant = variable.type != TYPE_FUNCTION &&
                            (variable.dimensions > 0 || reference.subscript_count == 0);
        if (strcmp(variable.name, reference.name.chars) != 0 || (is_one_value && !can_be_meant))
            continue;
        found = true;
        size_t index = 0;
        if (!is_one_value)
            show_variable(session, &variable, false);
        else if (!find_index(session, &variable, &reference, &index))
            return false;
        else if (sets)
            return set_value(session, variable.type, variable_element(&variable, index), arguments);
        else
            show_element(session, &variable, index);
    }
    return !cursor.damaged &&
           (found ||
            FAIL_AT(&session->fault, reference.at, "BASIC has no %s %s yet",
                    reference.subscript_count ? "array" : "variable", reference.name.chars));
}

bool command_vars(Session *session, const char *arguments)
{
    if (!require_basic(session))
        return false;
    if (argument_is_next(&arguments))
        return show_or_set_named(session, arguments);
    VariableCursor cursor = variables_begin(machine_ram(session_machine(session)));
    size_t count = 0;
    for (BasicVariable variable; variables_next(&cursor, &variable, &session->fault); count++)
        show_variable(session, &variable, true);
    if (count == 0 && !cursor.damaged)
        session_remark(session, "There are no variables.");
    return !cursor.damaged;
}
