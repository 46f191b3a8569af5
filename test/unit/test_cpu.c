#include "suites.h"

#include "formats/line_reader.h"
#include "isa/opcodes.h"
#include "machine/cpu.h"
#include "machine/machine.h"

#include <stdlib.h>
#include <string.h>

enum { NOP = 0xEA, CLI = 0x58, SEI = 0x78, RTI = 0x40 };

typedef struct {
    Registers before, after;
    int cycle_count;
    struct {
        bool is_write;
        uint16_t address;
        uint8_t value;
    } cycles[MAX_INSTRUCTION_CYCLES];
} Recording;

static unsigned next_hex(char **cursor)
{
    *cursor += strspn(*cursor, " >:=");
    return (unsigned)strtoul(*cursor, cursor, 16);
}

static Registers next_registers(char **cursor)
{
    Registers registers = {.pc = (uint16_t)next_hex(cursor)};
    uint8_t *const in_order[] = {&registers.a, &registers.x, &registers.y, &registers.s,
                                 &registers.p};
    for (size_t i = 0; i < COUNT_OF(in_order); i++)
        *in_order[i] = (uint8_t)next_hex(cursor);
    return registers;
}

static Recording parse(char *cursor)
{
    Recording recording = {0};
    recording.before = next_registers(&cursor);
    recording.after = next_registers(&cursor);
    for (int i = 0; (cursor = strpbrk(cursor, "rw")); recording.cycle_count = ++i) {
        recording.cycles[i].is_write = *cursor++ == 'w';
        recording.cycles[i].address = (uint16_t)next_hex(&cursor);
        recording.cycles[i].value = (uint8_t)next_hex(&cursor);
    }
    return recording;
}

/* Backwards, so that the first access to an address says what was there. */
static void prepare(Machine *machine, const Recording *recording)
{
    for (int i = recording->cycle_count; i-- > 0;)
        machine->state.memory[recording->cycles[i].address] =
            recording->cycles[i].value ^ (recording->cycles[i].is_write ? 0xFF : 0);
    machine->state.cpu = recording->before;
    machine->state.cycles = 0;
    machine_clear_signals(machine);
}

static bool steps_as_recorded(Machine *machine, const Recording *recording)
{
    Step step;
    prepare(machine, recording);
    cpu_step(machine, &step);
    bool same = step.cycle_count == recording->cycle_count &&
                same_registers(&machine->state.cpu, &recording->after);
    for (int i = 0; same && i < step.cycle_count; i++) {
        const BusCycle *cycle = &step.cycles[i];
        same = cycle->address == recording->cycles[i].address &&
               cycle->value == recording->cycles[i].value &&
               (cycle->kind == CYCLE_WRITE || cycle->kind == CYCLE_DUMMY_WRITE) ==
                   recording->cycles[i].is_write;
    }
    return same && step.cycle_count >= step.row->cycles && step.cycle_count <= step.row->cycles + 2;
}

START_TEST(every_recorded_instruction_matches_cycle_by_cycle)
{
    static const char *const files[] = {"cpu-cycles.txt", "cpu-cycles-65c02.txt"};
    static const int recorded[] = {7584, 5696};
    const char *folder = getenv("A2MON_TEST");
    Text path;
    text_set(&path, "%s/unit/%s", folder ? folder : "test", files[_i]);
    LineReader reader;
    Fault fault;
    ck_assert_msg(line_reader_open(&reader, path.chars, &fault), "%s", fault.message);
    Machine *machine = fresh_machine(MODEL_BARE);
    machine->state.cpu_kind = _i;
    int count = 0;
    for (char *line; (line = line_reader_next(&reader, &fault));) {
        if (*line == '#')
            continue;
        Recording recording = parse(line);
        if (!steps_as_recorded(machine, &recording))
            ck_abort_msg("%s", line);
        count++;
    }
    line_reader_close(&reader);
    ck_assert_int_eq(count, recorded[_i]);
}

