/* How control came to where it is, for a run that has died. */
#ifndef DEBUG_CHECK_ARRIVAL_H
#define DEBUG_CHECK_ARRIVAL_H

#include "base/text.h"
#include "debug/debugger.h"

/* Adds a sentence, from a replay of the last few instructions. False if the prompt sent it there,
 * or if a program has simply come to the BRK at its end.
 */
bool arrival_add(Debugger *debugger, Text *text);

#endif
