#include "debug/sweet16_state.h"

#include "debug/debugger.h"
#include "isa/sweet16.h"
#include "machine/cpu.h"
#include "machine/machine.h"
#include "symbols/firmware.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_TEST_STEPS = 4000, JSR_LENGTH = 3, SCRATCH_PAGE = 0x07, NEARBY = 0x400 };

/* Every operation once. No branch goes anywhere but to the next instruction. */
static const uint8_t test_program[] = {
    0x11,        0x80, SCRATCH_PAGE, 0x1C, 0xC0, SCRATCH_PAGE, /* SET R1 and R12 */
    0x21,        0x32, 0x41,         0x51, 0x61, 0x71,
    0x81,        0x91, 0xA1,         0xB1, 0xC1, 0xD1,
    0xE1,        0xF1, 0x01,         0,    0x02, 0,
    0x03,        0,    0x04,         0,    0x05, 0,
    0x06,        0,    0x07,         0,    0x08, 0,
    0x09,        0,    0x0C,         2,    0x01, 1,
    0x0B, /* BS to the RS, then BR over it */
    SWEET16_RTN,
};

typedef struct {
    uint16_t pc, r15;
    uint16_t fetched; /* the address of the SWEET16 opcode that this step read, or 0 */
} Visit;

typedef struct {
    Machine *machine;
    uint16_t next; /* 0 unless it works */
    size_t count;
    Visit visits[MAX_TEST_STEPS];
} Trial;

uint16_t sweet16_register(const Machine *machine, int number)
{
    return machine_peek_word(machine, (uint16_t)(2 * number));
}

uint16_t sweet16_next_address(const Machine *machine)
{
    return (uint16_t)(sweet16_register(machine, SWEET16_PC) + 1);
}

/* Nothing records where that stack begins, so an entry counts if it points just past a BS. */
int sweet16_caller(const Machine *machine, int depth)
{
    uint16_t entry = (uint16_t)(sweet16_register(machine, SWEET16_STACK) - 2 * (depth + 1));
    uint16_t site = (uint16_t)(machine_peek_word(machine, entry) - 1);
    return machine_byte(machine, site) == SWEET16_BS ? site : -1;
}

static bool is_opcode_of_test(const Machine *machine, uint16_t start, uint16_t address)
{
    uint16_t at = start;
    while (at < address && at < start + sizeof test_program)
        at += machine_sweet16_instruction(machine, at).length;
    return at == address && at < start + sizeof test_program;
}

/* True if the test program comes out at its far end. */
static bool run_trial(Trial *trial, uint16_t entry)
{
    Machine *machine = trial->machine;
    uint16_t call = entry < 0x4000 ? 0x8000 : 0x1000;
    uint16_t start = call + JSR_LENGTH;
    memcpy(&machine->state.memory[call], (uint8_t[]){OP_JSR, (uint8_t)entry, (uint8_t)(entry >> 8)},
           JSR_LENGTH);
    memcpy(&machine->state.memory[start], test_program, sizeof test_program);
    machine->state.cpu = (Registers){.pc = call, .p = FLAGS_ALWAYS_SET, .s = 0xFF};
    machine->state.interrupts = (Interrupts){0};
    uint16_t last_fetched = 0;
    while (trial->count < MAX_TEST_STEPS) {
        if (machine->state.cpu.pc == start + sizeof test_program)
            return true;
        Visit *visit = &trial->visits[trial->count++];
        *visit = (Visit){machine->state.cpu.pc, sweet16_register(machine, SWEET16_PC), 0};
        Step step;
        cpu_step(machine, &step);
        for (int i = 0; i < step.cycle_count; i++) {
            uint16_t address = step.cycles[i].address;
            if (step.cycles[i].kind == CYCLE_READ && address != last_fetched &&
                is_opcode_of_test(machine, start, address))
                visit->fetched = last_fetched = address;
        }
    }
    return false;
}

/* Whether `pc` is passed exactly once before each fetch, with R15 one short of what is fetched. */
static bool precedes_every_fetch(const Trial *trial, uint16_t pc)
{
    const Visit *passed = NULL;
    for (const Visit *visit = trial->visits; visit < trial->visits + trial->count; visit++) {
        if (visit->pc == pc && passed)
            return false;
        if (visit->pc == pc)
            passed = visit;
        if (visit->fetched) {
            if (!passed || passed->r15 + 1 != visit->fetched)
                return false;
            passed = NULL;
        }
    }
    return !passed;
}

static bool find_next_point(const Trial *trial, uint16_t *next)
{
    size_t first_fetch = 0;
    while (first_fetch < trial->count && !trial->visits[first_fetch].fetched)
        first_fetch++;
    for (size_t i = first_fetch; first_fetch < trial->count && i-- > 0;) {
        *next = trial->visits[i].pc;
        if (precedes_every_fetch(trial, *next))
            return true;
    }
    return false;
}

