/* Places as the debugger sees them: with their overlays and their names. */
#ifndef DEBUG_PLACES_H
#define DEBUG_PLACES_H

#include "base/text.h"
#include "debug/debugger.h"

/* What the CPU sees at an address now. */
Place debugger_place_at(const Debugger *debugger, uint16_t address);

/* Whether that is the place: its bank is mapped, or its overlay's bytes are there. */
bool debugger_shows(const Debugger *debugger, Place place);

/* Whether an address is in ROM, or in a copy of firmware in the language card. */
bool debugger_is_firmware(const Debugger *debugger, uint16_t address);

/* Between these two, memory, names and source are read as if the place's bank were mapped. No
   switch is flipped. The machine must not run or be changed meanwhile. */
void debugger_look_at(const Debugger *debugger, Place place);
void debugger_look_back(const Debugger *debugger);

/* Adds "$FDED COUT", after "rom:" or the like if that bank is not the one now mapped. */
void debugger_add_place(const Debugger *debugger, Place place, Text *text);

/* The same, with the bank whenever the place has one. */
void debugger_add_full_place(const Debugger *debugger, Place place, Text *text);

/* Whether the text starts with a name from the user's program: a symbol, or a C variable of any
   function. */
bool names_users_own(const Debugger *debugger, const char *text);

#endif
