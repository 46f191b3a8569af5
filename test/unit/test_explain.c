/* Predictions, held against what the CPU and the firmware's SWEET16 then do. */
#include "suites.h"

#include "debug/rehearsal.h"
#include "explain/explanation.h"
#include "isa/mnemonics.h"

#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 2000, WORDY_ROUNDS = 20, SWEET16_ROUNDS = 100, MAX_INTERPRETER_STEPS = 200 };

/* Check's own assertions tell the parent process of each success, which is slow. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

/* Often at an edge, where carries and wrapping happen. */
static uint8_t random_byte(uint64_t *seed)
{
    static const uint8_t edges[] = {0x00, 0x01, 0x7F, 0x80, 0xFE, 0xFF};
    return random_below(seed, 4) ? (uint8_t)random_below(seed, 0x100)
                                 : edges[random_below(seed, COUNT_OF(edges))];
}

static uint16_t random_word(uint64_t *seed)
{
    uint8_t low = random_byte(seed);
    return (uint16_t)(low | random_byte(seed) << 8);
}

static void scramble(Machine *machine, size_t size, uint64_t *seed)
{
    for (size_t address = 0; address < size; address++)
        machine->state.memory[address] = random_byte(seed);
}

static void set_up(Machine *machine, uint16_t pc, uint8_t opcode, uint64_t *seed)
{
    Registers *cpu = &machine->state.cpu;
    cpu->pc = pc;
    cpu->a = random_byte(seed);
    cpu->x = random_byte(seed);
    cpu->y = random_byte(seed);
    cpu->s = random_byte(seed);
    cpu->p = random_byte(seed) | FLAGS_ALWAYS_SET;
    for (int i = 0; i < MAX_INSTRUCTION_LENGTH; i++)
        machine->state.memory[(uint16_t)(pc + i)] = i ? random_byte(seed) : opcode;
}

static void hold_against_cpu(Machine *machine, const Prediction *p)
{
    Step step;
    cpu_step(machine, &step);
    const Registers *cpu = &machine->state.cpu;
    const Registers *after = &p->after;
    REQUIRE(same_registers(cpu, after) && step.cycle_count == p->cycles,
            "$%02X at $%04X: PC A X Y S P cycles are %04X %02X %02X %02X %02X %02X %d, "
            "predicted %04X %02X %02X %02X %02X %02X %d",
            step.opcode, step.before.pc, cpu->pc, cpu->a, cpu->x, cpu->y, cpu->s, cpu->p,
            step.cycle_count, after->pc, after->a, after->x, after->y, after->s, after->p,
            p->cycles);
    int stores = 0;
    for (const BusCycle *cycle = step.cycles; cycle < step.cycles + step.cycle_count; cycle++) {
        if (cycle->kind != CYCLE_WRITE)
            continue;
        REQUIRE(stores < p->store_count && cycle->address == p->stores[stores].address &&
                    cycle->value == p->stores[stores].value,
                "$%02X: the store of $%02X at $%04X was not predicted", step.opcode, cycle->value,
                cycle->address);
        stores++;
    }
    REQUIRE(stores == p->store_count, "$%02X: a predicted store did not happen", step.opcode);
}

START_TEST(every_opcode_does_what_was_predicted)
{
    uint64_t seed = 6502;
    Machine *machine = fresh_machine(MODEL_BARE);
    for (int opcode = 0; opcode < 256; opcode++) {
        scramble(machine, MEMORY_SIZE, &seed);
        for (int round = 0; round < ROUNDS; round++) {
            set_up(machine, random_word(&seed), (uint8_t)opcode, &seed);
            Prediction p = predict_next(machine);
            hold_against_cpu(machine, &p);
        }
    }
}

START_TEST(every_sum_is_predicted_in_binary_and_in_decimal)
{
    Machine *machine = fresh_machine(MODEL_BARE);
    for (unsigned n = 0; n < 1U << 19; n++) {
        uint8_t flags = FLAGS_ALWAYS_SET | (n >> 16 & 1 ? FLAG_C : 0) | (n >> 17 & 1 ? FLAG_D : 0);
        machine->state.cpu = (Registers){.pc = 0, .a = (uint8_t)n, .p = flags};
        machine->state.memory[0] = n >> 18 ? 0xE9 : 0x69;
        machine->state.memory[1] = (uint8_t)(n >> 8);
        Prediction p = predict_next(machine);
        hold_against_cpu(machine, &p);
    }
}

START_TEST(interrupts_are_predicted)
{
    uint64_t seed = 1;
    Machine *machine = fresh_machine(MODEL_BARE);
    scramble(machine, MEMORY_SIZE, &seed);
    int taken = 0;
    for (int round = 0; round < ROUNDS; round++) {
        set_up(machine, random_word(&seed), random_byte(&seed), &seed);
        if (round % 2)
            cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
        else
            cpu_raise_nmi(machine);
        Prediction p = predict_next(machine);
        Rehearsal rehearsal = rehearse(machine, &p);
        REQUIRE(rehearsal.purpose_count == p.cycles, "a cycle has no purpose");
        taken += p.interrupt != CALL_NONE;
        hold_against_cpu(machine, &p);
    }
    ck_assert(taken > ROUNDS / 2 && taken < ROUNDS);
}

