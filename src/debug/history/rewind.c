#include "debug/history/rewind.h"

#include "debug/basic/basic_state.h"
#include "debug/basic/variable_watch.h"
#include "debug/hits.h"
#include "debug/places.h"
#include "debug/run.h"

typedef struct {
    Debugger *debugger;
    Unit unit;
    bool skips_firmware;
    uint64_t started;
    Stop stop;
    Breakpoint *hit;
    bool at_change; /* before a statement that changes a watched BASIC variable */
    Place place;
    uint8_t changed_bits;
    Write *write;
    void (*show)(void *);
    void *show_context;
} Target;

static bool is_interrupted(void *context)
{
    const Host *host = &((Target *)context)->debugger->host;
    return host->interrupted(host->context);
}

static void visit(void *machine, uint16_t address)
{
    ((Machine *)machine)->traps[address] |= TRAP_VISIT;
}

static Stop finish(const Target *target, SearchResult result)
{
    Stop stop = target->stop;
    if (result != SEARCH_FOUND)
        stop = (Stop){.reason = result == SEARCH_RAN_OUT ? STOP_HISTORY_START : STOP_INTERRUPTED};
    target->debugger->rest.valid &= result == SEARCH_INTERRUPTED;
    Machine *machine = target->debugger->machine;
    machine->signals.elapsed = (int64_t)(machine->state.cycles - target->started);
    return debugger_note_stop(target->debugger, stop);
}

static bool starts_unit(void *context)
{
    Target *target = context;
    const Machine *machine = target->debugger->machine;
    return !(target->skips_firmware && machine_is_rom(machine, machine->state.cpu.pc)) &&
           unit_starts_here(target->debugger, target->unit);
}

static void arm_interpreter(void *context, Machine *machine)
{
    const Target *target = context;
    if (target->unit == UNIT_BASIC)
        basic_visit_statement_starts(target->debugger, visit, machine);
    else
        sweet16_visit_instruction_starts(target->debugger, visit, machine);
}

Stop rewind_steps(Debugger *debugger, Unit unit, uint64_t count)
{
    Target target = {debugger, unit, unit_skips_firmware(debugger, unit),
                     debugger->machine->state.cycles, .stop.reason = STOP_DONE};
    debugger_note_before(debugger);
    bool is_interpreted = unit == UNIT_BASIC || unit == UNIT_SWEET16;
    Query query = {&target, starts_unit, is_interpreted ? arm_interpreter : NULL,
                   .interrupted = is_interrupted};
    return finish(&target, replay_back_to_match(debugger->history, &query, count));
}

static bool is_between_statements(void *context)
{
    return basic_is_between_statements(((Target *)context)->debugger);
}

static bool is_at_breakpoint(void *context)
{
    Target *target = context;
    Debugger *debugger = target->debugger;
    target->at_change = debugger->breakpoints->in_basic && is_between_statements(target) &&
                        variable_watches_differ(debugger);
    target->hit = hit_by_watch(debugger, HITS_OF_LOOK, &target->stop);
    if (!target->hit)
        target->hit = hit_at_pc(debugger, HITS_OF_LOOK, &target->stop);
    return target->hit || target->at_change;
}

static void arm_breakpoints(void *context, Machine *machine)
{
    const Debugger *debugger = ((Target *)context)->debugger;
    breakpoints_set_traps(debugger->breakpoints, machine);
    hits_visit_interpreters(debugger, visit, machine);
}

/* A watch on a BASIC variable stops after the statement. Goes there if it does, and that is before
   `present`; else stays. */
static SearchResult try_statement(Target *target, Moment present)
{
    Debugger *debugger = target->debugger;
    Query query = {target, is_between_statements, arm_breakpoints, .interrupted = is_interrupted};
    variable_watches_begin(debugger, true);
    replay_forward(debugger->history, present, &query, 2);
    Breakpoint *hit = debugger->machine->state.cycles < present.cycle
                          ? hit_by_variable(debugger, HITS_OF_LOOK, &target->stop)
                          : NULL;
    target->hit = hit ? hit : target->hit;
    return hit ? SEARCH_FOUND : replay_back_to_match(debugger->history, &query, 1);
}

