#include "suites.h"

#include "base/scan.h"
#include "isa/sweet16.h"

static bool read_hex(void *context, const char **cursor, int64_t *value, Fault *fault)
{
    (void)context;
    uint64_t number = 0;
    scan_char(cursor, '$');
    if (!scan_number(cursor, 16, &number))
        return FAIL(fault, "not hex");
    *value = (int64_t)number;
    return true;
}

static void assert_assembles_back(const Instruction *original, const Disassembly *words,
                                  bool is_sweet16)
{
    Text line;
    text_set(&line, "%s ", words->mnemonic);
    disassembly_add_operand(&line, words, NULL);
    Instruction again;
    Fault fault;
    ValueReader reader = {read_hex, NULL};
    uint16_t address = original->address;
    bool done = is_sweet16 ? sweet16_assemble(line.chars, address, &reader, &again, &fault)
                           : assemble(original->cpu, line.chars, address, &reader, &again, &fault);
    ck_assert_msg(done, "%s: %s", line.chars, fault.message);
    ck_assert_uint_eq(again.length, original->length);
    ck_assert_mem_eq(again.bytes, original->bytes, again.length);
}

/* At both ends of memory too, where branches wrap. */
START_TEST(what_is_disassembled_assembles_to_the_same_bytes)
{
    static const uint16_t addresses[] = {0x0000, 0x1234, 0xFFFE};
    uint16_t address = addresses[_i % 3];
    Cpu cpu = _i / 3;
    int documented = 0;
    for (int byte = 0; byte < 256; byte++) {
        const uint8_t bytes[] = {(uint8_t)byte, address ? 0x7F : 0x80, 0x9C};
        Instruction instruction = instruction_decode(cpu, bytes, address, false);
        Disassembly words = disassemble(&instruction, false);
        if (instruction_opcode(&instruction)->opcode_class == OPCODE_DOCUMENTED) {
            assert_assembles_back(&instruction, &words, false);
            documented++;
        }
        instruction = sweet16_decode(bytes, address);
        words = sweet16_disassemble(&instruction);
        if (byte < 0x0D || byte > 0x0F)
            assert_assembles_back(&instruction, &words, true);
    }
    ck_assert_int_eq(documented, cpu == CPU_6502 ? 151 : 178);
}

void add_isa_tests(TCase *tests)
{
    tcase_add_loop_test(tests, what_is_disassembled_assembles_to_the_same_bytes, 0, 3 * CPU_COUNT);
}
