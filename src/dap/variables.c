/* Scopes and their variables. A reference is a Scope, plus SCOPE_COUNT times the number of the C
   frame or the position of the BASIC array. A C array's has both its frame and its index. */
#include "dap/adapter.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "commands/handlers.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/basic_variables.h"
#include "debug/basic/number_text.h"
#include "debug/breakpoint_resolution.h"
#include "debug/c/values.h"
#include "symbols/sources.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    SCOPE_NONE,
    SCOPE_REGISTERS,
    SCOPE_FLAGS,
    SCOPE_LOCALS,
    SCOPE_GLOBALS,
    SCOPE_ELEMENTS, /* of a C array, or behind a pointer */
    SCOPE_BASIC,
    SCOPE_ARRAY,
    SCOPE_FLOATS,
    SCOPE_SWEET16,
    SCOPE_COUNT
} Scope;

enum { FRAME_COUNT = MAX_FRAMES + 1 };

static json_int_t reference_in(const json_t *arguments)
{
    return MAX(get_number(arguments, "variablesReference", 0), 0);
}

static void add_scope(json_t *scopes, const char *name, json_int_t reference, const char *hint)
{
    json_array_append_new(scopes,
                          json_pack("{ss sI sb ss*}", "name", name, "variablesReference", reference,
                                    "expensive", false, "presentationHint", hint));
}

bool request_scopes(Adapter *adapter, const json_t *arguments, json_t *body)
{
    const Debugger *debugger = adapter->session->debugger;
    FrameKind frame = frame_choose(adapter, arguments);
    json_t *scopes = put_array(body, "scopes");
    if (frame.is_c)
        add_scope(scopes, "Locals", SCOPE_LOCALS + SCOPE_COUNT * frame.number, "locals");
    if (c_is_loaded(debugger))
        add_scope(scopes, "Globals", SCOPE_GLOBALS, NULL);
    if (frame.is_basic ||
        (basic_is_mapped(debugger) && !c_is_loaded(debugger) && basic_has_variables(debugger)))
        add_scope(scopes, "BASIC variables", SCOPE_BASIC, "locals");
    if (frame.is_sweet16)
        add_scope(scopes, "SWEET16", SCOPE_SWEET16, "registers");
    add_scope(scopes, "Registers", SCOPE_REGISTERS, "registers");
    add_scope(scopes, "Flags", SCOPE_FLAGS, "registers");
    if (basic_interpreter(debugger) == &applesoft_interpreter)
        add_scope(scopes, "FAC and ARG", SCOPE_FLOATS, NULL);
    if (!frame.is_sweet16 && sweet16_is_available(debugger))
        add_scope(scopes, "SWEET16", SCOPE_SWEET16, "registers");
    return true;
}

static json_t *add_variable(json_t *list, const char *name, const char *format, ...) PRINTF_LIKE(3);

static json_t *add_variable(json_t *list, const char *name, const char *format, ...)
{
    Text value;
    TEXT_OF_ARGUMENTS(&value, format);
    json_t *variable = append_object(list);
    put_text(variable, "name", name);
    put_text(variable, "value", value.chars);
    put_number(variable, "variablesReference", 0);
    return variable;
}

static void list_registers(const Registers *cpu, json_t *list)
{
    add_variable(list, "A", "$%02X", cpu->a);
    add_variable(list, "X", "$%02X", cpu->x);
    add_variable(list, "Y", "$%02X", cpu->y);
    add_variable(list, "P", "$%02X", cpu->p);
    put_address(add_variable(list, "S", "$%02X", cpu->s), "memoryReference", STACK_PAGE + cpu->s);
    put_address(add_variable(list, "PC", "$%04X", cpu->pc), "memoryReference", cpu->pc);
}

static void list_flags(uint8_t flags, json_t *list)
{
    static const char letters[] = "NV  DIZC";
    for (int i = 0; letters[i]; i++)
        if (letters[i] != ' ')
            add_variable(list, (char[]){letters[i], '\0'}, "%d", flags >> (7 - i) & 1);
}

