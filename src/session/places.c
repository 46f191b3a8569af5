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
