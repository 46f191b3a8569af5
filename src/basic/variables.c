#include "basic/variables.h"

#include "basic/addresses.h"

#include <ctype.h>

enum { SIMPLE_SIZE = 7, ARRAY_HEADER_SIZE = 5 };

static size_t value_size(BasicType type)
{
    static const uint8_t sizes[] = {[TYPE_REAL] = 5,    [TYPE_STRING] = 3, [TYPE_FUNCTION] = 5,
                                    [TYPE_INTEGER] = 2, [TYPE_WORD] = 2,   [TYPE_CHARACTERS] = 0};
    return sizes[type];
}

VariableCursor variables_begin(const uint8_t memory[0x10000])
{
    return (VariableCursor){memory, word_at(memory, VARTAB), false};
}

bool variable_read_name(const uint8_t memory[0x10000], unsigned address, BasicVariable *variable)
{
    uint8_t first = memory[(uint16_t)address];
    uint8_t second = memory[(uint16_t)(address + 1)];
    variable->type = (BasicType)((first >> 7) * 2 + (second >> 7));
    first &= 0x7F;
    second &= 0x7F;
    static const char suffixes[] = {0, '$', 0, '%'};
    char *name = variable->name;
    *name++ = (char)first;
    if (second)
        *name++ = (char)second;
    *name++ = suffixes[variable->type];
    *name = '\0';
    return isupper(first) && (second == 0 || isupper(second) || isdigit(second));
}

uint16_t variable_element(const BasicVariable *variable, size_t index)
{
    return (uint16_t)(variable->value + index * (value_size(variable->type) + variable->room));
}

/* Returns the array's size in bytes, or 0 if its header does not agree with itself. */
static size_t read_array(const uint8_t *memory, unsigned at, BasicVariable *array)
{
    size_t size = word_at(memory, at + NAME_SIZE);
    array->dimensions = memory[at + ARRAY_HEADER_SIZE - 1];
    if (array->dimensions == 0 || array->dimensions > MAX_DIMENSIONS)
        return 0;
    for (size_t i = 0; i < array->dimensions && array->count <= size; i++) {
        const uint8_t *high = &memory[at + ARRAY_HEADER_SIZE + 2 * (array->dimensions - 1 - i)];
        array->sizes[i] = (uint16_t)(high[0] << 8 | high[1]);
        array->count *= array->sizes[i];
    }
    size_t header = ARRAY_HEADER_SIZE + 2 * array->dimensions;
    array->value = (uint16_t)(at + header);
    return array->count > 0 && size == header + array->count * value_size(array->type) ? size : 0;
}

bool variables_next(VariableCursor *cursor, BasicVariable *variable, Fault *fault)
{
    const uint8_t *memory = cursor->memory;
    unsigned simple = word_at(memory, VARTAB);
    unsigned arrays = word_at(memory, ARYTAB);
    unsigned end = word_at(memory, STREND);
    unsigned at = cursor->next;
    cursor->damaged = true;
    if (simple > arrays || arrays > end || end > RAM_END || (arrays - simple) % SIMPLE_SIZE != 0)
        return FAIL(fault,
                    "the variable table is damaged: VARTAB $%04X, ARYTAB $%04X and STREND $%04X do "
                    "not fit together",
                    simple, arrays, end);
    if (at < end) {
        *variable = (BasicVariable){.value = (uint16_t)(at + NAME_SIZE), .count = 1};
        if (!variable_read_name(memory, at, variable))
            return FAIL(fault, "the variable table is damaged: there is no name at $%04X", at);
        size_t size = at < arrays ? SIMPLE_SIZE : read_array(memory, at, variable);
        if (size == 0 || at + size > end)
            return FAIL(fault, "the array table is damaged: the size of %s, at $%04X, is wrong",
                        variable->name, at);
        cursor->next += (unsigned)size;
    }
    cursor->damaged = false;
    return at < end;
}
