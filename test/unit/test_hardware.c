#include "suites.h"

#include "machine/bus.h"
#include "machine/scanner.h"

static uint8_t hit(Machine *machine, uint16_t address)
{
    return bus_read(machine, address, machine->state.cycles);
}

static bool card_takes_a_write(Machine *machine)
{
    machine_poke(machine, 0xE000, 0x77);
    hit(machine, 0xC080);
    return machine_peek(machine, 0xE000) == 0x77;
}

START_TEST(the_card_needs_two_reads_in_a_row_to_write)
{
    static const struct {
        uint8_t code[9];
        int instructions;
        bool writes;
    } rows[] = {
        {{0xAD, 0x81, 0xC0}, 1, false},
        {{0xAD, 0x81, 0xC0, 0xAD, 0x8B, 0xC0}, 2, true},
        {{0x8D, 0x81, 0xC0, 0x8D, 0x81, 0xC0}, 2, false},
        {{0xAD, 0x81, 0xC0, 0x8D, 0x81, 0xC0, 0xAD, 0x81, 0xC0}, 3, false},
        {{0xAD, 0x81, 0xC0, 0xAD, 0x81, 0xC0, 0x8D, 0x83, 0xC0}, 3, true},
        {{0xAD, 0x81, 0xC0, 0xAD, 0x81, 0xC0, 0xAD, 0x82, 0xC0}, 3, false},
        {{0xEE, 0x83, 0xC0}, 1, false}, /* INC reads once */
        {{0xFE, 0x83, 0xC0}, 1, true},  /* INC ,X reads twice */
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Machine *machine = fresh_machine(MODEL_APPLE2);
        hit(machine, 0xC082);
        run_code(machine, rows[i].code, sizeof rows[i].code, rows[i].instructions);
        ck_assert_msg(card_takes_a_write(machine) == rows[i].writes, "row %zu", i);
    }
}

START_TEST(the_card_has_two_banks_and_one_top)
{
    Machine *machine = fresh_machine(MODEL_APPLE2);
    for (uint8_t bank = 1; bank <= 2; bank++) {
        hit(machine, bank == 1 ? 0xC089 : 0xC081);
        hit(machine, bank == 1 ? 0xC089 : 0xC081);
        machine_poke(machine, 0xD000, bank);
        machine_poke(machine, 0xF000, bank);
        ck_assert_uint_eq(machine_peek(machine, 0xD000), ROM_BYTE);
    }
    hit(machine, 0xC088);
    ck_assert_uint_eq(machine_peek(machine, 0xD000), 1);
    ck_assert_uint_eq(machine_peek(machine, 0xF000), 2);
    hit(machine, 0xC084);
    ck_assert_uint_eq(machine_peek(machine, 0xD000), 2);
    hit(machine, 0xC08A);
    ck_assert_uint_eq(machine_peek(machine, 0xD000), ROM_BYTE);
}

START_TEST(a_peek_flips_no_switch)
{
    static MachineState before;
    Machine *machine = fresh_machine(MODEL_APPLE2);
    keyboard_type(&machine->state.keyboard, (const uint8_t *)"A", 1, 0);
    before = machine->state;
    for (unsigned address = IO_START; address < ROM_START; address++)
        machine_peek(machine, (uint16_t)address);
    ck_assert_mem_eq(&before, &machine->state, sizeof before);
}

START_TEST(dummy_reads_and_double_writes_reach_the_hardware)
{
    Machine *machine = fresh_machine(MODEL_APPLE2);
    RUN(machine, 1, 0x9D, 0x30, 0xC0); /* STA SPKR,X reads, then writes */
    ck_assert(!machine->state.speaker);
    RUN(machine, 1, 0xEE, 0x30, 0xC0); /* INC SPKR: three accesses */
    ck_assert(machine->state.speaker);
    RUN(machine, 2, 0xA2, 0x60, 0xBD, 0xF0, 0xC0); /* LDA $C0F0,X passes $C050 on its way */
    ck_assert(!machine->state.display.text);
}

START_TEST(keys_come_one_at_a_time)
{
    Machine *machine = fresh_machine(MODEL_APPLE2);
    keyboard_type(&machine->state.keyboard, (const uint8_t *)"AB", 2, 0);
    ck_assert_uint_eq(hit(machine, 0xC000), 0xC1);
    ck_assert_uint_eq(hit(machine, 0xC00F), 0xC1);
    hit(machine, 0xC010);
    ck_assert_uint_eq(hit(machine, 0xC000), 0x41);
    ck_assert_uint_eq(hit(machine, 0xC000), 0xC2);
    keyboard_type(&machine->state.keyboard, (const uint8_t *)"\003", 1, 0);
    ck_assert_uint_eq(hit(machine, 0xC000), 0x83);
}

START_TEST(the_floating_bus_holds_what_the_display_fetched)
{
    Display text = {.text = true};
    Display mixed = {.hires = true, .mixed = true, .page2 = true};
    for (unsigned line = 0; line < 192; line++) {
        uint64_t cycle = line * CYCLES_PER_LINE + BLANK_CYCLES_PER_LINE + 7;
        unsigned offset = line / 8 % 8 * 0x80 + line / 64 * 40 + 7;
        ck_assert_uint_eq(scanner_address(&text, cycle), 0x400 + offset);
        ck_assert_uint_eq(scanner_address(&mixed, cycle + CYCLES_PER_LINE * LINES_PER_FRAME),
                          line < 160 ? 0x4000 + line % 8 * 0x400 + offset : 0x800 + offset);
    }
    ck_assert_uint_eq(scanner_address(&text, 0), 0x1468);

    Machine *machine = fresh_machine(MODEL_APPLE2);
    machine->state.memory[0x405] = 0x99;
    machine->state.cycles = BLANK_CYCLES_PER_LINE + 5 - 3;
    RUN(machine, 1, 0xAD, 0x00, 0xC7); /* an empty slot, read in the fourth cycle */
    ck_assert_uint_eq(machine->state.cpu.a, 0x99);
}

void add_hardware_tests(TCase *tests)
{
    tcase_add_test(tests, the_card_needs_two_reads_in_a_row_to_write);
    tcase_add_test(tests, the_card_has_two_banks_and_one_top);
    tcase_add_test(tests, a_peek_flips_no_switch);
    tcase_add_test(tests, dummy_reads_and_double_writes_reach_the_hardware);
    tcase_add_test(tests, keys_come_one_at_a_time);
    tcase_add_test(tests, the_floating_bus_holds_what_the_display_fetched);
}
