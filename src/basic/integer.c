#include "basic/integer.h"

#include "base/scan.h"
#include "basic/addresses.h"

#include <string.h>

enum { OPEN_QUOTE = 0x28, REMARK = 0x5D, HIGH_BIT = 0x80, NUMBER_SIZE = 3 };

/* What LIST shows for each token. One word has a token for each place that it can stand in. */
/* clang-format off */
static const char *const spellings[HIGH_BIT] = {
    "HIMEM:", "", "_", ":", "LOAD", "SAVE", "CON", "RUN",
    "RUN", "DEL", ",", "NEW", "CLR", "AUTO", ",", "MAN",
    "HIMEM:", "LOMEM:", "+", "-", "*", "/", "=", "#",
    ">=", ">", "<=", "<>", "<", "AND", "OR", "MOD",
    "^", "+", "(", ",", "THEN", "THEN", ",", ",",
    "\"", "\"", "(", "!", "!", "(", "PEEK", "RND",
    "SGN", "ABS", "PDL", "RNDX", "(", "+", "-", "NOT",
    "(", "=", "#", "LEN(", "ASC(", "SCRN(", ",", "(",
    "$", "$", "(", ",", ",", ";", ";", ";",
    ",", ",", ",", "TEXT", "GR", "CALL", "DIM", "DIM",
    "TAB", "END", "INPUT", "INPUT", "INPUT", "FOR", "=", "TO",
    "STEP", "NEXT", ",", "RETURN", "GOSUB", "REM", "LET", "GOTO",
    "IF", "PRINT", "PRINT", "PRINT", "POKE", ",", "COLOR=", "PLOT",
    ",", "HLIN", ",", "AT", "VLIN", ",", "AT", "VTAB",
    "=", "=", ")", ")", "LIST", ",", "LIST", "POP",
    "NODSP", "NODSP", "NOTRACE", "DSP", "DSP", "TRACE", "PR#", "IN#",
};
/* clang-format on */

enum { FIRST_FUNCTION = 0x2E, LAST_FUNCTION = 0x33 };

bool integer_next_item(const CopiedLine *line, IntegerItem *item)
{
    if (item->end >= line->size)
        return false;
    bool in_name = item->kind == ITEM_CHARACTER;
    const uint8_t *bytes = line->tokens + item->end;
    uint8_t plain = *bytes & ~HIGH_BIT;
    item->at = item->end++;
    item->value = plain;
    if (*bytes < HIGH_BIT) {
        item->kind = ITEM_TOKEN;
        item->in_text = plain == OPEN_QUOTE || plain == REMARK;
    } else if (!item->in_text && !in_name && plain >= '0' && plain <= '9' &&
               item->at + NUMBER_SIZE <= line->size) {
        item->kind = ITEM_NUMBER;
        item->value = (uint16_t)(bytes[1] | bytes[2] << 8);
        item->end = item->at + NUMBER_SIZE;
    } else {
        item->kind = ITEM_CHARACTER;
    }
    return true;
}

size_t integer_read_lines(ProgramCopy *program, const uint8_t *bytes, size_t size)
{
    size_t at = 0;
    while (at < size) {
        size_t length = bytes[at];
        if (length <= INTEGER_HEADER_SIZE || length > size - at ||
            bytes[at + length - 1] != INTEGER_END_OF_LINE)
            break;
        program_copy_add(program, (uint16_t)(bytes[at + 1] | bytes[at + 2] << 8),
                         bytes + at + INTEGER_HEADER_SIZE, length - INTEGER_HEADER_SIZE - 1);
        at += length;
    }
    return at;
}

/* Words get a blank on each side where they would run into their neighbours; signs get none. */
static void add_token(Text *text, size_t start, const CopiedLine *line, const IntegerItem *item)
{
    const char *spelling = spellings[item->value];
    char last = (char)(text->length > start ? text->chars[text->length - 1] : ' ');
    if (is_name_char(spelling[0]) && (is_name_char(last) || strchr(")\"$", last)))
        text_add_char(text, ' ');
    text_add(text, "%s", spelling);
    bool is_function = item->value >= FIRST_FUNCTION && item->value <= LAST_FUNCTION;
    bool has_more = item->end < line->size && line->tokens[item->end] != INTEGER_COLON;
    if (has_more && spelling[0] && name_length(spelling) == strlen(spelling) && !is_function &&
        item->value != REMARK)
        text_add_char(text, ' ');
}

void integer_add_item(Text *text, size_t start, const CopiedLine *line, const IntegerItem *item,
                      const Typing *file)
{
    char character = (char)item->value;
    bool would_be_lost = file && (!survives_as_text((uint8_t)character, *file) ||
                                  (character == ' ' && item->end == line->size));
    if (item->kind == ITEM_TOKEN)
        add_token(text, start, line, item);
    else if (item->kind == ITEM_NUMBER)
        text_add(text, "%u", item->value);
    else
        text_add(text, character == 0 || would_be_lost ? "\\x%02X" : "%c", character);
}

void integer_add_text(Text *text, const CopiedLine *line, const Typing *file)
{
    size_t start = text->length;
    for (IntegerItem item = {0}; integer_next_item(line, &item);)
        integer_add_item(text, start, line, &item, file);
}

uint16_t integer_current_line(const uint8_t memory[0x10000])
{
    return memory[INTEGER_RUNNING] & HIGH_BIT ? word_at(memory, word_at(memory, INTEGER_PR) + 1U)
                                              : UINT16_MAX;
}
