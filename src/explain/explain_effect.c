/* The words for what a 6502 instruction does. */
#include "explain/explanation.h"

#include "isa/mnemonics.h"

static const char topic[] = "Does";

static const char *const operand_names[] = {
    [IN_A] = "A", [IN_X] = "X", [IN_Y] = "Y", [IN_S] = "S", [IN_P] = "P"};

static void add_stack_pointer(const DryRun *run, Text *text)
{
    bool wraps = run->store_count > 0 ? run->after.s > run->before.s : run->after.s < run->before.s;
    text_add(text, "; S = $%02X%s", run->after.s, wraps ? ", wrapping round" : "");
}

static void add_copy(const DryRun *run, const Result *result, const char *place, Text *text)
{
    Operand to = result->action.to;
    Operand from = result->action.left;
    if (to == IN_STACK) {
        text_add(text, "Pushes %s, $%02X, on the stack at $%04X",
                 from == IN_P ? "the flags" : operand_names[from], result->value,
                 run->stores[0].address);
        add_stack_pointer(run, text);
    } else if (from == IN_STACK) {
        text_add(text, "%s = $%02X, pulled from the stack at $%04X", operand_names[to],
                 result->value, STACK_PAGE + run->after.s);
        add_stack_pointer(run, text);
    } else if (from == IN_ZERO) {
        text_add(text, "Stores $00 at %s", place);
    } else if (to == IN_OPERAND) {
        text_add(text, "Stores %s, $%02X, at %s", operand_names[from], result->value, place);
    } else if (run->mode == MODE_IMMEDIATE && from == IN_OPERAND) {
        text_add(text, "%s = $%02X", operand_names[to], result->value);
    } else {
        text_add(text, "%s = $%02X, from %s", operand_names[to], result->value,
                 from == IN_OPERAND ? place : operand_names[from]);
    }
}

/* What stands between the two equals signs. */
static void add_formula(const Result *result, Text *text)
{
    text_add(text, "$%02X ", result->left);
    switch (result->action.verb) {
    case DO_ADD: text_add(text, "+ $%02X + carry %d", result->right, result->carry); break;
    case DO_SUBTRACT: text_add(text, "- $%02X - borrow %d", result->right, !result->carry); break;
    case DO_COMPARE: text_add(text, "- $%02X", result->right); break;
    case DO_AND_NOT: text_add(text, "AND NOT $%02X", result->right); break;
    case DO_OR: text_add(text, "OR $%02X", result->right); break;
    case DO_EOR: text_add(text, "EOR $%02X", result->right); break;
    case DO_INCREMENT: text_add(text, "+ 1"); break;
    case DO_DECREMENT: text_add(text, "- 1"); break;
    case DO_SHIFT_LEFT: text_add(text, "shifted left"); break;
    case DO_SHIFT_RIGHT: text_add(text, "shifted right"); break;
    case DO_ROTATE_LEFT: text_add(text, "rotated left with carry %d", result->carry); break;
    case DO_ROTATE_RIGHT:
    case DO_ODD_ROTATE: text_add(text, "rotated right with carry %d", result->carry); break;
    default: text_add(text, "AND $%02X", result->right);
    }
    text_add(text, " = $%02X", result->value);
}

static void add_calculation(const Result *result, const char *place, Text *text)
{
    Verb verb = result->action.verb;
    if (result->action.to == IN_OPERAND)
        text_add(text, "The byte at %s = ", place);
    else if (verb == DO_TEST_BITS)
        text_add(text, "Tests A against the operand, keeping only flags: ");
    else
        text_add(text, "%s = ", operand_names[result->action.to]);
    add_formula(result, text);
    if (result->decimal && (verb == DO_ADD || verb == DO_SUBTRACT || verb == DO_ODD_ROTATE))
        text_add(text, " in decimal mode");
    if ((verb == DO_INCREMENT && result->value == 0) || (verb == DO_DECREMENT && result->left == 0))
        text_add(text, ", wrapping round");
}

static void add_comparison(const Result *result, Text *text)
{
    const char *name = operand_names[result->action.left];
    text_add(text, "Compares %s, $%02X, with $%02X: ", name, result->left, result->right);
    if (result->left == result->right)
        text_add(text, "they are equal");
    else
        text_add(text, "%s is %s", name, result->left > result->right ? "higher" : "lower");
}

