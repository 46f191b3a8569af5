/* How a function makes and leaves its frame, read from its calls to cc65's runtime. */
#ifndef FORMATS_DEBUG_C_FRAMES_H
#define FORMATS_DEBUG_C_FRAMES_H

#include "formats/debug/debug_info.h"

/* Fills in each function's layout, and the offsets and sizes of its variables. */
void c_frames_lay_out(DebugInfo *info);

#endif
