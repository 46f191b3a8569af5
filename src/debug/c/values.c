#include "debug/c/values.h"

#include "debug/saved_caller.h"
#include "symbols/sources.h"

#include <inttypes.h>

static const char not_made[] = "its declaration has not run yet";

bool c_is_scalar(const CVariable *variable)
{
    return variable->type != C_AGGREGATE &&
           (variable->size == 1 || variable->size == 2 || variable->size == 4);
}

int64_t c_number_of(const CVariable *variable, uint32_t bits)
{
    int64_t range = INT64_C(1) << (8 * variable->size);
    int64_t number = bits & (range - 1);
    return variable->type == C_SIGNED && number >= range / 2 ? number - range : number;
}

/* Its slot may hold an operand of the expression that gives it its first value. */
static bool is_being_declared(const Debugger *debugger, const CVariable *variable,
                              const CFrame *frame)
{
    if (variable->first_line == 0 || variable->first_line >= frame->function->last_line)
        return false;
    uint32_t line = c_line_at(debugger, frame->pc);
    return line > 0 && line <= variable->first_line;
}

/* These return why it is not known, or NULL. */
static const char *find_on_stack(const Debugger *debugger, const CFrame *frame, CValue *value)
{
    const CVariable *variable = value->variable;
    const CFunction *function = frame->function;
    if (!function->has_layout)
        return "the program's binary was not found beside its debug file";
    if (!frame->has_base)
        return "the call of its function was not seen";
    value->address = (uint16_t)(frame->base + variable->offset);
    if (function->is_variadic && variable->is_argument) {
        /* The named arguments are the top of so many bytes as the count at the base. */
        if (function->arguments_size < 0)
            return "the debug file does not tell where it is";
        if (frame->pc == function->entry && frame->number > 0)
            return not_made;
        uint8_t count = frame->pc == function->entry ? debugger->machine->state.cpu.y
                                                     : machine_peek(debugger->machine, frame->base);
        value->address += count + 1 - function->arguments_size;
    }
    value->has_address = true;
    value->is_in_cpu = frame->pc == function->entry && frame->number == 0 && function->pushed &&
                       variable->is_argument && variable->offset == 0;
    if (value->is_in_cpu)
        return NULL;
    if ((int16_t)(value->address - frame->sp) < 0)
        return frame->pc >= function->leaving && frame->pc > function->body
                   ? "its function is returning"
                   : not_made;
    return is_being_declared(debugger, variable, frame) ? not_made : NULL;
}

static const char *find_in_registers(const Debugger *debugger, const CFrame *frame, CValue *value)
{
    const CFunction *function = frame->function;
    const char *unknown = find_on_stack(debugger, frame, value);
    if (value->variable->is_argument && frame->pc == function->entry)
        return unknown;
    value->address = value->variable->address;
    value->has_address = true;
    if (unknown || frame->pc < function->body)
        return unknown ? unknown : not_made;
    if (!frame->owns_registers)
        return "it is a register variable, which the routine that was called may be using";
    return frame->pc > function->leaving
               ? "it is a register variable, and the caller's may have been put back"
               : NULL;
}

static const char *find(const Debugger *debugger, const CFrame *frame, CValue *value)
{
    switch (value->variable->storage) {
    case C_REPLACED: return "it belongs to an earlier build";
    case C_UNRECORDED: return "cc65 does not record where it is";
    case C_STATIC:
        value->address = value->variable->address;
        value->has_address = true;
        return NULL;
    default: break;
    }
    if (!frame)
        return "its function is not running";
    return value->variable->storage == C_STACK ? find_on_stack(debugger, frame, value)
                                               : find_in_registers(debugger, frame, value);
}

static uint16_t sreg_of(const Debugger *debugger, const CVariable *variable)
{
    return c_function_of(debugger, variable)->sp_address + C_SREG;
}

CValue c_value_in(const Debugger *debugger, const CVariable *variable, const CFrame *frame)
{
    const Machine *machine = debugger->machine;
    CValue value = {.variable = variable};
    value.unknown = find(debugger, frame, &value);
    if (!value.unknown && variable->size == 0)
        value.unknown = "the debug file does not tell its size";
    if (value.unknown)
        return value;
    uint32_t low = value.is_in_cpu ? (uint32_t)(machine->state.cpu.a | machine->state.cpu.x << 8)
                                   : machine_peek_word(machine, value.address);
    uint32_t high = machine_peek_word(machine, value.is_in_cpu ? sreg_of(debugger, variable)
                                                               : (uint16_t)(value.address + 2));
    value.number = c_is_scalar(variable) ? c_number_of(variable, low | high << 16) : value.address;
    return value;
}

