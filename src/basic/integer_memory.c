#include "basic/integer_memory.h"

#include "basic/addresses.h"
#include "basic/integer.h"

#include <ctype.h>
#include <string.h>

enum { HIGH_BIT = 0x80, TOKEN_DOLLAR = 0x40, LAST_DSP_FLAG = 1, LINK_END = 3 };

/* Each field of the stacks is a column of low bytes, and then one of high bytes. */
enum {
    FOR_DEPTH = 0xFB,
    GOSUB_DEPTH = 0xFC,
    GOSUB_PX = 0x100,
    GOSUB_PR = 0x120,
    FOR_VARIABLE = 0x140,
    FOR_STEP = 0x160,
    FOR_PR = 0x180,
    FOR_PX = 0x1A0,
    FOR_LIMIT = 0x1C0,
};

static bool read_line(const uint8_t *memory, unsigned at, BasicLine *line)
{
    unsigned end = at + memory[at] - 1;
    *line =
        (BasicLine){word_at(memory, at + 1), (uint16_t)(at + INTEGER_HEADER_SIZE), (uint16_t)end};
    return at >= word_at(memory, INTEGER_PP) && memory[at] > INTEGER_HEADER_SIZE &&
           end < MIN(word_at(memory, INTEGER_HIMEM), RAM_END) && memory[end] == INTEGER_END_OF_LINE;
}

ProgramCursor integer_program_begin(const uint8_t memory[0x10000])
{
    return (ProgramCursor){memory, word_at(memory, INTEGER_PP), false};
}

bool integer_program_next(ProgramCursor *cursor, BasicLine *line, Fault *fault)
{
    if (cursor->next == word_at(cursor->memory, INTEGER_HIMEM))
        return false;
    cursor->damaged = !read_line(cursor->memory, cursor->next, line);
    if (cursor->damaged)
        return FAIL(fault, "the program is damaged: there is no whole line at $%04X", cursor->next);
    cursor->next = (uint16_t)(line->end + 1);
    return true;
}

static CopiedLine items_of(const uint8_t *memory, const BasicLine *line)
{
    return (CopiedLine){line->number, (uint8_t)(line->end - line->text),
                        (uint8_t *)&memory[line->text]};
}

/* The bytes of a number can look like any token, so this goes item by item. */
static uint16_t find_token(const uint8_t *memory, const BasicLine *line, uint8_t token)
{
    CopiedLine items = items_of(memory, line);
    for (IntegerItem item = {0}; integer_next_item(&items, &item);)
        if (item.kind == ITEM_TOKEN && item.value == token)
            return (uint16_t)(line->text + item.at);
    return line->end;
}

/* Nothing records where a typed line's tokens begin, so it is given from PX on. */
bool integer_program_current_line(const uint8_t memory[0x10000], BasicLine *line)
{
    if (memory[INTEGER_RUNNING] & HIGH_BIT) {
        uint16_t at = word_at(memory, INTEGER_PR);
        /* PR changes a byte at a time, and meanwhile points anywhere. */
        return read_line(memory, at, line) &&
               (at == word_at(memory, INTEGER_PP) || memory[at - 1] == INTEGER_END_OF_LINE);
    }
    *line = (BasicLine){0, word_at(memory, INTEGER_PX), INPUT_BUFFER + 0xFF};
    if (!line_is_typed(line))
        return false;
    line->end = find_token(memory, line, INTEGER_END_OF_LINE);
    return true;
}

size_t integer_program_add_text(Text *text, const uint8_t memory[0x10000], const BasicLine *line,
                                uint16_t mark, size_t *mark_length)
{
    CopiedLine items = items_of(memory, line);
    size_t start = text->length;
    size_t marked = SIZE_MAX;
    *mark_length = 0;
    for (IntegerItem item = {0}; integer_next_item(&items, &item);) {
        size_t before = text->length;
        integer_add_item(text, start, &items, &item, NULL);
        if (mark < line->text + item.at || mark >= line->text + item.end)
            continue;
        marked = before + (item.kind == ITEM_TOKEN && text->chars[before] == ' ');
        *mark_length = MAX(strcspn(text->chars + marked, " "), marked < text->length);
    }
    return marked == SIZE_MAX ? text->length : marked;
}

