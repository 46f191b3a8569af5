/* Arguments that name a place in a program, or a unit to step by. */
#ifndef COMMANDS_PLACES_H
#define COMMANDS_PLACES_H

#include "commands/session.h"
#include "debug/stepping.h"

typedef struct {
    uint16_t address;
    int8_t bank;   /* of the firmware, when a name or a line says which; else NO_BANK */
    uint32_t line; /* of the code, if the place was given as FILE:LINE; else 0 */
} Place;

/* FILE:LINE, or an expression. */
bool argument_place(Session *session, const char **cursor, Place *place);

/* "[UNIT] [N]" and the end of the line. */
bool argument_steps(Session *session, const char *cursor, Unit *unit, uint64_t *count);

#endif
