/* What the user types, and what the terminal sends. */
#include "fuzz.h"

#include "debug/expression/expression.h"
#include "isa/sweet16.h"
#include "options.h"
#include "ui/tty/detect.h"
#include "ui/tty/keys.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ARGUMENTS = 40 };

/* One argument a line. The same lines are in INPUT_FILE, for -x. */
void fuzz_options(const uint8_t *bytes, size_t size)
{
    sandbox_put(bytes, size);
    char *text = as_line(bytes, size);
    char *arguments[MAX_ARGUMENTS + 1] = {"a2mon"};
    int count = 1;
    for (char *rest = text; rest && count < MAX_ARGUMENTS;)
        arguments[count++] = strsep(&rest, "\n");
    /* --restricted grants the files that it is given, for good. Here they can only be scratch. */
    for (char *slash = NULL, **each = arguments + 1; *each; each++)
        while ((slash = strchr(*each, '/')))
            *slash = '_';
    Options options;
    Fault fault = {0};
    optind = 0;
    if (options_parse(&options, count, arguments, &fault) == OPTIONS_BAD)
        check_fault(&fault, NULL);
    options_free(&options);
    free(text);
}

/* The first byte chooses the machine and the front end. After a zero comes INPUT_FILE. */
void fuzz_commands(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return;
    char *lines = as_line(bytes + 1, size - 1);
    size_t taken = MIN(size, strlen(lines) + 2);
    sandbox_put(bytes + taken, size - taken);
    Session *session = trial_open(bytes[0] & 1 ? MODEL_BARE : MODEL_APPLE2,
                                  (FrontEnd)((bytes[0] >> 1) % (FRONT_FULL_SCREEN + 1)));
    trial_lines(session, lines);
    trial_close(session);
    free(lines);
}

/* For the targets that only look at it. */
static Debugger *shared_debugger(void)
{
    static Session *session;
    if (!session)
        session = trial_open(MODEL_APPLE2, FRONT_BATCH);
    return session->debugger;
}

static bool read_value(void *hex_first, const char **cursor, int64_t *value, Fault *fault)
{
    Debugger *debugger = shared_debugger();
    Text taken;
    text_clear(&taken);
    Expression expression;
    ExpressionRules rules = {
        .symbols = debugger->symbols, .hex_first = *(bool *)hex_first, .taken = &taken};
    return expression_parse(&expression, cursor, &rules, fault) &&
           expression_evaluate(&expression, debugger->machine, value, fault);
}

void fuzz_expression(const uint8_t *bytes, size_t size)
{
    char *line = as_line(bytes, size);
    for (int rules = 0; rules < 2; rules++) {
        const char *cursor = line;
        int64_t value = 0;
        Fault fault = {0};
        if (read_value(&(bool){rules}, &cursor, &value, &fault))
            REQUIRE(cursor > line && cursor <= line + strlen(line));
        else
            check_fault(&fault, line);
    }
    free(line);
}

/* The 65C02 takes all that the 6502 does. */
static bool assemble_65c02(const char *line, uint16_t address, const ValueReader *reader,
                           Instruction *instruction, Fault *fault)
{
    return assemble(CPU_65C02, line, address, reader, instruction, fault);
}

/* What assembles is listed as a line that gives the same instruction. */
static void assemble_and_back(const char *line, uint16_t address, bool is_sweet16)
{
    ValueReader reader = {read_value, &(bool){true}};
    Instruction first;
    Instruction again;
    Fault fault = {0};
    if (!(is_sweet16 ? sweet16_assemble : assemble_65c02)(line, address, &reader, &first, &fault)) {
        check_fault(&fault, line);
        return;
    }
    REQUIRE(first.address == address && first.length >= 1 && first.length <= sizeof first.bytes);
    Disassembly words = is_sweet16 ? sweet16_disassemble(&first) : disassemble(&first, false);
    Text listed;
    text_set(&listed, "%s ", words.mnemonic);
    disassembly_add_operand(&listed, &words, NULL);
    REQUIRE((is_sweet16 ? sweet16_assemble : assemble_65c02)(listed.chars, address, &reader, &again,
                                                             &fault));
    REQUIRE(again.length == first.length && memcmp(again.bytes, first.bytes, first.length) == 0);
}

static void assemble_anywhere(const uint8_t *bytes, size_t size, bool is_sweet16)
{
    static const uint16_t addresses[] = {0x0000, 0x0300, 0xFFFE};
    char *line = as_line(bytes, size);
    for (size_t i = 0; i < COUNT_OF(addresses); i++)
        assemble_and_back(line, addresses[i], is_sweet16);
    free(line);
}

void fuzz_assembler(const uint8_t *bytes, size_t size)
{
    assemble_anywhere(bytes, size, false);
}

void fuzz_sweet16(const uint8_t *bytes, size_t size)
{
    assemble_anywhere(bytes, size, true);
}

static void take_reply(void *context, const char *sequence)
{
    TerminalFacts *facts = context;
    detect_take_reply(facts, sequence);
    REQUIRE(facts->cell_width >= 0 && facts->cell_height >= 0);
    REQUIRE((facts->cell_width == 0) == (facts->cell_height == 0));
}

/* Whatever has come, an ordinary key gets through again after a few more. */
void fuzz_terminal(const uint8_t *bytes, size_t size)
{
    static const char way_out[] = "\a\a\a\033\\zzzzx";
    for (int strings = 0; strings < 2; strings++) {
        TerminalFacts facts = {0};
        KeyDecoder decoder = {
            .expects_strings = strings, .reply = take_reply, .reply_context = &facts};
        keys_feed(&decoder, (const char *)bytes, size);
        if (keys_has_lone_escape(&decoder))
            keys_take_lone_escape(&decoder);
        keys_feed(&decoder, way_out, strlen(way_out));
        Key last = {0};
        while (queue_length(&decoder.keys) > 0)
            last = queue_take(&decoder.keys);
        REQUIRE(last.code == 'x');
        free(decoder.keys.list.items);
    }
}