static Trial *try_interpreter(const Machine *machine, uint16_t entry)
{
    Trial *trial = alloc_zeroed(sizeof *trial);
    trial->machine = machine_spare(machine, NULL);
    if (!run_trial(trial, entry) || !find_next_point(trial, &trial->next))
        trial->next = 0;
    return trial;
}

static void free_trial(Trial *trial)
{
    free(trial->machine);
    free(trial);
}

uint16_t sweet16_find_next(const Machine *machine, uint16_t entry)
{
    Trial *trial = try_interpreter(machine, entry);
    uint16_t next = trial->next;
    free_trial(trial);
    return next;
}

static bool has_code_at(const Sweet16Interpreter *interpreter, uint16_t address)
{
    return interpreter->code[address / 8] >> (address % 8) & 1;
}

/* Follows branches too, to take in the paths that the test did not. The Monitor's routines that
   the interpreter calls are no part of it. */
static void mark_code(Sweet16Interpreter *interpreter, const Machine *machine, uint16_t address)
{
    while (abs(address - interpreter->entry) < NEARBY && !has_code_at(interpreter, address) &&
           (address < MONITOR_START || interpreter->entry >= MONITOR_START)) {
        interpreter->code[address / 8] |= 1U << (address % 8);
        Instruction instruction = machine_instruction(machine, address, false);
        const Opcode *opcode = instruction_opcode(&instruction);
        if (opcode->mode == MODE_RELATIVE)
            mark_code(interpreter, machine, instruction_operand(&instruction));
        if (opcode->traits & (TRAIT_RETURNS | TRAIT_JUMPS | TRAIT_BREAKS))
            break;
        address += instruction.length;
    }
}

bool sweet16_learn(Debugger *debugger, uint16_t entry, Fault *fault)
{
    size_t index = 0;
    while (index < debugger->sweet16.count && debugger->sweet16.items[index].entry != entry)
        index++;
    if (index == MAX_SWEET16_INTERPRETERS)
        return FAIL(fault, "there is room for %d SWEET16 interpreters", MAX_SWEET16_INTERPRETERS);

    Trial *trial = try_interpreter(debugger->machine, entry);
    uint16_t next = trial->next;
    bool works = next != 0;
    if (works) {
        LIST_RESERVE(debugger->sweet16, index + 1);
        debugger->sweet16.count = MAX(debugger->sweet16.count, index + 1);
        Sweet16Interpreter *interpreter = &debugger->sweet16.items[index];
        *interpreter = (Sweet16Interpreter){
            entry, next, entry == SW16 && (debugger_mapped(debugger) & PACKAGE_SWEET16), {0}};
        for (size_t i = 1; i < trial->count; i++)
            mark_code(interpreter, trial->machine, trial->visits[i].pc);
    }
    free_trial(trial);
    return works ||
           FAIL(fault,
                "the code at $%04X does not run SWEET16: a test program did not come through",
                entry);
}

void sweet16_learn_rom(Debugger *debugger)
{
    unsigned kind = debugger_mapped(debugger) & (PACKAGE_SWEET16 | PACKAGE_OWN_TOOLS);
    if (!(kind & PACKAGE_SWEET16) || kind == debugger->sweet16_rom_kind)
        return;
    debugger->sweet16_rom_kind = kind;
    Fault ignored;
    sweet16_learn(debugger, SW16, &ignored);
}

typedef enum { ANYWHERE, AT_ENTRY, IN_CODE, AT_NEXT } Where;

static bool is_in_one(const Debugger *debugger, Where where, uint16_t address)
{
    for (size_t i = 0; i < debugger->sweet16.count; i++) {
        const Sweet16Interpreter *each = &debugger->sweet16.items[i];
        bool there = where == ANYWHERE || (where == AT_NEXT && address == each->next) ||
                     (where == IN_CODE && has_code_at(each, address)) ||
                     (where == AT_ENTRY &&
                      (address == each->entry || address == each->entry + SWEET16_NO_SAVE_OFFSET));
        if (there && (!each->in_rom || (debugger_mapped(debugger) & PACKAGE_SWEET16)))
            return true;
    }
    return false;
}

bool sweet16_is_available(const Debugger *debugger)
{
    return is_in_one(debugger, ANYWHERE, 0);
}

bool sweet16_is_entry(const Debugger *debugger, uint16_t address)
{
    return is_in_one(debugger, AT_ENTRY, address);
}

bool sweet16_is_running(const Debugger *debugger)
{
    return is_in_one(debugger, IN_CODE, debugger->machine->state.cpu.pc);
}

bool sweet16_at_instruction(const Debugger *debugger)
{
    return is_in_one(debugger, AT_NEXT, debugger->machine->state.cpu.pc);
}

void sweet16_visit_instruction_starts(const Debugger *debugger, void (*visit)(void *, uint16_t),
                                      void *context)
{
    for (size_t i = 0; i < debugger->sweet16.count; i++)
        visit(context, debugger->sweet16.items[i].next);
}
