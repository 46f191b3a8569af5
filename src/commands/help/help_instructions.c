#include "commands/help/help_instructions.h"

#include "base/scan.h"
#include "isa/disassemble.h"
#include "isa/mnemonics.h"
#include "isa/recipes.h"
#include "isa/sweet16.h"

#include <string.h>

enum { CODES_COLUMN = 44 };

static void show_example(Output *output, const char *example)
{
    output_line(output, STYLE_QUIET, "Example: %s", example);
}

static bool is_form(const Opcode *opcode, const Mnemonic *mnemonic, const Opcode *form)
{
    return strcmp(opcode->mnemonic, mnemonic->name) == 0 && opcode->mode == form->mode &&
           opcode->cycles == form->cycles &&
           (opcode->opcode_class == OPCODE_DOCUMENTED) == (form->opcode_class == OPCODE_DOCUMENTED);
}

/* One row for the opcodes that have the mode, cycles and class of `form`. Returns whether its
   cycles have a footnote. */
static bool show_mode(Output *output, Cpu cpu, const Mnemonic *mnemonic, const Opcode *form,
                      bool marks_undocumented)
{
    Mode mode = form->mode;
    Text codes;
    text_clear(&codes);
    int found = -1;
    for (int byte = 0; byte < 256; byte++) {
        if (is_form(opcode_of(cpu, (uint8_t)byte), mnemonic, form)) {
            text_add(&codes, "$%02X ", byte);
            found = byte;
        }
    }
    if (found < 0)
        return false;
    if (marks_undocumented && form->opcode_class != OPCODE_DOCUMENTED)
        text_add(&codes, "undocumented");
    const Opcode *opcode = opcode_of(cpu, (uint8_t)found);
    int length = mode_syntax[mode].length;
    Instruction sample = {0x1234 - 2, (uint8_t)length, {(uint8_t)found, 0, 0}, cpu};
    if (mode != MODE_RELATIVE)
        memcpy(sample.bytes + 1, length == 3 ? "\x34\x12" : "\x12\x00", 2);
    Disassembly words = disassemble(&sample, false);
    Text operand;
    Text cycles;
    text_clear(&operand);
    text_clear(&cycles);
    disassembly_add_operand(&operand, &words, NULL);
    bool varies = mode == MODE_RELATIVE || (opcode->traits & TRAIT_PAGE_PENALTY);
    if (opcode->opcode_class == OPCODE_HALTS)
        text_add(&cycles, "-");
    else
        text_add(&cycles, "%d%s", opcode->cycles, varies ? "+" : "");
    output_add(output, STYLE_PLAIN, "  %-13s %s %-9s %-6d %-7s", mode_names[mode], mnemonic->name,
               operand.chars, length, cycles.chars);
    output_wrapped(output, STYLE_PLAIN, CODES_COLUMN, codes.chars);
    return varies;
}

static void show_flags(Output *output, uint8_t flags)
{
    output_add(output, STYLE_PLAIN, "Flags:%s", flags ? "" : " none changes");
    for (int bit = 0; bit < 8; bit++)
        if (flags & 0x80 >> bit)
            output_add(output, STYLE_PLAIN, " %c", FLAG_LETTERS[bit]);
    output_end_line(output);
}

static void show_forms(Output *output, Cpu cpu, const Mnemonic *mnemonic, unsigned traits)
{
    bool documented = mnemonic_is_documented(cpu, mnemonic);
    bool varies = false;
    output_line(output, STYLE_QUIET, "  %-13s %-13s %-6s %-7s%s", "Mode", "Written", "Bytes",
                "Cycles", "Opcode");
    for (Opcode form = {0}; form.opcode_class <= OPCODE_UNDOCUMENTED; form.opcode_class++)
        for (form.mode = 0; form.mode < MODE_COUNT; form.mode++)
            for (form.cycles = 0; form.cycles <= MAX_INSTRUCTION_CYCLES; form.cycles++)
                varies |= show_mode(output, cpu, mnemonic, &form, documented);
    if (varies)
        output_line(output, STYLE_PLAIN, "  + 1 cycle more if %s",
                    (traits & TRAIT_BRANCHES) ? "taken, or 2 if to another page"
                    : (traits & TRAIT_JUMPS)  ? "to another page"
                                              : "the index crosses a page");
}

/* A mnemonic that the CPU in use lacks is shown as the other one has it. */
static void show_6502(Output *output, Cpu in_use, const Mnemonic *named)
{
    Cpu cpu = in_use;
    while (mnemonic_opcode(cpu, named) < 0)
        cpu = (cpu + 1) % CPU_COUNT;
    uint8_t byte = (uint8_t)mnemonic_opcode(cpu, named);
    const Mnemonic *mnemonic = mnemonic_of(cpu, byte);
    Recipe recipe = recipe_of(cpu, byte);
    output_add(output, STYLE_HEADING, "%s: %s%s", mnemonic->name, mnemonic->title,
               mnemonic_is_documented(cpu, mnemonic) ? "" : " (undocumented)");
    if (cpu != in_use)
        output_add(output, STYLE_HEADING, " (%s only; this CPU is a %s)", cpu_names[cpu],
                   cpu_names[in_use]);
    output_end_line(output);
    output_wrapped(output, STYLE_PLAIN, 0, mnemonic->about);
    show_flags(output, recipe_flags_written(&recipe));
    show_forms(output, cpu, mnemonic, opcode_of(cpu, byte)->traits);
    if (cpu == CPU_65C02 &&
        (recipe.actions[0].verb == DO_ADD || recipe.actions[0].verb == DO_SUBTRACT))
        output_line(output, STYLE_PLAIN, "  Each takes 1 cycle more in decimal mode");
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
        show_flags(output, 0);
    int length = sweet16_length(row->opcode);
    output_add(output, STYLE_PLAIN, "Opcode $%X", row->opcode >> 4);
    output_add(output, STYLE_PLAIN, names_register ? "n" : "%X", row->opcode);
    output_add(output, STYLE_PLAIN,
               ", %d byte%s. Its cycles are the interpreter's: /explain counts them.", length,
               plural(length));
    show_example(output, row->example);
}

bool help_instruction(Output *output, Cpu cpu, const char *name, size_t length)
{
    const Mnemonic *mnemonic = mnemonic_named(name, length);
    bool found = mnemonic != NULL;
    if (mnemonic)
        show_6502(output, cpu, mnemonic);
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

void help_list_instructions(Output *output, Cpu cpu)
{
    Text names;
    for (int pass = 0; pass < 2; pass++) {
        text_clear(&names);
        for (size_t i = 0; i < mnemonic_count; i++)
            if (mnemonic_opcode(cpu, &mnemonics[i]) >= 0 &&
                mnemonic_is_documented(cpu, &mnemonics[i]) == (pass == 0))
                text_add(&names, "%s ", mnemonics[i].name);
        if (names.length > 0)
            show_list(output, pass == 0 ? cpu_names[cpu] : "Undocumented", &names);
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
