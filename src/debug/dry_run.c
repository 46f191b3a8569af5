#include "debug/dry_run.h"

#include <stdlib.h>

/* The reads that count: neither fetches nor those that are thrown away. */
typedef struct {
    int count;
    BusCycle cycles[MAX_INSTRUCTION_CYCLES];
} Reads;

static Reads sort_cycles(const Machine *machine, DryRun *run)
{
    Reads reads = {0};
    int fetched = 0;
    for (int i = 0; i < run->step.cycle_count; i++) {
        const BusCycle *cycle = &run->step.cycles[i];
        if (cycle->kind == CYCLE_READ)
            reads.cycles[reads.count++] = *cycle;
        else if (cycle->kind == CYCLE_WRITE)
            run->stores[run->store_count++] = *cycle;
        else if (cycle->kind == CYCLE_FETCH && (machine->traps[cycle->address] & TRAP_IO))
            run->instruction.bytes[fetched++] = cycle->value;
        else if (cycle->kind == CYCLE_FETCH)
            run->instruction.bytes[fetched++] = machine_byte(machine, cycle->address);
    }
    run->instruction =
        instruction_decode(machine->state.cpu_kind, run->instruction.bytes, run->before.pc, false);
    return reads;
}

/* A pointer, a vector or a return address, whose low byte is read first. */
static void note_word(DryRun *run, const BusCycle *low)
{
    run->pointer = low[0].address;
    run->pointer_end = low[1].address;
    run->base = (uint16_t)(low[0].value | low[1].value << 8);
}

static uint8_t index_in(Mode mode, const Registers *cpu)
{
    if (mode == MODE_ZERO_PAGE_X || mode == MODE_ABSOLUTE_X)
        return cpu->x;
    return mode == MODE_ZERO_PAGE_Y || mode_may_cross_page(mode) ? cpu->y : 0;
}

static void find_address(const Machine *machine, DryRun *run, const Reads *reads)
{
    unsigned traits = run->step.row->traits;
    run->address = run->base = instruction_operand(&run->instruction);
    run->operand = run->instruction.bytes[1];
    run->index = index_in(run->mode, &run->before);
    int pointer_reads = mode_is_indirect(run->mode) ? 2 : 0;
    if (pointer_reads)
        note_word(run, reads->cycles);
    else if (traits & (TRAIT_BREAKS | TRAIT_RETURNS))
        note_word(run, &reads->cycles[reads->count - 2]);
    run->crosses_page = mode_may_cross_page(run->mode) && (run->base & 0xFF) + run->index > 0xFF;

    if (run->mode == MODE_RELATIVE) {
        run->is_taken = run->step.cycle_count > run->instruction.length;
        run->crosses_page = run->step.cycle_count > run->instruction.length + 1;
    } else if (traits & (TRAIT_JUMPS | TRAIT_CALLS | TRAIT_RETURNS)) {
        run->address = run->after.pc;
    } else if (mode_has_address(run->mode) && reads->count > pointer_reads) {
        run->address = reads->cycles[pointer_reads].address;
        run->operand = reads->cycles[pointer_reads].value;
    } else if (mode_has_address(run->mode)) {
        run->address = run->store_count ? run->stores[0].address : run->base;
        run->operand = machine_peek(machine, run->address);
    }
}

/* The bytes that actions take and leave, by their Operand. */
typedef struct {
    uint8_t in[IN_UNSTABLE + 1];
} Values;

static Values values_of(const Registers *cpu, uint8_t operand, uint8_t stacked)
{
    return (Values){{[IN_A] = cpu->a,
                     [IN_X] = cpu->x,
                     [IN_Y] = cpu->y,
                     [IN_S] = cpu->s,
                     [IN_P] = cpu->p,
                     [IN_OPERAND] = operand,
                     [IN_STACK] = stacked,
                     [IN_A_AND_X] = cpu->a & cpu->x,
                     [IN_UNSTABLE] = UNSTABLE_BITS}};
}

/* Some values never leave the CPU: a comparison's, a test's, and those on the way through an
   undocumented instruction. The rest are what the run has left. */
static uint8_t value_of(const Result *result, const Values *end, uint8_t pulled)
{
    switch (result->action.verb) {
    case DO_COPY: return result->left;
    case DO_COMPARE: return (uint8_t)(result->left - result->right);
    case DO_AND:
    case DO_TEST_BITS: return result->left & result->right;
    case DO_OR: return result->left | result->right;
    case DO_RESUME: return pulled;
    default: return end->in[result->action.to];
    }
}

static void find_results(DryRun *run, uint8_t pulled)
{
    Values now = values_of(&run->before, run->operand, pulled);
    Values end = values_of(&run->after, run->stores[0].value, 0);
    now.in[IN_NEXT_PAGE] = (uint8_t)((run->base >> 8) + 1);
    bool carry = run->before.p & FLAG_C;
    for (int i = 0; i < MAX_ACTIONS && run->recipe.actions[i].verb != DO_NOTHING; i++) {
        Action action = run->recipe.actions[i];
        Result *result = &run->results[run->result_count++];
        *result = (Result){action, now.in[action.left],   now.in[action.right], 0,
                           carry,  run->before.p & FLAG_D};
        result->value = value_of(result, &end, pulled);
        if (action.to != IN_NOTHING)
            now.in[action.to] = result->value;
        /* RRA adds in the bit that it has just rotated out. */
        if (action.verb == DO_ROTATE_RIGHT)
            carry = result->left & 1;
    }
}

static DryRun dry_run(const Machine *machine, uint16_t address, CallKind interrupt)
{
    DryRun run = {.interrupt = interrupt};
    Machine *spare = machine_spare(machine, NULL);
    spare->state.cpu.pc = address;
    spare->state.cpu.p |= FLAGS_ALWAYS_SET;
    if (interrupt == CALL_NONE)
        spare->state.interrupts = (Interrupts){0};
    cpu_step(spare, &run.step);
    run.before = run.step.before;
    run.after = spare->state.cpu;
    free(spare);

    run.recipe = recipe_of(machine->state.cpu_kind, run.step.opcode);
    run.mode = run.step.row->mode;
    Reads reads = sort_cycles(machine, &run);
    find_address(machine, &run, &reads);
    find_results(&run, reads.cycles[0].value);
    return run;
}

DryRun dry_run_at(const Machine *machine, uint16_t address)
{
    return dry_run(machine, address, CALL_NONE);
}

DryRun dry_run_next(const Machine *machine)
{
    CallKind due = machine->state.interrupts.nmi ? CALL_NMI : CALL_IRQ;
    return dry_run(machine, machine->state.cpu.pc, cpu_interrupt_is_due(machine) ? due : CALL_NONE);
}
