#include "basic/program_copy.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "basic/program.h"

#include <stdlib.h>
#include <string.h>

const char *dialect_name(Dialect dialect)
{
    return dialect == DIALECT_INTEGER ? "Integer BASIC" : "Applesoft";
}

unsigned dialect_last_line(Dialect dialect)
{
    return dialect == DIALECT_INTEGER ? INTEGER_MAX_LINE_NUMBER : MAX_LINE_NUMBER;
}

static void insert(ProgramCopy *program, size_t index, uint16_t number, const uint8_t *tokens,
                   size_t size)
{
    LIST_RESERVE(program->lines, program->lines.count + 1);
    CopiedLine *line = &program->lines.items[index];
    memmove(line + 1, line, (program->lines.count++ - index) * sizeof *line);
    *line = (CopiedLine){number, (uint8_t)size, (uint8_t *)alloc_text((const char *)tokens, size)};
    program->token_count += size;
}

void program_copy_add(ProgramCopy *program, uint16_t number, const uint8_t *tokens, size_t size)
{
    insert(program, program->lines.count, number, tokens, size);
}

void program_copy_enter(ProgramCopy *program, uint16_t number, const uint8_t *tokens, size_t size)
{
    size_t index = program_copy_find(program, number);
    if (index < program->lines.count && program->lines.items[index].number == number) {
        CopiedLine *old = &program->lines.items[index];
        program->token_count -= old->size;
        free(old->tokens);
        memmove(old, old + 1, (--program->lines.count - index) * sizeof *old);
    }
    if (size > 0)
        insert(program, index, number, tokens, size);
}

size_t program_copy_find(const ProgramCopy *program, unsigned number)
{
    size_t low = 0;
    for (size_t high = program->lines.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (program->lines.items[middle].number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool program_copy_check_order(const ProgramCopy *program, Fault *fault)
{
    const CopiedLine *lines = program->lines.items;
    for (size_t i = 1; i < program->lines.count; i++)
        if (lines[i].number <= lines[i - 1].number)
            return FAIL(fault, "the program's lines are out of order: %u comes after %u",
                        lines[i].number, lines[i - 1].number);
    return true;
}

size_t program_copy_size(const ProgramCopy *program)
{
    size_t lines = program->lines.count;
    size_t framing = program->dialect == DIALECT_INTEGER
                         ? lines * (INTEGER_HEADER_SIZE + 1)
                         : lines * (LINE_HEADER_SIZE + 1) + LINK_SIZE;
    return framing + program->token_count + program->tail.count;
}

Buffer program_copy_bytes(const ProgramCopy *program, uint16_t address)
{
    bool is_integer = program->dialect == DIALECT_INTEGER;
    Buffer bytes = {0};
    for (size_t i = 0; i < program->lines.count; i++) {
        const CopiedLine *line = &program->lines.items[i];
        if (is_integer)
            LIST_ADD(bytes, (uint8_t)(INTEGER_HEADER_SIZE + line->size + 1));
        else
            buffer_add_little_endian(&bytes, 2,
                                     address + bytes.count + LINE_HEADER_SIZE + line->size + 1);
        buffer_add_little_endian(&bytes, 2, line->number);
        buffer_add(&bytes, line->tokens, line->size);
        LIST_ADD(bytes, is_integer ? INTEGER_END_OF_LINE : 0);
    }
    if (!is_integer)
        buffer_add_little_endian(&bytes, 2, 0);
    buffer_add(&bytes, program->tail.items, program->tail.count);
    return bytes;
}

static bool copy_applesoft(ProgramCopy *program, const uint8_t *memory, Fault *fault)
{
    ProgramCursor cursor = program_begin(memory);
    unsigned end = cursor.next + LINK_SIZE;
    for (BasicLine line; program_next(&cursor, &line, fault); end = cursor.next + LINK_SIZE)
        program_copy_add(program, line.number, memory + line.text, line.end - line.text);
    unsigned tail_end = word_at(memory, PRGEND);
    if (tail_end > end && tail_end <= RAM_END)
        buffer_add(&program->tail, memory + end, tail_end - end);
    return !cursor.damaged;
}

static bool copy_integer(ProgramCopy *program, const uint8_t *memory, Fault *fault)
{
    unsigned start = word_at(memory, INTEGER_PP);
    unsigned end = word_at(memory, INTEGER_HIMEM);
    if (start > end || end > RAM_END)
        return FAIL(fault, "the program is damaged: it starts at $%04X, but HIMEM is $%04X", start,
                    end);
    unsigned at = start + (unsigned)integer_read_lines(program, memory + start, end - start);
    return at == end || FAIL(fault, "the program is damaged: the line at $%04X has no end", at);
}

bool program_copy_from_memory(ProgramCopy *program, Dialect dialect, const uint8_t memory[0x10000],
                              Fault *fault)
{
    *program = (ProgramCopy){.dialect = dialect};
    return (dialect == DIALECT_INTEGER ? copy_integer : copy_applesoft)(program, memory, fault);
}

void program_copy_free(ProgramCopy *program)
{
    for (size_t i = 0; i < program->lines.count; i++)
        free(program->lines.items[i].tokens);
    free(program->lines.items);
    free(program->tail.items);
    *program = (ProgramCopy){.dialect = program->dialect};
}
