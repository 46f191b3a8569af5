#include "isa/data_flow.h"

enum { ALL = 0xFF, TOP = 0x80 };

/* A carry moves upwards, so a bit of a sum depends on all those below it. */
static uint8_t with_lower_bits(uint8_t bits)
{
    for (int shift = 1; shift < 8; shift *= 2)
        bits |= bits >> shift;
    return bits;
}

static uint8_t if_any(unsigned wanted, uint8_t bits)
{
    return wanted ? bits : 0;
}

/* `result` is the bits of the action's value that matter, and `flags` the flags that do. */
static void add_inputs(const Action *action, uint8_t result, uint8_t flags, bool is_decimal,
                       Bits *bits)
{
    uint8_t inputs = result;
    uint8_t flags_read = action->flags_read & (is_decimal ? FLAG_C | FLAG_D : FLAG_C);
    switch (action->verb) {
    case DO_COPY: flags_read = 0; break;
    case DO_ADD:
    case DO_SUBTRACT:
    case DO_COMPARE:
    case DO_INCREMENT:
    case DO_DECREMENT:
        inputs = with_lower_bits(result | if_any(flags & (FLAG_C | FLAG_V), TOP) |
                                 if_any(flags_read & FLAG_D, TOP));
        break;
    case DO_TEST_BITS:
        inputs = if_any(flags & FLAG_Z, ALL);
        bits->in[action->right] |= flags & (FLAG_N | FLAG_V);
        break;
    case DO_SHIFT_LEFT:
    case DO_ROTATE_LEFT:
        inputs = result >> 1 | if_any(flags & FLAG_C, TOP);
        flags_read = if_any(result & 1, flags_read);
        break;
    case DO_SHIFT_RIGHT:
    case DO_ROTATE_RIGHT:
        inputs = (uint8_t)(result << 1) | if_any(flags & FLAG_C, 1);
        flags_read = if_any(result & TOP, flags_read);
        break;
    case DO_ODD_ROTATE: inputs = ALL; break;
    case DO_RESUME: bits->in[IN_STACK] |= flags; break;
    case DO_INTERRUPT: flags_read = 0; break;
    default: inputs |= if_any(flags & FLAG_C, TOP); break; /* ANC copies bit 7 to C */
    }
    bits->in[action->left] |= inputs;
    bits->in[action->right] |= inputs;
    bits->in[IN_P] = (bits->in[IN_P] | flags_read) & ~FLAGS_ALWAYS_SET;
    bits->in[IN_A] |= bits->in[IN_A_AND_X];
    bits->in[IN_X] |= bits->in[IN_A_AND_X];
    bits->in[IN_A_AND_X] = bits->in[IN_NOTHING] = 0;
}

Product data_flow_back(const Recipe *recipe, bool is_decimal, Bits *bits)
{
    Product product = {0};
    for (int i = MAX_ACTIONS; i-- > 0;) {
        Action action = recipe->actions[i];
        /* An interrupt pushes P as PHP does, before it changes any flag. */
        if (action.verb == DO_INTERRUPT) {
            action.to = IN_STACK;
            action.left = IN_P;
        }
        uint8_t result = bits->in[action.to];
        uint8_t flags = action.to == IN_P ? 0 : bits->in[IN_P] & action.flags_written;
        if (!result && !flags)
            continue;
        bits->in[action.to] = 0;
        bits->in[IN_P] &= ~flags;
        bool is_flags = !result || action.to == IN_P;
        uint8_t made = result ? result : flags;
        if (product.to == IN_NOTHING)
            product = (Product){action, is_flags ? IN_P : action.to,
                                if_any(is_flags && !(made & (made - 1)), made)};
        result |= if_any(flags & FLAG_Z, ALL) | (flags & FLAG_N);
        add_inputs(&action, result, flags, is_decimal, bits);
    }
    return product;
}
