/* The words for a SWEET16 instruction. */
#include "explain/explanation.h"

#include "debug/dry_run_sweet16.h"
#include "isa/mnemonics.h"

static const char topic[] = "Does";

static void add_pointer_work(const Debugger *debugger, const Sweet16DryRun *run, Text *text)
{
    bool pops = run->operation == SWEET16_POP || run->operation == SWEET16_POPD;
    bool goes_down = pops || run->operation == SWEET16_STP;
    int size = run->access_count;
    const Sweet16Access *low = &run->accesses[pops ? size - 1 : 0];
    const Sweet16Access *high = &run->accesses[pops ? 0 : size - 1];
    Text place = explanation_place(debugger, low->address);
    if (goes_down)
        text_add(text, "R%d = $%04X - %d = $%04X; ", run->number, run->value, size,
                 (uint16_t)(run->value - size));
    if (!low->is_write)
        text_add(text, "R0 = $%04X, the %s at %s", low->value | (size == 2 ? high->value << 8 : 0),
                 size == 2 ? "word" : "byte", place.chars);
    else if (size == 2)
        text_add(text, "Stores R0, $%02X%02X, at %s", high->value, low->value, place.chars);
    else
        text_add(text, "Stores R0's low byte, $%02X, at %s", low->value, place.chars);
    if (!goes_down)
        text_add(text, "; R%d = $%04X + %d = $%04X", run->number,
                 (uint16_t)(run->after[run->number] - size), size, run->after[run->number]);
}

static void add_register_work(const Debugger *debugger, const Sweet16DryRun *run, Text *text)
{
    int n = run->number;
    uint16_t r0 = run->before[SWEET16_ACCUMULATOR];
    switch (run->operation) {
    case SWEET16_SET: text_add(text, "R%d = $%04X", n, run->after[n]); break;
    case SWEET16_LD: text_add(text, "R0 = $%04X, from R%d", run->after[0], n); break;
    case SWEET16_ST: text_add(text, "R%d = $%04X, from R0", n, run->after[n]); break;
    case SWEET16_ADD:
    case SWEET16_SUB:
        text_add(text, "R0 = $%04X %c $%04X = $%04X", r0, run->operation == SWEET16_ADD ? '+' : '-',
                 run->value, run->after[0]);
        break;
    case SWEET16_CPR:
        text_add(text, "Compares R0 with R%d: R13 = $%04X - $%04X = $%04X", n, r0, run->value,
                 run->after[SWEET16_COMPARE]);
        break;
    case SWEET16_INR:
    case SWEET16_DCR:
        text_add(text, "R%d = $%04X %c 1 = $%04X", n, run->value,
                 run->operation == SWEET16_INR ? '+' : '-', run->after[n]);
        break;
    default: add_pointer_work(debugger, run, text);
    }
}

static void add_condition(const Sweet16DryRun *run, Text *text)
{
    if (run->operation <= SWEET16_BC) {
        text_add(text, "the carry is %d", run->before[SWEET16_STATUS] >> 8 & 1);
        return;
    }
    text_add(text, "R%d, $%04X, is ", run->number, run->value);
    if (run->operation <= SWEET16_BM)
        text_add(text, "%s", run->value < 0x8000 ? "plus" : "minus");
    else if (run->operation <= SWEET16_BNZ)
        text_add(text, "%s", run->value == 0 ? "zero" : "not zero");
    else
        text_add(text, "%s", run->value == 0xFFFF ? "-1" : "not -1");
}

static bool is_conditional(const Sweet16DryRun *run)
{
    return run->operation >= SWEET16_BNC && run->operation <= SWEET16_BNM1;
}

static void add_control(const Debugger *debugger, const Sweet16DryRun *run, Text *text)
{
    Text next = explanation_place(debugger, run->next);
    if (is_conditional(run)) {
        text_add(text, "Branch %s, because ", run->is_taken ? "taken" : "not taken");
        add_condition(run, text);
        text_add(text, ": goes %s %s", run->is_taken ? "to" : "on at", next.chars);
        return;
    }
    switch (run->operation) {
    case SWEET16_RTN: text_add(text, "Leaves SWEET16, for the 6502 code at %s", next.chars); break;
    case SWEET16_BR: text_add(text, "Branch taken, as always: goes to %s", next.chars); break;
    case SWEET16_BS: text_add(text, "Calls the SWEET16 subroutine at %s", next.chars); break;
    case SWEET16_RS: text_add(text, "Returns to %s", next.chars); break;
    case SWEET16_BK: text_add(text, "Breaks: the interpreter does a 6502 BRK"); break;
    default: text_add(text, "An undocumented opcode: passes over a byte, and does nothing else");
    }
}