static char letter_of_flag(uint8_t flag)
{
    int bit = 0;
    while (bit < 7 && !(flag & 0x80 >> bit))
        bit++;
    return FLAG_LETTERS[bit];
}

static void add_branch(const DryRun *run, const char *place, Text *text)
{
    uint8_t tested = run->results[0].action.flags_read;
    char letter = letter_of_flag(tested);
    int state = (run->before.p & tested) != 0;
    if (!tested)
        text_add(text, "Branch taken, as always: goes to %s", place);
    else if (run->is_taken)
        text_add(text, "Branch taken, because %c is %d: goes to %s", letter, state, place);
    else
        text_add(text, "Branch not taken, because %c is %d: goes on at $%04X", letter, state,
                 run->after.pc);
}

static void add_flag_order(const Result *result, Text *text)
{
    bool on = result->action.verb == DO_SET_FLAG;
    text_add(text, "%s %c", on ? "Sets" : "Clears", letter_of_flag(result->action.flags_written));
    if (result->action.flags_written == FLAG_D)
        text_add(text, ": ADC and SBC will work in %s", on ? "decimal" : "binary");
    else if (result->action.flags_written == FLAG_I)
        text_add(text, ": an IRQ %s", on ? "will have to wait" : "may interrupt");
    else if (result->action.flags_written == FLAG_C)
        text_add(text, ", the carry: %s",
                 on ? "an SBC will borrow nothing" : "an ADC will add no 1");
    else
        text_add(text, ", the overflow flag");
}

