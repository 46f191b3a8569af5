/* What a debug file leaves out about a C program, from its code and its source: the variables'
   sizes, how each function makes its frame, and the statics and inner variables of functions. */
#ifndef FORMATS_DEBUG_C_LAYOUT_H
#define FORMATS_DEBUG_C_LAYOUT_H

#include "formats/debug/debug_info.h"

/* Called once the segments have their bytes. */
void c_layout_complete(DebugInfo *info, const char *debug_file);

#endif
