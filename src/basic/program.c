#include "basic/program.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "basic/tokens.h"

#include <string.h>

enum { LONGEST_LINE = 255 };

ProgramCursor program_begin(const uint8_t memory[0x10000])
{
    return (ProgramCursor){memory, word_at(memory, TXTTAB), false};
}

static bool find_end(const uint8_t *memory, BasicLine *line)
{
    const uint8_t *zero = memchr(memory + line->text, 0, LONGEST_LINE);
    line->end = zero ? (uint16_t)(zero - memory) : 0;
    return zero != NULL;
}

bool program_next(ProgramCursor *cursor, BasicLine *line, Fault *fault)
{
    const uint8_t *memory = cursor->memory;
    uint16_t at = cursor->next;
    cursor->damaged = true;
    if (at < INPUT_BUFFER || at >= RAM_END)
        return FAIL(fault, "the program is damaged: %s $%04X, where no line can be",
                    at == word_at(memory, TXTTAB) ? "TXTTAB holds" : "a link leads to", at);
    uint16_t link = word_at(memory, at);
    *line = (BasicLine){word_at(memory, at + 2U), (uint16_t)(at + LINE_HEADER_SIZE), 0};
    bool is_end = link >> 8 == 0;
    if (!is_end && !find_end(memory, line))
        return FAIL(fault, "the program is damaged: line %u, at $%04X, has no end", line->number,
                    at);
    if (!is_end && (link <= line->end || link >= RAM_END || memory[link - 1] != 0))
        return FAIL(fault, "the program is damaged: line %u, at $%04X, links to $%04X, not $%04X",
                    line->number, at, link, line->end + 1);
    cursor->damaged = false;
    cursor->next = link;
    return !is_end;
}

bool program_current_line(const uint8_t memory[0x10000], BasicLine *line)
{
    uint16_t pointer = word_at(memory, TXTPTR);
    *line = (BasicLine){0, INPUT_BUFFER, 0};
    if (memory[CURLIN + 1] == DIRECT_MODE)
        return pointer >= INPUT_BUFFER - 1 && find_end(memory, line) && pointer <= line->end;
    ProgramCursor cursor = program_begin(memory);
    Fault ignored;
    while (program_next(&cursor, line, &ignored))
        if (line->number == word_at(memory, CURLIN))
            return true;
    return false;
}

bool line_is_typed(const BasicLine *line)
{
    return line->text >> 8 == INPUT_BUFFER >> 8;
}

uint16_t program_statement_end(const uint8_t memory[0x10000], const BasicLine *line)
{
    uint16_t at = line->text;
    for (Verbatim verbatim = {0}; at < line->end && memory[at] &&
                                  (memory[at] != ':' || verbatim.in_string || verbatim.in_remark);
         at++)
        verbatim_pass(&verbatim, memory[at]);
    return at;
}

bool program_wants_blank_after(uint8_t token, uint8_t next)
{
    const char *keyword = token_keyword(token);
    char last = keyword[strlen(keyword) - 1];
    bool keeps_own = (token == TOKEN_REM || token == TOKEN_DATA) && next == ' ';
    return token < TOKEN_FIRST_FUNCTION && (is_name_char(last) || last == ':') && next != 0 &&
           next != ':' && !keeps_own;
}

bool program_wants_blank_before(const Text *text, size_t start, uint8_t token)
{
    char last = (char)(text->length > start ? text->chars[text->length - 1] : ' ');
    return is_name_char(token_keyword(token)[0]) && (is_name_char(last) || strchr(")\"$%.", last));
}

size_t program_add_text(Text *text, const uint8_t memory[0x10000], const BasicLine *line,
                        uint16_t mark, size_t *mark_length)
{
    size_t start = text->length;
    size_t marked = SIZE_MAX;
    *mark_length = 0;
    for (unsigned at = line->text; at < line->end; at++) {
        uint8_t byte = memory[at];
        const char *keyword = token_keyword(byte);
        if (keyword && program_wants_blank_before(text, start, byte))
            text_add_char(text, ' ');
        size_t before = text->length;
        if (keyword)
            text_add(text, "%s", keyword);
        else
            text_add(text, byte < 0x80 ? "%c" : "\\x%02X", byte);
        if (at == mark) {
            marked = before;
            *mark_length = text->length - before;
        }
        if (keyword && program_wants_blank_after(byte, memory[at + 1]))
            text_add_char(text, ' ');
    }
    return marked == SIZE_MAX ? text->length : marked;
}
