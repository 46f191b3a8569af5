/* How control came to where it is, for a run that has died. */
#ifndef DEBUG_CHECK_ARRIVAL_H
#define DEBUG_CHECK_ARRIVAL_H

#include "base/text.h"
#include "debug/debugger.h"

/* Adds a sentence, from a replay of the last few instructions. False if the prompt sent it there.
 */
bool arrival_add(Debugger *debugger, Text *text);

#endif
