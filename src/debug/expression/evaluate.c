#include "debug/expression/expression.h"

#include "debug/c/values.h"
#include "debug/expression/machine_values.h"
#include "debug/expression/nodes.h"
#include "symbols/sources.h"

#include <inttypes.h>

typedef struct {
    const ExpressionNode *nodes;
    const Machine *machine;
    Fault *fault;
    bool failed;
    const Debugger *debugger;
} Evaluation;

/* Counts beyond the width shift everything out. */
static int64_t shift(int64_t value, int64_t count, bool left)
{
    uint64_t bits = (uint64_t)value;
    uint64_t fill = !left && value < 0 ? UINT64_MAX : 0;
    if (count < 0 || count > 63)
        return (int64_t)fill;
    return (int64_t)(left ? bits << count : ((bits ^ fill) >> count) ^ fill);
}

static int64_t divide(Evaluation *evaluation, int64_t a, int64_t b, bool remainder)
{
    if (b == 0) {
        evaluation->failed = !FAIL(evaluation->fault, "division by zero");
        return 0;
    }
    /* The most negative number over -1 would trap. */
    if (b == -1)
        return remainder ? 0 : (int64_t)(0 - (uint64_t)a);
    return remainder ? a % b : a / b;
}

static int64_t combine(Evaluation *evaluation, NodeKind kind, int64_t a, int64_t b)
{
    switch (kind) {
    case NODE_OR: return a | b;
    case NODE_XOR: return a ^ b;
    case NODE_AND: return a & b;
    case NODE_LESS: return a < b;
    case NODE_GREATER: return a > b;
    case NODE_AT_MOST: return a <= b;
    case NODE_AT_LEAST: return a >= b;
    case NODE_SHIFT_LEFT: return shift(a, b, true);
    case NODE_SHIFT_RIGHT: return shift(a, b, false);
    case NODE_ADD: return (int64_t)((uint64_t)a + (uint64_t)b);
    case NODE_SUBTRACT: return (int64_t)((uint64_t)a - (uint64_t)b);
    case NODE_MULTIPLY: return (int64_t)((uint64_t)a * (uint64_t)b);
    default: return divide(evaluation, a, b, kind == NODE_REMAINDER);
    }
}

bool place_check(const Machine *machine, Place place, Fault *fault)
{
    const char *name = bank_name(place.bank);
    if (place_exists(machine->model, place))
        return true;
    if (machine->model == MODEL_BARE)
        return FAIL(fault, "the bare machine has no %s, only ram", name);
    Place first = place_in(place.bank, 0);
    Place last = place_in(place.bank, UINT16_MAX);
    while (first.address < last.address && !place_exists(machine->model, first))
        first.address++;
    while (first.address < last.address && !place_exists(machine->model, last))
        last.address--;
    if (first.address == last.address)
        return FAIL(fault, "this machine has no auxiliary memory, and so no %s", name);
    return FAIL(fault, "%s has no $%04X: it goes from $%04X to $%04X", name, place.address,
                first.address, last.address);
}

/* A bank that only a symbol brought is dropped where the sum leaves it. */
static Place place_of(const Evaluation *evaluation, const ExpressionNode *node, int64_t value)
{
    Place place = {(uint16_t)value, node->bank, node->overlay};
    return node->overlay || node->bank >= BANK_FIRMWARE
               ? place_plus(evaluation->machine->model, place, 0)
               : place;
}

static uint8_t byte_at(Evaluation *evaluation, const ExpressionNode *node, int64_t address)
{
    if (node->bank == BANK_MAPPED)
        return machine_peek(evaluation->machine, (uint16_t)address);
    Place place = place_of(evaluation, node, address);
    if (place_check(evaluation->machine, place, evaluation->fault))
        return machine_peek_place(evaluation->machine, place);
    evaluation->failed = true;
    return 0;
}

static const CVariable *c_variable_of(const Evaluation *evaluation, const ExpressionNode *node)
{
    return &evaluation->debugger->sources->c.variables.items[node->value];
}

static int64_t evaluate_c(Evaluation *evaluation, const ExpressionNode *node)
{
    CValue value = c_value_now(evaluation->debugger, c_variable_of(evaluation, node));
    if (node->kind == NODE_C_ADDRESS && value.has_address)
        return value.address;
    evaluation->failed |= !c_value_check(&value, evaluation->fault);
    return value.number;
}

/* A C variable's sign may not be known, so -1 and FFFF both equal one of two bytes, all ones. */
static int64_t as_compared(const Evaluation *evaluation, const ExpressionNode *other, int64_t value)
{
    if (other->kind != NODE_C_VALUE)
        return value;
    const CVariable *variable = c_variable_of(evaluation, other);
    int64_t range = c_is_scalar(variable) ? INT64_C(1) << (8 * variable->size) : 0;
    return value >= -range / 2 && value < range ? c_number_of(variable, (uint32_t)value) : value;
}

static int64_t operate(Evaluation *evaluation, const ExpressionNode *node);

