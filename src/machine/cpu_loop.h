/* The fast build of one CPU. The file that includes this defines FAST_CPU, FAST_OPCODES as that
   CPU's table, and FAST_RUN as the function's name. */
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
INLINE bool needs_cpu_step(const Core *c, OpcodeClass opcode_class, unsigned traits)
{
    if ((traits & TRAIT_BREAKS) || opcode_class == OPCODE_HALTS)
        return true;
    if (traits & TRAIT_CLEARS_I)
        return c->machine->state.interrupts.irq;
    if (traits & TRAIT_LOADS_S)
        return c->machine->signals.fence_reach;
    return (traits & TRAITS_USING_STACK) &&
           (is_near_fence(c) || ((traits & TRAIT_PULLS_FLAGS) && pull_unmasks_irq(c)));
}

/* Whether the instruction at a TRAP_SLOW_FETCH, and the byte after it, are in one run of memory. */
INLINE bool is_in_plain_memory(const Machine *machine, size_t pc)
{
    size_t last = pc + MAX_INSTRUCTION_LENGTH;
    if (last >= MEMORY_SIZE ||
        machine->map.read[pc / PAGE_BYTES] != machine->map.read[last / PAGE_BYTES])
        return false;
    if (machine_is_quiet_rom(machine, pc, last))
        return true;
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

/* NOLINTNEXTLINE(readability-function-size): it counts the lines of the table */
void FAST_RUN(Machine *machine, uint64_t deadline)
{
    static const void *const handlers[256] = {
#define OPCODE(byte, mnemonic, mode, cycles, opcode_class, traits) [byte] = &&opcode_##byte,
#include FAST_OPCODES
#undef OPCODE
    };

    if (may_be_interrupted(&machine->state))
        return;
    Core c = core_enter(machine, NULL, deadline);
    goto first;

#define OPCODE(byte, mnemonic, mode, cycles, opcode_class, traits)                                 \
    opcode_##byte : if (needs_cpu_step(&c, OPCODE_##opcode_class, traits)) goto leave;             \
    c.start = c.pc;                                                                                \
    fetch(&c);                                                                                     \
    if ((traits)&TRAIT_NEEDS_65C02)                                                                \
        note_65c02_opcode(&c, byte);                                                               \
    do_##mnemonic(&c, MODE_##mode, cycles);                                                        \
    NEXT_INSTRUCTION;
#include FAST_OPCODES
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
