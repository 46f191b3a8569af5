#include "debug/profile.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/c/functions.h"

#include <stdlib.h>

void profile_free(Profile *profile)
{
    free(profile->routines.items);
    free(profile->routine_at);
    free(profile->lines);
    *profile = (Profile){0};
}

void profile_start(Profile *profile)
{
    profile_free(profile);
    profile->is_on = true;
    profile->routines.items = alloc_zeroed(sizeof *profile->routines.items);
    profile->routines.count = profile->routines.capacity = 1;
    profile->routine_at = alloc_zeroed(PHYSICAL_SIZE * sizeof *profile->routine_at);
    profile->lines = alloc_zeroed((MAX_LINE_NUMBER + 1) * sizeof *profile->lines);
}

static uint32_t routine_called(const Debugger *debugger, const Frame *frame)
{
    Profile *profile = debugger->profile;
    uint16_t overlay =
        overlays_shown_at(&debugger->symbols->overlays, debugger->machine, frame->entry);
    uint32_t *first =
        &profile->routine_at[frame->entry_page * PAGE_BYTES + frame->entry % PAGE_BYTES];
    for (uint32_t routine = *first; routine; routine = profile->routines.items[routine].next)
        if (profile->routines.items[routine].place.overlay == overlay)
            return routine;
    RoutineCost cost = {.place = frame_entry(debugger->machine, frame), .next = *first};
    cost.place.overlay = overlay;
    *first = (uint32_t)LIST_ADD(profile->routines, cost);
    return *first;
}

static RoutineCost *push(Profile *profile, ProfileFrame frame)
{
    profile->frames[profile->frame_count++] = frame;
    RoutineCost *cost = &profile->routines.items[frame.routine];
    if (cost->active++ == 0)
        cost->since = profile->total;
    return cost;
}

static RoutineCost *enter(const Debugger *debugger, const Frame *frame)
{
    Profile *profile = debugger->profile;
    const MachineState *state = &debugger->machine->state;
    uint32_t routine = routine_called(debugger, frame);
    CallWatch watch = call_watch_begin(frame, state);
    return push(profile, (ProfileFrame){routine, watch, profile->depth - watch.depth});
}

static void leave(Profile *profile)
{
    RoutineCost *cost = &profile->routines.items[profile->frames[--profile->frame_count].routine];
    if (--cost->active == 0)
        cost->with_callees += profile->total - cost->since;
}

/* A C function may be jumped to, as main is. It takes over the innermost call once `address` shows
   that it is running. Returns its cost if it has, else NULL. */
static RoutineCost *follow_jump(Debugger *debugger, uint16_t address)
{
    Profile *profile = debugger->profile;
    const CFunction *function = profile->frame_count ? c_function_at(debugger, address) : NULL;
    if (!function || profile->frames[profile->frame_count - 1].watch.entry == function->entry)
        return NULL;
    ProfileFrame frame = profile->frames[profile->frame_count - 1];
    frame.watch.entry = function->entry;
    uint32_t page = machine_read_address(debugger->machine, function->entry) / PAGE_BYTES;
    frame.routine =
        routine_called(debugger, &(Frame){.entry = function->entry, .entry_page = (uint16_t)page});
    leave(profile);
    return push(profile, frame);
}

static void watch_writes(void *machine, uint16_t address)
{
    ((Machine *)machine)->traps[address] |= TRAP_WATCH_WRITE;
}

void profile_begin_run(Debugger *debugger)
{
    Profile *profile = debugger->profile;
    const MachineState *state = &debugger->machine->state;
    /* So that no stretch of cpu_run lies in two BASIC lines. */
    basic_visit_line_changes(watch_writes, debugger->machine);
    Frame frames[MAX_FRAMES];
    profile->depth = 0;
    for (size_t i = call_stack(state, frames); i-- > 0;) {
        /* What lies beneath G was only interrupted. */
        while (frames[i].kind == CALL_PROMPT && profile->frame_count > 0)
            leave(profile);
        RoutineCost *cost = enter(debugger, &frames[i]);
        cost->calls += i == 0 && frames[i].kind == CALL_PROMPT && frames[i].entry == state->cpu.pc;
        cost = follow_jump(debugger, i > 0 ? frames[i - 1].site : state->cpu.pc);
        if (cost && i == 0)
            cost->calls += profile->frames[profile->frame_count - 1].watch.entry == state->cpu.pc;
    }
}

