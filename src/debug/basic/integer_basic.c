/* Integer BASIC, Apple's or ours, as a row of operations. */
#include "debug/basic/interpreter.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "basic/integer_memory.h"
#include "debug/basic/integer_entry.h"
#include "symbols/firmware.h"

#include <string.h>

/* Apple's has no place that only statements pass. It comes to AFTER_TOKEN after every token, and
   from the few bytes above that when it enters a line. These were found by watching it run. */
enum {
    APPLE_ENTER_LINE = 0xE679,
    APPLE_AFTER_TOKEN = 0xE681,
    APPLE_GO_TO = 0xE87A, /* takes PX in Y,A */
    APPLE_ERROR = 0xE3E0,
    APPLE_SKIPPING = 0xD4, /* bit 7: passing over what follows a false IF */
};

enum { TRACING = 0xA0, TOKEN_THEN_STATEMENT = 0x25, HIGH_BIT = 0x80 };

static Entries entries(const Firmware *firmware, unsigned packages)
{
    if (!(packages & PACKAGE_OWN_INTEGER))
        return (Entries){APPLE_AFTER_TOKEN, APPLE_ERROR};
    return (Entries){(uint16_t)firmware_label(firmware, "START_STATEMENT"),
                     (uint16_t)firmware_label(firmware, "HANDLE_ERROR")};
}

static bool starts_statement(const MachineState *state, unsigned packages)
{
    if (packages & PACKAGE_OWN_INTEGER)
        return true;
    const uint8_t *memory = state->memory;
    uint16_t at = word_at(memory, INTEGER_PX);
    if (memory[at] == INTEGER_COLON || memory[at] == INTEGER_END_OF_LINE)
        return false;
    if (state->previous_pc >= APPLE_ENTER_LINE && state->previous_pc < APPLE_AFTER_TOKEN)
        return true;
    uint8_t token = memory[(uint16_t)(at - 1)];
    return token == INTEGER_COLON ||
           (token == TOKEN_THEN_STATEMENT && !(memory[APPLE_SKIPPING] & HIGH_BIT));
}

static bool starts_line(const uint8_t *memory)
{
    return word_at(memory, INTEGER_PX) == word_at(memory, INTEGER_PR) + INTEGER_HEADER_SIZE;
}

static unsigned line_number(const uint8_t *memory)
{
    BasicLine line;
    return (memory[INTEGER_RUNNING] & HIGH_BIT) && integer_program_current_line(memory, &line)
               ? line.number
               : UINT16_MAX;
}

static void add_loop(const Debugger *debugger, const BasicFrame *frame, Text *text)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    VariableCursor cursor = integer_variables_begin(memory);
    BasicVariable variable;
    Fault ignored;
    bool found = false;
    while (!found && integer_variables_next(&cursor, &variable, &ignored))
        found = variable.value == frame->variable;
    text_add(text, "FOR %s=%d TO %d STEP %d", found ? variable.name : "?",
             (int16_t)word_at(memory, frame->variable),
             (int16_t)integer_stacked(memory, frame->limit),
             (int16_t)integer_stacked(memory, frame->step));
}

static bool tokenise_line(const Debugger *debugger, const char *text, Tokens *tokens, Fault *fault)
{
    IntegerEntry *entry = integer_entry_open(debugger->machine, basic_typing(debugger));
    bool done = integer_entry_tokenise(entry, text, tokens, fault);
    integer_entry_close(entry);
    return done;
}

static void start(const Debugger *debugger, Machine *spare, const Tokens *tokens)
{
    uint8_t *memory = spare->state.memory;
    memcpy(&memory[INPUT_BUFFER], tokens->bytes, tokens->size);
    memory[INPUT_BUFFER + tokens->size] = INTEGER_END_OF_LINE;
    memory[TRACING] = 0;
    Registers *cpu = &spare->state.cpu;
    *cpu = (Registers){.pc = APPLE_GO_TO, .p = FLAGS_ALWAYS_SET, .s = 0xFF};
    memory[INTEGER_PX] = cpu->a = INPUT_BUFFER & 0xFF;
    memory[INTEGER_PX + 1] = cpu->y = INPUT_BUFFER >> 8;
    if (debugger_mapped(debugger) & PACKAGE_OWN_INTEGER)
        cpu->pc = (uint16_t)firmware_label(debugger->firmware, "GO_TO_PX");
    else
        memory[APPLE_SKIPPING] = 0;
}

const Interpreter integer_interpreter = {
    .package = PACKAGE_INTEGER,
    .prompt = '>',
    .name_letters = LONGEST_BASIC_NAME - 1,
    .text_pointer = INTEGER_PX,
    .end_pointer = INTEGER_HIMEM,
    .line_changes = {INTEGER_PR, INTEGER_PR + 1, INTEGER_RUNNING},
    .entries = entries,
    .starts_statement = starts_statement,
    .starts_line = starts_line,
    .line_number = line_number,
    .program_begin = integer_program_begin,
    .program_next = integer_program_next,
    .current_line = integer_program_current_line,
    .add_text = integer_program_add_text,
    .statement_end = integer_program_statement_end,
    .variables_begin = integer_variables_begin,
    .variables_next = integer_variables_next,
    .frames = integer_frames,
    .add_loop = add_loop,
    .tokenise = tokenise_line,
    .start = start,
};
