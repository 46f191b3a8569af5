/* A line for each instruction, for /trace and /history. */
#ifndef DEBUG_TRACE_H
#define DEBUG_TRACE_H

#include "base/text.h"
#include "debug/debugger.h"

/* " A=00 X=00 Y=00 P=30 S=FF", as the Monitor prints them. */
void trace_add_registers(Text *text, const Registers *registers);

/* A flag's letter: a capital if it is set. */
char flag_letter(uint8_t flags, int bit);

/* The instruction at PC, with the registers and the cycle count before it. */
void trace_add_line(Text *text, const Debugger *debugger);

#endif