/* A call is over when it has returned, and so is each one outside it that the stack has passed. */
static void leave_finished_calls(Profile *profile, const Step *step, const MachineState *state,
                                 bool in_sweet16)
{
    ProfileFrame *top = &profile->frames[profile->frame_count - 1];
    top->watch.depth = profile->depth - stack_growth(step, &state->cpu) - top->base;
    top->watch.in_inner_call = false;
    if (!call_watch_has_returned(&top->watch, step, state))
        return;
    /* SWEET16 has pulled its return address, and runs on until RTN. */
    if (in_sweet16 && state->cpu.pc != top->watch.return_to)
        return;
    int returned_to = top->base;
    do
        leave(profile);
    while (profile->frame_count > 0 && profile->depth < returned_to &&
           profile->frames[profile->frame_count - 1].base >= profile->depth);
}

static void count_cycles(Profile *profile, uint64_t cycles, unsigned line)
{
    size_t count = profile->frame_count;
    profile->total += cycles;
    profile->routines.items[count ? profile->frames[count - 1].routine : PROFILE_TOP_LEVEL].own +=
        cycles;
    if (line <= MAX_LINE_NUMBER)
        profile->lines[line] += cycles;
}

void profile_step(Debugger *debugger, Step *step)
{
    Profile *profile = debugger->profile;
    const MachineState *state = &debugger->machine->state;
    size_t count = profile->frame_count;
    cpu_step(debugger->machine, step);
    count_cycles(profile, (uint64_t)step->cycle_count, basic_line_number(debugger));
    profile->depth += stack_growth(step, &state->cpu);
    if (!step_is_call(step)) {
        if (count > 0)
            leave_finished_calls(profile, step, state, sweet16_is_running(debugger));
        return;
    }
    RoutineCost *jumped_to = follow_jump(debugger, step->before.pc);
    if (jumped_to)
        jumped_to->calls++;
    if (count == MAX_FRAMES)
        leave(profile);
    Frame frame = call_frame_at(state, step->before.s);
    enter(debugger, &frame)->calls++;
}

/* As far as the next instruction that moves S. False if it could run none. */
static bool run_to_stack_move(Debugger *debugger, uint64_t deadline)
{
    Profile *profile = debugger->profile;
    Machine *machine = debugger->machine;
    /* Once a routine has pulled its return address, any jump may be its way out. */
    if (profile->frame_count > 0 &&
        profile->depth <= profile->frames[profile->frame_count - 1].base)
        return false;
    uint64_t before = machine->state.cycles;
    unsigned line = basic_line_number(debugger);
    cpu_run(machine, deadline);
    uint64_t cycles = machine->state.cycles - before;
    /* The store that changes the line counts for the new one. */
    if (cycles > 0 && (machine->signals.events & EVENT_WATCH_HIT)) {
        uint64_t last = MIN(cycles, machine_opcode(machine, machine->state.previous_pc)->cycles);
        count_cycles(profile, last, basic_line_number(debugger));
        cycles -= last;
    }
    count_cycles(profile, cycles, line);
    return machine->state.cycles > before;
}

/* Whether cpu_run would have gone on here, but for the stack. */
static bool may_go_on(const Machine *machine, uint64_t deadline)
{
    uint16_t pc = machine->state.cpu.pc;
    const Opcode *opcode = machine_opcode(machine, pc);
    return !machine->signals.events && machine->state.cycles < deadline &&
           !(machine->traps[pc] & (TRAP_EXECUTE | TRAP_IO)) && !(opcode->traits & TRAIT_BREAKS) &&
           opcode->opcode_class != OPCODE_HALTS;
}

bool profile_advance(Debugger *debugger, uint64_t deadline, Step *step)
{
    Machine *machine = debugger->machine;
    bool has_fence = machine->signals.fence_reach > 0;
    machine->signals.fence_reach = FENCE_EVERYWHERE;
    do {
        if (run_to_stack_move(debugger, deadline) && (has_fence || !may_go_on(machine, deadline)))
            return false;
        profile_step(debugger, step);
    } while (!has_fence && may_go_on(machine, deadline));
    return true;
}

void profile_end_run(Debugger *debugger)
{
    Profile *profile = debugger->profile;
    debugger->breakpoints->stale = true;
    while (profile->frame_count > 0)
        leave(profile);
    profile->routines.items[PROFILE_TOP_LEVEL].with_callees = profile->total;
}
