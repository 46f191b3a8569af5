#include "session/arguments.h"

#include "base/scan.h"
#include "machine/machine.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

uint8_t *range_copy(const Session *session, Range range)
{
    uint8_t *bytes = alloc_zeroed(range_size(range));
    for (size_t i = 0; i < range_size(range); i++)
        bytes[i] =
            machine_peek_place(session_machine(session), place_in(range.bank, range.first + i));
    return bytes;
}

bool argument_is_next(const char **cursor)
{
    return scan_blanks(cursor) != '\0';
}

bool argument_end(Session *session, const char *cursor)
{
    if (!argument_is_next(&cursor))
        return true;
    if (*cursor == '=')
        return FAIL_AT(&session->fault, cursor, "= is not an operator; == compares");
    return FAIL_AT(&session->fault, cursor, "did not expect %.40s here", cursor);
}

ReadContext argument_context(Session *session)
{
    return (ReadContext){session->debugger, &session->fault, .taken = &session->taken,
                         .warning = &session->warning};
}

bool argument_expression(Session *session, const char **cursor, Expression *expression)
{
    ReadContext context = argument_context(session);
    return expression_read(&context, cursor, false, expression);
}

bool argument_condition(Session *session, const char **cursor, Expression *condition)
{
    ReadContext context = argument_context(session);
    return expression_read(&context, cursor, true, condition);
}

bool argument_value(Session *session, const char **cursor, int64_t *value)
{
    Expression expression;
    return argument_expression(session, cursor, &expression) &&
           expression_evaluate(&expression, session_machine(session), value, &session->fault);
}

bool argument_hex_first(void *session, const char **cursor, int64_t *value, Fault *fault)
{
    Expression expression;
    ExpressionRules rules = {.symbols = ((Session *)session)->debugger->symbols, .hex_first = true};
    return expression_parse(&expression, cursor, &rules, fault) &&
           expression_evaluate(&expression, session_machine(session), value, fault);
}

bool argument_place(Session *session, const char **cursor, Place *place)
{
    ReadContext context = argument_context(session);
    return place_read(&context, cursor, place);
}

bool require_mapped(Session *session, const char *at, Place place)
{
    return place.bank >= BANK_FIRMWARE || machine_shows(session_machine(session), place) ||
           FAIL_AT(&session->fault, at, "%s:$%04X is not mapped now, so the CPU cannot reach it",
                   bank_name(place.bank), place.address);
}

bool require_ram(Session *session, const char *at, Place place)
{
    return !bank_is_rom(place.bank) || FAIL_AT(&session->fault, at, "the ROM cannot be changed");
}

bool argument_address(Session *session, const char **cursor, uint16_t *address)
{
    scan_blanks(cursor);
    const char *at = *cursor;
    Place place;
    if (!argument_place(session, cursor, &place) || !require_mapped(session, at, place))
        return false;
    *address = place.address;
    return true;
}

bool argument_range(Session *session, const char **cursor, Range *range)
{
    ReadContext context = argument_context(session);
    return range_read(&context, cursor, range);
}

bool argument_decimal(Session *session, const char **cursor, const char *what, uint64_t *number)
{
    scan_char(cursor, '#');
    return scan_number(cursor, 10, number) ||
           FAIL_AT(&session->fault, *cursor, "%s is needed here, in decimal", what);
}

bool argument_count(Session *session, const char **cursor, uint64_t *count)
{
    if (!argument_is_next(cursor))
        return true;
    const char *at = *cursor;
    return argument_decimal(session, cursor, "a count", count) &&
           (*count > 0 || FAIL_AT(&session->fault, at, "the count must be at least 1"));
}

int argument_optional_choice(const char **cursor, const char *words)
{
    scan_blanks(cursor);
    size_t length = name_length(*cursor);
    int found = -1;
    int matches = 0;
    for (int index = 0; isalpha((unsigned char)**cursor) && scan_blanks(&words);
         index++, words += word_length(words)) {
        if (length > word_length(words) || strncasecmp(words, *cursor, length) != 0)
            continue;
        found = index;
        matches = length == word_length(words) ? 1 : matches + 1;
        if (length == word_length(words))
            break;
    }
    if (matches != 1)
        return -1;
    *cursor += length;
    return found;
}

int argument_choice(Session *session, const char **cursor, const char *words)
{
    int index = argument_optional_choice(cursor, words);
    if (index < 0)
        fault_set(&session->fault, *cursor, "one of these is needed here: %s", words);
    return index;
}

bool argument_path(Session *session, const char **cursor, bool to_end, Text *path)
{
    if (!argument_is_next(cursor))
        return FAIL_AT(&session->fault, *cursor, "a file name is missing");
    const char *start = *cursor;
    const char *home = getenv("HOME");
    bool quoted = scan_char(cursor, '"');
    text_clear(path);
    if (home && strncmp(*cursor, "~/", 2) == 0) {
        text_add(path, "%s", home);
        ++*cursor;
    }
    for (; **cursor && (quoted || to_end || !is_blank(**cursor)); ++*cursor) {
        if (quoted && **cursor == '"')
            quoted = to_end = false;
        else
            text_add_char(path, **cursor);
    }
    if (quoted)
        return FAIL_AT(&session->fault, start, "the closing quote is missing");
    if (to_end)
        text_trim_end(path);
    return path->length + 1 < TEXT_CAPACITY ||
           FAIL_AT(&session->fault, start, "the file name is too long");
}

bool argument_split_address(Text *path, const Symbols *symbols, int *address, uint8_t *bank,
                            Fault *fault)
{
    char *sign = strrchr(path_last_part(path->chars), '@');
    *address = -1;
    if (!sign || file_exists(path->chars))
        return true;
    const char *cursor = sign + 1;
    size_t length = name_length(cursor);
    if (bank && cursor[length] == ':' && (*bank = bank_named(cursor, length)) != BANK_MAPPED)
        cursor += length + 1;
    length = strlen(cursor);
    const Symbol *symbol =
        symbols && !is_hex_word(cursor, length) ? symbols_find(symbols, cursor, length) : NULL;
    uint64_t value = symbol ? symbol->address : 0;
    unsigned base = scan_char(&cursor, '#') ? 10 : 16;
    if (!scan_char(&cursor, '$') && strncasecmp(cursor, "0x", 2) == 0)
        cursor += 2;
    if (!symbol && (!scan_number(&cursor, base, &value) || *cursor || value > 0xFFFF))
        return FAIL(fault, "%s: what follows the @ must be an address, 0 to FFFF", path->chars);
    if (bank && symbol && *bank == BANK_MAPPED)
        *bank = symbol->bank;
    *address = (int)value;
    *sign = '\0';
    path->length = strlen(path->chars);
    return true;
}
