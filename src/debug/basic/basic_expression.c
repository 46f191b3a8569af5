#include "debug/basic/basic_expression.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/call_stack.h"
#include "symbols/firmware.h"

#include <string.h>

/* Long enough for Apple's Applesoft to collect a good deal of garbage. */
enum { PATIENCE_SECONDS = 100 };
enum { WNDWDTH = 0x21, CH = 0x24, COUT = 0xFDED, CTRL_C = 0x83, HIGH_BIT = 0x80 };

typedef enum { ENDED, FAILED, TIMED_OUT } Outcome;

static bool is_log_clause(const char *text)
{
    return is_blank(*text) && scan_word(&text, "log") && scan_blanks(&text) != '(';
}

size_t basic_expression_length(const char *text, const char *enders)
{
    bool quoted = false;
    int depth = 0;
    const char *at = text;
    for (; *at; at++) {
        if (!quoted && depth <= 0 && (strchr(enders, *at) || is_log_clause(at)))
            break;
        quoted ^= *at == '"';
        depth += quoted ? 0 : (*at == '(') - (*at == ')');
    }
    while (at > text && is_blank(at[-1]))
        at--;
    return (size_t)(at - text);
}

static void set_trap(void *machine, uint16_t address)
{
    ((Machine *)machine)->traps[address] |= TRAP_BREAK;
}

static Machine *copy_machine(const Debugger *debugger)
{
    Machine *spare = debugger->basic_cache->spare;
    if (!spare) {
        spare = debugger->basic_cache->spare = machine_spare(debugger->machine, NULL);
        for (size_t address = 0; address < MEMORY_SIZE; address++)
            spare->traps[address] &= TRAPS_OF_HARDWARE;
        set_trap(spare, COUT);
        basic_visit_statement_starts(debugger, set_trap, spare);
        basic_visit_errors(debugger, set_trap, spare);
    }
    machine_restore_state(spare, &debugger->machine->state);
    spare->media = debugger->machine->media;
    spare->media.ignores_writes = true;
    spare->state.interrupts = (Interrupts){0};
    /* BASIC would take a ctrl-C that is meant for the program. */
    spare->state.keyboard.count = 0;
    if (spare->state.keyboard.latch == CTRL_C)
        spare->state.keyboard.latch &= ~HIGH_BIT;
    return spare;
}

/* Takes COUT's place. PRINT moves to a comma's zone by changing CH, which here becomes blanks. */
static void take_character(MachineState *state, uint8_t *column, Text *printed)
{
    char character = (char)(state->cpu.a & ~HIGH_BIT);
    for (; *column < state->memory[CH]; ++*column)
        text_add_char(printed, ' ');
    text_add(printed, character ? "%c" : "^@", character);
    bool ends_row = character == KEY_RETURN || state->memory[CH] + 1 >= state->memory[WNDWDTH];
    *column = state->memory[CH] = ends_row ? 0 : state->memory[CH] + 1;
    call_return_at_once(state);
}

/* Runs until a second statement starts or an error comes; if it starts at an error, until that has
   been printed. */
static Outcome run(const Debugger *debugger, Machine *spare, Text *printed)
{
    const Interpreter *basic = basic_interpreter(debugger);
    unsigned mapped = debugger_mapped(debugger);
    Entries entries = basic->entries(debugger->firmware, mapped);
    MachineState *state = &spare->state;
    bool prints_error = state->cpu.pc == entries.error;
    uint8_t column = state->memory[CH];
    int statements = 0;
    uint64_t end = state->cycles + (uint64_t)PATIENCE_SECONDS * CYCLES_PER_SECOND;
    while (state->cycles < end) {
        if (state->cpu.pc == COUT) {
            take_character(state, &column, printed);
            if (prints_error && strstr(printed->chars, " ERR"))
                return ENDED;
            continue;
        }
        Step step;
        machine_clear_signals(spare);
        cpu_advance(spare, end, &step);
        if (state->cpu.pc == entries.error)
            return FAILED;
        if (state->cpu.pc == entries.statement && basic->starts_statement(state, mapped) &&
            ++statements == 2)
            return ENDED;
    }
    return TIMED_OUT;
}

