/* /save source: memory as labelled ca65 source, which builds to the same bytes. */
#include "commands/save_source.h"

#include "base/scan.h"
#include "debug/data/marks.h"
#include "debug/data/mli.h"
#include "debug/listing.h"
#include "debug/places.h"
#include "formats/dialect/statement.h"
#include "machine/machine.h"
#include "storage/replace.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

enum { LABEL_COLUMNS = 8, BYTES_IN_ROW = 8, SHORTEST_TEXT = 4, LONGEST_TEXT = 40 };

/* What is known of each address. */
enum { IS_CODE = 1, IS_INSIDE = 2, IS_USED_AS_DATA = 4, IS_DATA = 8 };

typedef struct {
    Debugger *debugger;
    Range range;
    uint8_t marks[MEMORY_SIZE];
    char *names[MEMORY_SIZE];
    Buffer text;
} Writer;

static bool is_inside(const Writer *writer, size_t address)
{
    return address >= writer->range.first && address <= writer->range.last;
}

static Listed decode(const Writer *writer, size_t address)
{
    return listing_next(writer->debugger, &(ListCursor){.address = (uint16_t)address});
}

static bool is_branch(const Listed *listed)
{
    return instruction_opcode(&listed->instruction)->mode == MODE_RELATIVE;
}

static bool has_traits(const Listed *listed, unsigned traits)
{
    return instruction_opcode(&listed->instruction)->traits & traits;
}

/* A documented one that lies within the range, clear of the code found so far. No assembler takes a
   branch round the end of memory. */
static bool is_instruction(const Writer *writer, const Listed *listed)
{
    size_t address = listed->instruction.address;
    for (size_t i = 0; i < listed->instruction.length; i++)
        if (!is_inside(writer, address + i) ||
            writer->marks[address + i] & (IS_CODE | IS_INSIDE | IS_DATA))
            return false;
    return instruction_opcode(&listed->instruction)->opcode_class == OPCODE_DOCUMENTED &&
           is_name_char(*listed->words.mnemonic) &&
           !(is_branch(listed) && abs(listed->words.number - (int)address) > 0x100);
}

static bool ends_flow(const Listed *listed)
{
    return has_traits(listed, TRAIT_RETURNS | TRAIT_JUMPS | TRAIT_BREAKS);
}

/* Marks the code that can be reached from an address. */
static void follow(Writer *writer, size_t start)
{
    LIST_OF(size_t) places = {0};
    LIST_ADD(places, start);
    while (places.count > 0) {
        size_t at = places.items[--places.count];
        ListCursor cursor = {.address = (uint16_t)at};
        Listed listed = listing_next(writer->debugger, &cursor);
        if (!is_inside(writer, at) || !is_instruction(writer, &listed))
            continue;
        for (size_t i = 0; i < listed.instruction.length; i++)
            writer->marks[at + i] |= i == 0 ? IS_CODE : IS_INSIDE;
        if (is_branch(&listed) || (has_traits(&listed, TRAIT_CALLS | TRAIT_JUMPS) &&
                                   instruction_opcode(&listed.instruction)->mode == MODE_ABSOLUTE))
            LIST_ADD(places, listed.words.number);
        else if (listed.words.is_address)
            writer->marks[listed.words.number] |= IS_USED_AS_DATA;
        if (mli_is_call(writer->debugger, (uint16_t)at))
            LIST_ADD(places, at + MLI_CALL_SIZE);
        if (!ends_flow(&listed) && !cursor.in_sweet16)
            LIST_ADD(places, at + listed.instruction.length);
    }
    free(places.items);
}

/* Code that nothing here calls: sound instructions, as far as a return or a jump. */
static bool looks_like_routine(const Writer *writer, size_t at)
{
    for (; is_inside(writer, at) && !(writer->marks[at] & IS_USED_AS_DATA);) {
        Listed listed = decode(writer, at);
        if (!is_instruction(writer, &listed) || ends_flow(&listed))
            return is_instruction(writer, &listed) && !has_traits(&listed, TRAIT_BREAKS);
        at += listed.instruction.length;
    }
    return false;
}

