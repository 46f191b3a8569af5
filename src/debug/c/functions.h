/* Which C function an address is in. */
#ifndef DEBUG_C_FUNCTIONS_H
#define DEBUG_C_FUNCTIONS_H

#include "debug/debugger.h"
#include "formats/debug/c_info.h"

/* NULL if the address is in none. */
const CFunction *c_function_at(const Debugger *debugger, uint16_t address);

/* Where the user's own code begins, in a program that runs from `start` and ends at `last`: at
   main if it is C, since cc65's start-up code comes first. */
uint16_t c_main_or(const Debugger *debugger, uint16_t start, uint16_t last);

#endif
