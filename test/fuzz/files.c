/* Programs, symbols and ROMs, as files. */
#include "fuzz.h"

#include "basic/integer.h"
#include "basic/renumber.h"
#include "basic/tokenise.h"
#include "basic/tokenised_file.h"
#include "formats/debug/c_source.h"
#include "formats/line_reader.h"
#include "formats/program/address_header.h"
#include "formats/program/apple_single.h"
#include "formats/program/hex_dump.h"
#include "formats/program/intel_hex.h"
#include "formats/program/monitor_listing.h"
#include "formats/program/other_text.h"
#include "formats/program/program_text.h"
#include "formats/rom_dump.h"
#include "machine/machine.h"
#include "symbols/firmware.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void read_through(LineReader *reader)
{
    Fault fault = {0};
    for (char *line; (line = line_reader_next(reader, &fault));)
        REQUIRE(!strpbrk(line, "\r\n"));
    if (reader->failed)
        check_fault(&fault, NULL);
    line_reader_close(reader);
}

void fuzz_lines(const uint8_t *bytes, size_t size)
{
    LineReader reader;
    line_reader_from_bytes(&reader, bytes, size, INPUT_FILE);
    read_through(&reader);
    sandbox_put(bytes, size);
    int descriptor = open(INPUT_FILE, O_RDONLY);
    line_reader_from_stream(&reader, descriptor, INPUT_FILE);
    read_through(&reader);
    close(descriptor);
}

/* What a file says is then put to use, since a wrong number may do its harm only later. */
void fuzz_symbols(const uint8_t *bytes, size_t size)
{
    sandbox_put(bytes, size);
    Session *session = trial_open(MODEL_BARE, FRONT_LINE);
    if (trial_line(session, "/symbols " INPUT_FILE))
        trial_lines(session, "/symbols *a*\n/list 800\n/list source 800\n/list FFF8\n"
                             "/break in:2\n/break start\n/reload\n800:EA EA\n/set PC=800\n"
                             "/step source\n/breaks\n/vars\n/stack\n/frame\n/watch n\n/set n=1");
    trial_close(session);
}

void fuzz_c_source(const uint8_t *bytes, size_t size)
{
    LineReader reader;
    line_reader_from_bytes(&reader, bytes, size, INPUT_FILE);
    Declarations found = c_source_read(&reader);
    for (size_t i = 0; i < found.count; i++)
        REQUIRE(found.items[i].name[0] && found.items[i].first_line <= reader.number);
    declarations_free(&found);
    line_reader_close(&reader);
}

/* The first two bytes are the address, with zero for none. */
void fuzz_rom(const uint8_t *bytes, size_t size)
{
    static Firmware firmware;
    static RomDump dump;
    if (size < 2)
        return;
    int address = bytes[0] | bytes[1] << 8;
    Blob file = expand_runs(bytes + 2, size - 2);
    sandbox_put(file.bytes, file.size);
    free(file.bytes);
    Fault fault = {0};
    if (!rom_dump_read(INPUT_FILE, address ? address : NO_ADDRESS, MODEL_APPLE2E, &dump, &fault)) {
        check_fault(&fault, NULL);
        return;
    }
    REQUIRE(dump.address >= SLOT_ROM_START && dump.address + dump.size <= MEMORY_SIZE);
    firmware_init(&firmware, FIRMWARE_APPLESOFT, false);
    firmware_install(&firmware, &dump);
    debugger_destroy(debugger_create(MODEL_APPLE2, CPU_6502, &firmware));
}

void fuzz_apple_single(const uint8_t *bytes, size_t size)
{
    AppleSingle file;
    Fault fault = {0};
    if (!is_apple_single(bytes, size))
        return;
    if (apple_single_read(bytes, size, &file, &fault))
        REQUIRE(file.data >= bytes && file.size <= (size_t)(bytes + size - file.data));
    else
        check_fault(&fault, NULL);
}

static void ignore(void *context, const char *message)
{
    (void)context;
    (void)message;
}

static bool read_text(const void *bytes, size_t size, TextKind kind, MemoryImage *image,
                      BasicText *basic)
{
    TextFile file = {INPUT_FILE, bytes, size, ignore, NULL};
    Fault fault = {0};
    program_text_guess(&file);
    if (program_text_read(&file, kind, image, basic, &fault))
        return true;
    check_fault(&fault, NULL);
    return false;
}

/* What is read and written out again reads the same. */
static void read_and_write(const uint8_t *bytes, size_t size, TextKind kind)
{
    MemoryImage *images = alloc_zeroed(2 * sizeof *images);
    if (read_text(bytes, size, kind, images, &(BasicText){0}) && images->count > 0) {
        size_t at = images->lowest;
        size_t count = memory_image_next_run(images, &at);
        char *text = NULL;
        size_t length = 0;
        FILE *stream = open_memstream(&text, &length);
        (kind == TEXT_MONITOR ? monitor_listing_write : intel_hex_write)(stream, (uint16_t)at,
                                                                         images->bytes + at, count);
        fclose(stream);
        REQUIRE(read_text(text, length, kind, &images[1], &(BasicText){0}));
        REQUIRE(images[1].count == count &&
                !memcmp(images[1].bytes + at, images->bytes + at, count));
        free(text);
    }
    free(images);
}

