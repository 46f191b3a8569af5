/* Which C function an address is in. */
#ifndef DEBUG_C_FUNCTIONS_H
#define DEBUG_C_FUNCTIONS_H

#include "debug/debugger.h"
#include "formats/debug/c_info.h"

/* NULL if the address is in none. */
const CFunction *c_function_at(const Debugger *debugger, uint16_t address);

#endif
