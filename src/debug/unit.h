/* What one step is. */
#ifndef DEBUG_UNIT_H
#define DEBUG_UNIT_H

typedef enum { UNIT_INSTRUCTION, UNIT_SWEET16, UNIT_BASIC, UNIT_SOURCE } Unit;

#endif
