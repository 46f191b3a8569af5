/* Arguments that name a place in a program, or a unit to step by. */
#ifndef SESSION_PLACES_H
#define SESSION_PLACES_H

#include "debug/location.h"
#include "session/session.h"

/* Shared by /step, /next and /back, in the order of Unit after UNIT_INSTRUCTION. */
#define UNIT_WORDS "sweet16 basic source"

/* FILE:LINE, or an expression. */
bool argument_location(Session *session, const char **cursor, Location *location);

/* A name alone stands for all its bytes. `text` is what the range was read from. */
void widen_to_symbol(const Session *session, const char *text, Range *range);

/* "[UNIT] [N]" and the end of the line. */
bool argument_steps(Session *session, const char *cursor, Unit *unit, uint64_t *count);

#endif
