/* How control came to where it is, for a run that has died. */
#ifndef DEBUG_CHECK_ARRIVAL_H
#define DEBUG_CHECK_ARRIVAL_H

#include "base/text.h"
#include "debug/debugger.h"

/* Whether a jump from that address is BASIC's own, made for a CALL, USR or & in its program. */
bool arrival_is_from_basic(const Debugger *debugger, uint16_t from);

/* Adds a sentence, from a replay of the last few instructions. False if the prompt sent it there,
   or if a program has simply come to the BRK at its end. */
bool arrival_add(Debugger *debugger, Text *text);

#endif
