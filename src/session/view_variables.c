/* The values of BASIC's variables, as text. */
#include "session/views.h"

#include "basic/addresses.h"
#include "basic/program.h"
#include "debug/basic/number_text.h"
#include "machine/machine.h"

enum { LONGEST_FORMULA = 240 };

static void add_function(const uint8_t *memory, uint16_t value, Text *text)
{
    BasicVariable parameter;
    BasicLine formula = {0, word_at(memory, value), word_at(memory, value)};
    if (formula.text == 0 || formula.text >= RAM_END ||
        !variable_read_name(memory, (uint16_t)(word_at(memory, value + 2U) - NAME_SIZE),
                            &parameter)) {
        text_add(text, " is not defined");
        return;
    }
    for (bool quoted = false; formula.end - formula.text < LONGEST_FORMULA && memory[formula.end] &&
                              (quoted || memory[formula.end] != ':');
         formula.end++)
        quoted ^= memory[formula.end] == '"';
    size_t unused = 0;
    text_add(text, "(%s) = ", parameter.name);
    program_add_text(text, memory, &formula, 0, &unused);
}

void view_add_element(Debugger *debugger, const BasicVariable *variable, size_t index,
                      const char *equals, Text *text)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    uint16_t at = variable_element(variable, index);
    text_add(text, "%s%s", variable->type == TYPE_FUNCTION ? "FN " : "", variable->name);
    for (size_t i = 0; i < variable->dimensions; index /= variable->sizes[i++])
        text_add(text, "%c%zu", i ? ',' : '(', index % variable->sizes[i]);
    text_add(text, "%s%s", variable->dimensions ? ")" : "",
             variable->type == TYPE_FUNCTION ? "" : equals);
    switch (variable->type) {
    case TYPE_REAL: number_add_printed(debugger, number_from_packed(&memory[at]), text); break;
    case TYPE_INTEGER: text_add(text, "%d", (int16_t)(memory[at] << 8 | memory[at + 1])); break;
    case TYPE_STRING: view_add_string(memory, at, text); break;
    case TYPE_FUNCTION: add_function(memory, at, text); break;
    }
}

bool view_element_is_set(const uint8_t *memory, const BasicVariable *variable, size_t index)
{
    uint16_t at = variable_element(variable, index);
    return memory[at] || (variable->type == TYPE_INTEGER && memory[at + 1]);
}
