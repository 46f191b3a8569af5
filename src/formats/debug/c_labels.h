/* The labels of a C program, as its author knows them. */
#ifndef FORMATS_DEBUG_C_LABELS_H
#define FORMATS_DEBUG_C_LABELS_H

#include "formats/debug/debug_info.h"

/* Makes labels of the imports, from the instructions that call them. */
void c_labels_from_imports(DebugInfo *info);

/* A function shows as main, and still answers to _main. The compiler's own labels are hidden.
   `c` may be of another file, for the same program. */
void c_labels_rename(DebugInfo *info, const CInfo *c);

#endif
