#include "debug/run.h"

#include "debug/basic/basic_state.h"
#include "debug/basic/variable_watch.h"
#include "debug/check/observed_run.h"
#include "debug/clicks.h"
#include "debug/echo.h"
#include "debug/history/history.h"
#include "debug/hits.h"
#include "debug/key_wait.h"
#include "debug/places.h"
#include "debug/profile.h"
#include "debug/rom_use.h"
#include "debug/saved_caller.h"
#include "debug/trace.h"
#include "isa/opcodes.h"

#include <stdlib.h>

/* The boot ROM needs at most a turn for each of a track's sectors. */
enum { MAX_BOOT_TURNS = 40, BOOT_SECTOR_ENTRY = 0x801 };

typedef struct {
    Debugger *debugger;
    Machine *machine;
    Stepper stepper;
    Stop stop;
    unsigned boot_turns; /* of the disk, in the boot ROM, since it last read a sector */
    int echo_skips;
    uint64_t started, slice_start, slice_end;
    LIST_OF(uint16_t) visits;
} Run;

static void visit(void *context, uint16_t address)
{
    Run *run = context;
    if (!(run->machine->traps[address] & TRAP_VISIT)) {
        run->machine->traps[address] |= TRAP_VISIT;
        LIST_ADD(run->visits, address);
    }
}

static bool stops(Run *run, StopReason reason)
{
    run->stop = (Stop){.reason = reason};
    return true;
}

static bool counts(Run *run, Breakpoint *(*find)(Debugger *, HitUse, Stop *))
{
    Breakpoint *hit = find(run->debugger, HITS_OF_RUN, &run->stop);
    if (hit) {
        hit->hits++;
        hit_spend(run->debugger, hit);
    }
    return hit != NULL;
}

static bool has_own_brk_handler(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    uint16_t handler = machine_peek_word(machine, IRQ_VECTOR);
    const uint8_t *in_rom = &debugger->firmware->rom.main[IRQ_VECTOR - ROM_START];
    unsigned mapped = debugger_mapped(debugger);
    bool is_monitors = (mapped & PACKAGE_MONITOR) &&
                       (handler >= MONITOR_START || handler == (in_rom[0] | in_rom[1] << 8));
    if (!is_monitors)
        return handler != 0;
    /* Only the autostart Monitor passes a BRK on, through page 3. */
    handler = machine_peek_word(machine, BRKV);
    return (mapped & PACKAGE_AUTOSTART) && handler != OLDBRK && handler != 0;
}

/* `is_new` is false where the last run stopped, so that this one can get away. */
static bool stops_before_instruction(Run *run, bool is_new)
{
    Debugger *debugger = run->debugger;
    const MachineState *state = &run->machine->state;
    uint16_t pc = state->cpu.pc;
    if (is_new && (run->machine->traps[pc] & TRAP_EXECUTE)) {
        if (counts(run, hit_at_pc))
            return true;
        if (pc == MINIASM && (debugger_mapped(debugger) & PACKAGE_OWN_TOOLS))
            return stops(run, STOP_MINIASM);
    }
    if (debugger->observer->checks && observed_run_stops(debugger))
        return stops(run, STOP_CHECK);
    const Opcode *opcode = opcode_of(state->cpu_kind, machine_peek(run->machine, pc));
    bool halts = opcode->opcode_class == OPCODE_HALTS;
    if (!(halts || (opcode->traits & TRAIT_BREAKS)) || cpu_interrupt_is_due(run->machine))
        return false;
    if (halts)
        return stops(run, STOP_HALT);
    const Stop *last = &debugger->last_stop;
    bool was_told = last->reason == STOP_BRK && last->cycle == state->cycles && last->pc == pc;
    bool is_stepped = run->stepper.goal.kind == GOAL_STEP || run->stepper.goal.kind == GOAL_NEXT;
    return (is_new || !(was_told || is_stepped)) && !has_own_brk_handler(debugger) &&
           stops(run, STOP_BRK);
}

/* An input or a jump in time may have saved a caller, and spoils any proof of waiting. */
static void catch_up(Run *run)
{
    Debugger *debugger = run->debugger;
    const SavedCallers *callers = &debugger->world->callers;
    for (size_t i = 0; i < callers->count; i++)
        visit(run, caller_return_address(&callers->programs[i]));
    if (debugger->key_wait_generation != debugger->history->generation) {
        debugger->key_wait_generation = debugger->history->generation;
        key_wait_reset(debugger->key_wait);
    }
    run->machine->signals.wants_polls =
        !debugger->key_wait->waiting && !history_has_future(debugger->history);
    run->machine->signals.wants_clicks = debugger->clicks->is_on;
}

