/* A 6502 instruction's explanation as a whole, with the words for its address and its cycles. */
#include "explain/explanation.h"

#include "isa/mnemonics.h"

#include <stdlib.h>

static void add_heading(const Prediction *p, Text *heading)
{
    text_clear(heading);
    if (p->interrupt != CALL_NONE) {
        text_add(heading, "An %s interrupt comes before the instruction at $%04X",
                 p->interrupt == CALL_NMI ? "NMI" : "IRQ", p->before.pc);
        return;
    }
    Disassembly words = disassemble(&p->instruction, false);
    disassembly_add_line(heading, &p->instruction, &words);
    text_pad(heading, HEADING_TITLE_COLUMN);
    text_add(heading, "; %s", mnemonic_of(p->instruction.bytes[0])->title);
    if (p->mode != MODE_IMPLIED && p->mode != MODE_RELATIVE)
        text_add(heading, "; %s", mode_names[p->mode]);
}

static void add_indexing(const Prediction *p, Text *text)
{
    bool by_x = p->mode == MODE_ZERO_PAGE_X || p->mode == MODE_ABSOLUTE_X;
    bool in_page_zero = p->mode == MODE_ZERO_PAGE_X || p->mode == MODE_ZERO_PAGE_Y;
    int digits = in_page_zero ? 2 : 4;
    unsigned sum = p->base + p->index;
    uint16_t reached = (uint16_t)(in_page_zero ? sum & 0xFF : sum);
    text_add(text, "$%0*X + %c $%02X = $%0*X", digits, p->base, by_x ? 'X' : 'Y', p->index, digits,
             reached);
    if (reached != sum)
        text_add(text, ", wrapping round %s", in_page_zero ? "within page zero" : "past $FFFF");
}

static void add_pointer(const Prediction *p, Text *text)
{
    int digits = p->mode == MODE_INDIRECT ? 4 : 2;
    unsigned second = (p->pointer & 0xFF00) | ((p->pointer + 1) & 0xFF);
    text_add(text, "pointer at $%0*X and $%0*X holds $%04X", digits, p->pointer, digits, second,
             p->base);
    if (second < p->pointer)
        text_add(text, " (the 6502 does not carry into the next page for its second byte)");
}

/* Adds nothing if the address is just as it is written. */
static void add_derivation(const Prediction *p, Text *text)
{
    switch (p->mode) {
    case MODE_ZERO_PAGE_X:
    case MODE_ZERO_PAGE_Y:
    case MODE_ABSOLUTE_X:
    case MODE_ABSOLUTE_Y: add_indexing(p, text); break;
    case MODE_INDIRECT_X:
        text_add(text, "$%02X + X $%02X = $%02X%s; the ", p->instruction.bytes[1], p->before.x,
                 p->pointer, p->pointer < p->before.x ? ", wrapping round within page zero" : "");
        add_pointer(p, text);
        break;
    case MODE_INDIRECT:
    case MODE_INDIRECT_Y:
        text_add(text, "The ");
        add_pointer(p, text);
        if (p->mode == MODE_INDIRECT_Y) {
            text_add(text, "; ");
            add_indexing(p, text);
        }
        break;
    default: break;
    }
}

static bool uses_memory(const Prediction *p)
{
    const Recipe *recipe = recipe_of(p->instruction.bytes[0]);
    return mode_has_address(p->mode) &&
           (recipe_reads_operand(recipe) || recipe_writes_operand(recipe));
}

static void add_address(const Debugger *debugger, const Prediction *p, const Text *derivation,
                        Explanation *explanation)
{
    const Recipe *recipe = recipe_of(p->instruction.bytes[0]);
    bool is_hardware = debugger->machine->traps[p->address] & TRAP_IO;
    if (derivation->length > 0)
        explanation_add(explanation, "Address", "%s", derivation->chars);
    if (p->mode == MODE_RELATIVE) {
        int distance = byte_with_sign(p->instruction.bytes[1]);
        explanation_add(
            explanation, "Address",
            "The byte $%02X means %+d from the next instruction: $%04X %c $%02X = $%04X",
            p->instruction.bytes[1], distance, (uint16_t)(p->before.pc + 2),
            distance < 0 ? '-' : '+', abs(distance), p->address);
    } else if (p->mode == MODE_IMMEDIATE) {
        explanation_add(explanation, "Operand",
                        "The # means the number $%02X itself, not an address", p->operand);
    } else if (uses_memory(p)) {
        if (p->crosses_page && p->deeds[MAX(p->deed_count - 1, 0)].action.right == IN_NEXT_PAGE)
            explanation_add(explanation, "Address",
                            "As that crosses a page, the value replaces the high byte");
        if (!is_hardware)
            explanation_add(explanation, "Address", "$%04X now holds $%02X", p->address,
                            p->operand);
        explanation_add_place(debugger, p->address, recipe_writes_operand(recipe), explanation);
    }
}