static void list_sweet16(const Machine *machine, json_t *list)
{
    for (int number = 0; number < 16; number++) {
        Text name;
        text_set(&name, "R%d", number);
        uint16_t value = sweet16_register(machine, number);
        put_address(add_variable(list, name.chars, "$%04X", value), "memoryReference", value);
    }
}

static void add_float(const Debugger *debugger, const char *name, uint16_t address, json_t *list)
{
    Text value;
    text_clear(&value);
    number_add_printed(debugger, number_from_unpacked(machine_ram(debugger->machine) + address, 0),
                       &value);
    put_address(add_variable(list, name, "%s", value.chars), "memoryReference", address);
}

/* The caller frees the list. */
static CValues c_values_in(Debugger *debugger, json_int_t reference)
{
    if (reference % SCOPE_COUNT == SCOPE_GLOBALS)
        return c_values_of(debugger, NULL);
    CFrames frames;
    c_frames_of(debugger, &frames);
    for (size_t i = 0; i < frames.count; i++)
        if (frames.items[i].number == reference / SCOPE_COUNT) {
            c_frame_choose(debugger, frames.items[i].number);
            return c_values_of(debugger, &frames.items[i]);
        }
    return (CValues){0};
}

static json_t *add_c_value(const Debugger *debugger, const char *name, const CValue *value,
                           json_t *list)
{
    Text text;
    text_clear(&text);
    bool is_struct = !c_is_scalar(value->variable) && !c_element_kind(value->variable);
    c_value_add_text(debugger, value, is_struct && !value->unknown, &text);
    json_t *variable = add_variable(list, name, "%s", text.chars);
    put_text(variable, "evaluateName", name);
    if (value->has_address)
        put_address(variable, "memoryReference", value->address);
    return variable;
}

static void list_c(Debugger *debugger, json_int_t reference, json_t *list)
{
    CValues values = c_values_in(debugger, reference);
    for (size_t i = 0; i < values.count; i++) {
        const CValue *value = &values.items[i];
        json_t *variable = add_c_value(debugger, value->variable->name, value, list);
        if (value->unknown || !c_element_kind(value->variable))
            continue;
        json_int_t index = value->variable - debugger->sources->c.variables.items;
        put_number(variable, "variablesReference",
                   SCOPE_ELEMENTS + SCOPE_COUNT * (reference / SCOPE_COUNT + FRAME_COUNT * index));
        put_number(variable, "indexedVariables", MAX(c_element_count(value->variable), 1));
    }
    free(values.items);
}

/* The elements that the arguments ask for, of so many. */
static size_t page_of(const json_t *arguments, size_t count, size_t *end)
{
    size_t first = (size_t)MAX(get_number(arguments, "start", 0), 0);
    json_int_t most = get_number(arguments, "count", 0);
    *end = most > 0 ? MIN(first + (size_t)most, count) : count;
    return first;
}

static void list_elements(Debugger *debugger, const json_t *arguments, json_t *list)
{
    json_int_t which = reference_in(arguments) / SCOPE_COUNT;
    const CInfo *c = &debugger->sources->c;
    if ((size_t)(which / FRAME_COUNT) >= c->variables.count)
        return;
    c_frame_choose(debugger, (unsigned)(which % FRAME_COUNT));
    CValue whole = c_value_now(debugger, &c->variables.items[which / FRAME_COUNT]);
    if (whole.unknown || !c_element_kind(whole.variable))
        return;
    size_t end = 0;
    for (size_t i = page_of(arguments, MAX(c_element_count(whole.variable), 1), &end); i < end;
         i++) {
        Text name;
        text_set(&name, "%s[%zu]", whole.variable->name, i);
        CValue element = c_element_of(debugger, &whole, (int64_t)i);
        add_c_value(debugger, name.chars, &element, list);
    }
}

