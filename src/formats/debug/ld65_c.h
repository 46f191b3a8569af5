/* What an ld65 debug file says of a C program. c_layout.h works out the rest. */
#ifndef FORMATS_DEBUG_LD65_C_H
#define FORMATS_DEBUG_LD65_C_H

#include "formats/debug/ld65_debug.h"

void ld65_add_c(const Ld65Records *records, DebugInfo *info);

/* The index of the C file that a module was compiled from, or ABSENT. */
long ld65_c_file(const Ld65Records *records, long module);

#endif
