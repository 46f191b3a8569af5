#include "debug/hits.h"

#include "debug/basic/basic_expression.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/variable_watch.h"
#include "debug/history/history.h"
#include "debug/places.h"
#include "machine/machine.h"

typedef struct {
    Debugger *debugger;
    HitUse use;
    Stop *stop;
    Breakpoint *hit; /* the first that stops */
} Search;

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

static bool has_copy_at(const Debugger *debugger, const Breakpoint *breakpoint, uint16_t address)
{
    for (size_t i = 0; i < breakpoint->copies.count; i++)
        if (breakpoint->copies.items[i].address == address &&
            debugger_shows(debugger, breakpoint->copies.items[i]))
            return true;
    return false;
}

const Breakpoint *breakpoint_at(const Debugger *debugger, BreakKind kind, uint16_t number)
{
    const Breakpoints *list = debugger->breakpoints;
    const Breakpoint *found = NULL;
    for (size_t i = 0; i < list->all.count && !(found && found->enabled); i++) {
        const Breakpoint *each = &list->all.items[i];
        if (each->kind == kind &&
            ((each->first == number && debugger_shows(debugger, breakpoint_place(each))) ||
             has_copy_at(debugger, each, number)))
            found = each;
    }
    return found;
}

void hit_spend(Debugger *debugger, Breakpoint *breakpoint)
{
    breakpoint->is_spent = breakpoint->once;
    debugger->breakpoints->has_spent |= breakpoint->once;
}

static bool test(const Debugger *debugger, const Breakpoint *breakpoint, bool *holds)
{
    Fault fault;
    int64_t value = 1;
    if (breakpoint->condition_text && !breakpoint->condition)
        return basic_test(debugger, breakpoint->condition_text + 1, holds, &fault);
    bool is_known = !breakpoint->condition ||
                    expression_evaluate(breakpoint->condition, debugger->machine, &value, &fault);
    *holds = value != 0;
    return is_known;
}

static bool passes(const Search *search, Breakpoint *breakpoint)
{
    uint64_t now = search->debugger->machine->state.cycles;
    if (breakpoint->passed > 0 && now <= breakpoint->passed_at)
        return true;
    if (breakpoint->passed >= breakpoint->after)
        return false;
    if (search->use == HITS_OF_RUN) {
        breakpoint->hits++;
        if (breakpoint->passed++ == 0)
            breakpoint->first_passed_at = now;
        breakpoint->passed_at = now;
    }
    return true;
}

static void log_hit(Debugger *debugger, Breakpoint *breakpoint)
{
    uint64_t now = debugger->machine->state.cycles;
    uint64_t generation = debugger->history->generation;
    if (breakpoint->logged_at == now && breakpoint->logged_generation == generation)
        return;
    breakpoint->logged_at = now;
    breakpoint->logged_generation = generation;
    breakpoint->hits++;
    hit_spend(debugger, breakpoint);
    if (debugger->log)
        debugger->log(debugger->log_context, breakpoint);
}

/* For a breakpoint that has been reached. True if it is the one that stops, as one does whose
   condition cannot be worked out. Even after that, others count and log. */
static bool takes(Search *search, Breakpoint *breakpoint)
{
    Debugger *debugger = search->debugger;
    if (breakpoint->is_spent || (breakpoint->log && search->use == HITS_OF_LOOK))
        return false;
    bool holds = false;
    bool failed = !test(debugger, breakpoint, &holds);
    if (!(holds || failed) ||
        (breakpoint->kind == BREAK_ADDRESS && !is_still_shown(debugger, breakpoint)) ||
        (!failed && passes(search, breakpoint)))
        return false;
    if (breakpoint->log && !failed) {
        log_hit(debugger, breakpoint);
        return false;
    }
    if (search->hit)
        return false;
    search->hit = breakpoint;
    *search->stop = (Stop){
        .reason = STOP_BREAKPOINT, .breakpoint = breakpoint->number, .condition_failed = failed};
    return true;
}

static void search_chain(Search *search, uint32_t link, uint16_t address)
{
    const Breakpoints *list = search->debugger->breakpoints;
    for (Breakpoint *each = breakpoints_follow(list, link); each;
         each = breakpoints_follow(list, each->next_alike))
        if (((address >= each->first && address <= each->last &&
              debugger_shows(search->debugger, breakpoint_place(each))) ||
             has_copy_at(search->debugger, each, address)) &&
            takes(search, each))
            search->stop->hit.place.address = address;
}

static void search_at(Search *search, uint16_t address)
{
    const Breakpoints *list = search->debugger->breakpoints;
    search_chain(search, list->at_address[address % ADDRESS_CHAINS], address);
    if (list->in_ranges)
        search_chain(search, list->in_ranges, address);
}

static void search_variables(Search *search)
{
    const Debugger *debugger = search->debugger;
    const Breakpoints *list = debugger->breakpoints;
    for (Breakpoint *each = breakpoints_follow(list, list->in_basic); each;
         each = breakpoints_follow(list, each->next_alike))
        if (each->watch && basic_is_between_statements(debugger) &&
            variable_watch_update(debugger, each->watch))
            takes(search, each);
}

static void search_in_basic(Search *search)
{
    const Debugger *debugger = search->debugger;
    const Breakpoints *list = debugger->breakpoints;
    if (search->use == HITS_OF_RUN)
        search_variables(search);
    bool at_error = basic_at_error(debugger);
    bool at_line = basic_at_line_start(debugger);
    if (!at_error && !at_line)
        return;
    unsigned line = basic_line_number(debugger);
    for (Breakpoint *each = breakpoints_follow(list, list->in_basic); each;
         each = breakpoints_follow(list, each->next_alike))
        if (at_error ? each->kind == BREAK_BASIC_ERROR
                     : each->kind == BREAK_BASIC_LINE && each->first == line)
            takes(search, each);
}

Breakpoint *hit_at_pc(Debugger *debugger, HitUse use, Stop *stop)
{
    Search search = {debugger, use, stop, NULL};
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    if (machine->traps[pc] & TRAP_BREAK)
        search_at(&search, pc);
    if (!(machine->traps[pc] & TRAP_VISIT))
        return search.hit;
    if (sweet16_at_instruction(debugger))
        search_at(&search, sweet16_next_address(machine));
    else if (debugger->breakpoints->in_basic)
        search_in_basic(&search);
    return search.hit;
}

Breakpoint *hit_by_variable(Debugger *debugger, HitUse use, Stop *stop)
{
    Search search = {debugger, use, stop, NULL};
    search_variables(&search);
    return search.hit;
}

Breakpoint *hit_by_watch(Debugger *debugger, HitUse use, Stop *stop)
{
    Search search = {debugger, use, stop, NULL};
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
                c_watch_counts(debugger, &each->c_watch, each->first, &hit) &&
                takes(&search, each)) {
                stop->hit = hit;
                stop->old_bits = each->c_watch.old_bits;
                stop->accessed_by = debugger_place_at(debugger, machine->state.previous_pc);
            }
        }
    }
    return search.hit;
}

void hits_visit_interpreters(const Debugger *debugger, void (*visit)(void *, uint16_t),
                             void *context)
{
    const Breakpoints *list = debugger->breakpoints;
    if (list->all.count > 0)
        sweet16_visit_instruction_starts(debugger, visit, context);
    if (list->in_basic) {
        basic_visit_errors(debugger, visit, context);
        basic_visit_between_statements(debugger, visit, context);
    }
}
