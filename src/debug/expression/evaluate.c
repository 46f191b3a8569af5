#include "debug/expression/expression.h"

#include "debug/expression/machine_values.h"
#include "debug/expression/nodes.h"

typedef struct {
    const ExpressionNode *nodes;
    const Machine *machine;
    bool divided_by_zero;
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
        evaluation->divided_by_zero = true;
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
    case NODE_EQUAL: return a == b;
    case NODE_UNEQUAL: return a != b;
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

static int64_t operate(Evaluation *evaluation, const ExpressionNode *node);

/* Apart from the operators, so that a leaf costs a hot breakpoint no call. */
static inline int64_t evaluate(Evaluation *evaluation, size_t index)
{
    const ExpressionNode *node = &evaluation->nodes[index];
    if (node->kind == NODE_NUMBER)
        return node->value;
    if (node->kind == NODE_VARIABLE)
        return variable_value((Variable)node->value, evaluation->machine);

    return operate(evaluation, node);
}

static int64_t operate(Evaluation *evaluation, const ExpressionNode *node)
{
    int64_t first = evaluate(evaluation, node->operands[0]);
    switch (node->kind) {
    case NODE_BYTE: return machine_peek(evaluation->machine, (uint16_t)first);
    case NODE_WORD: return machine_peek_word(evaluation->machine, (uint16_t)first);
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
    Evaluation evaluation = {expression->nodes, machine, false};
    *value = evaluate(&evaluation, expression->count - 1);
    return !evaluation.divided_by_zero || FAIL(fault, "division by zero");
}
