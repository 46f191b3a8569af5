#include "debug/dry_run_sweet16.h"

#include "debug/debugger.h"
#include "isa/mnemonics.h"
#include "machine/cpu.h"
#include "symbols/built_in.h"
#include "symbols/firmware.h"

#include <stdlib.h>

enum { MAX_INTERPRETER_STEPS = 200 };

/* The one that is running, or else the last that is there. */
static const Sweet16Interpreter *choose_interpreter(const Debugger *debugger)
{
    const Sweet16Interpreter *chosen = NULL;
    for (size_t i = 0; i < debugger->sweet16.count; i++) {
        const Sweet16Interpreter *each = &debugger->sweet16.items[i];
        if (!sweet16_is_entry(debugger, each->entry))
            continue;
        chosen = each;
        if (each->next == debugger->machine->state.cpu.pc)
            break;
    }
    return chosen;
}

/* An interpreter reaches the program's memory by an indirect mode. Through R15 it fetches, unless
   the instruction names R15 and the opcode has been read. */
static void note_access(Sweet16DryRun *run, const Step *step, bool *has_fetched)
{
    const BusCycle *pointer = step->cycles;
    const BusCycle *last = &step->cycles[step->cycle_count - 1];
    if (!mode_is_indirect(step->row->mode) || (step->row->traits & TRAIT_JUMPS))
        return;
    while (pointer->kind != CYCLE_READ)
        pointer++;
    bool names_pc = run->operation >= SWEET16_SET && run->number == SWEET16_PC;
    bool is_fetch = !*has_fetched || (pointer->address == 2 * SWEET16_PC && !names_pc);
    *has_fetched = true;
    if (!is_fetch && run->operation != SWEET16_SET && run->access_count < MAX_SWEET16_ACCESSES)
        run->accesses[run->access_count++] =
            (Sweet16Access){last->address, last->value, last->kind == CYCLE_WRITE};
}

/* Accesses are noted in `run`, unless it is NULL. */
static bool run_to(Machine *spare, uint16_t end, Sweet16DryRun *run)
{
    bool has_fetched = false;
    for (int i = 0; i < MAX_INTERPRETER_STEPS; i++) {
        Step step;
        cpu_step(spare, &step);
        if (run)
            note_access(run, &step, &has_fetched);
        if (step.row->traits & TRAIT_BREAKS)
            return run && run->operation == SWEET16_BK;
        if (spare->state.cpu.pc == end)
            return true;
    }
    return false;
}

/* Leaves the interpreter about to fetch from `address`. */
static bool enter(Machine *spare, uint16_t entry, uint16_t next, uint16_t address)
{
    Registers *cpu = &spare->state.cpu;
    uint16_t last = (uint16_t)(address - 1);
    spare->state.interrupts = (Interrupts){0};
    if (cpu->pc == next) {
        machine_poke(spare, 2 * SWEET16_PC, (uint8_t)last);
        machine_poke(spare, 2 * SWEET16_PC + 1, (uint8_t)(last >> 8));
        return true;
    }
    /* As if a JSR to the interpreter stood just before the instruction. */
    machine_poke(spare, STACK_PAGE + cpu->s--, (uint8_t)(last >> 8));
    machine_poke(spare, STACK_PAGE + cpu->s--, (uint8_t)last);
    cpu->pc = entry;
    cpu->p &= ~FLAG_D;
    return run_to(spare, next, NULL);
}

static void note_start(Sweet16DryRun *run, const Machine *spare)
{
    uint8_t opcode = run->instruction.bytes[0];
    bool names_register = opcode >= SWEET16_SET;
    for (int i = 0; i < SWEET16_REGISTERS; i++)
        run->before[i] = sweet16_register(spare, i);
    run->operation = names_register ? opcode & 0xF0 : opcode;
    run->number = names_register ? opcode & 0x0F : machine_byte(spare, SWEET16_STATUS_BYTE) / 2;
    run->value = sweet16_register(spare, run->number);
    /* The fetch itself moves R15, and notes the register's number in R14. */
    if (run->number == SWEET16_PC)
        run->value = (uint16_t)(run->instruction.address + !names_register);
    if (run->number == SWEET16_STATUS && names_register)
        run->value = (uint16_t)(2 * SWEET16_STATUS << 8 | (run->value & 0xFF));
}

/* It is tried with a distance of 1, since one of 0 leads to the same place either way. */
static bool is_taken(const Machine *ready, uint16_t next, const Instruction *branch)
{
    Machine *spare = machine_spare(ready, NULL);
    spare->state.memory[machine_read_address(spare, (uint16_t)(branch->address + 1))] = 1;
    bool goes = run_to(spare, next, NULL) &&
                sweet16_next_address(spare) != (uint16_t)(branch->address + branch->length);
    free(spare);
    return goes;
}

Sweet16DryRun dry_run_sweet16(const Debugger *debugger, uint16_t address)
{
    const Sweet16Interpreter *own = choose_interpreter(debugger);
    Machine *spare =
        machine_spare(debugger->machine, own ? NULL : built_in_images[FIRMWARE_APPLESOFT].rom);
    Sweet16DryRun run = {.instruction = machine_sweet16_instruction(debugger->machine, address)};
    uint16_t next = own ? own->next : sweet16_find_next(spare, SW16);
    for (int i = 0; !own && i < run.instruction.length; i++)
        spare->state.memory[machine_read_address(spare, (uint16_t)(address + i))] =
            run.instruction.bytes[i];

    bool is_ready = enter(spare, own ? own->entry : SW16, next, address);
    note_start(&run, spare);
    if (sweet16_mnemonic_of(run.operation)->form == FORM_BRANCH)
        run.is_taken = is_taken(spare, next, &run.instruction);
    uint64_t start = spare->state.cycles;
    bool leaves = run.operation == SWEET16_RTN;
    run.finishes = is_ready && run_to(spare, leaves ? (uint16_t)(address + 1) : next, &run);
    run.cycles = own && run.finishes ? (int)(spare->state.cycles - start) : 0;
    for (int i = 0; i < SWEET16_REGISTERS; i++)
        run.after[i] = sweet16_register(spare, i);
    run.next = leaves ? (uint16_t)(address + 1) : sweet16_next_address(spare);
    free(spare);
    return run;
}