void fuzz_intel_hex(const uint8_t *bytes, size_t size)
{
    read_and_write(bytes, size, TEXT_INTEL_HEX);
}

void fuzz_monitor_listing(const uint8_t *bytes, size_t size)
{
    read_and_write(bytes, size, TEXT_MONITOR);
}

void fuzz_hex_dump(const uint8_t *bytes, size_t size)
{
    HexDump dump;
    Fault fault = {0};
    DumpResult result =
        hex_dump_read(&(TextFile){INPUT_FILE, bytes, size, ignore, NULL}, &dump, &fault);
    if (result == DUMP_DAMAGED)
        check_fault(&fault, NULL);
    REQUIRE((result == DUMP_WHOLE) == (dump.bytes.count > 0));
    free(dump.bytes.items);
}

/* As text that is refused, and as the listing beside a binary. */
void fuzz_other_text(const uint8_t *bytes, size_t size)
{
    static const uint8_t binary[] = {0x00, 0x03, 0xA9};
    other_text_kind(&(TextFile){INPUT_FILE, bytes, size, ignore, NULL});
    Fault fault;
    REQUIRE(file_write(INPUT_FILE ".lst", bytes, size, &fault));
    address_header_is_listed(INPUT_FILE, binary, sizeof binary);
    unlink(INPUT_FILE ".lst");
}

/* A line that is saved as text comes back as the same bytes. */
static void check_saved_line(const CopiedLine *line, Typing typing)
{
    Text text;
    text_clear(&text);
    Tokens again;
    Fault fault;
    if (!detokenise(&text, line, typing))
        return;
    REQUIRE(tokenise(text.chars, typing, &again, &fault));
    REQUIRE(again.size == line->size && memcmp(again.bytes, line->tokens, line->size) == 0);
}

void fuzz_basic_text(const uint8_t *bytes, size_t size)
{
    BasicText basic = {0};
    size_t count = read_text(bytes, size, TEXT_BASIC, NULL, &basic) ? basic.count : 0;
    for (size_t i = 0; i < 4 * count; i++) {
        Tokens tokens;
        Fault fault = {0};
        Typing typing = {i & 1, i & 2};
        if (tokenise(basic.items[i / 4].statements, typing, &tokens, &fault))
            check_saved_line(&(CopiedLine){0, (uint8_t)tokens.size, tokens.bytes}, typing);
        else
            check_fault(&fault, basic.items[i / 4].statements);
    }
    basic_text_free(&basic);
}

static void use_program(const ProgramCopy *program)
{
    for (size_t i = 0; i < program->lines.count; i++) {
        Text text;
        text_clear(&text);
        if (program->dialect == DIALECT_INTEGER)
            integer_add_text(&text, &program->lines.items[i], &(Typing){0});
        else
            check_saved_line(&program->lines.items[i], (Typing){0});
    }
    ProgramCopy result = {0};
    Doubts doubts = {0};
    Fault fault = {0};
    if (program_renumber(program, (Renumbering){9990, 5, 0, UINT16_MAX}, &result, &doubts, &fault))
        REQUIRE(result.lines.count == program->lines.count);
    else
        check_fault(&fault, NULL);
    program_copy_free(&result);
    free(doubts.items);
}

void fuzz_tokenised(const uint8_t *bytes, size_t size)
{
    for (int way = 0; way < 4; way++) {
        ProgramCopy program = {.dialect = way & 1 ? DIALECT_INTEGER : DIALECT_APPLESOFT};
        Fault fault = {0};
        Tokenised result = tokenised_file_read(&program, bytes, size, way & 2, &fault);
        if (result == TOKENISED_WHOLE)
            use_program(&program);
        else if (result == TOKENISED_DAMAGED)
            check_fault(&fault, NULL);
        program_copy_free(&program);
    }
}

/* Any file, told by its content. One that is refused changes nothing. */
void fuzz_load(const uint8_t *bytes, size_t size)
{
    static const char *const ways[] = {"/load " INPUT_FILE, "/append " INPUT_FILE,
                                       "/load " INPUT_FILE "@4001"};
    static uint8_t before[MEMORY_SIZE];
    sandbox_put(bytes, size);
    Session *session = trial_open(MODEL_APPLE2, FRONT_LINE);
    const uint8_t *memory = session_machine(session)->state.memory;
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        memcpy(before, memory, sizeof before);
        if (trial_line(session, ways[i]))
            trial_lines(session, "/program\n/renumber 1 1\n/vars");
        else
            REQUIRE(memcmp(before, memory, sizeof before) == 0);
    }
    trial_close(session);
}
