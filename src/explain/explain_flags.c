/* The words for which flags a 6502 instruction changes, and why. */
#include "explain/explanation.h"

static const char topic[] = "Flags";

static void add_carry_reason(const Result *result, bool on, Text *text)
{
    switch (result->action.verb) {
    case DO_ADD:
        text_add(text, "the sum %s %s", on ? "is too big for" : "fits in",
                 result->decimal ? "two digits" : "a byte");
        break;
    case DO_SUBTRACT:
        text_add(text, "%s", on ? "it did not have to borrow" : "it had to borrow");
        break;
    case DO_COMPARE:
        text_add(text, "$%02X is %s $%02X", result->left, on ? "at least" : "below", result->right);
        break;
    case DO_SHIFT_LEFT:
    case DO_ROTATE_LEFT:
        text_add(text, "it takes bit 7, which falls out of $%02X", result->left);
        break;
    case DO_SHIFT_RIGHT:
    case DO_ROTATE_RIGHT:
        text_add(text, "it takes bit 0, which falls out of $%02X", result->left);
        break;
    case DO_ODD_ROTATE:
        if (result->decimal)
            text_add(text, "the high digit of $%02X is %s 5", result->left,
                     on ? "at least" : "below");
        else
            text_add(text, "it copies bit 6 of $%02X", result->value);
        break;
    default: text_add(text, "it copies bit 7 of $%02X", result->value);
    }
}

static void add_overflow_reason(const Result *result, bool on, Text *text)
{
    if (result->action.verb == DO_TEST_BITS) {
        text_add(text, "it copies bit 6 of $%02X", result->right);
    } else if (result->action.verb == DO_ODD_ROTATE) {
        text_add(text, "bits 6 and 5 %s after the rotation", on ? "differ" : "agree");
    } else {
        int left = byte_with_sign(result->left);
        int right = byte_with_sign(result->right);
        int total = result->action.verb == DO_ADD ? left + right + result->carry
                                                  : left - right - !result->carry;
        text_add(text, "with signs the answer is %d, %s -128 to 127", total,
                 on ? "outside" : "within");
    }
}

static void add_reason(Cpu cpu, const Result *result, uint8_t flag, bool on, Text *text)
{
    Verb verb = result->action.verb;
    uint8_t heeds_digits = cpu == CPU_65C02 ? FLAG_N | FLAG_Z | FLAG_C : FLAG_C;
    bool ignores_digits = result->decimal && !(flag & heeds_digits) &&
                          (verb == DO_ADD || verb == DO_SUBTRACT || verb == DO_ODD_ROTATE);
    if (verb == DO_INTERRUPT)
        text_add(text, "%s",
                 flag == FLAG_I ? "no IRQ is to interrupt the handler"
                                : "the 65C02 starts a handler in binary mode");
    else if (verb == DO_RESUME || result->action.to == IN_P)
        text_add(text, "so it is in $%02X, the byte pulled", result->value);
    else if (verb == DO_SET_FLAG || verb == DO_CLEAR_FLAG)
        text_add(text, "the instruction says so");
    else if (ignores_digits)
        text_add(text, "it is decided before the digits are made decimal");
    else if (flag == FLAG_C)
        add_carry_reason(result, on, text);
    else if (flag == FLAG_V)
        add_overflow_reason(result, on, text);
    else if (flag == FLAG_N)
        text_add(text, "bit 7 of $%02X is %d", verb == DO_TEST_BITS ? result->right : result->value,
                 on);
    else if (verb == DO_COMPARE)
        text_add(text, "the two %s", on ? "are equal" : "differ");
    else if (verb == DO_TEST_BITS)
        text_add(text, "the two have %s 1 bit in common", on ? "no" : "a");
    else
        text_add(text, "the result is %s", on ? "zero" : "not zero");
}

static const Result *last_to_decide(const DryRun *run, uint8_t flag)
{
    for (int i = run->result_count; i-- > 0;)
        if (run->results[i].action.flags_written & flag)
            return &run->results[i];
    return NULL;
}

static void add_brief_list(const char *verb, unsigned flags, Explanation *explanation)
{
    if (!flags)
        return;
    explanation_add_brief(explanation, "%s", verb);
    for (int bit = 0; bit < 8; bit++)
        if (flags & 0x80U >> bit)
            text_add(&explanation->brief, " %c", FLAG_LETTERS[bit]);
}

static void add_each(const DryRun *run, unsigned flags, const char *verb, Explanation *explanation)
{
    for (int bit = 0; bit < 8; bit++) {
        uint8_t flag = 0x80 >> bit;
        const Result *result = (flags & flag) ? last_to_decide(run, flag) : NULL;
        bool on = run->after.p & flag;
        if (result)
            add_reason(
                run->instruction.cpu, result, flag, on,
                explanation_add(explanation, topic, "%c %s %d: ", FLAG_LETTERS[bit], verb, on));
    }
}

void explain_flags(const DryRun *run, Explanation *explanation)
{
    int count = explanation->count;
    unsigned changed = run->before.p ^ run->after.p;
    Action first = run->results[0].action;
    add_each(run, changed, "becomes", explanation);
    if (first.verb != DO_RESUME && first.to != IN_P)
        add_each(run, ~changed, "stays", explanation);
    if (explanation->count == count)
        explanation_add(explanation, topic, "None changes");
    if (first.verb == DO_SET_FLAG || first.verb == DO_CLEAR_FLAG)
        return;
    add_brief_list("sets", changed & run->after.p, explanation);
    add_brief_list("clears", changed & run->before.p, explanation);
}
