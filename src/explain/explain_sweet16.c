/* The words for a SWEET16 instruction. */
#include "explain/explanation.h"

#include "debug/prediction_sweet16.h"
#include "debug/rehearsal.h"
#include "isa/mnemonics.h"

static const char topic[] = "Does";

static void add_pointer_work(const Debugger *debugger, const Sweet16Prediction *p, Text *text)
{
    bool pops = p->operation == SWEET16_POP || p->operation == SWEET16_POPD;
    bool goes_down = pops || p->operation == SWEET16_STP;
    int size = p->access_count;
    const Sweet16Access *low = &p->accesses[pops ? size - 1 : 0];
    const Sweet16Access *high = &p->accesses[pops ? 0 : size - 1];
    Text place = explanation_place(debugger, low->address);
    if (goes_down)
        text_add(text, "R%d = $%04X - %d = $%04X; ", p->number, p->value, size,
                 (uint16_t)(p->value - size));
    if (!low->is_write)
        text_add(text, "R0 = $%04X, the %s at %s", low->value | (size == 2 ? high->value << 8 : 0),
                 size == 2 ? "word" : "byte", place.chars);
    else if (size == 2)
        text_add(text, "Stores R0, $%02X%02X, at %s", high->value, low->value, place.chars);
    else
        text_add(text, "Stores R0's low byte, $%02X, at %s", low->value, place.chars);
    if (!goes_down)
        text_add(text, "; R%d = $%04X + %d = $%04X", p->number,
                 (uint16_t)(p->after[p->number] - size), size, p->after[p->number]);
}

static void add_register_work(const Debugger *debugger, const Sweet16Prediction *p, Text *text)
{
    int n = p->number;
    uint16_t r0 = p->before[SWEET16_ACCUMULATOR];
    switch (p->operation) {
    case SWEET16_SET: text_add(text, "R%d = $%04X", n, p->after[n]); break;
    case SWEET16_LD: text_add(text, "R0 = $%04X, from R%d", p->after[0], n); break;
    case SWEET16_ST: text_add(text, "R%d = $%04X, from R0", n, p->after[n]); break;
    case SWEET16_ADD:
    case SWEET16_SUB:
        text_add(text, "R0 = $%04X %c $%04X = $%04X", r0, p->operation == SWEET16_ADD ? '+' : '-',
                 p->value, p->after[0]);
        break;
    case SWEET16_CPR:
        text_add(text, "Compares R0 with R%d: R13 = $%04X - $%04X = $%04X", n, r0, p->value,
                 p->after[SWEET16_COMPARE]);
        break;
    case SWEET16_INR:
    case SWEET16_DCR:
        text_add(text, "R%d = $%04X %c 1 = $%04X", n, p->value,
                 p->operation == SWEET16_INR ? '+' : '-', p->after[n]);
        break;
    default: add_pointer_work(debugger, p, text);
    }
}

static void add_condition(const Sweet16Prediction *p, Text *text)
{
    if (p->operation <= SWEET16_BC) {
        text_add(text, "the carry is %d", p->before[SWEET16_STATUS] >> 8 & 1);
        return;
    }
    text_add(text, "R%d, $%04X, is ", p->number, p->value);
    if (p->operation <= SWEET16_BM)
        text_add(text, "%s", p->value < 0x8000 ? "plus" : "minus");
    else if (p->operation <= SWEET16_BNZ)
        text_add(text, "%s", p->value == 0 ? "zero" : "not zero");
    else
        text_add(text, "%s", p->value == 0xFFFF ? "-1" : "not -1");
}

static bool is_conditional(const Sweet16Prediction *p)
{
    return p->operation >= SWEET16_BNC && p->operation <= SWEET16_BNM1;
}

static void add_control(const Debugger *debugger, const Sweet16Prediction *p, Text *text)
{
    Text next = explanation_place(debugger, p->next);
    if (is_conditional(p)) {
        text_add(text, "Branch %s, because ", p->is_taken ? "taken" : "not taken");
        add_condition(p, text);
        text_add(text, ": goes %s %s", p->is_taken ? "to" : "on at", next.chars);
        return;
    }
    switch (p->operation) {
    case SWEET16_RTN: text_add(text, "Leaves SWEET16, for the 6502 code at %s", next.chars); break;
    case SWEET16_BR: text_add(text, "Branch taken, as always: goes to %s", next.chars); break;
    case SWEET16_BS: text_add(text, "Calls the SWEET16 subroutine at %s", next.chars); break;
    case SWEET16_RS: text_add(text, "Returns to %s", next.chars); break;
    case SWEET16_BK: text_add(text, "Breaks: the interpreter does a 6502 BRK"); break;
    default: text_add(text, "An undocumented opcode: passes over a byte, and does nothing else");
    }
}

