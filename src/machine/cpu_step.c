/* The build of the CPU that writes down each bus cycle, and the only one to take interrupts. */
#include "machine/cpu_instructions.h"
#include "machine/io.h"

INLINE Core begin_step(Machine *machine, Step *step, bool is_interrupt)
{
    step->before = machine->state.cpu;
    step->opcode = OP_BRK;
    step->row = opcode_of(machine->state.cpu_kind, OP_BRK);
    step->is_interrupt = is_interrupt;
    step->cycle_count = 0;
    Core c = core_enter(machine, step, machine->state.cycles);
    c.start = c.pc;
    machine->traps[c.pc] &= ~TRAP_NOT_RUN;
    if (is_interrupt) {
        idle(&c, c.pc);
        idle(&c, c.pc);
    }
    return c;
}

static void take_interrupt(Machine *machine, Step *step)
{
    Interrupts *lines = &machine->state.interrupts;
    Core c = begin_step(machine, step, true);
    interrupt(&c, lines->nmi ? CALL_NMI : CALL_IRQ);
    core_leave(&c);
    if (lines->nmi)
        lines->nmi = false;
    else
        cpu_set_irq(machine, IRQ_FROM_PROMPT, false);
}

typedef void Behaviour(Core *c, Mode mode, int cycles);

/* clang-format off */
#define OPCODE(byte, mnemonic, mode, cycles, opcode_class, traits) [byte] = do_##mnemonic,
static Behaviour *const behaviours[CPU_COUNT][256] = {
    [CPU_6502] = {
#include "isa/opcodes_6502.def"
    },
    [CPU_65C02] = {
#include "isa/opcodes_65c02.def"
    },
};
/* clang-format on */

static void execute(Machine *machine, Step *step)
{
    Cpu cpu = machine->state.cpu_kind;
    Core c = begin_step(machine, step, false);
    step->opcode = fetch(&c);
    step->row = opcode_of(cpu, step->opcode);
    if (step->row->traits & TRAIT_NEEDS_65C02)
        note_65c02_opcode(&c, step->opcode);
    behaviours[cpu][step->opcode](&c, step->row->mode, step->row->cycles);
    core_leave(&c);
}

bool cpu_interrupt_is_due(const Machine *machine)
{
    const Interrupts *lines = &machine->state.interrupts;
    return lines->nmi || (lines->irq && !lines->irq_masked);
}

void cpu_step(Machine *machine, Step *step)
{
    if (cpu_interrupt_is_due(machine))
        take_interrupt(machine, step);
    else
        execute(machine, step);

    bool late = step->row->traits & TRAIT_DELAYS_I;
    Interrupts *lines = &machine->state.interrupts;
    lines->irq_masked = lines->irq && ((late ? step->before.p : machine->state.cpu.p) & FLAG_I);
}

void cpu_run(Machine *machine, uint64_t deadline)
{
    if (machine->state.cpu_kind == CPU_65C02)
        cpu_run_65c02(machine, deadline);
    else
        cpu_run_6502(machine, deadline);
}

bool cpu_advance(Machine *machine, uint64_t deadline, Step *step)
{
    uint64_t before = machine->state.cycles;
    cpu_run(machine, deadline);
    if (machine->state.cycles != before)
        return false;
    cpu_step(machine, step);
    return true;
}

void cpu_reset(Machine *machine, Step *step)
{
    machine->state.interrupts = (Interrupts){0};
    io_reset(machine);
    /* An interrupt with its three pushes turned into reads. */
    Core c = begin_step(machine, step, true);
    for (int i = 0; i < 3; i++)
        idle(&c, STACK_PAGE + (size_t)c.s--);
    set_flags_for_handler(&c);
    c.pc = load_pointer(&c, RESET_VECTOR);
    core_leave(&c);
}

void cpu_set_irq(Machine *machine, unsigned source, bool is_held)
{
    Interrupts *lines = &machine->state.interrupts;
    if (is_held) {
        lines->irq_masked = machine->state.cpu.p & FLAG_I;
        machine->signals.events |= EVENT_IRQ;
    }
    lines->irq = (uint8_t)((lines->irq & ~(1U << source)) | (unsigned)is_held << source);
}

void cpu_raise_nmi(Machine *machine)
{
    machine->state.interrupts.nmi = true;
}
