/* Calls of ProDOS's machine language interface, which returns to just after its inline bytes:

       JSR $BF00
       .byte CALL
       .word PARAMETERS     their count, and then each in turn
       BCS failed           with the error in A */
#ifndef DEBUG_DATA_MLI_H
#define DEBUG_DATA_MLI_H

#include "base/text.h"
#include "debug/debugger.h"

enum { MLI = 0xBF00, MLI_NUMBER_AT = 3, MLI_POINTER_AT = 4, MLI_CALL_SIZE = 6 };

/* Whether such a JSR is at `site`. Without ProDOS in memory, only if what follows it is sound. */
bool mli_is_call(const Debugger *debugger, uint16_t site);

/* These describe the call at `site`: "OPEN", and "path \"/A/B\", buffer $4000". */
const char *mli_call_name(const Debugger *debugger, uint16_t site);
void mli_add_parameters(const Debugger *debugger, uint16_t site, Text *text);

/* Adds the error or the results of the call that has just returned. False if none has. */
bool mli_add_outcome(const Debugger *debugger, Text *text);

/* Where the call that ProDOS is working on will return, or NO_ADDRESS. */
int mli_pending_return(const Debugger *debugger);

#endif
