/* Arguments that name a place in a program, or a unit to step by. */
#ifndef SESSION_PLACES_H
#define SESSION_PLACES_H

#include "debug/stepping.h"
#include "session/session.h"

/* Shared by /step, /next and /back, in the order of Unit after UNIT_INSTRUCTION. */
#define UNIT_WORDS "sweet16 basic source"

typedef struct {
    uint16_t address;
    int8_t bank;   /* of the firmware, when a name or a line says which; else NO_BANK */
    uint32_t line; /* of the code, if the place was given as FILE:LINE; else 0 */
} Location;

/* FILE:LINE, or an expression. */
bool argument_place(Session *session, const char **cursor, Location *place);

/* "[UNIT] [N]" and the end of the line. */
bool argument_steps(Session *session, const char *cursor, Unit *unit, uint64_t *count);

#endif
