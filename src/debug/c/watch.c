#include "debug/c/watch.h"

#include "debug/c/values.h"
#include "symbols/sources.h"

#include <stdlib.h>

/* cc65's code and its runtime are never longer than this between two bytes of one number. */
enum { INSTRUCTIONS_BETWEEN = 8, CYCLES_BETWEEN = INSTRUCTIONS_BETWEEN * 7 };

static const CVariable *variable_of(const Debugger *debugger, const CWatch *watch)
{
    const CVariable *variable = &debugger->sources->c.variables.items[watch->variable - 1];
    return watch->is_element ? c_element_kind(variable) : variable;
}

/* Once its function has returned, other calls use the same bytes. */
static bool is_there(const Debugger *debugger, const CVariable *variable, uint16_t address)
{
    if (variable->storage == C_STATIC)
        return true;
    CFrames frames;
    c_frames_of(debugger, &frames);
    for (size_t i = 0; i < frames.count; i++) {
        if (frames.items[i].function != c_function_of(debugger, variable))
            continue;
        CValue value = c_value_in(debugger, variable, &frames.items[i]);
        if (!value.unknown && value.address == address)
            return true;
    }
    return false;
}

/* The library clears the variables before it calls main. */
static bool is_starting_up(const Debugger *debugger)
{
    CFrames frames;
    c_frames_of(debugger, &frames);
    return frames.count == 0 && c_main_or(debugger, 0, UINT16_MAX) != 0;
}

static uint32_t bits_at(const Machine *machine, uint16_t address)
{
    return machine_peek_word(machine, address) |
           (uint32_t)machine_peek_word(machine, (uint16_t)(address + 2)) << 16;
}

/* Whether the next access of this kind to the number comes soon, and is to another byte. */
static bool goes_on(const Machine *machine, Range number, bool is_write, uint8_t bytes_done)
{
    Machine *spare = machine_spare(machine, NULL);
    int next = -1;
    for (int count = 0; count < INSTRUCTIONS_BETWEEN && next < 0; count++) {
        Step step;
        machine_clear_signals(spare);
        cpu_step(spare, &step);
        for (const BusCycle *cycle = step.cycles; cycle < step.cycles + step.cycle_count; cycle++)
            if (cycle->kind == (is_write ? CYCLE_WRITE : CYCLE_READ) &&
                cycle->address >= number.first && cycle->address <= number.last)
                next = cycle->address - number.first;
    }
    free(spare);
    return next >= 0 && !(bytes_done >> next & 1);
}

bool c_watch_counts(const Debugger *debugger, CWatch *watch, uint16_t first, const WatchHit *hit)
{
    if (!watch->variable)
        return true;
    const Machine *machine = debugger->machine;
    const CVariable *variable = variable_of(debugger, watch);
    if (!is_there(debugger, variable, first) || (!hit->by_host && is_starting_up(debugger)))
        return false;
    unsigned byte = (uint16_t)(hit->place.address - first);
    if (!c_is_scalar(variable) || byte >= variable->size)
        return true;
    /* INC makes two hits, in one instruction. */
    uint64_t since = machine->state.cycles - watch->cycle;
    if (since == 0 && watch->bytes_done && !hit->by_host)
        return false;
    if (!watch->bytes_done || since > CYCLES_BETWEEN) {
        watch->bytes_done = 0;
        watch->old_bits = bits_at(machine, first);
    }
    if (hit->is_write)
        watch->old_bits = (watch->old_bits & ~(0xFFU << 8 * byte)) | (uint32_t)hit->old_value
                                                                         << 8 * byte;
    watch->bytes_done |= 1U << byte;
    watch->cycle = machine->state.cycles;
    Range number = {first, (uint16_t)(first + variable->size - 1), BANK_MAPPED};
    if (watch->bytes_done + 1U < 1U << variable->size && !hit->by_host &&
        goes_on(machine, number, hit->is_write, watch->bytes_done))
        return false;
    watch->bytes_done = 0;
    return true;
}

bool c_watch_add_hit(const Debugger *debugger, const CWatch *watch, uint16_t first,
                     const Stop *stop, Text *text)
{
    if (!watch->variable || !c_is_scalar(variable_of(debugger, watch)) || stop->hit.by_host)
        return false;
    CValue value = {.variable = variable_of(debugger, watch)};
    text_add(text, "%s %s, ", value.variable->name, stop->hit.is_write ? "written" : "read");
    if (stop->hit.is_write) {
        value.number = c_number_of(value.variable, stop->old_bits);
        c_value_add_text(debugger, &value, false, text);
        text_add(text, " -> ");
    }
    value.number = c_number_of(value.variable, bits_at(debugger->machine, first));
    c_value_add_text(debugger, &value, false, text);
    text_add(text, ", ");
    return true;
}

void c_add_whereabouts(const Debugger *debugger, Text *text)
{
    CFrames frames;
    c_frames_of(debugger, &frames);
    if (frames.count == 0)
        return;
    const CFrame *frame = &frames.items[0];
    uint16_t address = frame->number == 0 ? debugger->machine->state.previous_pc : frame->pc;
    const LineSpan *span = sources_span_at(debugger->sources, debugger->symbols, address);
    if (span && span->origin == ORIGIN_C)
        text_add(text, ", at %s:%u",
                 path_last_part(debugger->sources->files.items[span->file].name), span->line);
}
