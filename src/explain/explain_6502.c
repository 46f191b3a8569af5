/* A 6502 instruction's explanation as a whole, with the words for its address and its cycles. */
#include "explain/explanation.h"

#include "isa/mnemonics.h"

#include <stdlib.h>

static void add_heading(const DryRun *run, Text *heading)
{
    text_clear(heading);
    if (run->interrupt != CALL_NONE) {
        text_add(heading, "An %s interrupt comes before the instruction at $%04X",
                 run->interrupt == CALL_NMI ? "NMI" : "IRQ", run->before.pc);
        return;
    }
    Disassembly words = disassemble(&run->instruction, false);
    disassembly_add_line(heading, &run->instruction, &words);
    text_pad(heading, HEADING_TITLE_COLUMN);
    text_add(heading, "; %s", mnemonic_of(run->instruction.cpu, run->step.opcode)->title);
    if (run->mode != MODE_IMPLIED && run->mode != MODE_RELATIVE)
        text_add(heading, "; %s", mode_names[run->mode]);
}

static void add_indexing(const DryRun *run, Text *text)
{
    bool by_x = run->mode == MODE_ZERO_PAGE_X || run->mode == MODE_ABSOLUTE_X;
    bool in_page_zero = run->mode == MODE_ZERO_PAGE_X || run->mode == MODE_ZERO_PAGE_Y;
    int digits = in_page_zero ? 2 : 4;
    unsigned sum = run->base + run->index;
    uint16_t reached = (uint16_t)(in_page_zero ? sum & 0xFF : sum);
    text_add(text, "$%0*X + %c $%02X = $%0*X", digits, run->base, by_x ? 'X' : 'Y', run->index,
             digits, reached);
    if (reached != sum)
        text_add(text, ", wrapping round %s", in_page_zero ? "within page zero" : "past $FFFF");
}

static void add_pointer(const DryRun *run, Text *text)
{
    int digits = run->instruction.length == 3 ? 4 : 2;
    unsigned second = run->pointer_end;
    text_add(text, "pointer at $%0*X and $%0*X holds $%04X", digits, run->pointer, digits, second,
             run->base);
    if (second != (uint16_t)(run->pointer + 1))
        text_add(text, " (the %s does not carry into the next page for its second byte)",
                 cpu_names[run->instruction.cpu]);
}

/* Adds nothing if the address is just as it is written. */
static void add_derivation(const DryRun *run, Text *text)
{
    switch (run->mode) {
    case MODE_ZERO_PAGE_X:
    case MODE_ZERO_PAGE_Y:
    case MODE_ABSOLUTE_X:
    case MODE_ABSOLUTE_Y: add_indexing(run, text); break;
    case MODE_INDIRECT_X:
        text_add(text, "$%02X + X $%02X = $%02X%s; the ", run->instruction.bytes[1], run->before.x,
                 run->pointer,
                 run->pointer < run->before.x ? ", wrapping round within page zero" : "");
        add_pointer(run, text);
        break;
    case MODE_INDIRECT_ABSOLUTE_X:
        text_add(text, "$%04X + X $%02X = $%04X; the ", instruction_operand(&run->instruction),
                 run->before.x, run->pointer);
        add_pointer(run, text);
        break;
    case MODE_INDIRECT:
    case MODE_INDIRECT_ZERO_PAGE:
    case MODE_INDIRECT_Y:
        text_add(text, "The ");
        add_pointer(run, text);
        if (run->mode == MODE_INDIRECT_Y) {
            text_add(text, "; ");
            add_indexing(run, text);
        }
        break;
    default: break;
    }
}

static bool uses_memory(const DryRun *run)
{
    return mode_has_address(run->mode) &&
           (recipe_reads_operand(&run->recipe) || recipe_writes_operand(&run->recipe));
}

static void add_address(const Debugger *debugger, const DryRun *run, const Text *derivation,
                        Explanation *explanation)
{
    bool is_hardware = debugger->machine->traps[run->address] & TRAP_IO;
    if (derivation->length > 0)
        explanation_add(explanation, "Address", "%s", derivation->chars);
    if (run->mode == MODE_RELATIVE) {
        int distance = byte_with_sign(run->instruction.bytes[1]);
        explanation_add(
            explanation, "Address",
            "The byte $%02X means %+d from the next instruction: $%04X %c $%02X = $%04X",
            run->instruction.bytes[1], distance, (uint16_t)(run->before.pc + 2),
            distance < 0 ? '-' : '+', abs(distance), run->address);
    } else if (run->mode == MODE_IMMEDIATE) {
        explanation_add(explanation, "Operand",
                        "The # means the number $%02X itself, not an address", run->operand);
    } else if (uses_memory(run)) {
        if (run->crosses_page &&
            run->results[MAX(run->result_count - 1, 0)].action.right == IN_NEXT_PAGE)
            explanation_add(explanation, "Address",
                            "As that crosses a page, the value replaces the high byte");
        if (!is_hardware)
            explanation_add(explanation, "Address", "$%04X now holds $%02X", run->address,
                            run->operand);
        explanation_add_place(debugger, run->address, recipe_writes_operand(&run->recipe),
                              explanation);
    }
}

