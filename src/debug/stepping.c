#include "debug/stepping.h"

#include "basic/frames.h"
#include "debug/basic/basic_expression.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/c/frames.h"
#include "debug/data/mli.h"
#include "debug/expression/expression.h"
#include "debug/expression/inputs.h"
#include "debug/history/history.h"
#include "debug/places.h"
#include "formats/debug/debug_info.h"
#include "isa/sweet16.h"
#include "symbols/firmware.h"

enum { NOWHERE = -1 };

bool unit_starts_here(Debugger *debugger, Unit unit)
{
    uint16_t pc = debugger->machine->state.cpu.pc;
    switch (unit) {
    case UNIT_SWEET16: return sweet16_at_instruction(debugger);
    case UNIT_BASIC: return basic_at_statement(debugger);
    case UNIT_SOURCE: {
        const LineSpan *span = debugger_source_at(debugger, pc);
        return span && span->address == pc;
    }
    default: return true;
    }
}

/* The library of a C program calls the firmware, whose source is not the user's. */
static bool is_in_c_program(const Debugger *debugger)
{
    CFrames frames;
    c_frames_of(debugger, &frames);
    return frames.count > 0 ||
           (c_is_loaded(debugger) &&
            !machine_is_rom(debugger->machine, debugger->machine->state.cpu.pc));
}

bool unit_skips_firmware(const Debugger *debugger, Unit unit)
{
    const Machine *machine = debugger->machine;
    if (unit == UNIT_SOURCE && is_in_c_program(debugger))
        return true;
    return debugger->skips_firmware && (unit == UNIT_INSTRUCTION || unit == UNIT_SOURCE) &&
           !machine_is_rom(machine, machine->state.cpu.pc);
}

static int gosub_depth(const Debugger *debugger)
{
    BasicFrame frames[MAX_BASIC_FRAMES];
    int depth = 0;
    for (size_t i = basic_open_frames(debugger, frames); i-- > 0;)
        depth += !frames[i].is_loop;
    return depth;
}

/* The SWEET16 instruction that is about to run, or -1. */
static int coming_sweet16_opcode(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    return sweet16_at_instruction(debugger) ? machine_peek(machine, sweet16_next_address(machine))
                                            : -1;
}

static void note_sweet16_exit(Stepper *stepper, const Debugger *debugger)
{
    if (coming_sweet16_opcode(debugger) == SWEET16_RTN)
        stepper->leaving_to = (uint16_t)(sweet16_next_address(debugger->machine) + 1);
}

static void begin_unit(Stepper *stepper, const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    bool over = stepper->goal.kind == GOAL_NEXT;
    stepper->level = NOWHERE;
    stepper->leaving_to = NOWHERE;
    if (stepper->goal.unit == UNIT_BASIC && over)
        stepper->level = gosub_depth(debugger);
    if (stepper->goal.unit != UNIT_SWEET16)
        return;
    note_sweet16_exit(stepper, debugger);
    if (over && coming_sweet16_opcode(debugger) == SWEET16_BS)
        stepper->level = sweet16_register(machine, SWEET16_STACK);
}

/* Not in a repeated run, whose stores from the prompt would pass unseen. */
static void trap_inputs(Stepper *stepper, const Debugger *debugger)
{
    ExpressionInputs inputs;
    stepper->has_traps = !history_has_future(debugger->history) &&
                         expression_inputs(stepper->goal.condition, debugger->machine, &inputs);
    if (!stepper->has_traps)
        return;
    stepper->cycles_test = inputs.cycles;
    for (size_t i = 0; i < inputs.address_count; i++)
        debugger->machine->traps[inputs.addresses[i]] |= TRAP_WATCH_WRITE;
}

/* ProDOS pulls its return address, jumps about, and comes back beyond the call's inline bytes. */
static CallWatch watch_call(const Debugger *debugger, const Frame *frame)
{
    CallWatch watch = call_watch_begin(frame, &debugger->machine->state);
    if (frame->entry == MLI && (debugger_mapped(debugger) & PACKAGE_PRODOS)) {
        watch.return_to = (uint16_t)(frame->site + MLI_CALL_SIZE);
        watch.has_one_exit = true;
    }
    return watch;
}