static void check_words(const Explanation *explanation, uint8_t opcode, bool is_undocumented)
{
    REQUIRE(explanation->brief.length > 0 && explanation->count >= 2 &&
                explanation->count < MAX_REMARKS,
            "$%02X has %d remarks", opcode, explanation->count);
    REQUIRE((strstr(explanation->brief.chars, "undocumented") != NULL) == is_undocumented,
            "$%02X: %s", opcode, explanation->brief.chars);
    for (int i = 0; i < explanation->count; i++)
        REQUIRE(explanation->remarks[i].text.length > 0 &&
                    !strstr(explanation->remarks[i].text.chars, "(null)"),
                "$%02X has an empty remark", opcode);
}

/* The words must hold each new value, and name each flag that changes. */
static void check_values(const Explanation *explanation, const Prediction *p)
{
    const uint8_t before[] = {p->before.a, p->before.x, p->before.y};
    const uint8_t after[] = {p->after.a, p->after.x, p->after.y};
    Text wanted;
    for (size_t i = 0; i < sizeof after; i++) {
        text_set(&wanted, "= $%02X", after[i]);
        REQUIRE(before[i] == after[i] || strstr(explanation->brief.chars, wanted.chars),
                "\"%s\" lacks \"%s\"", explanation->brief.chars, wanted.chars);
    }
    for (int bit = 0; bit < 8; bit++) {
        text_set(&wanted, "%c becomes %d: ", FLAG_LETTERS[bit], p->after.p >> (7 - bit) & 1);
        bool is_said = false;
        for (int i = 0; i < explanation->count; i++)
            is_said |= strstr(explanation->remarks[i].text.chars, wanted.chars) != NULL;
        REQUIRE(is_said == ((p->before.p ^ p->after.p) >> (7 - bit) & 1), "%s: %s",
                explanation->heading.chars, wanted.chars);
    }
}

START_TEST(every_opcode_has_words_and_explaining_changes_nothing)
{
    uint64_t seed = 2;
    Session *session = open_session();
    Machine *machine = session_machine(session);
    static MachineState was;
    scramble(machine, IO_START, &seed);
    for (int n = 0; n < 256 * WORDY_ROUNDS; n++) {
        uint8_t opcode = (uint8_t)n;
        set_up(machine, 0x3F0, opcode, &seed);
        /* A soft switch, though none that an index could carry into a slot's. */
        if (n / 256 % 4 == 0 && mode_syntax[opcodes[opcode].mode].length == 3 &&
            opcodes[opcode].mode != MODE_INDIRECT) {
            machine->state.memory[0x3F1] &= 0x7F;
            machine->state.memory[0x3F2] = IO_START >> 8;
            machine->state.cpu.x &= 0x0F;
            machine->state.cpu.y &= 0x0F;
        }
        memcpy(&was, &machine->state, sizeof was);
        Prediction p = predict_next(machine);
        Explanation explanation;
        explain_next(session->debugger, &explanation);
        Rehearsal rehearsal = rehearse(machine, &p);
        REQUIRE(memcmp((uint8_t *)&was, (uint8_t *)&machine->state, sizeof was) == 0,
                "explaining $%02X changed the machine", opcode);
        check_words(&explanation, opcode, opcodes[opcode].opcode_class != OPCODE_DOCUMENTED);
        check_values(&explanation, &p);
        REQUIRE(rehearsal.purpose_count == p.cycles && rehearsal.step.cycle_count == p.cycles,
                "$%02X has %d purposes for %d cycles", opcode, rehearsal.purpose_count, p.cycles);
        for (int i = 0; i < p.cycles; i++) {
            const char *purpose = rehearsal.purposes[i];
            uint8_t kind = rehearsal.step.cycles[i].kind;
            REQUIRE((kind == CYCLE_WRITE || kind == CYCLE_DUMMY_WRITE) ==
                        (!strncmp(purpose, "write", 5) || !strncmp(purpose, "push", 4)),
                    "$%02X: cycle %d is not to %s", opcode, i + 1, purpose);
        }
        /* A dummy read that switches the display changes what the floating bus then gives. */
        bool may_switch_first = mode_may_cross_page(p.mode) && p.address >> 4 == 0xC05;
        if (!may_switch_first)
            hold_against_cpu(machine, &p);
        memcpy(&machine->state, &was, sizeof was);
    }
    close_session(session);
}

/* In RAM and off the 6502's stack, which the interpreter uses. Some point at the registers. */
static uint16_t random_pointer(uint64_t *seed)
{
    return (uint16_t)(random_below(seed, 4) ? 0x800U + random_word(seed) % 0xB000
                                            : 2 + random_below(seed, 2 * SWEET16_REGISTERS));
}

static void set_register(Machine *machine, int number, uint16_t value)
{
    machine->state.memory[2 * number] = (uint8_t)value;
    machine->state.memory[2 * number + 1] = (uint8_t)(value >> 8);
}

