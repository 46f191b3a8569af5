#include "debug/rehearsal.h"

#include <stdlib.h>

enum { MAX_INTERPRETER_STEPS = 200, MAX_PURPOSES = MAX_INSTRUCTION_CYCLES - 1 };

#define IDLE "read the next byte and ignore it: no cycle leaves the bus idle"
#define AT_STACK "read the stack and ignore it, while S moves"
#define FETCH_ADDRESS "fetch the address's low byte", "fetch the address's high byte"
#define READ_POINTER "read the low byte from the pointer", "read the high byte from the pointer"
#define PUSH_PC "push PC's high byte", "push PC's low byte"
#define PULL_PC "pull PC's low byte", "pull PC's high byte"
#define ENTER_HANDLER                                                                              \
    PUSH_PC, "push the flags", "read the handler's low byte", "read the handler's high byte"

/* What the cycles after the first are for, up to a NULL. */
typedef const char *const Purposes[MAX_PURPOSES];

static Purposes of_modes[MODE_COUNT] = {
    [MODE_IMPLIED] = {IDLE},
    [MODE_ACCUMULATOR] = {IDLE},
    [MODE_IMMEDIATE] = {"fetch the operand"},
    [MODE_ZERO_PAGE] = {"fetch the address, in page zero"},
    [MODE_ZERO_PAGE_X] = {"fetch the address", "read there and ignore it, while X is added"},
    [MODE_ZERO_PAGE_Y] = {"fetch the address", "read there and ignore it, while Y is added"},
    [MODE_ABSOLUTE] = {FETCH_ADDRESS},
    [MODE_ABSOLUTE_X] = {FETCH_ADDRESS},
    [MODE_ABSOLUTE_Y] = {FETCH_ADDRESS},
    [MODE_INDIRECT] = {FETCH_ADDRESS, READ_POINTER},
    [MODE_INDIRECT_X] = {"fetch the pointer's address",
                         "read there and ignore it, while X is added", READ_POINTER},
    [MODE_INDIRECT_Y] = {"fetch the pointer's address", READ_POINTER},
    [MODE_RELATIVE] = {"fetch the distance, and test the flag"},
};

static const char *const *purposes_of(const Prediction *p)
{
    static Purposes interrupt = {"read it again, and ignore it", ENTER_HANDLER};
    static Purposes brk = {"fetch the next byte, and pass over it", ENTER_HANDLER};
    static Purposes call = {"fetch the address's low byte",
                            "read the stack and ignore it, while that is put by", PUSH_PC,
                            "fetch the address's high byte, and jump"};
    static Purposes rts = {IDLE, AT_STACK, PULL_PC, "read there and ignore it, while 1 is added"};
    static Purposes rti = {IDLE, AT_STACK, "pull the flags", PULL_PC};
    static Purposes push = {IDLE, "push the byte"};
    static Purposes pull = {IDLE, AT_STACK, "pull the byte"};
    Action action = p->deeds[0].action;
    switch (action.verb) {
    case DO_INTERRUPT: return p->interrupt == CALL_NONE ? brk : interrupt;
    case DO_CALL: return call;
    case DO_RETURN: return rts;
    case DO_RESUME: return rti;
    default:
        return action.to == IN_STACK ? push : action.left == IN_STACK ? pull : of_modes[p->mode];
    }
}

static void add(Rehearsal *rehearsal, bool applies, const char *purpose)
{
    if (applies && rehearsal->purpose_count < MAX_INSTRUCTION_CYCLES)
        rehearsal->purposes[rehearsal->purpose_count++] = purpose;
}

