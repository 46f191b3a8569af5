#include "debug/parking.h"

#include "isa/opcodes.h"

static uint16_t stacked_word(const MachineState *state, unsigned low_slot)
{
    return (uint16_t)(state->memory[STACK_PAGE + (uint8_t)low_slot] |
                      state->memory[STACK_PAGE + (uint8_t)(low_slot + 1)] << 8);
}

/* For a call the mark is the address pushed; for a jump, the top of the program's own stack. */
static uint16_t mark_on_stack(const MachineState *state, const Parked *parked)
{
    return stacked_word(state, parked->by_call ? parked->level - 1U : parked->level + 1U);
}

/* Nothing called a routine that was jumped to, so its RTS takes the parked program's own
   address. */
uint16_t parking_return_address(const Parked *parked)
{
    return (uint16_t)(parked->mark + 1);
}

/* How many programs are parked up to the one returned to; 0 if there has been no return. */
static size_t returned_count(const World *world)
{
    const MachineState *state = &world->machine.state;
    uint8_t last = state->memory[state->previous_pc];
    if (last != OP_RTS && last != OP_RTI)
        return 0;
    for (size_t count = world->parking.count; count > 0; count--) {
        const Parked *parked = &world->parking.programs[count - 1];
        if (state->cpu.pc == parking_return_address(parked) && parked->cycle != state->cycles &&
            state->cpu.s == (uint8_t)(parked->level + (parked->by_call ? 0 : 2)))
            return count;
    }
    return 0;
}

bool parking_has_returned(const World *world)
{
    return returned_count(world) > 0;
}

int parking_returned_from(const World *world)
{
    size_t count = returned_count(world);
    return count > 0 ? world->parking.programs[count - 1].left_for : -1;
}

/* The parking without the programs whose stack has since been overwritten. */
static Parking living(const World *world)
{
    Parking parking = world->parking;
    size_t returned = returned_count(world);
    if (returned > 0) {
        parking.count = returned;
        return parking;
    }
    while (parking.count > 0) {
        const Parked *top = &parking.programs[parking.count - 1];
        if (mark_on_stack(&world->machine.state, top) == top->mark)
            break;
        parking.count--;
    }
    return parking;
}

static bool is_stranded(const Debugger *debugger)
{
    const MachineState *state = &debugger->world.machine.state;
    const Stop *stop = &debugger->last_stop;
    return stop->cycle == state->cycles && stop->pc == state->cpu.pc &&
           (stop->reason == STOP_BRK || stop->reason == STOP_HALT ||
            stop->reason == STOP_SELF_JUMP);
}

static bool is_resting(const Debugger *debugger)
{
    return debugger->rest.valid && debugger->rest.cycle == debugger->world.machine.state.cycles;
}

/* Finds the place in the parking for the program that is being left. What the prompt started
   earlier is given up, with its part of the stack, if it is over or is being started again. */
static Parked *park(const Debugger *debugger, Redirection *change)
{
    const MachineState *state = &debugger->world.machine.state;
    Parking *parking = &change->parking;
    Parked *top = parking->count ? &parking->programs[parking->count - 1] : NULL;
    if (top && top->cycle == state->cycles && !top->by_call)
        return top;
    if (top && (parking_has_returned(&debugger->world) || is_stranded(debugger) ||
                top->left_for == change->registers.pc || parking->count == MAX_PARKED)) {
        change->registers.s = top->level;
        return top;
    }
    top = &parking->programs[parking->count++];
    top->registers = is_resting(debugger) ? debugger->rest.registers : state->cpu;
    return top;
}

static void record(Debugger *debugger, InputKind kind, bool starts_run, const Redirection *change)
{
    debugger_input(debugger,
                   (Input){.kind = kind, .size = sizeof *change, .starts_run = starts_run}, change);
}

void parking_call(Debugger *debugger, uint16_t address)
{
    const MachineState *state = &debugger->world.machine.state;
    Redirection change = {state->cpu, living(&debugger->world)};
    change.registers.pc = address;
    Parked *parked = park(debugger, &change);
    *parked =
        (Parked){parked->registers, change.registers.s, true, (uint16_t)(parked->registers.pc - 1),
                 address,           state->cycles};
    record(debugger, INPUT_CALL, true, &change);
}

void parking_set_registers(Debugger *debugger, Registers registers)
{
    const MachineState *state = &debugger->world.machine.state;
    Redirection change = {registers, living(&debugger->world)};
    bool returned = parking_has_returned(&debugger->world);
    bool jumps = registers.pc != state->cpu.pc;
    if (jumps && (returned || is_resting(debugger))) {
        Parked *parked = park(debugger, &change);
        *parked =
            (Parked){parked->registers, parked->registers.s, false, 0, registers.pc, state->cycles};
        parked->mark = mark_on_stack(state, parked);
        if (registers.s != state->cpu.s)
            change.registers.s = registers.s;
    } else if (returned) {
        change.parking.programs[change.parking.count - 1].level += registers.s - state->cpu.s;
    }
    record(debugger, INPUT_REGISTERS, jumps && returned, &change);
}

void parking_restart_at(Debugger *debugger, uint16_t address)
{
    Redirection change = {.registers = debugger->world.machine.state.cpu};
    change.registers.pc = address;
    record(debugger, INPUT_REGISTERS, true, &change);
}

void parking_resume(Debugger *debugger, bool if_stranded)
{
    Redirection change = {.parking = living(&debugger->world)};
    if (change.parking.count == 0)
        return;
    const Parked *top = &change.parking.programs[--change.parking.count];
    change.registers = top->registers;
    if (parking_has_returned(&debugger->world) || (if_stranded && is_stranded(debugger)))
        record(debugger, INPUT_REGISTERS, true, &change);
}
