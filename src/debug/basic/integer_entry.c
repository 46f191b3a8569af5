#include "debug/basic/integer_entry.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "basic/integer.h"
#include "debug/call_stack.h"
#include "machine/cpu.h"
#include "symbols/firmware.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { PATIENCE = 5000000, LONGEST_TYPED = 247, HIGH_BIT = 0x80 };

struct IntegerEntry {
    Rom rom;
    Machine *machine;
    Typing typing;
    bool is_ready;
    Text printed;
};

/* What is printed on the way is collected, and never reaches the screen. */
static bool run_to_keyin(IntegerEntry *entry)
{
    Machine *machine = entry->machine;
    MachineState *state = &machine->state;
    for (uint64_t end = state->cycles + PATIENCE; state->cycles < end;) {
        if (state->cpu.pc == KEYIN)
            return true;
        if (state->cpu.pc == COUT1) {
            if (isprint(state->cpu.a & ~HIGH_BIT))
                text_add_char(&entry->printed, (char)(state->cpu.a & ~HIGH_BIT));
            call_return_at_once(state);
            continue;
        }
        Step step;
        machine_clear_signals(machine);
        cpu_advance(machine, end, &step);
    }
    return false;
}

static bool press(IntegerEntry *entry, uint8_t key)
{
    entry->machine->state.cpu.a = key | HIGH_BIT;
    call_return_at_once(&entry->machine->state);
    text_clear(&entry->printed);
    return run_to_keyin(entry);
}

IntegerEntry *integer_entry_open(const Machine *model, Typing typing)
{
    IntegerEntry *entry = alloc_zeroed(sizeof *entry);
    entry->typing = typing;
    entry->rom = *model->rom;
    machine_copy_mapped(model, ROM_START, ROM_SIZE, entry->rom.main);
    memset(entry->rom.slots, 0, sizeof entry->rom.slots);
    Machine *machine = entry->machine = machine_spare(model, &entry->rom);
    machine_power_on(machine);
    machine->traps[KEYIN] |= TRAP_BREAK;
    machine->traps[COUT1] |= TRAP_BREAK;
    entry->is_ready = run_to_keyin(entry);
    machine->state.cpu.pc = BASIC_COLD_START;
    entry->is_ready = entry->is_ready && run_to_keyin(entry);
    return entry;
}

void integer_entry_close(IntegerEntry *entry)
{
    if (entry)
        free(entry->machine);
    free(entry);
}

/* The line's text and its tokens share one page, so blanks that mean nothing are left out. */
static bool prepare(const char *text, bool keeps_case, uint8_t keys[LONGEST_TYPED], size_t *count,
                    Fault *fault)
{
    bool in_string = false;
    bool in_remark = false;
    while (in_string || in_remark ? *text : scan_blanks(&text)) {
        int escaped = escaped_byte(text);
        int typed = keeps_case && (in_string || in_remark) ? *text : toupper((unsigned char)*text);
        uint8_t key = (uint8_t)(escaped >= 0 ? escaped : typed);
        text += escaped >= 0 ? ESCAPE_LENGTH : 1;
        if (*count == LONGEST_TYPED)
            return FAIL(fault, "the line is too long for Integer BASIC");
        if ((key & ~HIGH_BIT) == KEY_RETURN)
            return FAIL(fault, "\\x%02X would end the line", key);
        keys[(*count)++] = key;
        in_string ^= key == '"';
        in_remark |= !in_string && *count > 3 && memcmp(keys + *count - 3, "REM", 3) == 0;
    }
    return true;
}

bool integer_entry_tokenise(IntegerEntry *entry, const char *text, Tokens *tokens, Fault *fault)
{
    uint8_t *memory = entry->machine->state.memory;
    uint8_t keys[LONGEST_TYPED] = "1";
    size_t count = 1;
    if (!prepare(text, entry->typing.keeps_case, keys, &count, fault))
        return false;
    memcpy(&memory[INTEGER_PP], &memory[INTEGER_HIMEM], 2);
    /* GETLN would act on control keys, so it gets blanks, which are changed behind its back. */
    for (size_t i = 0; i < count && entry->is_ready; i++)
        entry->is_ready = press(entry, ' ');
    for (size_t i = 0; i < count; i++)
        memory[INPUT_BUFFER + i] = keys[i] | HIGH_BIT;
    entry->is_ready = entry->is_ready && press(entry, KEY_RETURN);
    if (!entry->is_ready)
        return FAIL(fault, "the ROM's Integer BASIC did not come back to its prompt");

    ProgramCopy program;
    bool entered = program_copy_from_memory(&program, DIALECT_INTEGER, memory, fault) &&
                   program.lines.count == 1;
    tokens->size = entered ? program.lines.items[0].size : 0;
    if (entered)
        memcpy(tokens->bytes, program.lines.items[0].tokens, tokens->size);
    program_copy_free(&program);
    const char *answer = entry->printed.chars;
    return entered || count == 1 ||
           FAIL(fault, "Integer BASIC refuses the line: %.*s", (int)strcspn(answer, ">"), answer);
}
