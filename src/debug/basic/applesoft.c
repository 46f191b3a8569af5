/* Applesoft, Apple's or ours, as a row of operations. */
#include "debug/basic/interpreter.h"

#include "basic/addresses.h"
#include "basic/tokens.h"
#include "debug/basic/number_text.h"
#include "symbols/firmware.h"

#include <string.h>

/* Both pass STATEMENT with TXTPTR on the first character, and NEWSTT with it just before. */
enum { NEWSTT = 0xD7D2, STATEMENT = 0xD828, ERROR_ENTRY = 0xD412 };
enum { SUBFLG = 0x14, SPEEDZ = 0xF1, TRCFLG = 0xF2, FLASH_BIT = 0xF3, EMPTY_STACK = 0xF8 };

static Entries entries(const Firmware *firmware, unsigned packages)
{
    (void)firmware;
    (void)packages;
    return (Entries){STATEMENT, ERROR_ENTRY};
}

static bool starts_statement(const MachineState *state, unsigned packages)
{
    (void)state;
    (void)packages;
    return true;
}

static unsigned line_number(const uint8_t *memory)
{
    return word_at(memory, CURLIN);
}

/* The line's number stands just before it, or before its leading blanks. */
static bool starts_line(const uint8_t *memory)
{
    uint16_t text = word_at(memory, TXTPTR);
    for (int blanks = 0; blanks < 0x100; blanks++, text--) {
        if (word_at(memory, text - 2U) == line_number(memory) &&
            memory[(uint16_t)(text - LINE_HEADER_SIZE - 1)] == 0)
            return true;
        if (memory[(uint16_t)(text - 1)] != ' ')
            break;
    }
    return false;
}

static void add_error(const MachineState *state, Text *text)
{
    const char *message = error_message(state->cpu.x);
    if (message)
        text_add(text, "%s ERROR", message);
    else
        text_add(text, "error %u", state->cpu.x);
}

static void add_loop(const Debugger *debugger, const BasicFrame *frame, Text *text)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    BasicVariable variable;
    variable_read_name(memory, (uint16_t)(frame->variable - NAME_SIZE), &variable);
    /* The step is stacked without its sign, which follows it as 1, 0 or -1. */
    BasicNumber step = number_from_unpacked(&memory[frame->step], 0);
    text_add(text, "FOR %s=", variable.name);
    number_add_printed(debugger, number_from_packed(&memory[frame->variable]), text);
    text_add(text, " TO ");
    number_add_printed(debugger, number_from_packed(&memory[frame->limit]), text);
    text_add(text, " STEP ");
    step.mantissa |= 0x80000000U;
    number_add_printed(debugger, step, text);
}

static bool has_bandaids(const Debugger *debugger)
{
    int address = firmware_label(debugger->firmware, "BANDAIDS");
    return (debugger_mapped(debugger) & PACKAGE_OWN_BASIC) && address >= 0 &&
           firmware_is_as_built(debugger->firmware, (uint16_t)address, BANK_MAPPED) &&
           (machine_byte(debugger->machine, (uint16_t)address) & 0x80);
}

Typing basic_typing(const Debugger *debugger)
{
    return (Typing){has_bandaids(debugger), debugger->machine->model == MODEL_APPLE2E};
}

static bool tokenise_line(const Debugger *debugger, const char *text, Tokens *tokens, Fault *fault)
{
    return tokenise(text, basic_typing(debugger), tokens, fault);
}

static void start(const Debugger *debugger, Machine *spare, const Tokens *tokens)
{
    (void)debugger;
    uint8_t *memory = spare->state.memory;
    memory[INPUT_BUFFER] = ':';
    memcpy(&memory[INPUT_BUFFER + 1], tokens->bytes, tokens->size);
    memory[INPUT_BUFFER + 1 + tokens->size] = 0;
    memory[TXTPTR] = INPUT_BUFFER & 0xFF;
    memory[TXTPTR + 1] = INPUT_BUFFER >> 8;
    memory[TEMPPT] = TEMPST;
    memory[SUBFLG] = memory[TRCFLG] = memory[FLASH_BIT] = 0;
    memory[SPEEDZ] = 1;
    spare->state.cpu = (Registers){.pc = NEWSTT, .p = FLAGS_ALWAYS_SET, .s = EMPTY_STACK};
}

const Interpreter applesoft_interpreter = {
    .package = PACKAGE_APPLESOFT,
    .prompt = ']',
    .name_letters = NAME_SIZE,
    .text_pointer = TXTPTR,
    .end_pointer = PRGEND,
    .line_changes = {CURLIN, CURLIN + 1, CURLIN + 1},
    .entries = entries,
    .starts_statement = starts_statement,
    .starts_line = starts_line,
    .add_error = add_error,
    .line_number = line_number,
    .program_begin = program_begin,
    .program_next = program_next,
    .current_line = program_current_line,
    .add_text = program_add_text,
    .statement_end = program_statement_end,
    .variables_begin = variables_begin,
    .variables_next = variables_next,
    .frames = basic_frames,
    .add_loop = add_loop,
    .tokenise = tokenise_line,
    .start = start,
};