Stop rewind_to_breakpoint(Debugger *debugger)
{
    breakpoints_delete_spent(debugger->breakpoints);
    breakpoints_arm(debugger->breakpoints, debugger->machine);
    debugger_note_before(debugger);
    Moment present = history_now(debugger->history);
    Target target = {.debugger = debugger, .started = present.cycle};
    Query query = {&target, is_at_breakpoint, arm_breakpoints, .interrupted = is_interrupted};
    SearchResult result = SEARCH_FOUND;
    while (result == SEARCH_FOUND && !target.hit) {
        variable_watches_begin(debugger, true);
        result = replay_back_to_match(debugger->history, &query, 1);
        if (result == SEARCH_FOUND && target.at_change)
            result = try_statement(&target, present);
    }
    if (result == SEARCH_FOUND)
        hit_spend(debugger, target.hit);
    return finish(&target, result);
}

Stop rewind_to_cycle(Debugger *debugger, uint64_t cycle)
{
    debugger_note_before(debugger);
    bool is_kept = cycle >= history_oldest(debugger->history).cycle;
    Target target = {debugger, .started = debugger->machine->state.cycles,
                     .stop.reason = STOP_DONE};
    replay_go_to(debugger->history, cycle);
    return finish(&target, is_kept ? SEARCH_FOUND : SEARCH_RAN_OUT);
}

static bool is_wanted(const Target *target, const WatchHit *hit)
{
    const Machine *machine = target->debugger->machine;
    return (target->place.bank == BANK_MAPPED ||
            physical_address(machine, target->place) == physical_address(machine, hit->place)) &&
           (!target->changed_bits || ((hit->value ^ hit->old_value) & target->changed_bits));
}

static bool is_after_write(void *context)
{
    const Target *target = context;
    const Machine *machine = target->debugger->machine;
    size_t count = machine->signals.watch_hit_count;
    while (count > 0 && !is_wanted(target, &machine->signals.watch_hits[count - 1]))
        count--;
    if (count == 0)
        return false;
    Write *write = target->write;
    uint16_t pc = machine->state.previous_pc;
    *write = (Write){machine->signals.watch_hits[count - 1],
                     machine_uptime(machine),
                     debugger_place_at(target->debugger, pc),
                     {0}};
    for (size_t i = 0; i < sizeof write->bytes; i++) {
        uint16_t at = (uint16_t)(pc + i);
        bool wrote_itself =
            at == write->hit.place.address && machine_shows(machine, write->hit.place);
        write->bytes[i] = wrote_itself ? write->hit.old_value : machine_byte(machine, at);
    }
    return true;
}

static void arm_address(void *context, Machine *machine)
{
    machine->traps[((Target *)context)->place.address] |= TRAP_WATCH_WRITE;
}

SearchResult rewind_find_write(Debugger *debugger, Place place, uint8_t changed_bits, Write *write)
{
    Target target = {debugger, .place = place, .changed_bits = changed_bits, .write = write};
    Query query = {&target,        is_after_write,           arm_address,
                   is_interrupted, .includes_present = true, .only_looks = true};
    return replay_back_to_match(debugger->history, &query, 1);
}

static bool shows(void *context)
{
    const Target *target = context;
    debugger_refresh(target->debugger);
    target->show(target->show_context);
    return false;
}

SearchResult rewind_review(Debugger *debugger, uint64_t count, void (*show)(void *), void *context)
{
    Moment present = history_now(debugger->history);
    Target target = {debugger, UNIT_INSTRUCTION, .show = show, .show_context = context};
    Query query = {&target, starts_unit, .interrupted = is_interrupted};
    SearchResult result = replay_back_to_match(debugger->history, &query, count);
    query.matches = shows;
    replay_forward(debugger->history, present, &query, 0);
    debugger_refresh(debugger);
    return result;
}
