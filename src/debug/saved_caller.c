#include "debug/saved_caller.h"

#include "isa/opcodes.h"

/* For a call the mark is the address pushed; for a jump, the top of the program's own stack. */
static uint16_t mark_on_stack(const MachineState *state, bool is_aux, const SavedCaller *caller)
{
    unsigned low = caller->by_call ? caller->level - 1U : caller->level + 1U;
    return (uint16_t)(stacked_byte(state, is_aux, low) | stacked_byte(state, is_aux, low + 1) << 8);
}

static bool has_its_mark(const Machine *machine, const SavedCaller *caller)
{
    return mark_on_stack(&machine->state, false, caller) == caller->mark ||
           (machine->model == MODEL_APPLE2E &&
            mark_on_stack(&machine->state, true, caller) == caller->mark);
}

/* Nothing called a routine that was jumped to, so its RTS takes the saved caller's own
   address. */
uint16_t caller_return_address(const SavedCaller *caller)
{
    return (uint16_t)(caller->mark + 1);
}

/* A program that has reset the stack may come by the same place again, from a JSR of its own. */
static bool is_own_return(const MachineState *state, const SavedCaller *caller)
{
    const CallNote *call = &state->calls[state->iie.altzp][caller->level];
    return caller->by_call && call->pushed == caller->mark && call->entry != caller->left_for;
}

/* How many callers are saved up to the one returned to; 0 if there has been no return. */
static size_t returned_count(const World *world)
{
    const MachineState *state = &world->machine.state;
    if (!(machine_opcode(&world->machine, state->previous_pc)->traits & TRAIT_RETURNS))
        return 0;
    for (size_t count = world->callers.count; count > 0; count--) {
        const SavedCaller *caller = &world->callers.programs[count - 1];
        if (state->cpu.pc == caller_return_address(caller) && caller->cycle != state->cycles &&
            state->cpu.s == (uint8_t)(caller->level + (caller->by_call ? 0 : 2)) &&
            !is_own_return(state, caller))
            return count;
    }
    return 0;
}

bool prompt_call_has_returned(const World *world)
{
    return returned_count(world) > 0;
}

int prompt_call_target(const World *world)
{
    size_t count = returned_count(world);
    return count > 0 ? world->callers.programs[count - 1].left_for : -1;
}

/* The saved callers, without those whose stack has since been overwritten. */
static SavedCallers living(const World *world)
{
    SavedCallers callers = world->callers;
    size_t returned = returned_count(world);
    if (returned > 0) {
        callers.count = returned;
        return callers;
    }
    while (callers.count > 0) {
        const SavedCaller *top = &callers.programs[callers.count - 1];
        if (has_its_mark(&world->machine, top))
            break;
        callers.count--;
    }
    return callers;
}

static bool is_stranded(const Debugger *debugger)
{
    const MachineState *state = &debugger->machine->state;
    const Stop *stop = &debugger->last_stop;
    return stop->cycle == state->cycles && stop->pc == state->cpu.pc &&
           (stop->reason == STOP_BRK || stop->reason == STOP_HALT || stop->reason == STOP_CHECK ||
            stop->reason == STOP_SELF_JUMP);
}

static bool is_resting(const Debugger *debugger)
{
    return debugger->rest.valid && debugger->rest.cycle == debugger->machine->state.cycles;
}

/* Finds the place among the saved callers for the program that is being left. What the prompt
   started earlier is given up, with its part of the stack, if it is over or is being started again.
 */
static SavedCaller *save_caller(const Debugger *debugger, Redirection *change)
{
    const MachineState *state = &debugger->machine->state;
    SavedCallers *callers = &change->callers;
    SavedCaller *top = callers->count ? &callers->programs[callers->count - 1] : NULL;
    if (top && top->cycle == state->cycles && !top->by_call)
        return top;
    if (top && (prompt_call_has_returned(debugger->world) || is_stranded(debugger) ||
                top->left_for == change->registers.pc || callers->count == MAX_SAVED_CALLERS)) {
        change->registers.s = top->level;
        return top;
    }
    top = &callers->programs[callers->count++];
    top->registers = is_resting(debugger) ? debugger->rest.registers : state->cpu;
    return top;
}

static void record(Debugger *debugger, InputKind kind, bool starts_run, const Redirection *change)
{
    debugger_input(debugger,
                   (Input){.kind = kind, .size = sizeof *change, .starts_run = starts_run}, change);
}

void debugger_call(Debugger *debugger, uint16_t address)
{
    const MachineState *state = &debugger->machine->state;
    Redirection change = {.registers = state->cpu, .callers = living(debugger->world)};
    change.registers.pc = address;
    SavedCaller *caller = save_caller(debugger, &change);
    *caller = (SavedCaller){
        caller->registers, change.registers.s, true, (uint16_t)(caller->registers.pc - 1),
        address,           state->cycles};
    record(debugger, INPUT_CALL, true, &change);
}

void debugger_set_registers(Debugger *debugger, Registers registers)
{
    debugger_assign_registers(debugger, registers, (Registers){0});
}

void debugger_assign_registers(Debugger *debugger, Registers registers, Registers assigned)
{
    const MachineState *state = &debugger->machine->state;
    Redirection change = {registers, living(debugger->world), assigned};
    bool returned = prompt_call_has_returned(debugger->world);
    bool jumps = registers.pc != state->cpu.pc;
    if (jumps && (returned || is_resting(debugger))) {
        SavedCaller *caller = save_caller(debugger, &change);
        *caller = (SavedCaller){caller->registers, caller->registers.s, false, 0,
                                registers.pc,      state->cycles};
        caller->mark = mark_on_stack(state, state->iie.altzp, caller);
        if (registers.s != state->cpu.s)
            change.registers.s = registers.s;
    } else if (returned) {
        change.callers.programs[change.callers.count - 1].level += registers.s - state->cpu.s;
    }
    record(debugger, INPUT_REGISTERS, jumps && returned, &change);
}

void debugger_restart_at(Debugger *debugger, uint16_t address)
{
    Redirection change = {.registers = debugger->machine->state.cpu};
    change.registers.pc = address;
    record(debugger, INPUT_REGISTERS, true, &change);
}

void caller_resume(Debugger *debugger, bool if_stranded)
{
    Redirection change = {.callers = living(debugger->world)};
    if (change.callers.count == 0)
        return;
    const SavedCaller *top = &change.callers.programs[--change.callers.count];
    change.registers = top->registers;
    if (prompt_call_has_returned(debugger->world) || (if_stranded && is_stranded(debugger)))
        record(debugger, INPUT_REGISTERS, true, &change);
}