static void add_details(const Debugger *debugger, const Sweet16DryRun *run,
                        Explanation *explanation)
{
    const Sweet16Access *first = &run->accesses[0];
    const Sweet16Access *second = &run->accesses[1];
    if (is_conditional(run) && run->operation > SWEET16_BC)
        explanation_add(explanation, topic, "It tests R%d because the last result is there",
                        run->number);
    else if (run->operation == SWEET16_RTN)
        explanation_add(explanation, topic, "A, X, Y and the flags come back as they were saved");
    else if (run->operation == SWEET16_BS)
        explanation_add(explanation, "Stack", "Stores $%02X%02X at $%04X, for RS; R12 = $%04X",
                        second->value, first->value, first->address, run->after[SWEET16_STACK]);
    else if (run->operation == SWEET16_RS)
        explanation_add(explanation, "Stack", "Takes $%02X%02X from $%04X, and adds 1; R12 = $%04X",
                        first->value, second->value, second->address, run->after[SWEET16_STACK]);
    if (run->access_count > 0)
        explanation_add_place(debugger, first->address, first->is_write, explanation);
    uint16_t following = (uint16_t)(run->instruction.address + run->instruction.length);
    if (run->operation >= SWEET16_SET && run->next != following)
        explanation_add(explanation, "Note", "R15 is SWEET16's PC, so it goes on at $%04X",
                        run->next);
}

static void add_status(const Sweet16DryRun *run, Explanation *explanation)
{
    int status = run->after[SWEET16_STATUS] >> 8;
    bool carry = status % 2;
    if (run->operation < SWEET16_SET && run->operation != SWEET16_BS) {
        explanation_add(explanation, "Flags", "None changes");
        return;
    }
    explanation_add(explanation, "Flags", "A branch will test R%d, as the last result", status / 2);
    Text *text = explanation_add(
        explanation, "Flags",
        "The carry %s %d: ", carry == (run->before[SWEET16_STATUS] >> 8 & 1) ? "stays" : "becomes",
        carry);
    if (run->operation == SWEET16_ADD) {
        text_add(text, "the sum %s 16 bits", carry ? "is too big for" : "fits in");
    } else if (run->operation == SWEET16_SUB || run->operation == SWEET16_CPR) {
        text_add(text, "$%04X is %s $%04X", run->before[0], carry ? "at least" : "below",
                 run->value);
    } else {
        text_add(text, "only ADD, SUB and CPR set it");
        return;
    }
    explanation_add_brief(explanation, "carry %d", carry);
}

void explain_sweet16(const Debugger *debugger, uint16_t address, Explanation *explanation)
{
    Sweet16DryRun run = dry_run_sweet16(debugger, address);
    Disassembly words = sweet16_disassemble(&run.instruction);
    explanation->count = 0;
    text_clear(&explanation->brief);
    text_clear(&explanation->heading);
    disassembly_add_line(&explanation->heading, &run.instruction, &words);
    text_pad(&explanation->heading, HEADING_TITLE_COLUMN);
    text_add(&explanation->heading, "; SWEET16: %s", sweet16_mnemonic_of(run.operation)->title);

    bool uses_pointer = sweet16_mnemonic_of(run.operation)->form == FORM_POINTER;
    if (!run.finishes || (uses_pointer && run.access_count == 0)) {
        const char *excuse = run.finishes
                                 ? "This interpreter does it in a way that cannot be followed"
                                 : "The interpreter does not get through this instruction";
        explanation_add(explanation, topic, "%s", excuse);
        explanation_add_brief(explanation, "%s", excuse);
        return;
    }
    Text *sentence = explanation_add(explanation, topic, "%s", "");
    if (run.operation < SWEET16_SET)
        add_control(debugger, &run, sentence);
    else
        add_register_work(debugger, &run, sentence);
    explanation_add_brief(explanation, "%s", sentence->chars);
    add_details(debugger, &run, explanation);
    add_status(&run, explanation);
    if (run.cycles > 0) {
        explanation_add(explanation, "Time", "%d cycles of the 6502, in the interpreter",
                        run.cycles);
        explanation_add_brief(explanation, "%d cycles", run.cycles);
    }
}
