#include "debug/expression/expression.h"

#include "base/scan.h"
#include "debug/expression/machine_values.h"
#include "debug/expression/parser.h"
#include "symbols/ambiguity.h"
#include "symbols/sources.h"

#include <ctype.h>
#include <string.h>

enum { MAX_DEPTH = 64 };

typedef struct {
    char text[3];
    int precedence;
    NodeKind kind;
} Operator;

/* Each stands before any shorter one that it begins with. */
static const Operator operators[] = {
    {"||", 1, NODE_LOGICAL_OR}, {"&&", 2, NODE_LOGICAL_AND}, {"|", 3, NODE_OR},
    {"^", 4, NODE_XOR},         {"&", 5, NODE_AND},          {"==", 6, NODE_EQUAL},
    {"!=", 6, NODE_UNEQUAL},    {"<<", 8, NODE_SHIFT_LEFT},  {">>", 8, NODE_SHIFT_RIGHT},
    {"<=", 7, NODE_AT_MOST},    {">=", 7, NODE_AT_LEAST},    {"<", 7, NODE_LESS},
    {">", 7, NODE_GREATER},     {"+", 9, NODE_ADD},          {"-", 9, NODE_SUBTRACT},
    {"*", 10, NODE_MULTIPLY},   {"/", 10, NODE_DIVIDE},      {"%", 10, NODE_REMAINDER},
};

static int parse_choice(Parser *parser);

int parser_refuse(Parser *parser, const char *message)
{
    fault_set(parser->fault, parser->cursor, "%s", message);
    return FAILED;
}

static int add_node(Parser *parser, ExpressionNode node)
{
    Expression *expression = parser->expression;
    if (expression->count == MAX_EXPRESSION_NODES)
        return parser_refuse(parser, "the expression is too long");
    expression->nodes[expression->count] = node;
    return (int)expression->count++;
}

int parser_add_leaf(Parser *parser, NodeKind kind, int64_t value)
{
    return add_node(parser, (ExpressionNode){.kind = kind, .value = value});
}

int parser_add_operation(Parser *parser, NodeKind kind, int first, int second, int third)
{
    if (first == FAILED || second == FAILED || third == FAILED)
        return FAILED;
    ExpressionNode node = {kind, {(uint8_t)first, (uint8_t)second, (uint8_t)third}, 0, 0, 0};
    /* A place and a number make a place in the same bank. */
    const ExpressionNode *left = &parser->expression->nodes[first];
    const ExpressionNode *right = &parser->expression->nodes[second];
    bool right_is_place = right->bank || right->overlay;
    if (kind == NODE_ADD || (kind == NODE_SUBTRACT && !right_is_place)) {
        const ExpressionNode *place =
            right_is_place && !left->bank && !left->overlay ? right : left;
        node.bank = place->bank;
        node.overlay = place->overlay;
    }
    return add_node(parser, node);
}

static int parse_number(Parser *parser, unsigned base, const char *kind)
{
    uint64_t value = 0;
    const char *at = parser->cursor;
    if (scan_number(&parser->cursor, base, &value))
        return parser_add_leaf(parser, NODE_NUMBER, (int64_t)value);
    int length = (int)name_length(at);
    if (length == 0)
        fault_set(parser->fault, at, "a %s number is missing", kind);
    else
        fault_set(parser->fault, at, "%.*s is not a %s number of at most 64 bits", length, at,
                  kind);
    return FAILED;
}

int parse_enclosed(Parser *parser, char closing)
{
    int inner = parse_choice(parser);
    if (inner == FAILED || scan_char(&parser->cursor, closing))
        return inner;
    fault_set(parser->fault, parser->cursor, "a %c is missing", closing);
    return FAILED;
}

static int parse_character(Parser *parser)
{
    const char *text = parser->cursor;
    if (text[0] < ' ' || text[0] > '~' || text[1] != '\'')
        return parser_refuse(parser, "a character is written as 'A'");
    parser->cursor += 2;
    return parser_add_leaf(parser, NODE_NUMBER, text[0]);
}

