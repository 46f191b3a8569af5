#include "debug/hits.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "machine/machine.h"
#include "debug/places.h"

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

/* What is in the language card is worked out when its bank changes, and the program may have
   written over it since. Before a stop, that is worth another look. */
static bool is_still_shown(const Debugger *debugger, const Breakpoint *breakpoint)
{
    debugger->card_firmware->generation = 0;
    return debugger_shows(debugger, breakpoint_place(breakpoint));
}

static bool covers(const Machine *machine, const Breakpoint *watch, Place place)
{
    Place watched = place_in(watch->bank, place.address);
    return place.address >= watch->first && place.address <= watch->last &&
           (watch->bank == BANK_MAPPED ||
            (place_exists(machine->model, watched) &&
             physical_address(machine, watched) == physical_address(machine, place)));
}

const Breakpoint *breakpoint_at(const Debugger *debugger, BreakKind kind, uint16_t number)
{
    const Breakpoints *list = debugger->breakpoints;
    const Breakpoint *found = NULL;
    for (size_t i = 0; i < list->all.count && !(found && found->enabled); i++) {
        const Breakpoint *each = &list->all.items[i];
        if (each->kind == kind && each->first == number &&
            debugger_shows(debugger, breakpoint_place(each)))
            found = each;
    }
    return found;
}

static Breakpoint *hit_at(Debugger *debugger, uint16_t address, Stop *stop)
{
    const Breakpoints *list = debugger->breakpoints;
    for (Breakpoint *each = breakpoints_follow(list, list->at_address[address % ADDRESS_CHAINS]);
         each; each = breakpoints_follow(list, each->next_alike))
        if (each->first == address && debugger_shows(debugger, breakpoint_place(each)) &&
            holds(debugger, each, stop) && is_still_shown(debugger, each))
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
            if ((each->watches & kind) && covers(machine, each, hit.place) &&
                holds(debugger, each, stop)) {
                stop->hit = hit;
                stop->accessed_by = debugger_place_at(debugger, machine->state.previous_pc);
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