/* Random bytes make every opcode meet I/O, the language card and the ends of memory. */
START_TEST(the_fast_build_agrees_with_the_stepping_one)
{
    static Machine fast;
    Machine *slow = fresh_machine(_i % 2 ? MODEL_BARE : MODEL_APPLE2);
    Cpu cpu = slow->state.cpu_kind = _i / 2 % CPU_COUNT;
    uint64_t seed = (uint64_t)_i;
    for (size_t at = 0; at < (slow->model == MODEL_BARE ? MEMORY_SIZE : IO_START); at++) {
        uint8_t byte = (uint8_t)(random_below(&seed, 8) ? random_below(&seed, 0x100) : 0xC0);
        slow->state.memory[at] = opcode_of(cpu, byte)->opcode_class == OPCODE_HALTS ? NOP : byte;
    }
    fast = *slow;
    for (int round = 0; round < 2000; round++) {
        fast.state.cpu.pc = slow->state.cpu.pc =
            (uint16_t)(round % 50 ? random_below(&seed, MEMORY_SIZE)
                                  : (round % 100 ? 0xBFF8 : 0xFFF8));
        uint64_t end = fast.state.cycles + 200;
        for (Step step; fast.state.cycles < end;) {
            machine_clear_signals(&fast);
            cpu_advance(&fast, end, &step);
        }
        for (Step step; slow->state.cycles < end;)
            cpu_step(slow, &step);
        if (fast.state.cycles != slow->state.cycles ||
            !same_registers(&fast.state.cpu, &slow->state.cpu))
            ck_abort_msg("they part in round %d", round);
    }
    ck_assert_mem_eq(fast.state.memory, slow->state.memory, MEMORY_SIZE);
    ck_assert(fast.state.speaker == slow->state.speaker);
}

static Machine *machine_with_vectors(uint8_t flags)
{
    Machine *machine = fresh_machine(MODEL_BARE);
    memcpy(&machine->state.memory[NMI_VECTOR], (uint8_t[]){0x00, 0x10, 0x00, 0x20, 0x00, 0x30}, 6);
    memset(&machine->state.memory[0x300], NOP, 8);
    machine->state.cpu = (Registers){.pc = 0x300, .p = FLAGS_ALWAYS_SET | flags, .s = 0xFF};
    return machine;
}

static void assert_addresses(const Step *step, const uint16_t addresses[7])
{
    ck_assert_int_eq(step->cycle_count, 7);
    for (int i = 0; i < 7; i++)
        ck_assert_uint_eq(step->cycles[i].address, addresses[i]);
}

START_TEST(an_irq_pushes_pc_and_flags_without_b)
{
    Machine *machine = machine_with_vectors(FLAG_C);
    Step step;
    cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
    cpu_step(machine, &step);
    assert_addresses(&step, (uint16_t[]){0x300, 0x300, 0x1FF, 0x1FE, 0x1FD, 0xFFFE, 0xFFFF});
    ck_assert_mem_eq(&machine->state.memory[0x1FD], ((uint8_t[]){FLAG_UNUSED | FLAG_C, 0x00, 0x03}),
                     3);
    ck_assert_uint_eq(machine->state.cpu.pc, 0x3000);
    ck_assert(machine->state.cpu.p & FLAG_I);
}

START_TEST(an_irq_waits_for_the_instruction_after_cli)
{
    Machine *machine = machine_with_vectors(FLAG_I);
    cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
    RUN(machine, 3, NOP, CLI, NOP, NOP);
    ck_assert_uint_eq(machine->state.cpu.pc, 0x303);
    ck_assert(cpu_interrupt_is_due(machine));
}

START_TEST(an_irq_gets_in_between_cli_and_the_effect_of_sei)
{
    Machine *machine = machine_with_vectors(FLAG_I);
    cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
    RUN(machine, 3, CLI, SEI, NOP);
    ck_assert_uint_eq(machine->state.cpu.pc, 0x3000);
    ck_assert(machine->state.memory[0x1FD] & FLAG_I);
}