/* Returns the cycles that it took. */
static int run_to(Machine *machine, uint16_t end)
{
    uint64_t start = machine->state.cycles;
    Step step = {.opcode = OP_JSR};
    for (int i = 0; i == 0 || (machine->state.cpu.pc != end && step.opcode != OP_BRK); i++) {
        REQUIRE(i < MAX_INTERPRETER_STEPS, "the interpreter did not come to $%04X", end);
        cpu_step(machine, &step);
    }
    return (int)(machine->state.cycles - start);
}

static void set_up_sweet16(Machine *machine, uint16_t next, uint8_t opcode, uint64_t *seed)
{
    uint16_t address = (uint16_t)(0x1000 + random_word(seed) % 0x8000);
    set_up(machine, address, opcode, seed);
    memcpy(&machine->state.memory[address - 3], (uint8_t[]){OP_JSR, SW16 & 0xFF, SW16 >> 8}, 3);
    machine->state.cpu = (Registers){.pc = address - 3, .s = 0xF0, .p = FLAGS_ALWAYS_SET};
    run_to(machine, next);
    for (int i = 0; i < SWEET16_REGISTERS; i++)
        set_register(machine, i, random_word(seed));
    machine->state.memory[2 * SWEET16_STATUS + 1] %= 2 * SWEET16_REGISTERS;
    if (sweet16_mnemonic_of(opcode)->form == FORM_POINTER)
        set_register(machine, opcode & 0x0F, random_pointer(seed));
    if (opcode == SWEET16_BS || opcode == SWEET16_RS)
        set_register(machine, SWEET16_STACK, random_pointer(seed));
    /* SET R15 reads its low byte from the page that its high byte has just named. */
    if (opcode == SWEET16_SET + SWEET16_PC)
        machine->state.memory[address + 2] = (uint8_t)(0x10 + random_below(seed, 0x80));
    set_register(machine, SWEET16_PC, address - 1);
}

START_TEST(every_sweet16_opcode_does_what_was_predicted)
{
    uint64_t seed = 16;
    Session *session = open_session();
    Debugger *debugger = session->debugger;
    Machine *machine = session_machine(session);
    uint8_t *memory = machine->state.memory;
    static uint8_t expected[IO_START];
    debugger_refresh(debugger);
    ck_assert(sweet16_is_available(debugger));
    uint16_t next = debugger->sweet16.items[0].next;
    scramble(machine, IO_START, &seed);
    for (int n = 0; n < 256 * SWEET16_ROUNDS; n++) {
        uint8_t opcode = (uint8_t)n;
        set_up_sweet16(machine, next, opcode, &seed);
        Sweet16Prediction p = predict_sweet16(machine, sweet16_next_address(machine));
        /* A pointer that has overwritten itself may have come to point anywhere. */
        bool strays = false;
        memcpy(expected, memory, sizeof expected);
        for (const Sweet16Access *each = p.accesses; each < p.accesses + p.access_count; each++) {
            strays |= each->address >= IO_START || each->address >> 8 == STACK_PAGE >> 8;
            if (each->is_write && !strays)
                expected[each->address] = each->value;
        }
        if (strays)
            continue;
        int cycles = 0;
        if (n < 256 * WORDY_ROUNDS) {
            Explanation explanation;
            explain_next(debugger, &explanation);
            check_words(&explanation, opcode, opcode > SWEET16_BS && opcode < SWEET16_SET);
            cycles = rehearse_sweet16(debugger, &p);
        }
        int taken = run_to(machine, opcode == SWEET16_RTN ? p.next : next);
        REQUIRE(n >= 256 * WORDY_ROUNDS || cycles == taken, "$%02X took %d cycles, not %d", opcode,
                taken, cycles);
        for (int i = 0; i < SWEET16_REGISTERS; i++)
            REQUIRE(sweet16_register(machine, i) == p.after[i],
                    "$%02X: R%d is $%04X, predicted $%04X", opcode, i, sweet16_register(machine, i),
                    p.after[i]);
        memcpy(expected, memory, 2 * SWEET16_REGISTERS);
        memcpy(expected + STACK_PAGE, memory + STACK_PAGE, 0x100);
        REQUIRE(memcmp(expected, memory, sizeof expected) == 0, "$%02X stored otherwise", opcode);
    }
    close_session(session);
}

START_TEST(the_words_for_sweet16_follow_its_disassembler)
{
    for (int opcode = 0; opcode < 256; opcode++) {
        Instruction instruction = {0, 1, {(uint8_t)opcode}};
        ck_assert_str_eq(sweet16_mnemonic_of((uint8_t)opcode)->name,
                         sweet16_disassemble(&instruction).mnemonic);
    }
}

void add_explain_tests(TCase *tests)
{
    tcase_add_test(tests, every_opcode_does_what_was_predicted);
    tcase_add_test(tests, every_sum_is_predicted_in_binary_and_in_decimal);
    tcase_add_test(tests, interrupts_are_predicted);
    tcase_add_test(tests, every_opcode_has_words_and_explaining_changes_nothing);
    tcase_add_test(tests, every_sweet16_opcode_does_what_was_predicted);
    tcase_add_test(tests, the_words_for_sweet16_follow_its_disassembler);
}
