#include "debug/expression/inputs.h"

#include "debug/expression/machine_values.h"
#include "debug/expression/nodes.h"

/* A number, or a sum of them. */
static bool constant_at(const ExpressionNode *nodes, size_t index, uint64_t *value)
{
    const ExpressionNode *node = &nodes[index];
    uint64_t more = 0;
    *value = (uint64_t)node->value;
    bool is_constant = node->kind == NODE_NUMBER ||
                       (node->kind == NODE_ADD && constant_at(nodes, node->operands[0], value) &&
                        constant_at(nodes, node->operands[1], &more));
    *value += more;
    return is_constant;
}

static bool is_cycles(const ExpressionNode *node)
{
    return node->kind == NODE_VARIABLE && node->value == VARIABLE_CYCLES;
}

bool expression_inputs(const Expression *expression, const Machine *machine,
                       ExpressionInputs *inputs)
{
    const ExpressionNode *nodes = expression->nodes;
    *inputs = (ExpressionInputs){0};
    int uses_of_cycles = 0;
    int comparisons = 0;
    for (const ExpressionNode *node = nodes; node < nodes + expression->count; node++) {
        uint64_t address = 0;
        if (node->kind == NODE_BYTE || node->kind == NODE_WORD) {
            /* With a second 64K, a switch changes what is read without any store. */
            if (!constant_at(nodes, node->operands[0], &address) || address >= IO_START - 1 ||
                machine_ram_size(machine) > MEMORY_SIZE)
                return false;
            inputs->addresses[inputs->address_count++] = (uint16_t)address;
            inputs->addresses[inputs->address_count++] =
                (uint16_t)(address + (node->kind == NODE_WORD));
        } else if (node->kind >= NODE_EQUAL && node->kind <= NODE_AT_LEAST) {
            for (int side = 0; side < 2; side++)
                comparisons += is_cycles(&nodes[node->operands[side]]) &&
                               constant_at(nodes, node->operands[!side], &inputs->cycles);
        } else if (is_cycles(node)) {
            uses_of_cycles++;
        } else if (node->kind != NODE_NUMBER &&
                   (node->kind < NODE_NEGATE || node->kind > NODE_REMAINDER)) {
            return false;
        }
    }
    return uses_of_cycles == comparisons && comparisons <= 1;
}
