/* C variables in an expression: NAME, &NAME, NAME[INDEX] and *NAME. */
#include "debug/expression/parser.h"

#include "base/scan.h"
#include "debug/c/values.h"
#include "debug/expression/machine_values.h"
#include "symbols/sources.h"

/* Fails at a member after the name. In a place, a dot starts a range. */
static bool check_whole_variable(const Parser *parser, size_t length)
{
    const char *after = parser->cursor + length;
    bool is_member = *after == '.' && !parser->rules->is_place;
    if (!is_member && !starts_with(after, "->"))
        return true;
    Text base;
    text_set(&base, "%s%.*s", is_member ? "&" : "", (int)length, parser->cursor);
    return FAIL_AT(parser->fault, after,
                   "cc65 records no types, so count in bytes: [%s+2] is a char, word(%s+2) an int",
                   base.chars, base.chars);
}

static int add_c_variable(Parser *parser, NodeKind kind, const CVariable *variable)
{
    const Debugger *debugger = parser->rules->c_scope.debugger;
    parser->expression->debugger = debugger;
    return parser_add_leaf(parser, kind, variable - debugger->sources->c.variables.items);
}

/* After the name: "[INDEX]", or nothing if a star came before it. */
static int parse_c_element(Parser *parser, const CVariable *variable, bool as_address)
{
    if (!c_check_has_elements(variable, parser->fault)) {
        parser->fault->at = parser->cursor;
        return FAILED;
    }
    int whole = add_c_variable(parser, NODE_C_VALUE, variable);
    parser->open_subscripts++;
    int index = scan_char(&parser->cursor, '[') ? parse_enclosed(parser, ']')
                                                : parser_add_leaf(parser, NODE_NUMBER, 0);
    parser->open_subscripts--;
    int node = parser_add_operation(parser, NODE_C_ELEMENT, whole, index, 0);
    if (node != FAILED)
        parser->expression->nodes[node].value = as_address;
    return node;
}

int parse_c_variable(Parser *parser, const CName *name, bool as_address)
{
    const CScope *scope = &parser->rules->c_scope;
    if (!c_name_check(scope, parser->cursor, name, parser->fault) || !name->variable ||
        !check_whole_variable(parser, name->length))
        return FAILED;
    Text *taken = parser->rules->taken;
    bool is_register = variable_find(parser->cursor, name->length) != VARIABLE_COUNT;
    if (taken && (is_register || is_hex_word(parser->cursor, name->length)))
        text_add(taken, "%s%s is the C variable%s", taken->length ? "; " : "", name->variable->name,
                 is_register ? "; the register is in capitals" : "");
    parser->cursor += name->length;
    if (*parser->cursor == '[')
        return parse_c_element(parser, name->variable, as_address);
    if (as_address && name->variable->storage == C_STATIC)
        return parser_add_leaf(parser, NODE_NUMBER, name->variable->address);
    return add_c_variable(parser, as_address ? NODE_C_ADDRESS : NODE_C_VALUE, name->variable);
}

int parse_pointed_to(Parser *parser)
{
    const CScope *scope = &parser->rules->c_scope;
    const char *star = parser->cursor - 1;
    CName name = c_name_at(scope, parser->cursor);
    if (!name.variable || parser->cursor[name.length] == '[') {
        parser->cursor = star;
        return parser_refuse(parser, "a value is missing");
    }
    if (!c_name_check(scope, parser->cursor, &name, parser->fault) ||
        !check_whole_variable(parser, name.length))
        return FAILED;
    parser->cursor += name.length;
    return parse_c_element(parser, name.variable, parser->rules->is_place && star == parser->start);
}
