#include "isa/assemble.h"

#include "base/alloc.h"
#include "base/scan.h"
#include "base/text.h"
#include "isa/mnemonics.h"

#include <ctype.h>
#include <string.h>

/* An operand as written. `mode` is the two-byte form where there is a choice of size. */
typedef struct {
    Mode mode;
    uint16_t value;
    const char *at;
} Operand;

static int find_opcode(Cpu cpu, const char *mnemonic, Mode mode)
{
    for (int byte = 0; byte < 256; byte++) {
        const Opcode *opcode = opcode_of(cpu, (uint8_t)byte);
        if (opcode->opcode_class == OPCODE_DOCUMENTED && opcode->mode == mode &&
            strcmp(opcode->mnemonic, mnemonic) == 0)
            return byte;
    }
    return -1;
}

void assemble_list_forms(Cpu cpu, const char *mnemonic, const char *hex_mark, Text *forms)
{
    text_clear(forms);
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        const ModeSyntax *syntax = &mode_syntax[mode];
        if (find_opcode(cpu, mnemonic, mode) < 0)
            continue;
        if (syntax->length == 1)
            text_add(forms, " %s", mode == MODE_IMPLIED ? "no operand" : "A");
        else
            text_add(forms, " %s%s%s%s", syntax->before, hex_mark,
                     syntax->length == 3 || mode == MODE_RELATIVE ? "1234" : "12", syntax->after);
    }
}

static bool at_end(const char *cursor)
{
    char next = scan_blanks(&cursor);
    return next == '\0' || next == ';';
}

bool assemble_end(const char *cursor, Fault *fault)
{
    scan_blanks(&cursor);
    return at_end(cursor) || FAIL_AT(fault, cursor, "only a ; comment can follow the operand");
}

bool assemble_word(const char **cursor, const ValueReader *reader, uint16_t *word, Fault *fault)
{
    bool low = scan_char(cursor, '<');
    bool high = !low && scan_char(cursor, '>');
    const char *at = *cursor;
    int64_t value = 0;
    const char *slip = at;
    if (scan_char(&slip, '$') && *slip == '#')
        return FAIL_AT(fault, slip - 1, "the # comes first: write #$%.*s",
                       (int)MIN(name_length(slip + 1), 40), slip + 1);
    if (!reader->read(reader->context, cursor, &value, fault))
        return false;
    if (value < -0x8000 || value > 0xFFFF)
        return FAIL_AT(fault, at, "the operand does not fit in two bytes");
    *word = (uint16_t)value;
    if (low || high)
        *word = (high ? *word >> 8 : *word) & 0xFF;
    return true;
}

bool assemble_branch(Instruction *instruction, uint16_t target, const char *at, Fault *fault)
{
    uint16_t next = (uint16_t)(instruction->address + 2);
    int distance = (int16_t)(target - next);
    if (distance < INT8_MIN || distance > INT8_MAX)
        return FAIL_AT(fault, at, "$%04X is out of range: a branch here reaches $%04X to $%04X",
                       target, (uint16_t)(next + INT8_MIN), (uint16_t)(next + INT8_MAX));
    instruction->bytes[1] = (uint8_t)distance;
    return true;
}

/* Takes `suffix`, with blanks anywhere in it. */
static bool scan_suffix(const char **cursor, const char *suffix)
{
    const char *at = *cursor;
    for (; *suffix; suffix++, at++)
        if (toupper((unsigned char)scan_blanks(&at)) != *suffix)
            return false;
    *cursor = at;
    return true;
}

static bool read_indirect_mode(const char **cursor, Mode *mode, Fault *fault)
{
    if (scan_suffix(cursor, ",X)"))
        *mode = MODE_INDIRECT_ABSOLUTE_X;
    else if (scan_suffix(cursor, "),Y"))
        *mode = MODE_INDIRECT_Y;
    else if (scan_suffix(cursor, ")"))
        *mode = MODE_INDIRECT;
    else
        return FAIL_AT(fault, *cursor, "an indirect operand ends in ) or ,X) or ),Y");
    return true;
}

