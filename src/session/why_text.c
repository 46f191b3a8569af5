#include "session/why_text.h"

#include "base/scan.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/interpreter.h"
#include "debug/history/slice.h"
#include "debug/listing.h"
#include "debug/places.h"
#include "machine/machine.h"
#include "symbols/sources.h"

#include <inttypes.h>

enum { VALUE_COLUMN = 25, SITE_COLUMN = 50, WIDTH = 79, LONGEST_NAME = 16 };

const LineSpan *why_span_of(const Cause *cause)
{
    const Site *site = &cause->record.site;
    return site->is_library ? site->caller_span : site->span;
}

static Place place_of(const Debugger *debugger, uint32_t physical)
{
    return place_of_physical(debugger->machine->model, physical);
}

static void add_address(const Debugger *debugger, Place place, Text *text)
{
    if (place.bank < BANK_FIRMWARE && !machine_shows(debugger->machine, place))
        text_add(text, "%s:", bank_name(place.bank));
    text_add(text, "$%04X", place.address);
}

/* A program mostly has its own use for the firmware's variables. */
static bool add_name(const Debugger *debugger, const Cause *cause, uint16_t address, Text *text)
{
    const Symbol *symbol = symbols_near(debugger->symbols, address);
    return symbol &&
           (cause->record.site.is_library || address >= IO_START ||
            (symbol->package & (PACKAGE_USER | PACKAGES_OF_SYSTEMS))) &&
           symbols_add_name(debugger->symbols, address, text);
}

static void add_instruction(const Debugger *debugger, const Cause *cause, Text *text)
{
    const Record *record = &cause->record;
    Listed listed = {.instruction = instruction_decode(debugger->machine->state.cpu_kind,
                                                       record->bytes, record->before.pc, false)};
    listed.words = disassemble(&listed.instruction, false);
    Text name;
    text_clear(&name);
    bool is_named = listing_add_operand_name(debugger, &listed, &name);
    text_clear(&name);
    is_named = is_named && add_name(debugger, cause, listed.words.number, &name);
    if (name.length > LONGEST_NAME)
        text_drop_middle(&name, LONGEST_NAME);
    text_add(text, " %s ", record->kind == RECORD_INTERRUPT ? "interrupt" : listed.words.mnemonic);
    disassembly_add_operand(text, &listed.words, is_named ? name.chars : NULL);
}

static void add_product(const Debugger *debugger, const Cause *cause, Text *text)
{
    const Product *product = &cause->product;
    uint8_t value = cause->made.value;
    if (product->flag) {
        text_add(text, "%c=%d", FLAG_LETTERS[7 - __builtin_ctz(product->flag)],
                 (value & product->flag) != 0);
        return;
    }
    if (product->to <= IN_P) {
        text_add(text, "%c=", "AXYSP"[product->to - IN_A]);
    } else if (cause_is_instruction(cause)) {
        add_address(debugger, place_of(debugger, cause->made.physical), text);
        text_add_char(text, '=');
    }
    text_add(text, "$%02X", value);
}

static uint8_t input_value(const Record *record, const Opcode *opcode, Operand in)
{
    if (in != IN_OPERAND)
        return register_value(&record->before, in);
    return opcode->mode == MODE_IMMEDIATE ? record->bytes[1]
                                          : record->reads[record->read_count - 1].value;
}

/* Both values, where two were combined. */
static void add_inputs(const Debugger *debugger, const Cause *cause, Text *text)
{
    static const char *const signs[DO_HALT + 1] = {
        [DO_ADD] = "+", [DO_SUBTRACT] = "-", [DO_COMPARE] = "-", [DO_AND] = "&",
        [DO_OR] = "|",  [DO_AND_NOT] = "&~", [DO_EOR] = "^",     [DO_TEST_BITS] = "&"};
    const Record *record = &cause->record;
    const Action *action = &cause->product.action;
    const Opcode *opcode = opcode_of(debugger->machine->state.cpu_kind, record->bytes[0]);
    /* The undocumented ones combine values that never leave the CPU. */
    if (!signs[action->verb] || opcode->opcode_class != OPCODE_DOCUMENTED)
        return;
    text_add(text, " from $%02X%s$%02X", input_value(record, opcode, action->left),
             signs[action->verb], input_value(record, opcode, action->right));
    bool carry = record->before.p & FLAG_C;
    if (action->verb == (carry ? DO_ADD : DO_SUBTRACT))
        text_add(text, "%s1", signs[action->verb]);
}

