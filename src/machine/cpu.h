/* The 6502 and the 65C02, from one source. It is built once to write down every bus cycle, and once
   more for each CPU to be fast. */
#ifndef MACHINE_CPU_H
#define MACHINE_CPU_H

#include "machine/machine.h"

/* INC A on the 65C02 and a NOP on the 6502, by which ProDOS and others ask which they have. */
enum { CPU_TEST_OPCODE = 0x1A };

typedef enum {
    CYCLE_FETCH,
    CYCLE_READ,
    CYCLE_WRITE,
    CYCLE_DUMMY_READ,
    CYCLE_DUMMY_WRITE
} CycleKind;

typedef struct {
    uint16_t address;
    uint8_t value;
    uint8_t kind;
} BusCycle;

/* What one instruction did. The CPU takes an interrupt as a BRK that it did not fetch. */
typedef struct {
    Registers before;
    uint8_t opcode;
    const Opcode *row; /* the opcode's */
    bool is_interrupt;
    int cycle_count;
    BusCycle cycles[MAX_INSTRUCTION_CYCLES];
} Step;

/* One instruction or interrupt, whatever traps lie at PC. */
void cpu_step(Machine *machine, Step *step);

/* Runs until the cycle count reaches `deadline`, or an instruction raises an event. It also
   returns, having done nothing more, at a TRAP_EXECUTE after the first instruction, and at whatever
   needs cpu_step: code in I/O space, a BRK, an opcode that halts the CPU, an interrupt that may be
   taken, or the stack's fence. */
void cpu_run(Machine *machine, uint64_t deadline);

/* The builds that cpu_run chooses between. */
void cpu_run_6502(Machine *machine, uint64_t deadline);
void cpu_run_65c02(Machine *machine, uint64_t deadline);

/* cpu_run; or if that can do nothing, cpu_step, and then it is true. */
bool cpu_advance(Machine *machine, uint64_t deadline, Step *step);

void cpu_reset(Machine *machine, Step *step);

/* `source` is a slot, or IRQ_FROM_PROMPT. The line is held while any source holds it. */
void cpu_set_irq(Machine *machine, unsigned source, bool is_held);
void cpu_raise_nmi(Machine *machine);
bool cpu_interrupt_is_due(const Machine *machine);

#endif