/* Once the address has been pulled, the innermost frame is that of the MLI's caller. */
static CallWatch watch_present_call(const Debugger *debugger, const Frame *innermost)
{
    int pending = mli_pending_return(debugger);
    if (pending != NO_ADDRESS && innermost->entry < MLI)
        return (CallWatch){.entry = MLI, .return_to = (uint16_t)pending, .has_one_exit = true};
    return watch_call(debugger, innermost);
}

Stepper stepper_begin(Debugger *debugger, const Goal *goal)
{
    const MachineState *state = &debugger->machine->state;
    Stepper stepper = {.goal = *goal, .skips_firmware = unit_skips_firmware(debugger, goal->unit)};
    if (goal->kind == GOAL_NEXT && goal->unit == UNIT_INSTRUCTION &&
        coming_sweet16_opcode(debugger) == SWEET16_BS)
        stepper.goal.unit = UNIT_SWEET16;
    stepper.started = state->cycles;
    if (goal->condition)
        trap_inputs(&stepper, debugger);
    begin_unit(&stepper, debugger);
    if (goal->kind != GOAL_FINISH)
        return stepper;
    stepper.goal.count = 1;
    if (goal->unit == UNIT_BASIC) {
        int depth = gosub_depth(debugger);
        stepper.level = depth - 1;
        stepper.goal.kind = depth > 0 ? GOAL_FINISH : GOAL_NONE;
        return stepper;
    }
    if (sweet16_at_instruction(debugger) && sweet16_caller(debugger->machine, 0) >= 0) {
        stepper.goal.unit = UNIT_SWEET16;
        stepper.level = (uint16_t)(sweet16_register(debugger->machine, SWEET16_STACK) - 2);
        note_sweet16_exit(&stepper, debugger);
        return stepper;
    }

    /* Where no call is known, any return above the present stack will do. */
    Frame frames[MAX_FRAMES] = {{.entry = 0,
                                 .return_to = state->cpu.pc,
                                 .level = (uint8_t)(state->cpu.s + 2),
                                 .is_aux = state->iie.altzp}};
    stepper.in_call = true;
    if (sweet16_is_running(debugger))
        frames[0].level = state->cpu.s;
    else if (call_stack(state, frames) > debugger->chosen_frame &&
             debugger->chosen_frame_at == state->cycles)
        frames[0] = frames[debugger->chosen_frame];
    stepper.call = watch_present_call(debugger, &frames[0]);
    return stepper;
}

void stepper_end(const Stepper *stepper, Debugger *debugger)
{
    debugger->machine->signals.fence_reach = 0;
    debugger->breakpoints->stale |= stepper->has_traps;
}

uint64_t stepper_deadline(const Stepper *stepper, const Machine *machine)
{
    uint64_t now = machine->state.cycles;
    uint64_t uptime = machine_uptime(machine);
    if (stepper->goal.kind == GOAL_CYCLES)
        return stepper->started + MIN(stepper->goal.count, UINT64_MAX - stepper->started);
    if (!stepper->has_traps)
        return UINT64_MAX;
    if (now == stepper->started || uptime == stepper->cycles_test)
        return now + 1;
    return uptime < stepper->cycles_test ? now + MIN(stepper->cycles_test - uptime, UINT32_MAX)
                                         : UINT64_MAX;
}

static bool is_deep_in_call(const Stepper *stepper)
{
    const CallWatch *call = &stepper->call;
    return stepper->in_call && !call->in_inner_call && call->depth > 0 &&
           call->depth < 0x100 - FENCE_REACH;
}

