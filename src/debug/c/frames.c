#include "debug/c/frames.h"

#include "debug/basic/basic_variables.h"
#include "isa/opcodes.h"
#include "symbols/sources.h"

#include <string.h>

/* The runtime pushes argc and argv, and jumps to main. */
enum { MAINS_ARGUMENTS = 4 };

/* How far beneath the stack pointer of the call its frame's base is, or -1 if that is not known.
   Code that ends in a jump to a function has pushed arguments since that call. */
static int depth_of_base(const Debugger *debugger, const CFunction *function, uint16_t called)
{
    const Machine *machine = debugger->machine;
    /* A call through a pointer goes by way of a lone JMP. */
    if (called == function->entry ||
        (machine_peek(machine, called) == OP_JMP &&
         machine_peek_word(machine, (uint16_t)(called + 1)) == function->entry))
        return function->pushed;
    if (c_function_at(debugger, called))
        return function->is_variadic ? -1 : function->arguments_size;
    if (strcmp(function->name, "main") == 0)
        return MAINS_ARGUMENTS + function->pushed;
    bool has_stacked = function->is_variadic || function->arguments_size != function->pushed;
    return function->is_jumped_to && has_stacked ? -1 : function->pushed;
}

static bool has_sp(const Frame *call, const CFunction *function)
{
    return call->c_sp.address_plus_1 == function->sp_address + 1;
}

/* `own` is the call that led to it, and `inner` the one that it has made. Either may be NULL. */
static void find_base(const Debugger *debugger, const Frame *own, const Frame *inner, CFrame *frame)
{
    const CFunction *function = frame->function;
    if (!function->has_layout || (inner && !has_sp(inner, function)))
        return;
    frame->sp =
        inner ? inner->c_sp.value : machine_peek_word(debugger->machine, function->sp_address);
    if (frame->pc == function->entry) {
        frame->base = (uint16_t)(frame->sp - function->pushed);
        frame->has_base = true;
    } else if (own && has_sp(own, function)) {
        int depth = depth_of_base(debugger, function, own->entry);
        frame->base = (uint16_t)(own->c_sp.value - depth);
        frame->has_base = depth >= 0;
    }
}

void c_frames_of(const Debugger *debugger, CFrames *frames)
{
    frames->count = 0;
    if (debugger->sources->c.functions.count == 0)
        return;
    const MachineState *state = &debugger->machine->state;
    Frame calls[MAX_FRAMES];
    size_t count = call_stack(state, calls);
    bool owns_registers = true;
    for (unsigned number = 0; number <= count; number++) {
        const Frame *inner = number > 0 ? &calls[number - 1] : NULL;
        if (inner && inner->kind == CALL_PROMPT)
            return;
        CFrame frame = {number, .pc = inner ? inner->site : state->cpu.pc,
                        .owns_registers = owns_registers};
        frame.function = c_function_at(debugger, frame.pc);
        owns_registers &= frame.function && !frame.function->has_registers;
        if (!frame.function)
            continue;
        find_base(debugger, number < count ? &calls[number] : NULL, inner, &frame);
        frames->items[frames->count++] = frame;
    }
}

bool c_is_loaded(const Debugger *debugger)
{
    const CInfo *c = &debugger->sources->c;
    for (size_t i = c->functions.count; i-- > 0;)
        if (c->functions.items[i].size > 0)
            return true;
    return false;
}

bool c_is_current(const Debugger *debugger)
{
    CFrames frames;
    c_frames_of(debugger, &frames);
    return frames.count > 0 || (c_is_loaded(debugger) && !basic_has_variables(debugger));
}

void c_frame_choose(Debugger *debugger, unsigned number)
{
    debugger->chosen_frame = number;
    debugger->chosen_frame_at = debugger->machine->state.cycles;
}

size_t c_frame_chosen(const Debugger *debugger, const CFrames *frames)
{
    if (debugger->chosen_frame_at != debugger->machine->state.cycles)
        return 0;
    for (size_t i = 0; i < frames->count; i++)
        if (frames->items[i].number == debugger->chosen_frame)
            return i;
    return 0;
}

uint32_t c_line_at(const Debugger *debugger, uint16_t address)
{
    const LineSpan *span = sources_span_at(debugger->sources, debugger->symbols, address);
    return span && span->origin == ORIGIN_C ? span->line : 0;
}