static void add_purposes(const Prediction *p, Rehearsal *rehearsal)
{
    const Recipe *recipe = recipe_of(p->instruction.bytes[0]);
    bool reads = mode_has_address(p->mode) && recipe_reads_operand(recipe);
    bool writes = mode_has_address(p->mode) && recipe_writes_operand(recipe);
    bool is_indexed = mode_may_cross_page(p->mode);
    add(rehearsal, true,
        p->interrupt == CALL_NONE ? "fetch the opcode" : "fetch an opcode, and drop it");
    for (const char *const *purpose = purposes_of(p); *purpose; purpose++)
        add(rehearsal, true, *purpose);
    add(rehearsal, p->is_taken, "read on and ignore it, while the distance is added");
    add(rehearsal, p->crosses_page && (is_indexed || p->is_taken),
        "read the wrong page, while the high byte is put right");
    add(rehearsal, is_indexed && writes && !p->crosses_page,
        "read and ignore it, in case the high byte needs putting right");
    add(rehearsal, reads, "read the operand");
    add(rehearsal, reads && writes, "write it back unchanged, while the new value is made");
    add(rehearsal, writes, reads ? "write the new value" : "write the value");
}

/* Without traps all is plain memory, so nothing that the copy shares with the machine is
   touched. */
static Machine *disconnected_copy(const Machine *machine)
{
    Machine *copy = alloc_zeroed(sizeof *copy);
    copy->state = machine->state;
    copy->state.interrupts = (Interrupts){0};
    for (unsigned address = IO_START; address < MEMORY_SIZE; address++)
        copy->state.memory[address] = machine_byte(machine, (uint16_t)address);
    return copy;
}

Rehearsal rehearse(const Machine *machine, const Prediction *p)
{
    Machine *copy = disconnected_copy(machine);
    copy->state.cpu = p->before;
    copy->state.interrupts.nmi = p->interrupt == CALL_NMI;
    copy->state.interrupts.irq = p->interrupt == CALL_IRQ;
    if (mode_has_address(p->mode))
        copy->state.memory[p->address] = p->operand;
    for (int i = 0; i < p->instruction.length && p->interrupt == CALL_NONE; i++)
        copy->state.memory[(uint16_t)(p->before.pc + i)] = p->instruction.bytes[i];
    Rehearsal rehearsal = {0};
    cpu_step(copy, &rehearsal.step);
    free(copy);
    for (int i = 0; i < rehearsal.step.cycle_count; i++) {
        BusCycle *cycle = &rehearsal.step.cycles[i];
        if (cycle->kind == CYCLE_DUMMY_READ && (machine->traps[cycle->address] & TRAP_IO))
            cycle->value = predict_read(machine, cycle->address, i);
    }
    add_purposes(p, &rehearsal);
    return rehearsal;
}

/* The one that is running, or else the last that is there. */
static const Sweet16Interpreter *choose_interpreter(const Debugger *debugger)
{
    const Sweet16Interpreter *chosen = NULL;
    for (size_t i = 0; i < debugger->sweet16.count; i++) {
        const Sweet16Interpreter *each = &debugger->sweet16.items[i];
        if (each->next == debugger->machine->state.cpu.pc)
            return each;
        if (sweet16_is_entry(debugger, each->entry))
            chosen = each;
    }
    return chosen;
}

static bool run_to(Machine *copy, uint16_t end)
{
    for (int i = 0; i < MAX_INTERPRETER_STEPS; i++) {
        Step step;
        cpu_step(copy, &step);
        if (copy->state.cpu.pc == end || step.opcode == OP_BRK)
            return true;
    }
    return false;
}

int rehearse_sweet16(const Debugger *debugger, const Sweet16Prediction *p)
{
    const Sweet16Interpreter *interpreter = choose_interpreter(debugger);
    if (!interpreter)
        return 0;
    Machine *copy = disconnected_copy(debugger->machine);
    MachineState *state = &copy->state;
    /* As if a JSR to the interpreter stood just before the instruction. */
    uint16_t pushed = (uint16_t)(p->instruction.address - 1);
    state->memory[STACK_PAGE + state->cpu.s--] = (uint8_t)(pushed >> 8);
    state->memory[STACK_PAGE + state->cpu.s--] = (uint8_t)pushed;
    state->cpu.pc = interpreter->entry;
    state->cpu.p &= ~FLAG_D;
    bool works = run_to(copy, interpreter->next);
    uint64_t start = state->cycles;
    works = works && run_to(copy, p->operation == SWEET16_RTN ? p->next : interpreter->next);
    int cycles = works ? (int)(copy->state.cycles - start) : 0;
    free(copy);
    return cycles;
}