static bool read_operand(const char *cursor, bool may_be_accumulator, const ValueReader *reader,
                         Operand *operand, Fault *fault)
{
    scan_blanks(&cursor);
    *operand = (Operand){may_be_accumulator ? MODE_ACCUMULATOR : MODE_IMPLIED, 0, cursor};
    if (at_end(cursor) || (may_be_accumulator && (*cursor | 0x20) == 'a' && at_end(cursor + 1)))
        return true;

    bool immediate = scan_char(&cursor, '#');
    bool indirect = !immediate && scan_char(&cursor, '(');
    if (!assemble_word(&cursor, reader, &operand->value, fault))
        return false;
    if (immediate)
        operand->mode = MODE_IMMEDIATE;
    else if (indirect)
        return read_indirect_mode(&cursor, &operand->mode, fault) && assemble_end(cursor, fault);
    else if (scan_suffix(&cursor, ",X"))
        operand->mode = MODE_ABSOLUTE_X;
    else if (scan_suffix(&cursor, ",Y"))
        operand->mode = MODE_ABSOLUTE_Y;
    else if (scan_char(&cursor, ','))
        return FAIL_AT(fault, cursor, "the index is X or Y");
    else
        operand->mode = MODE_ABSOLUTE;
    return assemble_end(cursor, fault);
}

/* Page zero wins wherever the instruction has such a form. */
static int choose_opcode(Cpu cpu, const char *mnemonic, const Operand *operand)
{
    int byte = find_opcode(cpu, mnemonic, operand->mode);
    int short_form = -1;
    if (operand->mode == MODE_ABSOLUTE) {
        byte = byte >= 0 ? byte : find_opcode(cpu, mnemonic, MODE_RELATIVE);
        short_form = find_opcode(cpu, mnemonic, MODE_ZERO_PAGE);
    } else if (operand->mode == MODE_ABSOLUTE_X) {
        short_form = find_opcode(cpu, mnemonic, MODE_ZERO_PAGE_X);
    } else if (operand->mode == MODE_ABSOLUTE_Y) {
        short_form = find_opcode(cpu, mnemonic, MODE_ZERO_PAGE_Y);
    } else if (operand->mode == MODE_INDIRECT) {
        short_form = find_opcode(cpu, mnemonic, MODE_INDIRECT_ZERO_PAGE);
    } else if (operand->mode == MODE_INDIRECT_ABSOLUTE_X) {
        short_form = find_opcode(cpu, mnemonic, MODE_INDIRECT_X);
    }
    return short_form >= 0 && (operand->value <= 0xFF || byte < 0) ? short_form : byte;
}

bool assemble(Cpu cpu, const char *line, uint16_t address, const ValueReader *reader,
              Instruction *instruction, Fault *fault)
{
    scan_blanks(&line);
    const char *cursor = line;
    char mnemonic[4] = "";
    for (int i = 0; i < 3 && isalpha((unsigned char)scan_blanks(&cursor)); i++)
        mnemonic[i] = (char)toupper((unsigned char)*cursor++);
    Text forms;
    assemble_list_forms(cpu, mnemonic, "", &forms);
    const Mnemonic *known = mnemonic_named(mnemonic, strlen(mnemonic));
    if (forms.length == 0 && known && mnemonic_is_documented(CPU_65C02, known))
        return FAIL_AT(fault, line, "%s is not a 6502 instruction; it needs --cpu 65c02", mnemonic);
    if (forms.length == 0)
        return at_end(line) ? FAIL_AT(fault, line, "an instruction is missing, such as LDA #C1")
                            : FAIL_AT(fault, line, "%.*s is not a %s instruction",
                                      (int)word_length(line), line, cpu_names[cpu]);

    Operand operand;
    if (!read_operand(cursor, find_opcode(cpu, mnemonic, MODE_ACCUMULATOR) >= 0, reader, &operand,
                      fault))
        return false;
    int byte = choose_opcode(cpu, mnemonic, &operand);
    if (byte < 0)
        return FAIL_AT(fault, operand.at, "%s has no such addressing mode; it takes%s%s", mnemonic,
                       forms.chars,
                       choose_opcode(CPU_65C02, mnemonic, &operand) >= 0
                           ? ". That one needs --cpu 65c02"
                           : "");

    Mode mode = opcode_of(cpu, (uint8_t)byte)->mode;
    *instruction = (Instruction){
        address, mode_syntax[mode].length, {(uint8_t)byte, (uint8_t)operand.value}, cpu};
    if (mode == MODE_RELATIVE)
        return assemble_branch(instruction, operand.value, operand.at, fault);
    if (instruction->length == 3)
        instruction->bytes[2] = (uint8_t)(operand.value >> 8);
    else if (operand.value > 0xFF && !(mode == MODE_IMMEDIATE && operand.value >= 0xFF80))
        return FAIL_AT(fault, operand.at, "$%X does not fit: this form of %s takes one byte",
                       operand.value, mnemonic);
    return true;
}
