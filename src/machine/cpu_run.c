/* The fast build of the CPU. */
#define IS_FAST 1
#include "machine/cpu_instructions.h"

INLINE bool is_near_fence(const Core *c)
{
    const Signals *signals = &c->machine->signals;
    return RARELY(signals->fence_reach) &&
           (uint8_t)(c->s - signals->fence + signals->fence_reach) <= 2 * signals->fence_reach;
}

/* Whether a held IRQ would get through, if the flags were pulled now. */
INLINE bool pull_unmasks_irq(const Core *c)
{
    return RARELY(c->machine->state.interrupts.irq) &&
           !(machine_byte(c->machine, STACK_PAGE + (uint8_t)(c->s + 1)) & FLAG_I);
}

/* For most opcodes the compiler finds this false, and nothing is left of it. */
INLINE bool needs_cpu_step(const Core *c, uint8_t opcode, OpcodeClass opcode_class)
{
    if (opcode == OP_CLI)
        return c->machine->state.interrupts.irq;
    if (opcode == OP_TXS || opcode == OP_LAS || opcode == OP_TAS)
        return c->machine->signals.fence_reach;
    if (opcode == OP_PLP || opcode == OP_RTI)
        return is_near_fence(c) || pull_unmasks_irq(c);
    if (opcode_pushes_or_pulls(opcode) || opcode == OP_JSR || opcode == OP_RTS)
        return is_near_fence(c);
    return opcode == OP_BRK || opcode_class == OPCODE_HALTS;
}

/* Whether the instruction at a TRAP_SLOW_FETCH, and the byte after it, are in one run of memory. */
INLINE bool is_in_plain_memory(const Machine *machine, size_t pc)
{
    size_t last = pc + MAX_INSTRUCTION_LENGTH;
    if (last >= MEMORY_SIZE ||
        machine->map.read[pc / PAGE_BYTES] != machine->map.read[last / PAGE_BYTES])
        return false;
    for (size_t address = pc; address <= last; address++)
        if (machine->traps[address] & TRAP_IO)
            return false;
    return true;
}

/* A held IRQ costs nothing for as long as I has been set, and stays so. */
static bool may_be_interrupted(const MachineState *state)
{
    const Interrupts *lines = &state->interrupts;
    return lines->nmi || (lines->irq && !(lines->irq_masked && (state->cpu.p & FLAG_I)));
}

/* Each opcode ends in a jump of its own to the next, which the host predicts far better than one
   shared switch. Labels as values are an extension of GCC and Clang. */
#define NEXT_INSTRUCTION                                                                           \
    if (RARELY(c.left <= 0) ||                                                                     \
        RARELY(machine->traps[c.pc] & (TRAP_SLOW_FETCH | TRAP_NOT_RUN | TRAP_EXECUTE)))            \
        goto trapped;                                                                              \
    goto *handlers[c.code[c.pc]]

/* NOLINTNEXTLINE(readability-function-size): it counts the lines of opcodes.def */
void cpu_run(Machine *machine, uint64_t deadline)
{
    static const void *const handlers[256] = {
#define OPCODE(byte, mnemonic, mode, cycles, opcode_class) &&opcode_##byte,
#include "isa/opcodes.def"
#undef OPCODE
    };

    if (may_be_interrupted(&machine->state))
        return;
    Core c = core_enter(machine, NULL, deadline);
    goto first;

#define OPCODE(byte, mnemonic, mode, cycles, opcode_class)                                         \
    opcode_##byte : if (needs_cpu_step(&c, byte, OPCODE_##opcode_class)) goto leave;               \
    c.start = c.pc;                                                                                \
    fetch(&c);                                                                                     \
    do_##mnemonic(&c, MODE_##mode);                                                                \
    NEXT_INSTRUCTION;
#include "isa/opcodes.def"
#undef OPCODE

trapped:
    if (machine->traps[c.pc] & TRAP_EXECUTE)
        goto leave;
first:
    if (c.left > 0 &&
        (!(machine->traps[c.pc] & TRAP_SLOW_FETCH) || is_in_plain_memory(machine, c.pc))) {
        machine->traps[c.pc] &= ~TRAP_NOT_RUN;
        goto *handlers[c.code[c.pc]];
    }
leave:
    core_leave(&c);
}