bool stepper_lets_run(const Stepper *stepper, Machine *machine)
{
    GoalKind kind = stepper->goal.kind;
    machine->signals.fence_reach = is_deep_in_call(stepper) ? FENCE_REACH : 0;
    machine->signals.fence = (uint8_t)(machine->state.cpu.s + stepper->call.depth);
    return kind == GOAL_NONE || kind == GOAL_CYCLES ||
           (kind == GOAL_UNTIL && (!stepper->goal.condition || stepper->has_traps)) ||
           stepper->goal.unit == UNIT_BASIC || machine->signals.fence_reach;
}

void stepper_visit_ends(const Stepper *stepper, const Debugger *debugger,
                        void (*visit)(void *, uint16_t), void *context)
{
    if (stepper->goal.basic_condition) {
        basic_visit_between_statements(debugger, visit, context);
    } else if (stepper->goal.kind == GOAL_UNTIL) {
        visit(context, stepper->goal.place.address);
        sweet16_visit_instruction_starts(debugger, visit, context);
    } else if (stepper->goal.unit == UNIT_BASIC) {
        basic_visit_statement_starts(debugger, visit, context);
    }
}

/* SWEET16 pulls its return address and jumps about as it likes; it is over when it is left. */
static bool is_still_in_call(Stepper *stepper, const Debugger *debugger, const Step *step)
{
    const MachineState *state = &debugger->machine->state;
    if (!step) {
        if (stepper->in_call)
            stepper->call.depth = (uint8_t)(debugger->machine->signals.fence - state->cpu.s);
    } else if (stepper->in_call) {
        stepper->in_call =
            !call_watch_has_returned(&stepper->call, step, state) ||
            (sweet16_is_running(debugger) && state->cpu.pc != stepper->call.return_to);
    } else if (stepper->goal.kind == GOAL_NEXT && step_is_call(step) &&
               (stepper->goal.unit == UNIT_INSTRUCTION || stepper->goal.unit == UNIT_SOURCE)) {
        Frame frame = call_frame_at(state, step->before.s);
        stepper->call = watch_call(debugger, &frame);
        stepper->in_call = true;
    }
    return stepper->in_call;
}

static bool is_back_at_level(Stepper *stepper, const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    if (stepper->level == NOWHERE)
        return true;
    if (stepper->goal.unit == UNIT_BASIC)
        return gosub_depth(debugger) <= stepper->level;
    note_sweet16_exit(stepper, debugger);
    return (int16_t)(sweet16_register(machine, SWEET16_STACK) - stepper->level) <= 0;
}

/* A condition that cannot be worked out stops the run too; but C variables come and go. */
static bool has_arrived(const Goal *goal, const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    int64_t value = 0;
    Fault ignored;
    bool holds = false;
    if (goal->basic_condition)
        return basic_is_between_statements(debugger) &&
               (!basic_test(debugger, goal->basic_condition, &holds, &ignored) || holds);
    if (goal->condition)
        return expression_evaluate(goal->condition, machine, &value, &ignored)
                   ? value != 0
                   : !goal->condition->debugger;
    return (machine->state.cpu.pc == goal->place.address ||
            (sweet16_at_instruction(debugger) &&
             sweet16_next_address(machine) == goal->place.address)) &&
           debugger_shows(debugger, goal->place);
}

bool stepper_is_done(Stepper *stepper, Debugger *debugger, const Step *step)
{
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    if (stepper->goal.kind == GOAL_NONE)
        return false;
    if (stepper->goal.kind == GOAL_CYCLES)
        return machine->state.cycles - stepper->started >= stepper->goal.count;
    if (stepper->goal.kind == GOAL_UNTIL)
        return has_arrived(&stepper->goal, debugger);
    if (pc == stepper->leaving_to)
        return true;
    if (is_still_in_call(stepper, debugger, step) ||
        (stepper->skips_firmware && machine_is_rom(machine, pc)) ||
        !unit_starts_here(debugger, stepper->goal.unit) || !is_back_at_level(stepper, debugger))
        return false;
    begin_unit(stepper, debugger);
    return --stepper->goal.count == 0;
}
