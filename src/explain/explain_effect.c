/* The words for what a 6502 instruction does. */
#include "explain/explanation.h"

#include "isa/mnemonics.h"

static const char topic[] = "Does";

static const char *const holder_names[] = {
    [IN_A] = "A", [IN_X] = "X", [IN_Y] = "Y", [IN_S] = "S", [IN_P] = "P"};

static void add_stack_pointer(const Prediction *p, Text *text)
{
    bool wraps = p->store_count > 0 ? p->after.s > p->before.s : p->after.s < p->before.s;
    text_add(text, "; S = $%02X%s", p->after.s, wraps ? ", wrapping round" : "");
}

static void add_copy(const Prediction *p, const Deed *deed, const char *place, Text *text)
{
    Holder to = deed->action.to;
    Holder from = deed->action.left;
    if (to == IN_STACK) {
        text_add(text, "Pushes %s, $%02X, on the stack at $%04X",
                 from == IN_P ? "the flags" : holder_names[from], deed->result,
                 p->stores[0].address);
        add_stack_pointer(p, text);
    } else if (from == IN_STACK) {
        text_add(text, "%s = $%02X, pulled from the stack at $%04X", holder_names[to], deed->result,
                 STACK_PAGE + p->after.s);
        add_stack_pointer(p, text);
    } else if (to == IN_OPERAND) {
        text_add(text, "Stores %s, $%02X, at %s", holder_names[from], deed->result, place);
    } else if (p->mode == MODE_IMMEDIATE && from == IN_OPERAND) {
        text_add(text, "%s = $%02X", holder_names[to], deed->result);
    } else {
        text_add(text, "%s = $%02X, from %s", holder_names[to], deed->result,
                 from == IN_OPERAND ? place : holder_names[from]);
    }
}

/* What stands between the two equals signs. */
static void add_formula(const Deed *deed, Text *text)
{
    text_add(text, "$%02X ", deed->left);
    switch (deed->action.verb) {
    case DO_ADD: text_add(text, "+ $%02X + carry %d", deed->right, deed->carry); break;
    case DO_SUBTRACT: text_add(text, "- $%02X - borrow %d", deed->right, !deed->carry); break;
    case DO_COMPARE: text_add(text, "- $%02X", deed->right); break;
    case DO_OR: text_add(text, "OR $%02X", deed->right); break;
    case DO_EOR: text_add(text, "EOR $%02X", deed->right); break;
    case DO_INCREMENT: text_add(text, "+ 1"); break;
    case DO_DECREMENT: text_add(text, "- 1"); break;
    case DO_SHIFT_LEFT: text_add(text, "shifted left"); break;
    case DO_SHIFT_RIGHT: text_add(text, "shifted right"); break;
    case DO_ROTATE_LEFT: text_add(text, "rotated left with carry %d", deed->carry); break;
    case DO_ROTATE_RIGHT:
    case DO_ODD_ROTATE: text_add(text, "rotated right with carry %d", deed->carry); break;
    default: text_add(text, "AND $%02X", deed->right);
    }
    text_add(text, " = $%02X", deed->result);
}

static void add_calculation(const Deed *deed, const char *place, Text *text)
{
    Verb verb = deed->action.verb;
    if (deed->action.to == IN_OPERAND)
        text_add(text, "The byte at %s = ", place);
    else if (verb == DO_TEST_BITS)
        text_add(text, "Tests A against the operand, keeping only flags: ");
    else
        text_add(text, "%s = ", holder_names[deed->action.to]);
    add_formula(deed, text);
    if (deed->decimal && (verb == DO_ADD || verb == DO_SUBTRACT || verb == DO_ODD_ROTATE))
        text_add(text, " in decimal mode");
    if ((verb == DO_INCREMENT && deed->result == 0) || (verb == DO_DECREMENT && deed->left == 0))
        text_add(text, ", wrapping round");
}

static void add_comparison(const Deed *deed, Text *text)
{
    const char *name = holder_names[deed->action.left];
    text_add(text, "Compares %s, $%02X, with $%02X: ", name, deed->left, deed->right);
    if (deed->left == deed->right)
        text_add(text, "they are equal");
    else
        text_add(text, "%s is %s", name, deed->left > deed->right ? "higher" : "lower");
}

