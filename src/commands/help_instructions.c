#include "commands/help_instructions.h"

#include "base/scan.h"
#include "isa/disassemble.h"
#include "isa/mnemonics.h"
#include "isa/recipes.h"
#include "isa/sweet16.h"

#include <string.h>

enum { CODES_COLUMN = 44 };

static bool is_form_of(int byte, const Mnemonic *mnemonic)
{
    return strcmp(opcodes[byte].mnemonic, mnemonic->name) == 0;
}

static void show_example(Output *output, const char *example)
{
    output_line(output, STYLE_QUIET, "Example: %s", example);
}

/* One row for the opcodes of a mode. Returns whether its cycles have a footnote. */
static bool show_mode(Output *output, const Mnemonic *mnemonic, Mode mode, bool documented,
                      bool marks_undocumented)
{
    Text codes;
    text_clear(&codes);
    int found = -1;
    for (int byte = 0; byte < 256; byte++) {
        if (is_form_of(byte, mnemonic) && opcodes[byte].mode == mode &&
            (opcodes[byte].opcode_class == OPCODE_DOCUMENTED) == documented) {
            text_add(&codes, "$%02X ", byte);
            found = byte;
        }
    }
    if (found < 0)
        return false;
    if (marks_undocumented && !documented)
        text_add(&codes, "undocumented");
    int length = mode_syntax[mode].length;
    Instruction sample = {0x1234 - 2, (uint8_t)length, {(uint8_t)found, 0, 0}};
    if (mode != MODE_RELATIVE)
        memcpy(sample.bytes + 1, length == 3 ? "\x34\x12" : "\x12\x00", 2);
    Disassembly words = disassemble(&sample, false);
    Text operand;
    Text cycles;
    text_clear(&operand);
    text_clear(&cycles);
    disassembly_add_operand(&operand, &words, NULL);
    bool varies = mode == MODE_RELATIVE || opcode_pays_for_crossing((uint8_t)found);
    if (opcodes[found].opcode_class == OPCODE_HALTS)
        text_add(&cycles, "-");
    else
        text_add(&cycles, "%d%s", opcodes[found].cycles, varies ? "+" : "");
    output_add(output, STYLE_PLAIN, "  %-13s %s %-9s %-6d %-7s", mode_names[mode], mnemonic->name,
               operand.chars, length, cycles.chars);
    output_wrapped(output, STYLE_PLAIN, CODES_COLUMN, codes.chars);
    return varies;
}

static void show_flags(Output *output, const char *letters)
{
    output_add(output, STYLE_PLAIN, "Flags:%s", *letters ? "" : " none changes");
    for (; *letters; letters++)
        output_add(output, STYLE_PLAIN, " %c", *letters);
    output_end_line(output);
}

static void show_6502(Output *output, const Mnemonic *mnemonic)
{
    bool documented = mnemonic_is_documented(mnemonic);
    output_line(output, STYLE_HEADING, "%s: %s%s", mnemonic->name, mnemonic->title,
                documented ? "" : " (undocumented)");
    output_wrapped(output, STYLE_PLAIN, 0, mnemonic->about);
    show_flags(output, mnemonic->flags);
    output_line(output, STYLE_QUIET, "  %-13s %-13s %-6s %-7s%s", "Mode", "Written", "Bytes",
                "Cycles", "Opcode");
    bool varies = false;
    for (int pass = 0; pass < 2; pass++)
        for (Mode mode = 0; mode < MODE_COUNT; mode++)
            varies |= show_mode(output, mnemonic, mode, pass == 0, documented);
    if (varies && mnemonic->name[0] == 'B')
        output_line(output, STYLE_PLAIN, "  + 1 cycle more if taken, or 2 if to another page");
    else if (varies)
        output_line(output, STYLE_PLAIN, "  + 1 cycle more if the index crosses a page");
    show_example(output, mnemonic->example);
}

static void show_sweet16(Output *output, const Sweet16Mnemonic *row)
{
    static const char *const operands[] = {[FORM_BARE] = "",
                                           [FORM_BRANCH] = " ADDR",
                                           [FORM_REGISTER] = " Rn",
                                           [FORM_POINTER] = " @Rn",
                                           [FORM_CONSTANT] = " Rn,VALUE"};
    bool names_register = row->form >= FORM_REGISTER;
    bool is_arithmetic =
        row->opcode == SWEET16_ADD || row->opcode == SWEET16_SUB || row->opcode == SWEET16_CPR;
    output_line(output, STYLE_HEADING, "%s%s: %s (SWEET16)", row->name, operands[row->form],
                row->title);
    output_wrapped(output, STYLE_PLAIN, 0, row->about);
    if (is_arithmetic)
        output_line(output, STYLE_PLAIN, "Flags: the carry is 1 if %s; branches test %s",
                    row->opcode == SWEET16_ADD ? "the sum passes $FFFF" : "R0 was at least Rn",
                    row->opcode == SWEET16_CPR ? "R13" : "R0");
    else if (names_register || row->opcode == SWEET16_BS)
        output_line(output, STYLE_PLAIN, "Flags: clears the carry; branches test %s",
                    names_register && row->form != FORM_POINTER ? "Rn" : "R0");
    else
        show_flags(output, "");
    int length = sweet16_length(row->opcode);
    output_add(output, STYLE_PLAIN, "Opcode $%X", row->opcode >> 4);
    output_add(output, STYLE_PLAIN, names_register ? "n" : "%X", row->opcode);
    output_add(output, STYLE_PLAIN,
               ", %d byte%s. Its cycles are the interpreter's: /explain counts them.", length,
               plural(length));
    show_example(output, row->example);
}

bool help_instruction(Output *output, const char *name, size_t length)
{
    const Mnemonic *mnemonic = mnemonic_named(name, length);
    bool found = mnemonic != NULL;
    if (mnemonic)
        show_6502(output, mnemonic);
    for (size_t i = 0; i < sweet16_mnemonic_count; i++) {
        if (same_word(name, length, sweet16_mnemonics[i].name)) {
            show_sweet16(output, &sweet16_mnemonics[i]);
            found = true;
        }
    }
    return found;
}

static void show_list(Output *output, const char *title, const Text *names)
{
    enum { TITLE_WIDTH = 14 };
    output_add(output, STYLE_HEADING, "%-*s", TITLE_WIDTH, title);
    output_wrapped(output, STYLE_PLAIN, TITLE_WIDTH, names->chars);
}

void help_list_instructions(Output *output)
{
    Text names;
    for (int pass = 0; pass < 2; pass++) {
        text_clear(&names);
        for (size_t i = 0; i < mnemonic_count; i++)
            if (mnemonic_is_documented(&mnemonics[i]) == (pass == 0))
                text_add(&names, "%s ", mnemonics[i].name);
        show_list(output, pass == 0 ? "6502" : "Undocumented", &names);
    }
    text_clear(&names);
    for (const Sweet16Mnemonic *row = sweet16_mnemonics;
         row < sweet16_mnemonics + sweet16_mnemonic_count; row++)
        if (row->opcode != SWEET16_LD_AT && row->opcode != SWEET16_ST_AT)
            text_add(&names, "%s ", row->name);
    show_list(output, "SWEET16", &names);
    output_line(output, STYLE_PLAIN,
                "/help LDA tells of one. See also /help modes, /help flags and /explain.");
}