static bool gets_time(Run *run)
{
    const Host *host = &run->debugger->host;
    uint64_t now = run->machine->state.cycles;
    uint64_t limit = run->stepper.goal.cycle_limit;
    if (limit && now - run->started >= limit)
        return false;
    if (now < run->slice_end)
        return true;
    uint64_t allowed = host->pace(host->context, now - run->slice_start);
    run->slice_start = run->machine->state.cycles;
    run->slice_end = run->slice_start + allowed;
    return allowed > 0;
}

static void write_trace(Debugger *debugger)
{
    Text line;
    text_clear(&line);
    debugger->symbols->mapped = debugger_mapped(debugger);
    trace_add_line(&line, debugger);
    text_add_char(&line, '\n');
    fwrite(line.chars, 1, line.length, debugger->trace.stream);
}

static void take_step(Debugger *debugger, Step *step)
{
    if (debugger->profile->is_on)
        profile_step(debugger, step);
    else
        cpu_step(debugger->machine, step);
}

/* As many instructions as need not be looked at. True if it ran just one, and filled in `step`. */
static bool advance(Run *run, Step *step)
{
    Debugger *debugger = run->debugger;
    Machine *machine = run->machine;
    uint64_t before = machine->state.cycles;
    if (machine->traps[machine->state.cpu.pc] & TRAP_VISIT)
        echo_note(debugger, &run->echo_skips);
    if (debugger->trace.stream)
        write_trace(debugger);
    machine_clear_signals(machine);
    bool is_single = true;
    bool is_profiled = debugger->profile->is_on;
    bool is_observed = observer_is_on(debugger->observer);
    if (debugger->trace.stream || (is_profiled && is_observed) ||
        !stepper_lets_run(&run->stepper, machine)) {
        if (is_observed)
            observed_run_step(debugger, take_step, step);
        else
            take_step(debugger, step);
    } else {
        uint64_t deadline = MIN(run->slice_end, history_next_stop(debugger->history));
        deadline = MIN(deadline, stepper_deadline(&run->stepper, machine));
        deadline = before + MIN(deadline - MIN(deadline, before), debugger->cycles_allowed);
        is_single = is_profiled   ? profile_advance(debugger, deadline, step)
                    : is_observed ? observed_run_advance(debugger, deadline, step)
                                  : cpu_advance(machine, deadline, step);
    }
    if (debugger->clicks->is_on)
        clicks_note(debugger->clicks, machine, before);
    debugger->cycles_allowed -= MIN(machine->state.cycles - before, debugger->cycles_allowed);
    return is_single;
}

static bool stops_for_key(Run *run)
{
    Debugger *debugger = run->debugger;
    WaitRule rule = run->stepper.goal.on_key_wait;
    key_wait_note_look(debugger->key_wait, run->machine,
                       debugger_is_firmware(debugger, run->machine->state.previous_pc));
    return debugger->key_wait->waiting &&
           (rule == WAIT_STOPS || (rule == WAIT_STOPS_AT_PROMPT && basic_is_at_prompt(debugger)));
}

/* Where a real Apple would wait for ever. */
static bool stops_for_media(Run *run)
{
    unsigned events = run->machine->signals.events;
    uint16_t pc = run->machine->state.cpu.pc;
    if (events & EVENT_DISK_TURN)
        run->boot_turns = pc >> 8 == slot_page(DISK_SLOT) >> 8 ? run->boot_turns + 1 : 0;
    /* A loader may call the ROM for every sector, and so be found there at every turn. */
    if (run->boot_turns == MAX_BOOT_TURNS / 2)
        visit(run, BOOT_SECTOR_ENTRY);
    if (pc == BOOT_SECTOR_ENTRY)
        run->boot_turns = 0;
    return (run->boot_turns > MAX_BOOT_TURNS && stops(run, STOP_NO_BOOT)) ||
           ((events & EVENT_TAPE_END) && stops(run, STOP_TAPE_END));
}