static char letter_of_flag(uint8_t flag)
{
    int bit = 0;
    while (bit < 7 && !(flag & 0x80 >> bit))
        bit++;
    return FLAG_LETTERS[bit];
}

static void add_branch(const Prediction *p, const char *place, Text *text)
{
    char letter = letter_of_flag(p->tested_flag);
    int state = (p->before.p & p->tested_flag) != 0;
    if (p->is_taken)
        text_add(text, "Branch taken, because %c is %d: goes to %s", letter, state, place);
    else
        text_add(text, "Branch not taken, because %c is %d: goes on at $%04X", letter, state,
                 p->after.pc);
}

static void add_flag_order(const Deed *deed, Text *text)
{
    bool on = deed->action.verb == DO_SET_FLAG;
    text_add(text, "%s %c", on ? "Sets" : "Clears", letter_of_flag(deed->decides));
    if (deed->decides == FLAG_D)
        text_add(text, ": ADC and SBC will work in %s", on ? "decimal" : "binary");
    else if (deed->decides == FLAG_I)
        text_add(text, ": an IRQ %s", on ? "will have to wait" : "may interrupt");
    else if (deed->decides == FLAG_C)
        text_add(text, ", the carry: %s",
                 on ? "an SBC will borrow nothing" : "an ADC will add no 1");
    else
        text_add(text, ", the overflow flag");
}

static void add_sentence(const Prediction *p, const Deed *deed, const char *place, Text *text)
{
    switch (deed->action.verb) {
    case DO_COPY: add_copy(p, deed, place, text); break;
    case DO_BRANCH: add_branch(p, place, text); break;
    case DO_SET_FLAG:
    case DO_CLEAR_FLAG: add_flag_order(deed, text); break;
    case DO_CALL: text_add(text, "Calls %s", place); break;
    case DO_RETURN: text_add(text, "Returns to %s", place); break;
    case DO_RESUME: text_add(text, "Returns from an interrupt to %s", place); break;
    case DO_HALT: text_add(text, "Halts the CPU until a reset"); break;
    case DO_JUMP:
        text_add(text, "Jumps to %s%s", place,
                 p->address == p->before.pc ? ", which is itself: a loop without end" : "");
        break;
    case DO_INTERRUPT:
        if (p->interrupt == CALL_NONE)
            text_add(text, "Breaks: goes to the handler at %s", place);
        else
            text_add(text, "Takes the %s interrupt: goes to the handler at %s",
                     p->interrupt == CALL_NMI ? "NMI" : "IRQ", place);
        break;
    default:
        if (deed->action.verb == DO_COMPARE && deed->action.to == IN_NOTHING)
            add_comparison(deed, text);
        else
            add_calculation(deed, place, text);
    }
}

static int as_decimal(uint8_t byte)
{
    return byte / 16 * 10 + byte % 16;
}

static bool is_decimal(uint8_t byte)
{
    return byte / 16 <= 9 && byte % 16 <= 9;
}

static void add_sum(const Deed *deed, Explanation *explanation)
{
    bool adds = deed->action.verb == DO_ADD;
    int left = deed->decimal ? as_decimal(deed->left) : deed->left;
    int right = deed->decimal ? as_decimal(deed->right) : deed->right;
    int extra = adds == deed->carry;
    int total = adds ? left + right + extra : left - right - extra;
    int limit = deed->decimal ? 100 : 256;
    char sign = adds ? '+' : '-';
    if (deed->decimal && !(is_decimal(deed->left) && is_decimal(deed->right))) {
        explanation_add(explanation, topic, "D is 1, but a digit is above 9, so that means little");
    } else {
        Text *text = explanation_add(explanation, topic, "%s %d %c %d %c %d = %d",
                                     deed->decimal ? "D is 1, so that is" : "That is", left, sign,
                                     right, sign, extra, total);
        if (total < 0 || total >= limit)
            text_add(text, ", which wraps round to %d", (total + limit) % limit);
    }
    if (extra)
        explanation_add(explanation, topic, "%s",
                        adds ? "The carry is always added in; a CLC beforehand leaves it out"
                             : "The borrow is 1 because C is 0; an SEC beforehand leaves it out");
}

