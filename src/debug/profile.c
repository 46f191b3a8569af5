#include "debug/profile.h"

#include "basic/addresses.h"

#include <stdlib.h>

void profile_free(Profile *profile)
{
    free(profile->routines);
    free(profile->lines);
    *profile = (Profile){0};
}

void profile_start(Profile *profile)
{
    profile_free(profile);
    profile->is_on = true;
    profile->routines = alloc_zeroed(PROFILE_ROUTINES * sizeof *profile->routines);
    profile->lines = alloc_zeroed((MAX_LINE_NUMBER + 1) * sizeof *profile->lines);
}

uint16_t profile_routine_address(uint32_t routine, int *bank)
{
    *bank = routine < MEMORY_SIZE ? NO_BANK : (int)(routine - MEMORY_SIZE) / EXPANSION_SIZE;
    return (uint16_t)(routine < MEMORY_SIZE ? routine : EXPANSION_START + routine % EXPANSION_SIZE);
}

static RoutineCost *enter(Profile *profile, const Frame *frame, const MachineState *state)
{
    uint32_t routine = banked_index(frame->entry, state->rom_bank);
    CallWatch watch = call_watch_begin(frame, state->cpu.s);
    profile->frames[profile->frame_count++] =
        (ProfileFrame){routine, watch, profile->depth - watch.depth};
    RoutineCost *cost = &profile->routines[routine];
    if (cost->active++ == 0)
        cost->since = profile->total;
    return cost;
}

static void leave(Profile *profile)
{
    RoutineCost *cost = &profile->routines[profile->frames[--profile->frame_count].routine];
    if (--cost->active == 0)
        cost->with_callees += profile->total - cost->since;
}

void profile_begin_run(Profile *profile, const MachineState *state)
{
    Frame frames[MAX_FRAMES];
    profile->depth = 0;
    for (size_t i = call_stack(state, frames); i-- > 0;) {
        RoutineCost *cost = enter(profile, &frames[i], state);
        cost->calls += i == 0 && frames[i].kind == CALL_PROMPT && frames[i].entry == state->cpu.pc;
    }
}

/* A call is over when it has returned, and so is each one outside it that the stack has passed. */
static void leave_finished_calls(Profile *profile, const Step *step, const MachineState *state,
                                 bool in_sweet16)
{
    ProfileFrame *top = &profile->frames[profile->frame_count - 1];
    top->watch.depth = profile->depth - stack_growth(step, &state->cpu) - top->base;
    top->watch.in_inner_call = false;
    if (!call_watch_has_returned(&top->watch, step, &state->cpu))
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

void profile_count(Profile *profile, const Step *step, const MachineState *state, bool in_basic,
                   bool in_sweet16)
{
    uint64_t cycles = (uint64_t)step->cycle_count;
    size_t count = profile->frame_count;
    profile->total += cycles;
    profile->routines[count ? profile->frames[count - 1].routine : PROFILE_TOP_LEVEL].own += cycles;
    unsigned line = word_at(state->memory, CURLIN);
    if (in_basic && line <= MAX_LINE_NUMBER)
        profile->lines[line] += cycles;

    profile->depth += stack_growth(step, &state->cpu);
    if (!step_is_call(step)) {
        if (count > 0)
            leave_finished_calls(profile, step, state, in_sweet16);
        return;
    }
    if (count == MAX_FRAMES)
        leave(profile);
    Frame frame = call_frame_at(state, step->before.s);
    enter(profile, &frame, state)->calls++;
}

void profile_end_run(Profile *profile)
{
    while (profile->frame_count > 0)
        leave(profile);
    profile->routines[PROFILE_TOP_LEVEL].with_callees = profile->total;
}