/* Apart from the operators, so that a leaf costs a hot breakpoint no call. */
static inline int64_t evaluate(Evaluation *evaluation, size_t index)
{
    const ExpressionNode *node = &evaluation->nodes[index];
    if (node->kind == NODE_NUMBER)
        return node->value;
    if (node->kind == NODE_VARIABLE)
        return variable_value((Variable)node->value, evaluation->machine);
    if (node->kind == NODE_ELAPSED)
        return evaluation->machine->signals.elapsed;
    return operate(evaluation, node);
}

static int64_t evaluate_element(Evaluation *evaluation, const ExpressionNode *node)
{
    CValue whole = c_value_now(evaluation->debugger,
                               c_variable_of(evaluation, &evaluation->nodes[node->operands[0]]));
    /* A rebuild may have made it something else. */
    if (!c_value_check(&whole, evaluation->fault) ||
        !c_check_has_elements(whole.variable, evaluation->fault)) {
        evaluation->failed = true;
        return 0;
    }
    CValue element =
        c_element_of(evaluation->debugger, &whole, evaluate(evaluation, node->operands[1]));
    return node->value ? element.address : element.number;
}

static int64_t operate(Evaluation *evaluation, const ExpressionNode *node)
{
    if (node->kind == NODE_C_ELEMENT)
        return evaluate_element(evaluation, node);
    if (node->kind == NODE_C_VALUE || node->kind == NODE_C_ADDRESS)
        return evaluate_c(evaluation, node);
    int64_t first = evaluate(evaluation, node->operands[0]);
    const ExpressionNode *inner = &evaluation->nodes[node->operands[0]];
    switch (node->kind) {
    case NODE_FLAG: return (evaluation->machine->state.cpu.p & first) != 0;
    case NODE_BYTE: return byte_at(evaluation, inner, first);
    case NODE_WORD:
        return byte_at(evaluation, inner, first) | byte_at(evaluation, inner, (uint16_t)first + 1)
                                                       << 8;
    case NODE_EQUAL:
    case NODE_UNEQUAL: {
        int64_t second = evaluate(evaluation, node->operands[1]);
        bool same =
            first == second ||
            (evaluation->debugger &&
             (first == as_compared(evaluation, inner, second) ||
              second == as_compared(evaluation, &evaluation->nodes[node->operands[1]], first)));
        return same == (node->kind == NODE_EQUAL);
    }
    case NODE_NEGATE: return (int64_t)(0 - (uint64_t)first);
    case NODE_NOT: return !first;
    case NODE_COMPLEMENT: return ~first;
    case NODE_CHOICE: return evaluate(evaluation, node->operands[first ? 1 : 2]);
    case NODE_LOGICAL_OR: return first || evaluate(evaluation, node->operands[1]);
    case NODE_LOGICAL_AND: return first && evaluate(evaluation, node->operands[1]);
    default: return combine(evaluation, node->kind, first, evaluate(evaluation, node->operands[1]));
    }
}

bool expression_evaluate(const Expression *expression, const Machine *machine, int64_t *value,
                         Fault *fault)
{
    Evaluation evaluation = {expression->nodes, machine, fault, false, expression->debugger};
    *value = evaluate(&evaluation, expression->count - 1);
    return !evaluation.failed;
}

bool expression_evaluate_place(const Expression *expression, const Machine *machine, Place *place,
                               Fault *fault)
{
    int64_t value = 0;
    if (!expression_evaluate(expression, machine, &value, fault))
        return false;
    if (value < 0 || value > UINT16_MAX)
        return FAIL(fault, "$%" PRIX64 " is not an address: they go from 0 to FFFF",
                    (uint64_t)value);
    *place = place_of(&(Evaluation){.machine = machine}, &expression->nodes[expression->count - 1],
                      value);
    return place_check(machine, *place, fault);
}

bool expression_sides(const Expression *expression, const Machine *machine, int64_t sides[2])
{
    Fault ignored;
    Evaluation evaluation = {expression->nodes, machine, &ignored, false, expression->debugger};
    const ExpressionNode *node = &expression->nodes[expression->count - 1];
    while (node->kind == NODE_LOGICAL_AND)
        node = &expression->nodes[node->operands[evaluate(&evaluation, node->operands[0]) != 0]];
    if (node->kind < NODE_EQUAL || node->kind > NODE_AT_LEAST)
        return false;
    for (int i = 0; i < 2; i++)
        sides[i] = evaluate(&evaluation, node->operands[i]);
    return true;
}

bool expression_is_test(const Expression *expression)
{
    NodeKind kind = expression->nodes[expression->count - 1].kind;
    return kind == NODE_FLAG || kind == NODE_NOT || kind == NODE_LOGICAL_OR ||
           kind == NODE_LOGICAL_AND || (kind >= NODE_EQUAL && kind <= NODE_AT_LEAST);
}

bool expression_is_constant(const Expression *expression)
{
    for (size_t i = 0; i < expression->count; i++)
        if (expression->nodes[i].kind >= NODE_VARIABLE && expression->nodes[i].kind <= NODE_WORD)
            return false;
    return true;
}