static void add_bits(const Deed *deed, const char *operation, Explanation *explanation)
{
    Text *text = explanation_add(explanation, topic, "In bits, ");
    text_add_bits(text, deed->left, 8);
    text_add(text, " %s ", operation ? operation : "becomes");
    if (operation) {
        text_add_bits(text, deed->right, 8);
        text_add(text, " = ");
    }
    text_add_bits(text, deed->result, 8);
}

static void add_stack_work(const Prediction *p, const Deed *deed, Explanation *explanation)
{
    uint16_t top = STACK_PAGE + (uint8_t)(p->before.s + 1);
    Text *text = explanation_add(explanation, "Stack", "%s ", p->store_count ? "Pushes" : "Pulls");
    if (p->store_count)
        text_add(text, "$%02X%02X", p->stores[0].value, p->stores[1].value);
    if (deed->action.verb == DO_CALL)
        text_add(text, ", so that RTS will come back to $%04X", (uint16_t)(p->before.pc + 3));
    else if (deed->action.verb == DO_INTERRUPT)
        text_add(text, " for RTI to come back to, then the flags, $%02X", p->stores[2].value);
    else if (deed->action.verb == DO_RETURN)
        text_add(text, "$%04X from $%04X and $%04X, and adds 1", p->base, top,
                 STACK_PAGE + p->after.s);
    else
        text_add(text, "the flags, $%02X, from $%04X, then the address", deed->result, top);
    add_stack_pointer(p, text);
    if (deed->action.verb == DO_INTERRUPT)
        explanation_add(explanation, "Address", "The vector at $%04X holds $%04X", p->pointer,
                        p->address);
}

static void add_detail(const Prediction *p, const Deed *deed, Explanation *explanation)
{
    switch (deed->action.verb) {
    case DO_ADD:
    case DO_SUBTRACT: add_sum(deed, explanation); break;
    case DO_AND:
    case DO_AND_TO_CARRY:
    case DO_TEST_BITS: add_bits(deed, "AND", explanation); break;
    case DO_OR: add_bits(deed, "OR", explanation); break;
    case DO_EOR: add_bits(deed, "EOR", explanation); break;
    case DO_SHIFT_LEFT:
    case DO_SHIFT_RIGHT:
    case DO_ROTATE_LEFT:
    case DO_ROTATE_RIGHT: add_bits(deed, NULL, explanation); break;
    case DO_CALL:
    case DO_RETURN:
    case DO_INTERRUPT:
    case DO_RESUME: add_stack_work(p, deed, explanation); break;
    case DO_COMPARE:
        if (deed->action.to == IN_NOTHING)
            explanation_add(explanation, topic,
                            "$%02X - $%02X = $%02X, of which only the flags stay", deed->left,
                            deed->right, deed->result);
        break;
    default: break;
    }
}

void explain_effect(const Debugger *debugger, const Prediction *p, Explanation *explanation)
{
    Text place = explanation_place(debugger, p->address);
    uint8_t byte = p->instruction.bytes[0];
    if (p->deed_count == 0) {
        const char *words = mode_has_address(p->mode) ? "Reads a byte, and does nothing with it"
                                                      : "Nothing but take time";
        explanation_add(explanation, topic, "%s", words);
        explanation_add_brief(explanation, "%s",
                              mode_has_address(p->mode) ? words : "Does nothing");
    } else if (opcodes[byte].opcode_class == OPCODE_UNDOCUMENTED) {
        /* The sums of these make little sense until one knows where their numbers come from. */
        text_add(&explanation->brief, " (%s)", mnemonic_of(byte)->title);
    }
    for (const Deed *deed = p->deeds; deed < p->deeds + p->deed_count; deed++) {
        Text *sentence = explanation_add(explanation, topic, "%s", "");
        add_sentence(p, deed, place.chars, sentence);
        explanation_add_brief(explanation, "%s", sentence->chars);
        if (deed->action.right == IN_NEXT_PAGE)
            explanation_add(explanation, topic, "The $%02X is the high byte of $%04X, plus 1",
                            deed->right, p->base);
        else if (deed->action.right == IN_UNSTABLE)
            explanation_add(explanation, topic, "The $%02X differs from chip to chip", deed->right);
        else
            add_detail(p, deed, explanation);
    }
}