static void note_taken(Parser *parser, size_t length, const Symbol *symbol)
{
    Text *taken = parser->rules->taken;
    const Symbols *symbols = parser->rules->symbols;
    size_t hidden_length = 0;
    const Symbol *hidden = taken && symbol && symbol->package == PACKAGE_USER
                               ? symbols_find_longest_in(symbols, symbols->mapped & ~PACKAGE_USER,
                                                         parser->cursor, &hidden_length)
                               : NULL;
    bool hides = symbol && hidden && hidden->about && hidden_length == length &&
                 hidden->address != symbol->address && strcmp(hidden->name, symbol->name) != 0 &&
                 strncmp(hidden->name, parser->cursor, length) == 0;
    if (hides)
        text_add(taken, "%s%s is your %s; the firmware's is rom:%s", taken->length ? "; " : "",
                 hidden->name, symbol->name, hidden->name);
    if (!taken || hides || !is_hex_word(parser->cursor, length))
        return;
    text_add(taken, "%s%.*s is ", taken->length ? "; " : "", (int)length, parser->cursor);
    if (symbol)
        text_add(taken, "the symbol at $%04X", symbol->address);
    else
        text_add(taken, "the register");
}

/* The text for a warning, or NULL if none is wanted or there is one already. */
static Text *warning(const Parser *parser)
{
    Text *text = parser->rules->warning;
    return text && text->length == 0 ? text : NULL;
}

static int add_symbol(Parser *parser, const Symbol *symbol)
{
    symbol = symbols_choose(parser->rules->symbols, symbol, parser->fault);
    if (!symbol)
        return FAILED;
    Place place = symbols_place_of(parser->rules->symbols, symbol);
    return add_node(parser,
                    (ExpressionNode){NODE_NUMBER, {0}, place.bank, place.overlay, place.address});
}

/* Another function's acc is not to be read as $0ACC. */
static bool is_local_elsewhere(const Parser *parser, size_t length)
{
    const Debugger *debugger = parser->rules->c_scope.debugger;
    return debugger && c_local_named(debugger, parser->cursor, length);
}

static void note_register(Parser *parser, size_t length)
{
    Text *taken = parser->rules->taken;
    const Debugger *debugger = parser->rules->c_scope.debugger;
    if (!taken || !islower((unsigned char)*parser->cursor) || !is_local_elsewhere(parser, length)) {
        note_taken(parser, length, NULL);
        return;
    }
    text_add(taken, "%s%.*s is the register; the C variable, out of scope, is ",
             taken->length ? "; " : "", (int)length, parser->cursor);
    c_add_full_name(debugger, c_local_named(debugger, parser->cursor, length), taken);
}

static int refuse_name(Parser *parser, size_t length)
{
    const char *word = parser->cursor;
    if (*word == ']' && word == parser->start && parser->rules->is_place)
        return parser_refuse(parser,
                             "BASIC cannot give an address here; to find what last changed a "
                             "variable, use /watch ]NAME and then /reverse");
    if (length == 0)
        return parser_refuse(parser, "a value is missing");
    if (symbols_has_hidden(parser->rules->symbols, word, length))
        fault_set(
            parser->fault, word,
            "%.*s is not a symbol here: its ROM is absent, or switched out by the language card",
            (int)length, word);
    else if (length == 1 && flag_named(*word) && !parser->rules->hex_first)
        fault_set(parser->fault, word,
                  "%c is not a symbol, a register or a hex number; the flag is flag(%c)", *word,
                  *word);
    else
        fault_set(parser->fault, word, "%.*s is not a symbol%s or a hex number", (int)length, word,
                  parser->rules->hex_first ? "" : ", a register");
    return FAILED;
}

/* After "sym(". */
static int parse_symbol(Parser *parser)
{
    size_t length = 0;
    scan_blanks(&parser->cursor);
    CName name = c_name_at(&parser->rules->c_scope, parser->cursor);
    if (name.variable) {
        int node = parse_c_variable(parser, &name, parser->rules->is_place && parser->depth == 1);
        return node == FAILED || scan_char(&parser->cursor, ')')
                   ? node
                   : parser_refuse(parser, "a ) is missing");
    }
    const Symbol *symbol =
        symbols_find_longest_in(parser->rules->symbols, parser->packages, parser->cursor, &length);
    if (!symbol) {
        fault_set(parser->fault, parser->cursor, "there is no symbol %.*s",
                  (int)name_length(parser->cursor), parser->cursor);
        return FAILED;
    }
    parser->cursor += length;
    return scan_char(&parser->cursor, ')') ? add_symbol(parser, symbol)
                                           : parser_refuse(parser, "a ) is missing");
}

