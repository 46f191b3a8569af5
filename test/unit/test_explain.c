/* Dry runs and their words, held against what the machine then does. */
#include "suites.h"

#include "debug/dry_run_sweet16.h"
#include "explain/explanation.h"
#include "isa/mnemonics.h"

#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 40, WORDY_ROUNDS = 12, SWEET16_ROUNDS = 12, MAX_INTERPRETER_STEPS = 200 };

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

static void hold_against_cpu(Machine *machine, const DryRun *run)
{
    Step step;
    cpu_step(machine, &step);
    REQUIRE(same_registers(&machine->state.cpu, &run->after) &&
                step.cycle_count == run->step.cycle_count &&
                !memcmp(step.cycles, run->step.cycles, step.cycle_count * sizeof(BusCycle)),
            "$%02X at $%04X did otherwise than in its dry run", step.opcode, step.before.pc);
}

static uint8_t *register_in(Registers *cpu, Operand operand)
{
    uint8_t *const registers[] = {
        [IN_A] = &cpu->a, [IN_X] = &cpu->x, [IN_Y] = &cpu->y, [IN_S] = &cpu->s, [IN_P] = &cpu->p};
    return operand < COUNT_OF(registers) ? registers[operand] : NULL;
}

/* Each result, put where its action says, makes up all that the CPU has changed. */
static void check_writes(const DryRun *run)
{
    Registers cpu = run->before;
    int stores = 0;
    for (const Result *each = run->results; each < run->results + run->result_count; each++) {
        uint8_t *target = register_in(&cpu, each->action.to);
        if (target)
            *target = each->value;
        else if (each->action.to != IN_NOTHING)
            REQUIRE(run->stores[stores++].value == each->value, "$%02X stores otherwise",
                    run->step.opcode);
    }
    unsigned traits = run->step.row->traits;
    REQUIRE(cpu.a == run->after.a && cpu.x == run->after.x && cpu.y == run->after.y &&
                (cpu.s == run->after.s || (traits & TRAITS_USING_STACK)) &&
                (stores == run->store_count || (traits & TRAIT_CALLS)) &&
                !((run->before.p ^ run->after.p) & ~recipe_flags_written(&run->recipe)),
            "$%02X changes what its recipe does not say", run->step.opcode);
}

/* Another value in a flag that no action reads changes nothing but that flag. */
static void check_flags_read(Machine *machine, const DryRun *run)
{
    uint8_t unread = (uint8_t)~FLAGS_ALWAYS_SET;
    for (int i = 0; i < MAX_ACTIONS; i++)
        unread &= ~run->recipe.actions[i].flags_read;
    machine->state.cpu.p ^= unread;
    DryRun other = dry_run_next(machine);
    other.after.p ^= unread & ~recipe_flags_written(&run->recipe);
    REQUIRE(same_registers(&other.after, &run->after) &&
                other.stores[0].value == run->stores[0].value,
            "$%02X reads a flag that its recipe does not say", run->step.opcode);
}

START_TEST(every_recipe_says_what_the_cpu_reads_and_writes)
{
    uint64_t seed = 6502;
    Machine *machine = fresh_machine(MODEL_BARE);
    machine->state.cpu_kind = _i;
    scramble(machine, MEMORY_SIZE, &seed);
    for (int n = 0; n < 256 * ROUNDS; n++) {
        set_up(machine, random_word(&seed), (uint8_t)n, &seed);
        DryRun run = dry_run_next(machine);
        check_writes(&run);
        check_flags_read(machine, &run);
    }
}

static void check_purposes(const DryRun *run)
{
    const char *purposes[MAX_INSTRUCTION_CYCLES] = {0};
    explain_cycles(run, purposes);
    for (int i = 0; i < run->step.cycle_count; i++) {
        const char *purpose = purposes[i];
        uint8_t kind = run->step.cycles[i].kind;
        REQUIRE(purpose, "$%02X: cycle %d has no purpose", run->step.opcode, i + 1);
        REQUIRE((kind == CYCLE_WRITE || kind == CYCLE_DUMMY_WRITE) ==
                        (!strncmp(purpose, "write", 5) || !strncmp(purpose, "push", 4)) &&
                    (kind == CYCLE_READ || strcmp(purpose, "read the operand") != 0),
                "$%02X: cycle %d is not to %s", run->step.opcode, i + 1, purpose);
    }
}

START_TEST(a_dry_run_takes_the_interrupt_that_is_due)
{
    enum { INTERRUPTS = 500 };
    uint64_t seed = 1;
    Machine *machine = fresh_machine(MODEL_BARE);
    scramble(machine, MEMORY_SIZE, &seed);
    int taken = 0;
    for (int round = 0; round < INTERRUPTS; round++) {
        set_up(machine, random_word(&seed), random_byte(&seed), &seed);
        if (round % 2)
            cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
        else
            cpu_raise_nmi(machine);
        DryRun run = dry_run_next(machine);
        check_purposes(&run);
        taken += run.interrupt != CALL_NONE;
        hold_against_cpu(machine, &run);
    }
    ck_assert(taken > INTERRUPTS / 2 && taken < INTERRUPTS);
}