static bool stops_after_instruction(Run *run, const Step *step)
{
    Debugger *debugger = run->debugger;
    const Machine *machine = run->machine;
    unsigned events = machine->signals.events;
    bool is_trapped = machine->traps[machine->state.cpu.pc] & TRAP_EXECUTE;
    bool waits = (events & EVENT_EMPTY_POLL) && stops_for_key(run);
    if (events & (EVENT_ROM_ENTRY | EVENT_WATCH_HIT))
        rom_use_check(debugger);
    if ((events & EVENT_WATCH_HIT) && counts(run, hit_by_watch)) {
        /* The next run starts by passing a breakpoint here, so it counts and logs now. */
        Stop stop = run->stop;
        if (is_trapped)
            counts(run, hit_at_pc);
        run->stop = stop;
        return true;
    }
    if (is_trapped && prompt_call_has_returned(debugger->world))
        return stops(run, STOP_RETURNED);
    if (stepper_is_done(&run->stepper, debugger, step))
        return (is_trapped && counts(run, hit_at_pc)) || stops(run, STOP_DONE);
    if ((events & EVENT_SELF_JUMP) && !cpu_interrupt_is_due(machine))
        return stops(run, STOP_SELF_JUMP);
    return stops_for_media(run) || (waits && stops(run, STOP_KEY_WAIT));
}

/* G's push counts, and so does a store from the prompt when it is replayed. */
static bool stops_for_input(Run *run)
{
    bool hit = run->machine->signals.watch_hit_count > 0 && counts(run, hit_by_watch);
    machine_clear_signals(run->machine);
    return hit;
}

static void run_until_stop(Run *run)
{
    Debugger *debugger = run->debugger;
    bool is_new = run->stepper.goal.is_new_place;
    for (;; is_new = true) {
        if (stops_for_input(run) || stops_before_instruction(run, is_new) ||
            (debugger->cycles_allowed == 0 && stops(run, STOP_MAX_CYCLES)) ||
            (!gets_time(run) && stops(run, STOP_INTERRUPTED)))
            return;
        catch_up(run);
        Step step;
        bool stopping = stops_after_instruction(run, advance(run, &step) ? &step : NULL);
        machine_clear_signals(run->machine);
        history_arrive(debugger->history);
        if (stopping)
            return;
        history_depart(debugger->history);
    }
}

bool debugger_has_stopped_for(const Debugger *debugger, StopReason reason)
{
    const MachineState *state = &debugger->machine->state;
    const Stop *stop = &debugger->last_stop;
    return stop->reason == reason && stop->cycle == state->cycles && stop->pc == state->cpu.pc;
}

Stop debugger_note_stop(Debugger *debugger, Stop stop)
{
    Machine *machine = debugger->machine;
    machine_clear_signals(machine);
    stop.pc = machine->state.cpu.pc;
    stop.cycle = machine->state.cycles;
    debugger->last_stop = stop;
    debugger->chosen_frame = 0;
    observer_note_time(debugger->observer, stop.cycle);
    debugger_refresh(debugger);
    return stop;
}

Stop debugger_run(Debugger *debugger, const Goal *goal)
{
    return debugger_run_with(debugger, goal, &(Stepper){0});
}

Stop debugger_run_with(Debugger *debugger, const Goal *goal, Stepper *stepper)
{
    Machine *machine = debugger->machine;
    breakpoints_delete_spent(debugger->breakpoints);
    breakpoints_arm(debugger->breakpoints, machine);
    rom_use_begin_run(debugger);
    uint16_t shown_pc = machine->state.cpu.pc;
    history_depart(debugger->history);
    caller_resume(debugger, false);
    debugger_refresh(debugger);
    debugger_note_before(debugger);
    variable_watches_begin(debugger, false);
    if (debugger->key_wait->waiting)
        key_wait_reset(debugger->key_wait);

    uint64_t now = machine->state.cycles;
    Run run = {debugger, machine, goal ? stepper_begin(debugger, goal) : *stepper, .started = now,
               .slice_start = now};
    run.stepper.goal.is_new_place |= machine->state.cpu.pc != shown_pc;

    echo_visit_entries(debugger, visit, &run);
    visit(&run, MINIASM);
    hits_visit_interpreters(debugger, visit, &run);
    stepper_visit_ends(&run.stepper, debugger, visit, &run);

    if (debugger->profile->is_on)
        profile_begin_run(debugger);
    if (debugger->observer->coverage.is_on)
        basic_visit_statement_starts(debugger, visit, &run);
    if (observer_is_on(debugger->observer))
        observed_run_begin(debugger);
    run_until_stop(&run);
    stepper_end(&run.stepper, debugger);
    *stepper = run.stepper;
    if (debugger->profile->is_on)
        profile_end_run(debugger);

    for (size_t i = 0; i < run.visits.count; i++)
        machine->traps[run.visits.items[i]] &= ~TRAP_VISIT;
    free(run.visits.items);
    machine->signals.elapsed = (int64_t)(machine->state.cycles - now);
    if (machine->state.cycles != now) {
        debugger->rest.valid = debugger->key_wait->waiting;
        debugger->rest.cycle = machine->state.cycles;
        debugger->rest.registers = machine->state.cpu;
    }
    return debugger_note_stop(debugger, run.stop);
}