static void add_element(const Debugger *debugger, const BasicVariable *variable, size_t index,
                        json_t *list)
{
    Text name;
    Text whole;
    text_set(&name, "]");
    text_clear(&whole);
    basic_add_name(variable, index, &name);
    basic_add_element(debugger, variable, index, "=", &whole);
    const char *equals = strchr(whole.chars, '=');
    put_text(add_variable(list, name.chars + 1, "%s", equals ? equals + 1 : whole.chars),
             "evaluateName", name.chars);
}

static void add_array(const BasicVariable *variable, json_int_t position, json_t *list)
{
    Text name;
    Text sizes;
    text_set(&name, "%s()", variable->name);
    text_clear(&sizes);
    for (size_t i = 0; i < variable->dimensions; i++)
        text_add(&sizes, "%s%d", i ? "," : "", variable->sizes[i] - 1);
    json_t *array = add_variable(list, name.chars, "DIM %s(%s)", variable->name, sizes.chars);
    put_number(array, "variablesReference", SCOPE_ARRAY + SCOPE_COUNT * position);
    put_number(array, "indexedVariables", (json_int_t)variable->count);
}

static void list_basic(const Debugger *debugger, const json_t *arguments, json_t *list)
{
    const Interpreter *basic = basic_interpreter(debugger);
    if (!basic)
        return;
    json_int_t reference = reference_in(arguments);
    VariableCursor cursor = basic->variables_begin(machine_ram(debugger->machine));
    BasicVariable variable;
    Fault ignored;
    for (json_int_t position = 0; basic->variables_next(&cursor, &variable, &ignored); position++) {
        size_t end = 0;
        size_t first = page_of(arguments, variable.count, &end);
        if (reference % SCOPE_COUNT == SCOPE_ARRAY)
            for (size_t i = first; position == reference / SCOPE_COUNT && i < end; i++)
                add_element(debugger, &variable, i, list);
        else if (variable.dimensions > 0)
            add_array(&variable, position, list);
        else
            add_element(debugger, &variable, 0, list);
    }
}

bool request_variables(Adapter *adapter, const json_t *arguments, json_t *body)
{
    Debugger *debugger = adapter->session->debugger;
    const Registers *cpu = &debugger->machine->state.cpu;
    Scope scope = (Scope)(reference_in(arguments) % SCOPE_COUNT);
    json_t *list = put_array(body, "variables");
    bool is_array = scope == SCOPE_ARRAY || scope == SCOPE_ELEMENTS;
    if (strcmp(get_text(arguments, "filter"), is_array ? "named" : "indexed") == 0)
        return true;
    switch (scope) {
    case SCOPE_REGISTERS: list_registers(cpu, list); break;
    case SCOPE_FLAGS: list_flags(cpu->p, list); break;
    case SCOPE_LOCALS:
    case SCOPE_GLOBALS: list_c(debugger, reference_in(arguments), list); break;
    case SCOPE_ELEMENTS: list_elements(debugger, arguments, list); break;
    case SCOPE_BASIC:
    case SCOPE_ARRAY: list_basic(debugger, arguments, list); break;
    case SCOPE_SWEET16: list_sweet16(debugger->machine, list); break;
    case SCOPE_FLOATS:
        add_float(debugger, "FAC", FAC, list);
        add_float(debugger, "ARG", ARG, list);
        break;
    default: return FAIL(&adapter->fault, "there are no variables with that reference");
    }
    return true;
}

/* Copies the value and the address of the variable that the arguments name. */
static bool find_variable(Adapter *adapter, const json_t *arguments, json_t *found)
{
    json_t *all = json_object();
    request_variables(adapter, arguments, all);
    const json_t *list = json_object_get(all, "variables");
    const char *name = get_text(arguments, "name");
    const json_t *variable = NULL;
    for (size_t i = 0; i < json_array_size(list) && !variable; i++)
        if (strcmp(get_text(json_array_get(list, i), "name"), name) == 0)
            variable = json_array_get(list, i);
    json_object_set(found, "value", json_object_get(variable, "value"));
    json_object_set(found, "memoryReference", json_object_get(variable, "memoryReference"));
    bool exists = variable != NULL;
    json_decref(all);
    return exists || FAIL(&adapter->fault, "there is no variable %.40s here", name);
}

