#include "debug/location.h"

#include "base/scan.h"
#include "debug/expression/machine_values.h"
#include "debug/expression/nodes.h"
#include "symbols/sources.h"

#include <ctype.h>
#include <string.h>

static ExpressionRules rules_of(const ReadContext *context)
{
    const uint16_t *address = context->c_address;
    return (ExpressionRules){
        .symbols = context->debugger->symbols,
        .taken = context->taken,
        .warning = context->warning,
        .c_scope = {context->debugger, address != NULL, address ? *address : 0}};
}

bool expression_read(const ReadContext *context, const char **cursor, bool is_condition,
                     Expression *expression)
{
    ExpressionRules rules = rules_of(context);
    rules.is_condition = is_condition;
    return expression_parse(expression, cursor, &rules, context->fault);
}

/* A byte's worth of register, or a comparison, gives an address that is rarely the one meant. */
static void warn_of_place(const Expression *expression, const char *text, int length, Place place,
                          Text *warning)
{
    const ExpressionNode *root = &expression->nodes[expression->count - 1];
    if (expression_is_test(expression)) {
        text_add(warning,
                 "%.*s is a condition, so as an address it is $%04X; to run until it holds, use "
                 "/until if %.*s",
                 length, text, place.address, length, text);
    } else if (root->kind == NODE_VARIABLE && root->value <= VARIABLE_S &&
               root->bank == BANK_MAPPED) {
        const char *name = variable_names[root->value];
        text_add(warning,
                 "%s is the register, so this is address $%04X; to run until it changes, use "
                 "/until if %s!=$%02X",
                 name, place.address, name, place.address);
    }
}

bool place_read(const ReadContext *context, const char **cursor, Place *place)
{
    if (!scan_blanks(cursor))
        return FAIL_AT(context->fault, *cursor, "an address is missing");
    const char *at = *cursor;
    Expression expression;
    ExpressionRules rules = rules_of(context);
    rules.is_place = !context->is_in_brackets;
    if (!expression_parse(&expression, cursor, &rules, context->fault))
        return false;
    if (!expression_evaluate_place(&expression, context->debugger->machine, place,
                                   context->fault)) {
        context->fault->at = at;
        return false;
    }
    if (context->warning && context->warning->length == 0)
        warn_of_place(&expression, at, (int)(*cursor - at), *place, context->warning);
    return true;
}

bool range_read(const ReadContext *context, const char **cursor, Range *range)
{
    if (!scan_blanks(cursor))
        return FAIL_AT(context->fault, *cursor, "a range is missing, such as 300.3FF");
    const char *at = *cursor;
    Place first;
    if (!place_read(context, cursor, &first))
        return false;
    Place last = first;
    if (scan_char(cursor, '.') && !place_read(context, cursor, &last))
        return false;
    *range = (Range){first.address, last.address, first.bank ? first.bank : last.bank};
    if (range->first > range->last)
        return FAIL_AT(context->fault, at, "the range runs backwards, from $%04X to $%04X",
                       range->first, range->last);
    if (last.bank && last.bank != range->bank)
        return FAIL_AT(context->fault, at, "a range lies in one bank, not in %s and %s",
                       bank_name(first.bank), bank_name(last.bank));
    const Machine *machine = context->debugger->machine;
    if (range->bank >= BANK_FIRMWARE &&
        !(is_expansion_address(range->first) && is_expansion_address(range->last)))
        range->bank = BANK_MAPPED;
    bool exists = place_check(machine, place_in(range->bank, range->first), context->fault) &&
                  place_check(machine, place_in(range->bank, range->last), context->fault);
    if (!exists)
        context->fault->at = at;
    return exists;
}

/* The colon of FILE:LINE, or NULL. Those of a ?: or of scope::name do not count. */
static const char *find_line_colon(const char *text)
{
    const char *end = text[0] == '"' && strchr(text + 1, '"') ? strchr(text + 1, '"') : text;
    end += word_length(end);
    const char *colon = end;
    while (colon > text && isdigit((unsigned char)colon[-1]))
        colon--;
    bool is_line = colon < end && colon > text + 1 && colon[-1] == ':' &&
                   bank_named(text, (size_t)(colon - 1 - text)) == BANK_MAPPED &&
                   !memchr(text, '?', (size_t)(end - text));
    return is_line ? colon - 1 : NULL;
}

bool location_read(const ReadContext *context, const char **cursor, Location *location)
{
    scan_blanks(cursor);
    const char *at = *cursor;
    const char *colon = find_line_colon(at);
    *location = (Location){0};
    if (!colon)
        return place_read(context, cursor, &location->place);
    int quotes = *at == '"' && colon[-1] == '"' && colon - at > 1;
    Text file;
    text_set(&file, "%.*s", (int)(colon - at) - 2 * quotes, at + quotes);
    *cursor = colon + 1;
    uint64_t line = 0;
    if (!scan_number(cursor, 10, &line))
        return FAIL_AT(context->fault, *cursor, "a line number is needed here, in decimal");
    const Debugger *debugger = context->debugger;
    location->span =
        sources_find_line(debugger->sources, debugger->symbols, file.chars, line, context->fault);
    if (location->span)
        location->place = sources_place_of(debugger->symbols, location->span);
    else
        context->fault->at = at;
    return location->span != NULL;
}