START_TEST(a_spare_machine_reads_a_disk_but_cannot_write_it)
{
    static uint8_t bytes[BLOCK_SIZE] = {1};
    static const Medium volume = {MEDIUM_VOLUME, bytes, .size = sizeof bytes};
    Machine *machine = fresh_machine(MODEL_APPLE2);
    unsigned number = media_add(&machine->media, &volume);
    media_write(&machine->media, number, 0, (uint8_t[]){2}, 1);
    Machine *spare = machine_spare(machine, NULL);
    media_write(&spare->media, number, 0, (uint8_t[]){3}, 1);
    ck_assert_uint_eq(media_byte(&spare->media, number, 0), 2);
    ck_assert_uint_eq(media_byte(&machine->media, number, 0), 2);
    free(spare);
    media_free(&machine->media);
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
static void check_values(const Explanation *explanation, const DryRun *run)
{
    const uint8_t before[] = {run->before.a, run->before.x, run->before.y};
    const uint8_t after[] = {run->after.a, run->after.x, run->after.y};
    Text wanted;
    for (size_t i = 0; i < sizeof after; i++) {
        text_set(&wanted, "= $%02X", after[i]);
        REQUIRE(before[i] == after[i] || strstr(explanation->brief.chars, wanted.chars),
                "\"%s\" lacks \"%s\"", explanation->brief.chars, wanted.chars);
    }
    for (int bit = 0; bit < 8; bit++) {
        text_set(&wanted, "%c becomes %d: ", FLAG_LETTERS[bit], run->after.p >> (7 - bit) & 1);
        bool is_said = false;
        for (int i = 0; i < explanation->count; i++)
            is_said |= strstr(explanation->remarks[i].text.chars, wanted.chars) != NULL;
        REQUIRE(is_said == ((run->before.p ^ run->after.p) >> (7 - bit) & 1), "%s: %s",
                explanation->heading.chars, wanted.chars);
    }
}

START_TEST(every_opcode_has_words_and_explaining_changes_nothing)
{
    uint64_t seed = 2;
    Session *session = open_session();
    Machine *machine = session_machine(session);
    static MachineState was;
    machine->state.cpu_kind = _i;
    scramble(machine, IO_START, &seed);
    for (int n = 0; n < 256 * WORDY_ROUNDS; n++) {
        uint8_t opcode = (uint8_t)n;
        set_up(machine, 0x3F0, opcode, &seed);
        const Opcode *row = machine_opcode(machine, 0x3F0);
        if (n / 256 % 4 == 0 && mode_syntax[row->mode].length == 3)
            machine->state.memory[0x3F2] = IO_START >> 8;
        memcpy(&was, &machine->state, sizeof was);
        DryRun run = dry_run_next(machine);
        Explanation explanation;
        explain_next(session->debugger, &explanation);
        REQUIRE(memcmp((uint8_t *)&was, (uint8_t *)&machine->state, sizeof was) == 0,
                "explaining $%02X changed the machine", opcode);
        check_words(&explanation, opcode, row->opcode_class != OPCODE_DOCUMENTED);
        check_values(&explanation, &run);
        check_purposes(&run);
        hold_against_cpu(machine, &run);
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

START_TEST(every_sweet16_opcode_does_what_its_dry_run_did)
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
        Sweet16DryRun run = dry_run_sweet16(debugger, sweet16_next_address(machine));
        /* A pointer that has overwritten itself may have come to point anywhere. */
        bool strays = false;
        memcpy(expected, memory, sizeof expected);
        for (const Sweet16Access *each = run.accesses; each < run.accesses + run.access_count;
             each++) {
            strays |= each->address >= IO_START || each->address >> 8 == STACK_PAGE >> 8;
            if (each->is_write && !strays)
                expected[each->address] = each->value;
        }
        if (strays)
            continue;
        Explanation explanation;
        explain_next(debugger, &explanation);
        check_words(&explanation, opcode, opcode > SWEET16_BS && opcode < SWEET16_SET);
        int taken = run_to(machine, opcode == SWEET16_RTN ? run.next : next);
        REQUIRE(run.cycles == taken, "$%02X took %d cycles, not %d", opcode, taken, run.cycles);
        REQUIRE(sweet16_mnemonic_of(opcode)->form != FORM_POINTER || run.access_count > 0,
                "$%02X went through no pointer", opcode);
        for (int i = 0; i < SWEET16_REGISTERS; i++)
            REQUIRE(sweet16_register(machine, i) == run.after[i], "$%02X: R%d is $%04X, not $%04X",
                    opcode, i, sweet16_register(machine, i), run.after[i]);
        memcpy(expected, memory, 2 * SWEET16_REGISTERS);
        memcpy(expected + STACK_PAGE, memory + STACK_PAGE, 0x100);
        REQUIRE(memcmp(expected, memory, sizeof expected) == 0, "$%02X stored otherwise", opcode);
    }
    close_session(session);
}

START_TEST(the_words_for_sweet16_follow_its_disassembler)
{
    for (int opcode = 0; opcode < 256; opcode++) {
        Instruction instruction = {0, 1, .bytes = {(uint8_t)opcode}};
        ck_assert_str_eq(sweet16_mnemonic_of((uint8_t)opcode)->name,
                         sweet16_disassemble(&instruction).mnemonic);
    }
}

void add_explain_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_recipe_says_what_the_cpu_reads_and_writes, 0, CPU_COUNT);
    tcase_add_test(tests, a_dry_run_takes_the_interrupt_that_is_due);
    tcase_add_test(tests, a_spare_machine_reads_a_disk_but_cannot_write_it);
    tcase_add_loop_test(tests, every_opcode_has_words_and_explaining_changes_nothing, 0, CPU_COUNT);
    tcase_add_test(tests, every_sweet16_opcode_does_what_its_dry_run_did);
    tcase_add_test(tests, the_words_for_sweet16_follow_its_disassembler);
}
