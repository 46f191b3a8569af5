/* The variables of whichever BASIC is mapped, as data. Its row's variables_begin and
   variables_next list them.

       basic_reference_read(debugger, &cursor, &reference, &fault);      M(2)
       basic_find(debugger, &reference, &element, &fault);
       basic_add_element(debugger, &element.variable, element.index, "=", &text);
       basic_plan_change(debugger, &element, "1.5", &stores, &fault);    then poke each store */
#ifndef DEBUG_BASIC_BASIC_VARIABLES_H
#define DEBUG_BASIC_BASIC_VARIABLES_H

#include "base/text.h"
#include "basic/variables.h"
#include "debug/debugger.h"

enum { LONGEST_STRING = 255 };

/* A variable as the user wrote it, with only the letters of its name that count. */
typedef struct {
    const char *at;
    char name[LONGEST_BASIC_NAME + 1];
    size_t subscript_count;
    uint64_t subscripts[MAX_DIMENSIONS];
} Reference;

/* A simple variable, with index 0, or one element of an array. */
typedef struct {
    BasicVariable variable;
    size_t index;
} Element;

/* A copy of a value: a packed TYPE_REAL, a TYPE_INTEGER with its high byte first, or the characters
   of a TYPE_STRING. Zero and the empty string have size 0. */
typedef struct {
    BasicType type;
    size_t size;
    uint8_t bytes[LONGEST_STRING];
} BasicValue;

typedef struct {
    size_t count;
    struct {
        uint16_t address;
        size_t size;
        uint8_t bytes[LONGEST_STRING + 1];
    } items[3];
} Stores;

bool basic_has_variables(const Debugger *debugger);

/* A subscript may be any BASIC expression, and is worked out now. */
bool basic_reference_read(const Debugger *debugger, const char **cursor, Reference *reference,
                          Fault *fault);
void basic_reference_add(const Reference *reference, Text *text);
bool basic_find(const Debugger *debugger, const Reference *reference, Element *element,
                Fault *fault);

BasicValue basic_value_of(const Debugger *debugger, const BasicVariable *variable, size_t index);

/* Applesoft's string, from its descriptor. */
BasicValue basic_string_at(const uint8_t memory[0x10000], unsigned descriptor);

/* A number as PRINT shows it; a string in quotes. */
void basic_add_value(const Debugger *debugger, const BasicValue *value, Text *text);

/* Adds "A(2)"; the second goes on with `equals` and its value, or with a function's definition. */
void basic_add_name(const BasicVariable *variable, size_t index, Text *text);
void basic_add_element(const Debugger *debugger, const BasicVariable *variable, size_t index,
                       const char *equals, Text *text);

/* The stores that give it a value. `text` is a decimal number or a string in quotes. */
bool basic_plan_change(const Debugger *debugger, const Element *element, const char *text,
                       Stores *stores, Fault *fault);

#endif
