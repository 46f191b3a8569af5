#include "session/places.h"

#include "base/scan.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "symbols/sources.h"

#include <ctype.h>

bool argument_location(Session *session, const char **cursor, Location *location)
{
    ReadContext context = argument_context(session);
    return location_read(&context, cursor, location);
}

void widen_to_symbol(const Session *session, const char *text, Range *range)
{
    size_t length = word_length(text);
    const Symbol *symbol = symbols_find(session->debugger->symbols, text, length);
    CName name = c_name_at(&(CScope){.debugger = session->debugger}, text);
    unsigned size = symbol && symbol->address == range->first ? symbol->size : 0;
    if (name.variable && name.length == length)
        size = name.variable->size;
    else if (name.variable && text[name.length] == '[' && text[length - 1] == ']')
        size = name.variable->element.size;
    if (range->last == range->first && size)
        range->last = (uint16_t)MIN(range->first + size - 1U, UINT16_MAX);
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