static void add_value(const Debugger *debugger, const Cause *cause, size_t folded, Text *text)
{
    static const char *const sources[] = {
        [FROM_CONSTANT] = "a constant",
        [FROM_ROM] = "in ROM",
        [FROM_KEY] = "a key",
        [FROM_DISK] = "from the disk",
        [FROM_HARDWARE] = "from hardware",
        [FROM_CALL] = "a return address",
        [FROM_PROMPT] = "set at the prompt",
        [FROM_LOAD] = "loaded from a file",
        [FROM_RESET] = "set by RESET",
        [FROM_POWER_ON] = "never set",
        [FROM_BEFORE_HISTORY] = "there when history began",
    };
    add_product(debugger, cause, text);
    if (cause_is_instruction(cause))
        add_inputs(debugger, cause, text);
    if (cause->source != FROM_INPUTS)
        text_add(text, ", %s", sources[cause->source]);
    uint64_t others = cause->count - 1 + folded;
    if (!cause_is_instruction(cause) && others > 0)
        text_add(text, ", with %" PRIu64 " more", others);
    else if (folded > 0)
        text_add(text, " (+%zu)", folded);
    else if (others > 0)
        text_add(text, " x%" PRIu64, cause->count);
}

/* With each run of blanks as one, and whatever is not plain ASCII as a ?. */
static void add_squeezed(const char *line, Text *text)
{
    while (line && scan_blanks(&line)) {
        text_add_char(text, ' ');
        for (; *line && !is_blank(*line); line++)
            text_add_char(text, (char)(*line > ' ' && *line <= '~' ? *line : '?'));
    }
}

static void add_basic_line(const Debugger *debugger, int number, Text *text)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    const Interpreter *basic = basic_interpreter(debugger);
    if (!basic)
        return;
    ProgramCursor cursor = basic->program_begin(memory);
    BasicLine line;
    Fault ignored;
    Text words;
    text_clear(&words);
    while (words.length == 0 && basic->program_next(&cursor, &line, &ignored))
        if (line.number == number)
            basic->add_text(&words, memory, &line, 0, &(size_t){0});
    add_squeezed(words.chars, text);
}

static void add_site(Debugger *debugger, const Cause *cause, const Cause *above, Text *text)
{
    const Site *site = &cause->record.site;
    const LineSpan *span = why_span_of(cause);
    if (span) {
        text_add(text, "%s:%u", path_last_part(debugger->sources->files.items[span->file].name),
                 span->line);
        const LineSpan *before = above ? why_span_of(above) : NULL;
        if (!before || before->file != span->file || before->line != span->line) {
            add_squeezed(sources_line(debugger->sources, span->file, span->line), text);
            return;
        }
    } else if (site->basic_line != NO_BASIC_LINE) {
        text_add(text, "line %d", site->basic_line);
        if (!above || above->record.site.basic_line != site->basic_line) {
            add_basic_line(debugger, site->basic_line, text);
            return;
        }
    } else if (site->caller != NO_ADDRESS) {
        text_add(text, "for $%04X", site->caller);
    }
    const Symbol *routine = symbols_near(debugger->symbols, cause->record.before.pc);
    if (routine && (site->is_library || !span))
        text_add(text, "%sin %s", text->chars[text->length - 1] == ' ' ? "" : ", ", routine->name);
}

static void next_column(Text *text, size_t column)
{
    text_trim_end(text);
    text_add_char(text, ' ');
    text_pad(text, column);
}

void why_add_row(Debugger *debugger, const Cause *cause, size_t folded, const Cause *above,
                 Text *text)
{
    bool is_instruction = cause_is_instruction(cause);
    Place place =
        place_of(debugger, is_instruction ? cause->record.physical : cause->made.physical);
    if (is_instruction || cause->product.to == IN_OPERAND) {
        add_address(debugger, place, text);
        debugger_look_at(debugger, place);
        if (is_instruction) {
            add_instruction(debugger, cause, text);
        } else {
            text_add_char(text, ' ');
            add_name(debugger, cause, place.address, text);
        }
        debugger_look_back(debugger);
    }
    next_column(text, VALUE_COLUMN);
    add_value(debugger, cause, folded, text);
    if (is_instruction) {
        next_column(text, SITE_COLUMN);
        debugger_look_at(debugger, place);
        add_site(debugger, cause, above && cause_is_instruction(above) ? above : NULL, text);
        debugger_look_back(debugger);
    }
    text_trim_end(text);
    if (text->length > WIDTH) {
        text->length = WIDTH - 2;
        text_add(text, "..");
    }
}
