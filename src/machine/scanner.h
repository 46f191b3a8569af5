/* The video scanner, whose last fetch is what the CPU reads where nothing drives the bus. */
#ifndef MACHINE_SCANNER_H
#define MACHINE_SCANNER_H

#include "machine/machine.h"

enum { CYCLES_PER_LINE = 65, LINES_PER_FRAME = 262, BLANK_CYCLES_PER_LINE = 25, SHOWN_LINES = 192 };

/* The address fetched in a cycle. Cycle 0 begins the blanking before the top line. */
uint16_t scanner_address(const Display *display, uint64_t cycle);

/* Whether the beam is below the picture, or on its way back to the top. */
bool scanner_is_in_vertical_blanking(uint64_t cycle);

#endif