static void add_sentence(const DryRun *run, const Result *result, const char *place, Text *text)
{
    switch (result->action.verb) {
    case DO_COPY: add_copy(run, result, place, text); break;
    case DO_BRANCH: add_branch(run, place, text); break;
    case DO_SET_FLAG:
    case DO_CLEAR_FLAG: add_flag_order(result, text); break;
    case DO_CALL: text_add(text, "Calls %s", place); break;
    case DO_RETURN: text_add(text, "Returns to %s", place); break;
    case DO_RESUME: text_add(text, "Returns from an interrupt to %s", place); break;
    case DO_HALT: text_add(text, "Halts the CPU until a reset"); break;
    case DO_JUMP:
        text_add(text, "Jumps to %s%s", place,
                 run->address == run->before.pc ? ", which is itself: a loop without end" : "");
        break;
    case DO_INTERRUPT:
        if (run->interrupt == CALL_NONE)
            text_add(text, "Breaks: goes to the handler at %s", place);
        else
            text_add(text, "Takes the %s interrupt: goes to the handler at %s",
                     run->interrupt == CALL_NMI ? "NMI" : "IRQ", place);
        break;
    default:
        if (result->action.verb == DO_COMPARE && result->action.to == IN_NOTHING)
            add_comparison(result, text);
        else
            add_calculation(result, place, text);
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

static void add_sum(const Result *result, Explanation *explanation)
{
    bool adds = result->action.verb == DO_ADD;
    int left = result->decimal ? as_decimal(result->left) : result->left;
    int right = result->decimal ? as_decimal(result->right) : result->right;
    int extra = adds == result->carry;
    int total = adds ? left + right + extra : left - right - extra;
    int limit = result->decimal ? 100 : 256;
    char sign = adds ? '+' : '-';
    if (result->decimal && !(is_decimal(result->left) && is_decimal(result->right))) {
        explanation_add(explanation, topic, "D is 1, but a digit is above 9, so that means little");
    } else {
        Text *text = explanation_add(explanation, topic, "%s %d %c %d %c %d = %d",
                                     result->decimal ? "D is 1, so that is" : "That is", left, sign,
                                     right, sign, extra, total);
        if (total < 0 || total >= limit)
            text_add(text, ", which wraps round to %d", (total + limit) % limit);
    }
    if (extra)
        explanation_add(explanation, topic, "%s",
                        adds ? "The carry is always added in; a CLC beforehand leaves it out"
                             : "The borrow is 1 because C is 0; an SEC beforehand leaves it out");
}

static void add_bits(const Result *result, const char *operation, Explanation *explanation)
{
    Text *text = explanation_add(explanation, topic, "In bits, ");
    text_add_bits(text, result->left, 8);
    text_add(text, " %s ", operation ? operation : "becomes");
    if (operation) {
        text_add_bits(text, result->right, 8);
        text_add(text, " = ");
    }
    text_add_bits(text, result->value, 8);
}

static void add_stack_work(const DryRun *run, const Result *result, Explanation *explanation)
{
    uint16_t top = STACK_PAGE + (uint8_t)(run->before.s + 1);
    Text *text =
        explanation_add(explanation, "Stack", "%s ", run->store_count ? "Pushes" : "Pulls");
    if (run->store_count)
        text_add(text, "$%02X%02X", run->stores[0].value, run->stores[1].value);
    if (result->action.verb == DO_CALL)
        text_add(text, ", so that RTS will come back to $%04X", (uint16_t)(run->before.pc + 3));
    else if (result->action.verb == DO_INTERRUPT)
        text_add(text, " for RTI to come back to, then the flags, $%02X", run->stores[2].value);
    else if (result->action.verb == DO_RETURN)
        text_add(text, "$%04X from $%04X and $%04X, and adds 1", run->base, top,
                 STACK_PAGE + run->after.s);
    else
        text_add(text, "the flags, $%02X, from $%04X, then the address", result->value, top);
    add_stack_pointer(run, text);
    if (result->action.verb == DO_INTERRUPT)
        explanation_add(explanation, "Address", "The vector at $%04X holds $%04X", run->pointer,
                        run->address);
}

static void add_detail(const DryRun *run, const Result *result, Explanation *explanation)
{
    switch (result->action.verb) {
    case DO_ADD:
    case DO_SUBTRACT: add_sum(result, explanation); break;
    case DO_AND:
    case DO_TEST_BITS: add_bits(result, "AND", explanation); break;
    case DO_AND_NOT: add_bits(result, "AND NOT", explanation); break;
    case DO_OR: add_bits(result, "OR", explanation); break;
    case DO_EOR: add_bits(result, "EOR", explanation); break;
    case DO_SHIFT_LEFT:
    case DO_SHIFT_RIGHT:
    case DO_ROTATE_LEFT:
    case DO_ROTATE_RIGHT: add_bits(result, NULL, explanation); break;
    case DO_CALL:
    case DO_RETURN:
    case DO_INTERRUPT:
    case DO_RESUME: add_stack_work(run, result, explanation); break;
    case DO_COMPARE:
        if (result->action.to == IN_NOTHING)
            explanation_add(explanation, topic,
                            "$%02X - $%02X = $%02X, of which only the flags stay", result->left,
                            result->right, result->value);
        break;
    default: break;
    }
}

void explain_effect(const Debugger *debugger, const DryRun *run, Explanation *explanation)
{
    Text place = explanation_place(debugger, run->address);
    if (run->result_count == 0) {
        bool reads = mode_has_address(run->mode) && run->step.cycle_count < MAX_INSTRUCTION_CYCLES;
        const char *words =
            reads ? "Reads a byte, and does nothing with it" : "Nothing but take time";
        explanation_add(explanation, topic, "%s", words);
        explanation_add_brief(explanation, "%s", reads ? words : "Does nothing");
    } else if (run->step.row->opcode_class == OPCODE_UNDOCUMENTED) {
        /* The sums of these make little sense until one knows where their numbers come from. */
        text_add(&explanation->brief, " (%s)",
                 mnemonic_of(run->instruction.cpu, run->step.opcode)->title);
    }
    for (const Result *result = run->results; result < run->results + run->result_count; result++) {
        Text *sentence = explanation_add(explanation, topic, "%s", "");
        add_sentence(run, result, place.chars, sentence);
        explanation_add_brief(explanation, "%s", sentence->chars);
        if (result->action.right == IN_NEXT_PAGE)
            explanation_add(explanation, topic, "The $%02X is the high byte of $%04X, plus 1",
                            result->right, run->base);
        else if (result->action.right == IN_UNSTABLE)
            explanation_add(explanation, topic, "The $%02X differs from chip to chip",
                            result->right);
        else
            add_detail(run, result, explanation);
    }
}
