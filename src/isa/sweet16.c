#include "isa/sweet16.h"

#include "base/scan.h"
#include "isa/mnemonics.h"

#include <ctype.h>
#include <stdio.h>

static uint8_t length_of(const Sweet16Mnemonic *operation)
{
    if (operation->form == FORM_CONSTANT)
        return 3;
    return operation->form == FORM_BRANCH || operation->opcode == SWEET16_NUL ? 2 : 1;
}

int sweet16_length(uint8_t opcode)
{
    return length_of(sweet16_mnemonic_of(opcode));
}

Instruction sweet16_decode(const uint8_t bytes[MAX_INSTRUCTION_LENGTH], uint16_t address)
{
    Instruction instruction = {address, length_of(sweet16_mnemonic_of(bytes[0])), .bytes = {0}};
    for (int i = 0; i < instruction.length; i++)
        instruction.bytes[i] = bytes[i];
    return instruction;
}

Disassembly sweet16_disassemble(const Instruction *instruction)
{
    const uint8_t *bytes = instruction->bytes;
    const Sweet16Mnemonic *operation = sweet16_mnemonic_of(bytes[0]);
    Sweet16Form form = operation->form;
    Disassembly words = {.mnemonic = operation->name, .after = ""};
    if (form >= FORM_REGISTER)
        snprintf(words.before, sizeof words.before, "%sR%d%s", form == FORM_POINTER ? "@" : "",
                 bytes[0] & 0x0F, form == FORM_CONSTANT ? "," : "");
    if (form == FORM_CONSTANT || form == FORM_BRANCH) {
        words.digits = 4;
        words.is_address = form == FORM_BRANCH;
        words.number = (uint16_t)(form == FORM_BRANCH ? instruction->address + 2 + (int8_t)bytes[1]
                                                      : bytes[1] | bytes[2] << 8);
    }
    return words;
}

/* LD and ST each name two operations, told apart by the @. */
static const Sweet16Mnemonic *find_operation(const char *name, size_t length, bool pointer)
{
    const Sweet16Mnemonic *found = NULL;
    for (size_t i = 0; i < sweet16_mnemonic_count; i++)
        if (same_word(name, length, sweet16_mnemonics[i].name) && (!found || pointer))
            found = &sweet16_mnemonics[i];
    return found;
}

static bool read_register(const char **cursor, uint8_t *byte, Fault *fault)
{
    scan_blanks(cursor);
    const char *at = *cursor;
    uint64_t number = 0;
    *cursor += toupper((unsigned char)*at) == 'R';
    if (!scan_number(cursor, 10, &number) || number >= SWEET16_REGISTERS)
        return FAIL_AT(fault, at, "a register is needed here, R0 to R15");
    *byte |= (uint8_t)number;
    return true;
}

bool sweet16_assemble(const char *line, uint16_t address, const ValueReader *reader,
                      Instruction *instruction, Fault *fault)
{
    scan_blanks(&line);
    size_t length = name_length(line);
    const char *cursor = line + length;
    bool pointer = scan_char(&cursor, '@');
    const Sweet16Mnemonic *operation = find_operation(line, length, pointer);
    if (!operation || operation->opcode == SWEET16_NUL)
        return FAIL_AT(fault, line, "%.*s is not a SWEET16 instruction; RTN goes back to the 6502",
                       (int)word_length(line), line);
    Sweet16Form form = operation->form;
    if (pointer != (form == FORM_POINTER))
        return FAIL_AT(fault, cursor - pointer, "%s %s", operation->name,
                       pointer ? "takes no @" : "needs a pointer, such as @R1");

    *instruction = (Instruction){address, length_of(operation), .bytes = {operation->opcode}};
    if (form >= FORM_REGISTER && !read_register(&cursor, &instruction->bytes[0], fault))
        return false;
    if (form == FORM_CONSTANT || form == FORM_BRANCH) {
        scan_char(&cursor, ',');
        scan_blanks(&cursor);
        const char *at = cursor;
        uint16_t word = 0;
        if (!assemble_word(&cursor, reader, &word, fault))
            return false;
        if (form == FORM_BRANCH)
            return assemble_branch(instruction, word, at, fault) && assemble_end(cursor, fault);
        instruction->bytes[1] = (uint8_t)word;
        instruction->bytes[2] = (uint8_t)(word >> 8);
    }
    return assemble_end(cursor, fault);
}