static void find_code(Writer *writer)
{
    Range range = writer->range;
    for (size_t at = range.first; at <= range.last; at++)
        if (data_row_at(writer->debugger, (uint16_t)at).size > 0)
            writer->marks[at] = IS_DATA;
    follow(writer, range.first);
    for (size_t at = range.first + 1U; at <= range.last; at++)
        if (data_at(writer->debugger, (uint16_t)at).kind == DATA_CODE ||
            (writer->marks[at - 1] & (IS_CODE | IS_INSIDE | IS_DATA) &&
             looks_like_routine(writer, at)))
            follow(writer, at);
}

/* The user's name for it or, outside the range, the firmware's; if ca65 can take that. */
static const char *known_name(const Writer *writer, uint16_t address)
{
    const Symbols *symbols = writer->debugger->symbols;
    const Symbol *symbol = symbols_at(symbols, address);
    if (!symbol || symbol->address != address ||
        (symbol->package != PACKAGE_USER && is_inside(writer, address)))
        return NULL;
    const char *name = symbol->name;
    size_t length = strlen(name);
    bool is_made_up = length == 5 && name[0] == 'L' && is_hex_word(name + 1, 4);
    bool is_usable = length > 1 && length < 40 && name_length(name) == length && !is_made_up &&
                     label_length(name) == length && !is_mnemonic((Word){name, length});
    return is_usable && symbols_find(symbols, name, length) == symbol ? name : NULL;
}

/* The start of the instruction that an address is in. */
static uint16_t anchor_of(const Writer *writer, uint16_t address)
{
    while (writer->marks[address] & IS_INSIDE)
        address--;
    return address;
}

static void give_name(Writer *writer, uint16_t address, bool is_needed)
{
    const char *known = known_name(writer, address);
    Text name;
    text_set(&name, "L%04X", address);
    if (!writer->names[address] && (known || is_needed))
        writer->names[address] = alloc_string(known ? known : name.chars);
}

static uint16_t word_in(const DataRow *row)
{
    return (uint16_t)(row->bytes[0] | row->bytes[1] << 8);
}

static void name_places(Writer *writer)
{
    for (size_t at = writer->range.first; at <= writer->range.last; at++) {
        if (!(writer->marks[at] & IS_INSIDE))
            give_name(writer, (uint16_t)at, at == writer->range.first);
        Listed listed = decode(writer, at);
        if (writer->marks[at] & IS_CODE && listed.words.is_address)
            give_name(writer, anchor_of(writer, listed.words.number),
                      is_inside(writer, listed.words.number));
        DataRow row = data_row_at(writer->debugger, (uint16_t)at);
        if (row.kind == DATA_WORDS && is_inside(writer, word_in(&row)))
            give_name(writer, anchor_of(writer, word_in(&row)), row.in_mli_call);
    }
}

static size_t spell_instruction(const Writer *writer, size_t at, Text *line)
{
    Listed listed = decode(writer, at);
    const Disassembly *words = &listed.words;
    uint16_t anchor = anchor_of(writer, words->number);
    const char *name = words->is_address ? writer->names[anchor] : NULL;
    /* ca65 would choose the other size. */
    bool is_plain = words->is_address && !is_branch(&listed) && words->before[0] == '\0';
    const char *size = listed.instruction.length == 3 ? "a:" : (name && anchor >= at ? "z:" : "");
    Text operand;
    text_set(&operand, "%s", is_plain && anchor <= 0xFF ? size : "");
    if (name)
        text_add(&operand, "%s", name);
    else
        text_add(&operand, "$%0*X", words->digits, words->number);
    if (name && anchor != words->number)
        text_add(&operand, "+%d", words->number - anchor);
    text_add(line, "%s ", words->mnemonic);
    disassembly_add_operand(line, words, words->digits ? operand.chars : NULL);
    return listed.instruction.length;
}