/* After "flag(". */
static int parse_flag(Parser *parser)
{
    uint8_t flag = 0;
    if (!scan_flag(&parser->cursor, &flag, parser->fault))
        return FAILED;
    return parser_add_operation(parser, NODE_FLAG, parser_add_leaf(parser, NODE_NUMBER, flag), 0,
                                0);
}

static int parse_operand(Parser *parser);

/* The bank that "NAME:" at the cursor stands for. Within a ?: it may be a symbol instead. */
static Bank bank_prefix(const Parser *parser, size_t length)
{
    const char *word = parser->cursor;
    if (word[length] != ':' || word[length + 1] == ':' ||
        (parser->open_choices > 0 && symbols_find(parser->rules->symbols, word, length)))
        return BANK_MAPPED;
    return bank_named(word, length);
}

static int parse_in_bank(Parser *parser, Bank bank)
{
    unsigned packages = parser->packages;
    if (bank == BANK_ROM) {
        parser->packages |= parser->rules->symbols->firmware->packages;
        size_t length = 0;
        if (symbols_find_longest_in(parser->rules->symbols, parser->packages & ~PACKAGE_USER,
                                    parser->cursor, &length) &&
            length >= name_length(parser->cursor))
            parser->packages &= ~PACKAGE_USER;
    }
    int index = parse_operand(parser);
    parser->packages = packages;
    if (index == FAILED)
        return FAILED;
    ExpressionNode *node = &parser->expression->nodes[index];
    /* A label in one of the firmware's banks says more than rom: does. */
    if (bank != BANK_ROM || node->bank < BANK_FIRMWARE)
        node->bank = bank;
    node->overlay = 0;
    return index;
}

static int parse_word(Parser *parser)
{
    const char *word = parser->cursor;
    size_t length = name_length(word);
    bool is_hex = is_hex_word(word, length);
    if (word[0] == '0' && (word[1] | 0x20) == 'x') {
        parser->cursor += 2;
        return parse_number(parser, 16, "hex");
    }
    if (isdigit((unsigned char)word[0]) && parser->open_subscripts > 0)
        return parse_number(parser, 10, "decimal");
    if (isdigit((unsigned char)word[0]) || (is_hex && parser->rules->hex_first))
        return parse_number(parser, 16, "hex");

    const char *after = word + length;
    if (scan_char(&after, '(')) {
        parser->cursor = after;
        if (same_word(word, length, "word"))
            return parser_add_operation(parser, NODE_WORD, parse_enclosed(parser, ')'), 0, 0);
        if (same_word(word, length, "flag"))
            return parse_flag(parser);
        if (same_word(word, length, "sym"))
            return parse_symbol(parser);
        parser->cursor = word;
    }
    Bank bank = bank_prefix(parser, length);
    if (bank != BANK_MAPPED) {
        parser->cursor += length + 1;
        return parse_in_bank(parser, bank);
    }
    size_t symbol_length = 0;
    const Symbol *symbol =
        symbols_find_longest_in(parser->rules->symbols, parser->packages, word, &symbol_length);
    Variable variable = parser->rules->hex_first ? VARIABLE_COUNT : variable_find(word, length);
    CName name = c_name_at(&parser->rules->c_scope, word);
    if (name.variable && (variable == VARIABLE_COUNT || islower((unsigned char)*word)))
        return parse_c_variable(parser, &name, parser->rules->is_place && word == parser->start);
    if (variable != VARIABLE_COUNT && symbol_length <= length) {
        note_register(parser, length);
        if (symbol && symbol->package == PACKAGE_USER && warning(parser))
            text_add(warning(parser),
                     "%.*s is taken as the register; your symbol of that name is sym(%s)",
                     (int)length, word, symbol->name);
        parser->cursor += length;
        return parser_add_leaf(parser, NODE_VARIABLE, variable);
    }
    if (!(symbol && symbol->package == PACKAGE_USER) && is_local_elsewhere(parser, length))
        return parse_c_variable(parser, &name, false);
    if (symbol) {
        note_taken(parser, symbol_length, symbol);
        parser->cursor += symbol_length;
        return add_symbol(parser, symbol);
    }
    /* Unlike a register's name, this one gives way to a symbol. */
    if (same_word(word, length, "elapsed") && !parser->rules->hex_first) {
        parser->cursor += length;
        return parser_add_leaf(parser, NODE_ELAPSED, 0);
    }
    if (!is_hex)
        return refuse_name(parser, length);
    int letter = toupper((unsigned char)*word);
    if (parser->rules->is_condition && length == 1 && flag_named(*word) && warning(parser))
        text_add(warning(parser), "%c is the number $0%c here; the flag is flag(%c)", letter,
                 letter, letter);
    return parse_number(parser, 16, "hex");
}