START_TEST(a_card_holds_the_irq_line_until_it_lets_go)
{
    enum { SLOT = 2 };
    Machine *machine = machine_with_vectors(0);
    Step step;
    machine->state.memory[0x3000] = RTI;
    cpu_set_irq(machine, SLOT, true);
    for (int i = 0; i < 3; i++)
        cpu_step(machine, &step);
    ck_assert(step.is_interrupt);
    cpu_set_irq(machine, SLOT, false);
    cpu_step(machine, &step);
    cpu_step(machine, &step);
    ck_assert_uint_eq(machine->state.cpu.pc, 0x301);
}

START_TEST(the_fast_build_runs_under_a_masked_irq_until_it_is_let_in)
{
    /* PHP, PLP, LDA #0, PHA, PLP */
    static const uint8_t code[] = {0x08, 0x28, 0xA9, 0x00, 0x48, 0x28, NOP, NOP};
    Machine *machine = machine_with_vectors(FLAG_I);
    memcpy(&machine->state.memory[0x300], code, sizeof code);
    cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
    cpu_run(machine, 100);
    ck_assert_uint_eq(machine->state.cpu.pc, 0x305);
    Step step;
    for (int i = 0; i < 3; i++)
        cpu_advance(machine, 100, &step);
    ck_assert(step.is_interrupt);
    ck_assert_uint_eq(step.before.pc, 0x307);
}

START_TEST(an_nmi_ignores_i_and_goes_before_an_irq)
{
    Machine *machine = machine_with_vectors(_i ? FLAG_I : 0);
    Step step;
    cpu_set_irq(machine, IRQ_FROM_PROMPT, true);
    cpu_raise_nmi(machine);
    cpu_step(machine, &step);
    assert_addresses(&step, (uint16_t[]){0x300, 0x300, 0x1FF, 0x1FE, 0x1FD, 0xFFFA, 0xFFFB});
    ck_assert_uint_eq(machine->state.cpu.pc, 0x1000);
    ck_assert(!cpu_interrupt_is_due(machine));
}

START_TEST(reset_lowers_s_without_writing)
{
    Machine *machine = machine_with_vectors(0);
    Step step;
    cpu_reset(machine, &step);
    assert_addresses(&step, (uint16_t[]){0x300, 0x300, 0x1FF, 0x1FE, 0x1FD, 0xFFFC, 0xFFFD});
    ck_assert_uint_eq(machine->state.cpu.pc, 0x2000);
    ck_assert_uint_eq(machine->state.cpu.s, 0xFC);
    ck_assert_uint_eq(machine->state.memory[0x1FF], 0);
}

START_TEST(the_unstable_stores_mask_with_the_high_byte)
{
    Machine *machine = fresh_machine(MODEL_BARE);
    RUN(machine, 3, 0xA2, 0xFF, 0xA0, 0x01, 0x9E, 0x00, 0x12); /* SHX $1200,Y */
    ck_assert_uint_eq(machine->state.memory[0x1201], 0x13);
    /* Across a page, the value is the page. */
    RUN(machine, 3, 0xA2, 0x05, 0xA0, 0x02, 0x9E, 0xFF, 0x0C);
    ck_assert_uint_eq(machine->state.memory[0x0501], 0x05);
}

START_TEST(only_the_65c02_leaves_decimal_mode_for_a_handler)
{
    for (int reset = 0; reset < 2; reset++) {
        Machine *machine = machine_with_vectors(FLAG_D);
        Step step;
        machine->state.cpu_kind = _i;
        cpu_raise_nmi(machine);
        (reset ? cpu_reset : cpu_step)(machine, &step);
        ck_assert_int_eq(machine->state.cpu.p & FLAG_D, _i == CPU_65C02 ? 0 : FLAG_D);
    }
}

