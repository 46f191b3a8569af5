#include "isa/disassemble.h"

#include <string.h>

enum { MNEMONIC_COLUMN = 20 };

Disassembly disassemble(const Instruction *instruction, bool documented_only)
{
    const Opcode *opcode = instruction_opcode(instruction);
    if (documented_only && opcode->opcode_class != OPCODE_DOCUMENTED)
        return (Disassembly){.mnemonic = "???", .after = ""};
    const ModeSyntax *syntax = &mode_syntax[opcode->mode];
    Disassembly words = {
        .mnemonic = opcode->mnemonic,
        .after = syntax->after,
        .digits = opcode->mode == MODE_RELATIVE ? 4 : 2 * (syntax->length - 1),
        .number = instruction_operand(instruction),
        .is_address = mode_has_address(opcode->mode),
    };
    memcpy(words.before, syntax->before, sizeof syntax->before);
    return words;
}

void disassembly_add_operand(Text *text, const Disassembly *words, const char *name)
{
    if (name)
        text_add(text, "%s%s%s", words->before, name, words->after);
    else if (words->digits)
        text_add(text, "%s$%0*X%s", words->before, words->digits, words->number, words->after);
    else
        text_add(text, "%s", words->before);
}

void disassembly_add_line(Text *text, const Instruction *instruction, const Disassembly *words)
{
    size_t start = text->length;
    text_add(text, "%04X-  ", instruction->address);
    for (int i = 0; i < instruction->length; i++)
        text_add(text, " %02X", instruction->bytes[i]);
    text_pad(text, start + MNEMONIC_COLUMN);
    text_add(text, "%-6s", words->mnemonic);
    disassembly_add_operand(text, words, NULL);
}
