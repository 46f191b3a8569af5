#include "session/places.h"

#include "base/scan.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "symbols/sources.h"

#include <ctype.h>
#include <string.h>

/* The colon of FILE:LINE, or NULL. Those of a ?: or of scope::name do not count. */
static const char *find_line_colon(const char *text)
{
    const char *end = text[0] == '"' && strchr(text + 1, '"') ? strchr(text + 1, '"') : text;
    end += word_length(end);
    const char *colon = end;
    while (colon > text && isdigit((unsigned char)colon[-1]))
        colon--;
    bool is_line = colon < end && colon > text + 1 && colon[-1] == ':' &&
                   !memchr(text, '?', (size_t)(end - text));
    return is_line ? colon - 1 : NULL;
}

static bool read_source_line(Session *session, const char **cursor, const char *colon, Location *place)
{
    const char *at = *cursor;
    int quotes = *at == '"' && colon[-1] == '"' && colon - at > 1;
    Text file;
    text_set(&file, "%.*s", (int)(colon - at) - 2 * quotes, at + quotes);
    *cursor = colon + 1;
    uint64_t line = 0;
    if (!argument_decimal(session, cursor, "a line number", &line))
        return false;
    Debugger *debugger = session->debugger;
    SourceView view = {debugger->firmware, debugger_mapped(debugger), NO_BANK};
    const LineSpan *span =
        sources_find_line(debugger->sources, view, file.chars, line, &session->fault);
    session->fault.at = at;
    if (span)
        *place = (Location){span->address, span->bank, span->line};
    return span != NULL;
}

bool argument_place(Session *session, const char **cursor, Location *place)
{
    scan_blanks(cursor);
    const char *colon = find_line_colon(*cursor);
    if (colon)
        return read_source_line(session, cursor, colon, place);
    const Symbol *symbol = symbols_find(session->debugger->symbols, *cursor, name_length(*cursor));
    *place = (Location){.bank = NO_BANK};
    if (symbol)
        place->bank = symbol->bank;
    return argument_address(session, cursor, &place->address);
}

bool argument_steps(Session *session, const char *cursor, Unit *unit, uint64_t *count)
{
    const Debugger *debugger = session->debugger;
    *unit = (Unit)(argument_optional_choice(&cursor, UNIT_WORDS) + 1);
    *count = 1;
    if (*unit == UNIT_INSTRUCTION && isalpha((unsigned char)*cursor))
        return FAIL_AT(&session->fault, cursor,
                       "a decimal count is needed here, or one of: " UNIT_WORDS);
    if (!argument_count(session, &cursor, count) || !argument_end(session, cursor))
        return false;
    if (*unit == UNIT_SWEET16 && !sweet16_is_available(debugger))
        return FAIL(&session->fault, "this ROM has no SWEET16; /sweet16 ADDR names a copy in RAM");
    bool has_source =
        (debugger_mapped(debugger) & PACKAGE_OWN_BANKS) || sources_has_users(debugger->sources);
    if (*unit == UNIT_SOURCE && !has_source)
        return FAIL(&session->fault, "there is no source; /symbols FILE loads an ld65 debug file");
    if (*unit == UNIT_BASIC && !require_basic(session))
        return false;
    session->step_unit = *unit;
    return true;
}