/* Their lengths and times go by the opcode's column. */
START_TEST(the_spare_opcodes_of_the_65c02_only_take_time)
{
    int count = 0;
    for (int byte = 0; byte < 256; byte++) {
        if (opcode_of(CPU_65C02, (uint8_t)byte)->opcode_class == OPCODE_DOCUMENTED)
            continue;
        int column = byte % 16;
        int length = column == 0xC ? 3 : column == 2 || column == 4 ? 2 : 1;
        int cycles = byte == 0x44 ? 3 : byte == 0x5C ? 8 : column % 8 == 4 ? 4 : length;
        Machine *machine = machine_with_vectors(0);
        machine->state.cpu_kind = CPU_65C02;
        Registers expected = machine->state.cpu;
        expected.pc += length;
        RUN(machine, 1, (uint8_t)byte, 0xFF, 0xFF);
        ck_assert(same_registers(&machine->state.cpu, &expected));
        ck_assert_uint_eq(machine->state.cycles, cycles);
        count++;
    }
    ck_assert_int_eq(count, 256 - 178);
}

/* Tools believe a row's traits, so they are held against what the CPU does. */
START_TEST(the_traits_of_each_row_are_true)
{
    for (int n = 0; n < 2 * 256; n++) {
        Machine *machine = machine_with_vectors(n < 256 ? 0 : 0xFF);
        machine->state.cpu_kind = _i;
        machine->state.cpu.x = machine->state.cpu.y = 0x80;
        machine->state.cpu.s = 0x40;
        machine->state.memory[0x90] = 0x90;
        RUN(machine, 1, (uint8_t)n, 0x90, 0x12);
        const Opcode *row = opcode_of(_i, (uint8_t)n);
        const Registers *cpu = &machine->state.cpu;
        bool goes_on = cpu->pc == 0x300 + mode_syntax[row->mode].length;
        ck_assert_int_eq(cpu->s != 0x40, !!(row->traits & (TRAITS_USING_STACK | TRAIT_LOADS_S)));
        if (!(row->traits & TRAIT_BRANCHES) && row->opcode_class != OPCODE_HALTS)
            ck_assert_int_eq(goes_on, !(row->traits & (TRAIT_JUMPS | TRAIT_CALLS | TRAIT_RETURNS)));
        if (n < 256 && mode_may_cross_page(row->mode))
            ck_assert_uint_eq(machine->state.cycles,
                              row->cycles + !!(row->traits & TRAIT_PAGE_PENALTY));
        ck_assert_int_eq(!!(row->traits & TRAIT_NEEDS_65C02),
                         row->opcode_class != OPCODE_DOCUMENTED &&
                             opcode_of(CPU_65C02, (uint8_t)n)->opcode_class == OPCODE_DOCUMENTED);
    }
}

void add_cpu_tests(TCase *tests)
{
    tcase_add_loop_test(tests, only_the_65c02_leaves_decimal_mode_for_a_handler, 0, CPU_COUNT);
    tcase_add_test(tests, the_spare_opcodes_of_the_65c02_only_take_time);
    tcase_add_loop_test(tests, the_traits_of_each_row_are_true, 0, CPU_COUNT);
    tcase_add_loop_test(tests, every_recorded_instruction_matches_cycle_by_cycle, 0, CPU_COUNT);
    tcase_add_loop_test(tests, the_fast_build_agrees_with_the_stepping_one, 0, 8);
    tcase_add_test(tests, an_irq_pushes_pc_and_flags_without_b);
    tcase_add_test(tests, an_irq_waits_for_the_instruction_after_cli);
    tcase_add_test(tests, an_irq_gets_in_between_cli_and_the_effect_of_sei);
    tcase_add_test(tests, a_card_holds_the_irq_line_until_it_lets_go);
    tcase_add_test(tests, the_fast_build_runs_under_a_masked_irq_until_it_is_let_in);
    tcase_add_loop_test(tests, an_nmi_ignores_i_and_goes_before_an_irq, 0, 2);
    tcase_add_test(tests, reset_lowers_s_without_writing);
    tcase_add_test(tests, the_unstable_stores_mask_with_the_high_byte);
}