/* Listing a C frame has chosen it, so /vars finds the right variable. */
bool request_set_variable(Adapter *adapter, const json_t *arguments, json_t *body)
{
    Session *session = adapter->session;
    Scope scope = (Scope)(reference_in(arguments) % SCOPE_COUNT);
    const char *name = get_text(arguments, "name");
    const char *value = get_text(arguments, "value");
    if (!find_variable(adapter, arguments, body))
        return false;
    Buffer line = {0};
    buffer_print(&line, scope == SCOPE_FLAGS ? "flag(%s)=" : "%s=", name);
    buffer_add(&line, value, strlen(value) + 1);
    Handler *set = scope >= SCOPE_LOCALS && scope <= SCOPE_ARRAY ? command_vars : command_set;
    bool is_set = set(session, (const char *)line.items);
    free(line.items);
    text_clear(&session->warning);
    if (!is_set)
        return FAIL(&adapter->fault, "%s", session->fault.message);
    debugger_refresh(session->debugger);
    find_variable(adapter, arguments, body);
    return true;
}

/* As /watch takes it. */
static bool name_data(Adapter *adapter, const json_t *arguments, Text *id)
{
    const char *name = get_text(arguments, "name");
    Scope scope = (Scope)(reference_in(arguments) % SCOPE_COUNT);
    json_t *found = json_object();
    bool exists = scope == SCOPE_NONE || find_variable(adapter, arguments, found);
    json_decref(found);
    if (!exists)
        return false;
    if (scope == SCOPE_REGISTERS || scope == SCOPE_FLAGS)
        return FAIL(&adapter->fault, "a register cannot be watched; /until if runs to a change");
    if (strstr(name, "()"))
        return FAIL(&adapter->fault, "watch one element of the array");
    bool is_basic = scope == SCOPE_BASIC || scope == SCOPE_ARRAY ||
                    (scope == SCOPE_NONE && frame_choose(adapter, arguments).is_basic &&
                     *name != ']' && !get_flag(arguments, "asAddress"));
    json_int_t size = get_number(arguments, "bytes", 0);
    json_int_t first = 0;
    Place place = {0};
    if (scope == SCOPE_FLOATS) {
        first = strcmp(name, "FAC") == 0 ? FAC : ARG;
        size = UNPACKED_SIZE;
    } else if (scope == SCOPE_SWEET16) {
        first = 2 * strtol(name + 1, NULL, 10);
        size = 2;
    } else if (is_basic || (size < 1 && !starts_with(name, "0x"))) {
        text_set(id, "%s%s", is_basic ? "]" : "", name);
        return true;
    } else if (!reference_read(adapter, arguments, "name", &place, &first)) {
        return false;
    }
    text_set(id, "%s%s$%04llX.$%04llX", bank_name(place.bank), place.bank ? ":" : "",
             (unsigned long long)first, (unsigned long long)(first + MAX(size, 1) - 1));
    return true;
}

bool request_data_info(Adapter *adapter, const json_t *arguments, json_t *body)
{
    Text id;
    Breakpoint trial = {.kind = BREAK_WATCH};
    ReadContext context = adapter_context(adapter);
    bool can =
        name_data(adapter, arguments, &id) &&
        (id.chars[0] == ']' || breakpoint_read_place(&context, &(const char *){id.chars}, &trial));
    breakpoint_free(&trial);
    put_text(body, "description", can ? get_text(arguments, "name") : adapter->fault.message);
    json_object_set_new(body, "dataId", can ? text_as_json(id.chars, id.length) : json_null());
    if (can)
        json_object_set_new(body, "accessTypes",
                            id.chars[0] == ']' ? json_pack("[s]", "write")
                                               : json_pack("[sss]", "read", "write", "readWrite"));
    return true;
}