uint16_t integer_program_statement_end(const uint8_t memory[0x10000], const BasicLine *line)
{
    return find_token(memory, line, INTEGER_COLON);
}

VariableCursor integer_variables_begin(const uint8_t memory[0x10000])
{
    return (VariableCursor){memory, word_at(memory, INTEGER_LOMEM), false};
}

/* Returns its length, or 0 if there is none. */
static size_t read_name(const uint8_t *bytes, char name[LONGEST_BASIC_NAME + 1])
{
    size_t length = 0;
    for (; length < LONGEST_BASIC_NAME && bytes[length] > LAST_DSP_FLAG; length++) {
        name[length] = (char)(bytes[length] == TOKEN_DOLLAR ? '$' : bytes[length] ^ HIGH_BIT);
        if (!isalnum((unsigned char)name[length]) && bytes[length] != TOKEN_DOLLAR)
            return 0;
    }
    name[length] = '\0';
    return length;
}

/* Each is a name, a flag for DSP, the address of the next, and its data. */
bool integer_variables_next(VariableCursor *cursor, BasicVariable *variable, Fault *fault)
{
    const uint8_t *memory = cursor->memory;
    unsigned at = cursor->next;
    unsigned end = word_at(memory, INTEGER_PV);
    if (at == end)
        return false;
    *variable = (BasicVariable){.type = TYPE_WORD, .count = 1};
    size_t length = at < end && end <= RAM_END ? read_name(&memory[at], variable->name) : 0;
    size_t data = at + length + LINK_END;
    cursor->next = word_at(memory, (unsigned)data - 2);
    cursor->damaged = length == 0 || cursor->next <= data || cursor->next > end;
    if (cursor->damaged)
        return FAIL(fault, "the variable table is damaged: there is no variable at $%04X", at);
    variable->value = (uint16_t)data;
    size_t size = cursor->next - data;
    if (variable->name[length - 1] == '$') {
        variable->type = TYPE_CHARACTERS;
        variable->room = size;
    } else if (size >= 2 * sizeof(uint16_t)) {
        variable->dimensions = 1;
        variable->count = variable->sizes[0] = (uint16_t)(size / sizeof(uint16_t));
    }
    return true;
}

uint16_t integer_stacked(const uint8_t memory[0x10000], unsigned address)
{
    return (uint16_t)(memory[address] | memory[address + INTEGER_STACK_DEPTH] << 8);
}

static BasicFrame frame_at(const uint8_t *memory, unsigned px, unsigned pr)
{
    uint16_t text = integer_stacked(memory, px);
    bool is_typed = line_is_typed(&(BasicLine){.text = text});
    return (BasicFrame){.address = STACK_PAGE + 0x100, /* outside every call */
                        .line = is_typed ? DIRECT_MODE << 8
                                         : word_at(memory, integer_stacked(memory, pr) + 1U),
                        .text = text};
}

size_t integer_frames(const MachineState *state, BasicFrame frames[MAX_BASIC_FRAMES])
{
    const uint8_t *memory = state->memory;
    size_t count = 0;
    for (unsigned i = MIN(memory[FOR_DEPTH], INTEGER_STACK_DEPTH); i-- > 0; count++) {
        frames[count] = frame_at(memory, FOR_PX + i, FOR_PR + i);
        frames[count].is_loop = true;
        frames[count].variable = integer_stacked(memory, FOR_VARIABLE + i);
        frames[count].step = (uint16_t)(FOR_STEP + i);
        frames[count].limit = (uint16_t)(FOR_LIMIT + i);
    }
    for (unsigned i = MIN(memory[GOSUB_DEPTH], INTEGER_STACK_DEPTH); i-- > 0;)
        frames[count++] = frame_at(memory, GOSUB_PX + i, GOSUB_PR + i);
    return count;
}
