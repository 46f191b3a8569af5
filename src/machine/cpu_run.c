/* The fast build of the CPU. */
#include "machine/cpu_instructions.h"

/* For most opcodes the compiler finds this false, and nothing is left of it. */
INLINE bool needs_cpu_step(const Core *c, uint8_t opcode, OpcodeClass opcode_class)
{
    const Signals *signals = &c->machine->signals;
    if (opcode == OP_TXS || opcode == OP_LAS || opcode == OP_TAS)
        return signals->has_fence;
    if (opcode_pushes_or_pulls(opcode) || opcode == OP_JSR || opcode == OP_RTS || opcode == OP_RTI)
        return RARELY(signals->has_fence) &&
               (uint8_t)(c->s - signals->fence + FENCE_REACH) <= 2 * FENCE_REACH;
    return opcode == OP_BRK || opcode_class == OPCODE_HALTS;
}

/* Each opcode ends in a jump of its own to the next, which the host predicts far better than one
   shared switch. Labels as values are an extension of GCC and Clang. */
#define NEXT_INSTRUCTION(execute_traps)                                                            \
    if (RARELY(c.left <= 0) || RARELY(machine->traps[c.pc] & (TRAP_SLOW_FETCH | (execute_traps)))) \
        goto leave;                                                                                \
    goto *handlers[machine->state.memory[c.pc]]

/* NOLINTNEXTLINE(readability-function-size): it counts the lines of opcodes.def */
void cpu_run(Machine *machine, uint64_t deadline)
{
    static const void *const handlers[256] = {
#define OPCODE(byte, mnemonic, mode, cycles, opcode_class) &&opcode_##byte,
#include "isa/opcodes.def"
#undef OPCODE
    };

    if (machine->state.interrupts.irq || machine->state.interrupts.nmi)
        return;
    Core c = core_enter(machine, NULL, deadline);
    NEXT_INSTRUCTION(0);

#define OPCODE(byte, mnemonic, mode, cycles, opcode_class)                                         \
    opcode_##byte : if (needs_cpu_step(&c, byte, OPCODE_##opcode_class)) goto leave;               \
    c.start = c.pc;                                                                                \
    fetch(&c);                                                                                     \
    do_##mnemonic(&c, MODE_##mode);                                                                \
    NEXT_INSTRUCTION(TRAP_EXECUTE);
#include "isa/opcodes.def"
#undef OPCODE

leave:
    core_leave(&c);
}
