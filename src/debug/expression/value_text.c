#include "debug/expression/value_text.h"

#include "base/scan.h"
#include "debug/basic/basic_expression.h"
#include "debug/expression/nodes.h"
#include "symbols/sources.h"

#include <inttypes.h>

static void add_number(const Debugger *debugger, int64_t value, Text *text)
{
    uint64_t bits = (uint64_t)value;
    text_add(text, "$%0*" PRIX64 "  #%" PRId64, bits > 0xFF ? 4 : 2, bits, value);
    if (bits >= 0x8000 && bits <= 0xFFFF)
        text_add(text, "  #%d", (int16_t)bits);
    if (bits <= 0xFFFF) {
        text_add(text, "  %%");
        text_add_bits(text, bits, bits > 0xFF ? 16 : 8);
    }
    int character = (int)(bits & 0x7F);
    if (bits <= 0xFF && character >= ' ' && character <= '~')
        text_add(text, "  '%c'%s", character, bits > 0x7F ? "+$80" : "");
    const Symbol *symbol =
        bits > 0xFF && bits <= 0xFFFF ? symbols_at(debugger->symbols, (uint16_t)bits) : NULL;
    if (symbol)
        text_add(text, "  %s", symbol->name);
}

/* The bytes that C would keep a negative value in: a variable's own, else an int's or a long's. */
static unsigned c_size_of(const Expression *expression, int64_t value)
{
    const ExpressionNode *root = &expression->nodes[expression->count - 1];
    if (root->kind == NODE_C_VALUE)
        return expression->debugger->sources->c.variables.items[root->value].size;
    if (root->kind == NODE_C_ELEMENT)
        return expression->debugger->sources->c.variables
            .items[expression->nodes[root->operands[0]].value]
            .element.size;
    return value >= INT16_MIN ? sizeof(int16_t) : sizeof(int32_t);
}

static void add_negative(int64_t value, unsigned size, Text *text)
{
    uint64_t bits = (uint64_t)value & ((UINT64_C(1) << (8 * size)) - 1);
    text_add(text, "$%" PRIX64 "  #%" PRId64, bits, value);
    if (size <= sizeof(int16_t)) {
        text_add(text, "  %%");
        text_add_bits(text, bits, 8 * (int)size);
    }
}

static bool read_basic(const ReadContext *context, const char **cursor, const char *enders,
                       Text *text)
{
    const char *at = *cursor;
    *cursor += basic_expression_length(at, enders);
    Text expression;
    text_set(&expression, "%.*s", (int)(*cursor - at), at);
    if (text ? basic_evaluate(context->debugger, expression.chars, text, context->fault)
             : basic_check(context->debugger, expression.chars, context->fault))
        return true;
    context->fault->at = at;
    return false;
}

bool value_read(const ReadContext *context, const char **cursor, const char *enders, Text *text)
{
    if (scan_char(cursor, ']'))
        return read_basic(context, cursor, enders, text);
    Expression expression;
    int64_t value = 0;
    if (!expression_read(context, cursor, false, &expression) ||
        (text &&
         !expression_evaluate(&expression, context->debugger->machine, &value, context->fault)))
        return false;
    if (text && expression.debugger && value < 0 && value >= INT32_MIN)
        add_negative(value, c_size_of(&expression, value), text);
    else if (text)
        add_number(context->debugger, value, text);
    return true;
}

bool value_add(const Debugger *debugger, const char **cursor, const char *enders, Text *text)
{
    Fault fault;
    const char *start = *cursor;
    if (value_read(&(ReadContext){.debugger = debugger, .fault = &fault}, cursor, enders, text))
        return true;
    *cursor = start + basic_expression_length(start, enders);
    text_add(text, "(%s)", fault.message);
    return false;
}
