#include "debug/hits.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "machine/machine.h"

static bool holds(const Debugger *debugger, const Breakpoint *breakpoint, Stop *stop)
{
    int64_t value = 1;
    Fault fault;
    bool failed = breakpoint->condition &&
                  !expression_evaluate(breakpoint->condition, debugger->machine, &value, &fault);
    if (!failed && value == 0)
        return false;
    *stop = (Stop){
        .reason = STOP_BREAKPOINT, .breakpoint = breakpoint->number, .condition_failed = failed};
    return true;
}

static Breakpoint *hit_at(Debugger *debugger, uint16_t address, Stop *stop)
{
    const Breakpoints *list = debugger->breakpoints;
    int bank = debugger->machine->state.rom_bank;
    for (Breakpoint *each = breakpoints_follow(list, list->at_address[address % ADDRESS_CHAINS]);
         each; each = breakpoints_follow(list, each->next_alike))
        if (each->first == address && (each->bank == NO_BANK || each->bank == bank) &&
            holds(debugger, each, stop))
            return each;
    return NULL;
}

static Breakpoint *hit_in_basic(Debugger *debugger, Stop *stop)
{
    const Breakpoints *list = debugger->breakpoints;
    const Machine *machine = debugger->machine;
    bool at_error = machine->state.cpu.pc == BASIC_ERROR_ENTRY && basic_is_mapped(debugger);
    bool at_line = basic_at_line_start(debugger);
    if (!at_error && !at_line)
        return NULL;
    uint16_t line = machine_peek_word(machine, CURLIN);
    for (Breakpoint *each = breakpoints_follow(list, list->in_basic); each;
         each = breakpoints_follow(list, each->next_alike))
        if ((each->kind == BREAK_BASIC_ERROR ? at_error : at_line && each->first == line) &&
            holds(debugger, each, stop))
            return each;
    return NULL;
}

Breakpoint *hit_at_pc(Debugger *debugger, Stop *stop)
{
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    Breakpoint *hit = (machine->traps[pc] & TRAP_BREAK) ? hit_at(debugger, pc, stop) : NULL;
    if (hit || !(machine->traps[pc] & TRAP_VISIT))
        return hit;
    if (sweet16_at_instruction(debugger))
        return hit_at(debugger, sweet16_next_address(machine), stop);
    return debugger->breakpoints->in_basic ? hit_in_basic(debugger, stop) : NULL;
}

Breakpoint *hit_by_watch(Debugger *debugger, Stop *stop)
{
    const Breakpoints *list = debugger->breakpoints;
    const Machine *machine = debugger->machine;
    const Signals *signals = &machine->signals;
    /* From the last, so that INC is reported as the write that it ends in. */
    for (size_t i = signals->watch_hit_count; i-- > 0;) {
        WatchHit hit = signals->watch_hits[i];
        uint8_t kind = hit.is_write ? TRAP_WATCH_WRITE : TRAP_WATCH_READ;
        for (Breakpoint *each = breakpoints_follow(list, list->watching); each;
             each = breakpoints_follow(list, each->next_alike)) {
            if ((each->watches & kind) && hit.place.address >= each->first &&
                hit.place.address <= each->last && holds(debugger, each, stop)) {
                stop->hit = hit;
                stop->accessed_by = machine->state.previous_pc;
                return each;
            }
        }
    }
    return NULL;
}

void hits_visit_interpreters(const Debugger *debugger, void (*visit)(void *, uint16_t),
                             void *context)
{
    const Breakpoints *list = debugger->breakpoints;
    if (list->all.count > 0)
        sweet16_visit_instruction_starts(debugger, visit, context);
    if (list->in_basic) {
        visit(context, BASIC_ERROR_ENTRY);
        basic_visit_statement_starts(visit, context);
    }
}