static size_t spell_data(const Writer *writer, size_t at, Text *line)
{
    uint8_t bytes[LONGEST_TEXT];
    size_t count = 0;
    do
        bytes[count] = machine_peek(writer->debugger->machine, (uint16_t)(at + count));
    while (++count < LONGEST_TEXT && is_inside(writer, at + count) && !writer->names[at + count] &&
           !(writer->marks[at + count] & (IS_CODE | IS_DATA)));
    size_t letters = 0;
    while (letters < count && bytes[letters] >= ' ' && bytes[letters] <= '~' &&
           !strchr("\"\\", bytes[letters]))
        letters++;
    if (letters >= SHORTEST_TEXT) {
        text_add(line, ".byte \"%.*s\"", (int)letters, (const char *)bytes);
        return letters;
    }
    count = MIN(count, BYTES_IN_ROW);
    for (size_t i = 0; i < count; i++)
        text_add(line, "%s$%02X", i ? ", " : ".byte ", bytes[i]);
    return count;
}

/* Bytes that are known to be data, in the rows that a listing has. */
static size_t spell_row(const Writer *writer, size_t at, Text *line)
{
    DataRow row = data_row_at(writer->debugger, (uint16_t)at);
    uint8_t size = 1;
    while (size < row.size && is_inside(writer, at + size) && !writer->names[at + size])
        size++;
    if (row.kind == DATA_WORDS && size < row.size)
        row.kind = DATA_BYTES;
    row.size = size;
    /* ca65 has no way to write text with bit 7 set. */
    if (row.kind == DATA_TEXT && row.bytes[0] & 0x80) {
        row.size = MIN(row.size, BYTES_IN_ROW);
        DataRow bytes = row;
        bytes.kind = DATA_BYTES;
        data_row_add_words(&bytes, NULL, line);
        text_add(line, " ; ");
    }
    data_row_add_words(&row, is_inside(writer, word_in(&row)) ? writer->names[word_in(&row)] : NULL,
                       line);
    if (row.in_mli_call == MLI_NUMBER_AT)
        text_add(line, " ; %s", mli_call_name(writer->debugger, (uint16_t)(at - MLI_NUMBER_AT)));
    return row.size;
}

static size_t spell_line(const Writer *writer, size_t at, Text *line)
{
    if (writer->marks[at] & IS_CODE)
        return spell_instruction(writer, at, line);
    return (writer->marks[at] & IS_DATA ? spell_row : spell_data)(writer, at, line);
}

static void spell(Writer *writer)
{
    Range range = writer->range;
    buffer_print(&writer->text, "; $%04X to $%04X" SAVED_SOURCE_MARK "\n\n", range.first,
                 range.last);
    for (size_t at = 0; at < MEMORY_SIZE; at++)
        if (writer->names[at] && !is_inside(writer, at))
            buffer_print(&writer->text, "%-*s = $%02zX\n", LABEL_COLUMNS - 1, writer->names[at],
                         at);
    buffer_print(&writer->text, "%*s.org $%04X\n", LABEL_COLUMNS, "", range.first);
    for (size_t at = range.first; at <= range.last;) {
        Text line;
        text_clear(&line);
        if (writer->names[at])
            text_add(&line, "%s: ", writer->names[at]);
        text_pad(&line, LABEL_COLUMNS);
        at += spell_line(writer, at, &line);
        text_trim_end(&line);
        buffer_print(&writer->text, "%s\n", line.chars);
    }
}

bool save_source(Session *session, const char *path, Range range)
{
    Writer *writer = alloc_zeroed(sizeof *writer);
    writer->debugger = session->debugger;
    writer->range = range;
    debugger_look_at(writer->debugger, place_in(range.bank, range.first));
    find_code(writer);
    name_places(writer);
    spell(writer);
    debugger_look_back(writer->debugger);
    bool saved = replace_write(session, path, OWNER_SOURCE, &writer->text);
    for (size_t at = 0; at < MEMORY_SIZE; at++)
        free(writer->names[at]);
    free(writer->text.items);
    free(writer);
    if (saved)
        session_remark(session, "Saved %04X.%04X to %s as source; /edit %s goes on with it",
                       range.first, range.last, path, path);
    return saved;
}
