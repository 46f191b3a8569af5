#include "basic/tokenised_file.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "machine/sectors.h"

#include <string.h>

enum { LENGTH_SIZE = 2, CONVINCING_LINES = 3 };

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Stretch;

static unsigned word_in(Stretch stretch, size_t at)
{
    return (unsigned)little_endian(stretch.bytes + at, 2);
}

static Tokenised report(const ProgramCopy *program, bool is_cut, Fault *fault)
{
    const char *what = is_cut ? "is cut short" : "is damaged";
    size_t count = program->lines.count;
    if (count == 0)
        fault_set(fault, NULL, "the %s program %s in its first line",
                  dialect_name(program->dialect), what);
    else
        fault_set(fault, NULL, "the %s program %s after line %u", dialect_name(program->dialect),
                  what, program->lines.items[count - 1].number);
    return TOKENISED_DAMAGED;
}

/* Each link must lead to the next line, with the program at one and the same address. */
static Tokenised read_applesoft(ProgramCopy *program, Stretch stretch, bool trusts, Fault *fault)
{
    size_t at = 0;
    size_t base = 0;
    bool is_cut = true;
    while (at + LINK_SIZE <= stretch.size && stretch.bytes[at + 1] != 0) {
        size_t text = at + LINE_HEADER_SIZE;
        size_t room = stretch.size - MIN(text, stretch.size);
        const uint8_t *zero =
            room ? memchr(stretch.bytes + text, 0, MIN(room, MAX_APPLESOFT_TOKENS + 1)) : NULL;
        size_t next = zero ? (size_t)(zero + 1 - stretch.bytes) : 0;
        base = at == 0 ? word_in(stretch, at) - next : base;
        bool is_linked =
            base + next == word_in(stretch, at) && base > INPUT_BUFFER && base < RAM_END;
        if (!zero || !(is_linked || trusts)) {
            is_cut = !zero && room <= MAX_APPLESOFT_TOKENS;
            break;
        }
        program_copy_add(program, (uint16_t)word_in(stretch, at + LINK_SIZE), stretch.bytes + text,
                         next - 1 - text);
        at = next;
    }
    size_t count = program->lines.count;
    bool has_end = at + LINK_SIZE <= stretch.size && stretch.bytes[at + 1] == 0;
    bool is_sure = trusts || count > 1 || (count == 1 && base == USUAL_TXTTAB);
    /* One line is little to go by, unless nothing but a spare byte follows it. */
    if (has_end && (is_sure || (count == 1 && stretch.size <= at + LINK_SIZE + 1 &&
                                word_in(stretch, at) == 0 && (base & 0xFF) == 1))) {
        buffer_add(&program->tail, stretch.bytes + at + LINK_SIZE, stretch.size - at - LINK_SIZE);
        return TOKENISED_WHOLE;
    }
    return is_sure ? report(program, is_cut, fault) : TOKENISED_NOT;
}

static Tokenised read_integer(ProgramCopy *program, Stretch stretch, bool trusts, Fault *fault)
{
    size_t at = integer_read_lines(program, stretch.bytes, stretch.size);
    size_t count = program->lines.count;
    if (!trusts && (count == 0 || !program_copy_check_order(program, fault)))
        return TOKENISED_NOT;
    if (at == stretch.size)
        return TOKENISED_WHOLE;
    return trusts || count >= CONVINCING_LINES
               ? report(program, stretch.bytes[at] > stretch.size - at, fault)
               : TOKENISED_NOT;
}

static Tokenised read_stretch(ProgramCopy *program, Stretch stretch, bool trusts, Fault *fault)
{
    Tokenised result = (program->dialect == DIALECT_INTEGER ? read_integer : read_applesoft)(
        program, stretch, trusts, fault);
    if (result != TOKENISED_WHOLE)
        program_copy_free(program);
    return result;
}

Tokenised tokenised_file_read(ProgramCopy *program, const uint8_t *bytes, size_t size,
                              bool is_named, Fault *fault)
{
    Stretch whole = {bytes, size};
    Stretch stretches[3] = {whole};
    size_t count = 1;
    /* After DOS's length, and before the rest of its last sector. */
    if (size > LENGTH_SIZE && word_in(whole, 0) + LENGTH_SIZE + SECTOR_SIZE >= size)
        stretches[count++] =
            (Stretch){bytes + LENGTH_SIZE, MIN(word_in(whole, 0), size - LENGTH_SIZE)};
    bool is_short = count > 1 && word_in(whole, 0) > size - LENGTH_SIZE;
    /* A dump from $800 starts with the zero that lies before the program. */
    if (size > 1 && bytes[0] == 0 && program->dialect == DIALECT_APPLESOFT)
        stretches[count++] = (Stretch){bytes + 1, size - 1};

    Tokenised best = TOKENISED_NOT;
    for (size_t i = 0; i < count; i++) {
        Fault found;
        Tokenised result = read_stretch(program, stretches[i], false, &found);
        /* Integer BASIC has no end mark, so only the length shows a cut between two lines. */
        if (result == TOKENISED_WHOLE && i == 1 && is_short &&
            program->dialect == DIALECT_INTEGER) {
            result = report(program, true, &found);
            program_copy_free(program);
        }
        if (result == TOKENISED_WHOLE)
            return result;
        if (result > best) {
            best = result;
            *fault = found;
        }
    }
    if (!is_named)
        return best;
    bool has_length = count > 1 && stretches[1].size == word_in(whole, 0) &&
                      stretches[1].size + LENGTH_SIZE == size;
    return read_stretch(program, stretches[has_length], true, fault);
}