static void add_error_words(const Debugger *debugger, Machine *spare, Text *text)
{
    const Interpreter *basic = basic_interpreter(debugger);
    if (basic->add_error) {
        basic->add_error(&spare->state, text);
        return;
    }
    Text printed;
    text_clear(&printed);
    run(debugger, spare, &printed);
    text_add(text, "%s", printed.chars + strspn(printed.chars, "* \r\a"));
}

void basic_add_error(const Debugger *debugger, Text *text)
{
    add_error_words(debugger, copy_machine(debugger), text);
    if (basic_line_number(debugger) <= MAX_LINE_NUMBER)
        text_add(text, " in line %u", basic_line_number(debugger));
}

static bool check_shape(const char *text, Fault *fault)
{
    size_t quotes = 0;
    for (const char *at = text; *at; at++) {
        quotes += *at == '"';
        if (*at == ':' && quotes % 2 == 0)
            return FAIL(fault, "after ] comes one expression, with no colon");
    }
    if (strlen(text) > LONGEST_EXPRESSION)
        return FAIL(fault, "the expression is too long for BASIC");
    if (quotes % 2 != 0)
        return FAIL(fault, "the closing quote is missing");
    return scan_blanks(&text) || FAIL(fault, "a BASIC expression is missing after the ]");
}

static const Tokens *tokens_of(const Debugger *debugger, const char *text, Fault *fault)
{
    const Interpreter *basic = basic_interpreter(debugger);
    BasicCache *cache = debugger->basic_cache;
    if (!basic_require(debugger, fault))
        return NULL;
    for (size_t i = 0; i < REMEMBERED_EXPRESSIONS; i++)
        if (cache->expressions[i].basic == basic && strcmp(cache->expressions[i].text, text) == 0)
            return &cache->expressions[i].tokens;
    Text line;
    text_set(&line, "PRINT %s:END", text);
    Tokens tokens;
    if (!check_shape(text, fault) || !basic->tokenise(debugger, line.chars, &tokens, fault))
        return NULL;
    size_t slot = cache->next++ % REMEMBERED_EXPRESSIONS;
    cache->expressions[slot].basic = basic;
    cache->expressions[slot].tokens = tokens;
    memcpy(cache->expressions[slot].text, text, strlen(text) + 1);
    return &cache->expressions[slot].tokens;
}

bool basic_evaluate(const Debugger *debugger, const char *text, Text *printed, Fault *fault)
{
    const Tokens *tokens = tokens_of(debugger, text, fault);
    if (!tokens)
        return false;
    Machine *spare = copy_machine(debugger);
    if (spare->state.rom_bank != 0)
        memory_map_select_firmware_bank(spare, 0);
    /* A list is laid out as from the left margin. */
    if (strchr(text + basic_expression_length(text, ","), ','))
        spare->state.memory[CH] = 0;
    basic_interpreter(debugger)->start(debugger, spare, tokens);
    Text output;
    text_clear(&output);
    Outcome outcome = run(debugger, spare, &output);
    if (outcome == TIMED_OUT)
        return FAIL(fault,
                    "BASIC gave no answer in %d of the Apple's seconds; has it been started?",
                    PATIENCE_SECONDS);
    if (outcome == FAILED) {
        text_clear(&output);
        add_error_words(debugger, spare, &output);
        return FAIL(fault, "BASIC answers %s", output.chars);
    }
    bool has_return = output.length > 0 && output.chars[output.length - 1] == KEY_RETURN;
    text_add(printed, "%.*s", (int)output.length - has_return, output.chars);
    return true;
}

bool basic_test(const Debugger *debugger, const char *text, bool *holds, Fault *fault)
{
    Text printed;
    text_clear(&printed);
    bool done = basic_evaluate(debugger, text, &printed, fault);
    *holds = printed.length > 0 && strcmp(printed.chars, "0") != 0;
    return done;
}

bool basic_check(const Debugger *debugger, const char *text, Fault *fault)
{
    bool holds = false;
    /* Integer BASIC checks the syntax as it tokenises, and may not have been started yet. */
    return tokens_of(debugger, text, fault) &&
           (basic_interpreter(debugger) == &integer_interpreter ||
            basic_test(debugger, text, &holds, fault) ||
            !(strstr(fault->message, "SYNTAX") || strstr(fault->message, "MISMATCH")));
}