static int parse_prefixed(Parser *parser)
{
    char first = scan_blanks(&parser->cursor);
    parser->cursor++;
    switch (first) {
    case '$': return parse_number(parser, 16, "hex");
    case '#':
        if (scan_char(&parser->cursor, '-'))
            return parser_add_operation(parser, NODE_NEGATE, parse_number(parser, 10, "decimal"), 0,
                                        0);
        return parse_number(parser, 10, "decimal");
    case '%': return parse_number(parser, 2, "binary");
    case '\'': return parse_character(parser);
    case '(': return parse_enclosed(parser, ')');
    case '[': return parser_add_operation(parser, NODE_BYTE, parse_enclosed(parser, ']'), 0, 0);
    case '+': return parse_operand(parser);
    case '&': {
        CName name = c_name_at(&parser->rules->c_scope, parser->cursor);
        if (name.variable)
            return parse_c_variable(parser, &name, true);
        parser->cursor--;
        return parser_refuse(parser, "a value is missing");
    }
    case '*': return parse_pointed_to(parser);
    case '-': return parser_add_operation(parser, NODE_NEGATE, parse_operand(parser), 0, 0);
    case '!': return parser_add_operation(parser, NODE_NOT, parse_operand(parser), 0, 0);
    case '~': return parser_add_operation(parser, NODE_COMPLEMENT, parse_operand(parser), 0, 0);
    default: parser->cursor--; return parse_word(parser);
    }
}

static int nested(Parser *parser, int (*parse)(Parser *))
{
    if (parser->depth == MAX_DEPTH)
        return parser_refuse(parser, "the expression is nested too deeply");
    parser->depth++;
    int node = parse(parser);
    parser->depth--;
    return node;
}

static int parse_operand(Parser *parser)
{
    return nested(parser, parse_prefixed);
}

static const Operator *take_operator(Parser *parser, int least_precedence)
{
    const char *at = parser->cursor;
    scan_blanks(&at);
    for (const Operator *sign = operators; sign < operators + COUNT_OF(operators); sign++) {
        if (strncmp(at, sign->text, strlen(sign->text)) != 0)
            continue;
        if (sign->precedence < least_precedence)
            return NULL;
        parser->cursor = at + strlen(sign->text);
        return sign;
    }
    return NULL;
}

static int parse_binary(Parser *parser, int least_precedence)
{
    int left = parse_operand(parser);
    for (const Operator *sign; left != FAILED && (sign = take_operator(parser, least_precedence));)
        left = parser_add_operation(parser, sign->kind, left,
                                    parse_binary(parser, sign->precedence + 1), 0);
    return left;
}

static int parse_choice(Parser *parser)
{
    int test = parse_binary(parser, 1);
    const char *after = parser->cursor;
    if (test == FAILED || !scan_char(&after, '?'))
        return test;
    parser->cursor = after;
    parser->open_choices++;
    int if_true = nested(parser, parse_choice);
    parser->open_choices--;
    if (if_true == FAILED)
        return FAILED;
    if (!scan_char(&parser->cursor, ':'))
        return parser_refuse(parser, "a : is missing");
    return parser_add_operation(parser, NODE_CHOICE, test, if_true, nested(parser, parse_choice));
}

bool expression_parse(Expression *expression, const char **cursor, const ExpressionRules *rules,
                      Fault *fault)
{
    Parser parser = {expression, rules, *cursor, fault, 0, 0, rules->symbols->mapped, *cursor, 0};
    scan_blanks(&parser.start);
    expression->count = 0;
    expression->debugger = NULL;
    if (parse_choice(&parser) == FAILED)
        return false;
    *cursor = parser.cursor;
    return true;
}