static void add_details(const Debugger *debugger, const Sweet16Prediction *p,
                        Explanation *explanation)
{
    const Sweet16Access *first = &p->accesses[0];
    const Sweet16Access *second = &p->accesses[1];
    if (is_conditional(p) && p->operation > SWEET16_BC)
        explanation_add(explanation, topic, "It tests R%d because the last result is there",
                        p->number);
    else if (p->operation == SWEET16_RTN)
        explanation_add(explanation, topic, "A, X, Y and the flags come back as they were saved");
    else if (p->operation == SWEET16_BS)
        explanation_add(explanation, "Stack", "Stores $%02X%02X at $%04X, for RS; R12 = $%04X",
                        second->value, first->value, first->address, p->after[SWEET16_STACK]);
    else if (p->operation == SWEET16_RS)
        explanation_add(explanation, "Stack", "Takes $%02X%02X from $%04X, and adds 1; R12 = $%04X",
                        first->value, second->value, second->address, p->after[SWEET16_STACK]);
    if (p->access_count > 0)
        explanation_add_place(debugger, first->address, first->is_write, explanation);
    uint16_t following = (uint16_t)(p->instruction.address + p->instruction.length);
    if (p->operation >= SWEET16_SET && p->next != following)
        explanation_add(explanation, "Note", "R15 is SWEET16's PC, so it goes on at $%04X",
                        p->next);
}

static void add_status(const Sweet16Prediction *p, Explanation *explanation)
{
    int status = p->after[SWEET16_STATUS] >> 8;
    bool carry = status % 2;
    if (p->operation < SWEET16_SET && p->operation != SWEET16_BS) {
        explanation_add(explanation, "Flags", "None changes");
        return;
    }
    explanation_add(explanation, "Flags", "A branch will test R%d, as the last result", status / 2);
    Text *text =
        explanation_add(explanation, "Flags", "The carry %s %d: ",
                        carry == (p->before[SWEET16_STATUS] >> 8 & 1) ? "stays" : "becomes", carry);
    if (p->operation == SWEET16_ADD) {
        text_add(text, "the sum %s 16 bits", carry ? "is too big for" : "fits in");
    } else if (p->operation == SWEET16_SUB || p->operation == SWEET16_CPR) {
        text_add(text, "$%04X is %s $%04X", p->before[0], carry ? "at least" : "below", p->value);
    } else {
        text_add(text, "only ADD, SUB and CPR set it");
        return;
    }
    explanation_add_brief(explanation, "carry %d", carry);
}

void explain_sweet16(const Debugger *debugger, uint16_t address, Explanation *explanation)
{
    Sweet16Prediction p = predict_sweet16(debugger->machine, address);
    Disassembly words = sweet16_disassemble(&p.instruction);
    explanation->count = 0;
    text_clear(&explanation->brief);
    text_clear(&explanation->heading);
    disassembly_add_line(&explanation->heading, &p.instruction, &words);
    text_pad(&explanation->heading, HEADING_TITLE_COLUMN);
    text_add(&explanation->heading, "; SWEET16: %s", sweet16_mnemonic_of(p.operation)->title);

    Text *sentence = explanation_add(explanation, topic, "%s", "");
    if (p.operation < SWEET16_SET)
        add_control(debugger, &p, sentence);
    else
        add_register_work(debugger, &p, sentence);
    explanation_add_brief(explanation, "%s", sentence->chars);
    add_details(debugger, &p, explanation);
    add_status(&p, explanation);
    int cycles = rehearse_sweet16(debugger, &p);
    if (cycles > 0) {
        explanation_add(explanation, "Time", "%d cycles of the 6502, in the interpreter", cycles);
        explanation_add_brief(explanation, "%d cycles", cycles);
    }
}
