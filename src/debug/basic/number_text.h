/* Numbers in decimal. */
#ifndef DEBUG_BASIC_NUMBER_TEXT_H
#define DEBUG_BASIC_NUMBER_TEXT_H

#include "base/text.h"
#include "basic/number.h"
#include "debug/debugger.h"

/* As PRINT would show it, rounding errors and all: FOUT itself does it, on a spare machine. */
void number_add_printed(const Debugger *debugger, BasicNumber number, Text *text);

/* Every digit. */
void number_add_exact(double value, Text *text);

/* Reads a number such as -1.5E3. */
bool number_scan(const char **cursor, double *value, Fault *fault);

#endif