static void add_cycles(const Prediction *p, Explanation *explanation)
{
    if (opcodes[p->instruction.bytes[0]].opcode_class == OPCODE_HALTS)
        return;
    Text *text = explanation_add(explanation, "Time", "%d cycles", p->cycles);
    explanation_add_brief(explanation, "%d cycles%s", p->cycles,
                          p->crosses_page && p->cycles > p->least_cycles ? " (page crossed)" : "");
    if (p->is_taken) {
        text_add(text, ": %d, and 1 extra because the branch is taken", p->least_cycles);
        if (p->crosses_page)
            text_add(text, ", and 1 more because it crosses from page $%02X to $%02X",
                     (uint16_t)(p->before.pc + 2) >> 8, p->address >> 8);
    } else if (p->cycles > p->least_cycles) {
        text_add(text, ": %d, and 1 extra because the index crosses from page $%02X to $%02X",
                 p->least_cycles, p->base >> 8, p->address >> 8);
    } else if (mode_may_cross_page(p->mode) && !opcode_pays_for_crossing(p->instruction.bytes[0])) {
        text_add(text, ", whatever the index: a write waits until the address is sure");
    }
}

/* Where a jump or a call leads, if that is a routine of the firmware's; or a return, if to the
 * prompt. */
static void add_routine(const Debugger *debugger, const Prediction *p, Explanation *explanation)
{
    Verb verb = p->deeds[0].action.verb;
    const CallNote *call = &debugger->machine->state.calls[p->after.s];
    if (verb == DO_RETURN && call->kind == CALL_PROMPT && call->pushed == p->base) {
        explanation_add(explanation, "Note",
                        "That ends the G that called it: the * prompt is back");
        text_add(&explanation->brief, ", which ends the G");
    }
    bool leads_there = verb == DO_JUMP || verb == DO_CALL || verb == DO_INTERRUPT || p->is_taken;
    const Symbol *symbol = leads_there ? explanation_landmark(debugger, p->address) : NULL;
    if (!symbol)
        return;
    explanation_add(explanation, "Routine", "%s: %s", symbol->name, symbol->about);
    if (!p->is_taken)
        text_add(&explanation->brief, ": %s", symbol->about);
}

void explain_6502(const Debugger *debugger, const Prediction *p, Explanation *explanation)
{
    const Machine *machine = debugger->machine;
    uint8_t byte = p->instruction.bytes[0];
    explanation->count = 0;
    text_clear(&explanation->brief);
    add_heading(p, &explanation->heading);
    if (opcodes[byte].opcode_class != OPCODE_DOCUMENTED)
        explanation_add_brief(explanation, "An undocumented opcode");
    const Symbol *hardware = uses_memory(p) && (machine->traps[p->address] & TRAP_IO)
                                 ? explanation_landmark(debugger, p->address)
                                 : NULL;
    if (hardware)
        explanation_add_brief(explanation, "%s: %s", hardware->name, hardware->about);

    Text derivation;
    text_clear(&derivation);
    add_derivation(p, &derivation);
    explain_effect(debugger, p, explanation);
    add_routine(debugger, p, explanation);
    add_address(debugger, p, &derivation, explanation);
    explain_flags(p, explanation);
    add_cycles(p, explanation);
    if (derivation.length > 0)
        explanation_add_brief(explanation, "%s", derivation.chars);

    if (opcodes[byte].opcode_class != OPCODE_DOCUMENTED)
        explanation_add(explanation, "Note",
                        "$%02X is an undocumented opcode; later chips, such as the 65C02, differ",
                        byte);
    if (machine->state.interrupts.irq && machine->state.interrupts.irq_masked &&
        p->interrupt == CALL_NONE)
        explanation_add(explanation, "Note", "An IRQ is waiting%s",
                        p->before.p & FLAG_I ? " for I to be cleared" : ", and comes after this");
}