static void add_cycles(const DryRun *run, Explanation *explanation)
{
    const Opcode *row = run->step.row;
    if (row->opcode_class == OPCODE_HALTS)
        return;
    int cycles = run->step.cycle_count;
    bool pays = run->crosses_page && (run->is_taken || (row->traits & TRAIT_PAGE_PENALTY));
    const char *ending = cycles == 1 ? "" : "s";
    Text *text = explanation_add(explanation, "Time", "%d cycle%s", cycles, ending);
    explanation_add_brief(explanation, "%d cycle%s%s", cycles, ending,
                          pays ? " (page crossed)" : "");
    if (cycles > row->cycles)
        text_add(text, ": %d", row->cycles);
    if (run->is_taken && (row->traits & TRAIT_BRANCHES))
        text_add(text, ", and 1 extra because the branch is taken");
    if (run->is_taken && pays)
        text_add(text, ", and 1 more because it crosses from page $%02X to $%02X",
                 (uint16_t)(run->before.pc + 2) >> 8, run->address >> 8);
    else if (pays)
        text_add(text, ", and 1 extra because the index crosses from page $%02X to $%02X",
                 run->base >> 8, run->address >> 8);
    else if (mode_may_cross_page(run->mode) && !(row->traits & TRAIT_PAGE_PENALTY))
        text_add(text, ", whatever the index: a write waits until the address is sure");
    if (explanation_has_decimal_cycle(run))
        text_add(text, ", and 1 extra for decimal mode");
}

static void add_undocumented(const DryRun *run, Explanation *explanation)
{
    uint8_t byte = run->step.opcode;
    explanation_add(explanation, "Note", "$%02X is an undocumented opcode; %s", byte,
                    run->instruction.cpu == CPU_6502 ? "later chips, such as the 65C02, differ"
                                                     : "other chips, such as the 6502, differ");
    if (run->step.row->traits & TRAIT_NEEDS_65C02)
        explanation_add(explanation, "Note", "With --cpu 65c02 it is %s: %s",
                        opcode_of(CPU_65C02, byte)->mnemonic, mnemonic_of(CPU_65C02, byte)->title);
}

/* Where a jump or a call leads, if that is a routine of the firmware's; or a return, if to the
 * prompt. */
static void add_routine(const Debugger *debugger, const DryRun *run, Explanation *explanation)
{
    Verb verb = run->results[0].action.verb;
    const MachineState *state = &debugger->machine->state;
    const CallNote *call = &state->calls[state->iie.altzp][run->after.s];
    if (verb == DO_RETURN && call->kind == CALL_PROMPT && call->pushed == run->base) {
        explanation_add(explanation, "Note",
                        "That ends the G that called it: the * prompt is back");
        text_add(&explanation->brief, ", which ends the G");
    }
    bool leads_there = verb == DO_JUMP || verb == DO_CALL || verb == DO_INTERRUPT || run->is_taken;
    const Symbol *symbol = leads_there ? explanation_landmark(debugger, run->address) : NULL;
    if (!symbol)
        return;
    explanation_add(explanation, "Routine", "%s: %s", symbol->name, symbol->about);
    if (!run->is_taken)
        text_add(&explanation->brief, ": %s", symbol->about);
}

void explain_6502(const Debugger *debugger, const DryRun *run, Explanation *explanation)
{
    const Machine *machine = debugger->machine;
    explanation->count = 0;
    text_clear(&explanation->brief);
    add_heading(run, &explanation->heading);
    if (run->step.row->opcode_class != OPCODE_DOCUMENTED)
        explanation_add_brief(explanation, "An undocumented opcode");
    const Symbol *hardware = uses_memory(run) && (machine->traps[run->address] & TRAP_IO)
                                 ? explanation_landmark(debugger, run->address)
                                 : NULL;
    if (hardware)
        explanation_add_brief(explanation, "%s: %s", hardware->name, hardware->about);

    Text derivation;
    text_clear(&derivation);
    add_derivation(run, &derivation);
    explain_effect(debugger, run, explanation);
    add_routine(debugger, run, explanation);
    add_address(debugger, run, &derivation, explanation);
    explain_flags(run, explanation);
    add_cycles(run, explanation);
    if (derivation.length > 0)
        explanation_add_brief(explanation, "%s", derivation.chars);

    if (run->step.row->opcode_class != OPCODE_DOCUMENTED)
        add_undocumented(run, explanation);
    if (machine->state.interrupts.irq && machine->state.interrupts.irq_masked &&
        run->interrupt == CALL_NONE)
        explanation_add(explanation, "Note", "An IRQ is waiting%s",
                        run->before.p & FLAG_I ? " for I to be cleared" : ", and comes after this");
}