CValue c_value_now(const Debugger *debugger, const CVariable *variable)
{
    if (variable->storage == C_STACK || variable->storage == C_REGISTER) {
        CFrames frames;
        c_frames_of(debugger, &frames);
        for (size_t i = c_frame_chosen(debugger, &frames); i < frames.count; i++)
            if (frames.items[i].function == c_function_of(debugger, variable))
                return c_value_in(debugger, variable, &frames.items[i]);
    }
    return c_value_in(debugger, variable, NULL);
}

const CVariable *c_element_kind(const CVariable *variable)
{
    static char name[] = "the element";
    static const CVariable kinds[] = {
        {name, .type = C_UNSIGNED, .size = 1}, {name, .type = C_SIGNED, .size = 1},
        {name, .type = C_UNSIGNED, .size = 2}, {name, .type = C_SIGNED, .size = 2},
        {name, .type = C_UNSIGNED, .size = 4}, {name, .type = C_SIGNED, .size = 4},
        {name, .type = C_POINTER, .size = 2}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].type == variable->element.type && kinds[i].size == variable->element.size)
            return &kinds[i];
    return NULL;
}

bool c_check_has_elements(const CVariable *variable, Fault *fault)
{
    const char *name = variable->name;
    if (variable->type == C_SIGNED || variable->type == C_UNSIGNED)
        return FAIL(fault, "%s is not an array or a pointer", name);
    return c_element_kind(variable) ||
           FAIL(fault,
                "%s is not known to hold or point to numbers, so count in bytes: [%s+2] is a "
                "char, word(%s+2) an int",
                name, name, name);
}

unsigned c_element_count(const CVariable *variable)
{
    const CVariable *kind = c_element_kind(variable);
    return kind && variable->type == C_AGGREGATE ? variable->size / kind->size : 0;
}

CValue c_element_at(const Debugger *debugger, const CVariable *whole, uint16_t address)
{
    CVariable element = *c_element_kind(whole);
    element.address = address;
    CValue value = c_value_in(debugger, &element, NULL);
    value.variable = c_element_kind(whole);
    return value;
}

CValue c_element_of(const Debugger *debugger, const CValue *whole, int64_t index)
{
    uint64_t offset = (uint64_t)index * whole->variable->element.size;
    return c_element_at(debugger, whole->variable, (uint16_t)((uint64_t)whole->number + offset));
}

CValues c_values_of(const Debugger *debugger, const CFrame *frame)
{
    const CInfo *c = &debugger->sources->c;
    uint32_t line = frame ? c_line_at(debugger, frame->pc) : 0;
    CValues values = {0};
    for (size_t n = 0; n < c->variables.count; n++) {
        /* The debug file has the globals last first. */
        const CVariable *each = &c->variables.items[frame ? n : c->variables.count - 1 - n];
        if (each->storage != C_REPLACED && c_is_in_block(each, line) &&
            c_function_of(debugger, each) == (frame ? frame->function : NULL))
            LIST_ADD(values, c_value_in(debugger, each, frame));
    }
    return values;
}

bool c_value_check(const CValue *value, Fault *fault)
{
    return !value->unknown ||
           FAIL(fault, "%s cannot be known here: %s", value->variable->name, value->unknown);
}

bool c_value_accepts(const CValue *value, int64_t number, Fault *fault)
{
    const CVariable *variable = value->variable;
    if (!c_value_check(value, fault))
        return false;
    if (!c_is_scalar(variable))
        return FAIL(fault, "%s is not one number; change its bytes, from $%04X", variable->name,
                    value->address);
    int64_t range = INT64_C(1) << (8 * variable->size);
    return (number >= -range / 2 && number < range) ||
           FAIL(fault, "#%" PRId64 " does not fit: %s has %u byte%s", number, variable->name,
                variable->size, plural(variable->size));
}

bool c_value_set(Debugger *debugger, const CValue *value, int64_t number, Fault *fault)
{
    if (!c_value_accepts(value, number, fault))
        return false;
    size_t size = value->variable->size;
    uint8_t bytes[sizeof(uint32_t)];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)((uint64_t)number >> (8 * i));
    if (!value->is_in_cpu) {
        debugger_poke(debugger, value->address, bytes, size);
        return true;
    }
    Registers cpu = debugger->machine->state.cpu;
    cpu.a = bytes[0];
    cpu.x = size > 1 ? bytes[1] : cpu.x;
    debugger_set_registers(debugger, cpu);
    if (size == sizeof bytes)
        debugger_poke(debugger, sreg_of(debugger, value->variable), bytes + 2, 2);
    return true;
}
