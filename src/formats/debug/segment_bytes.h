/* The bytes of a program's segments, from the files that the linker wrote them to. */
#ifndef FORMATS_DEBUG_SEGMENT_BYTES_H
#define FORMATS_DEBUG_SEGMENT_BYTES_H

#include "formats/debug/debug_info.h"
#include "formats/program/memory_image.h"

/* For a program whose segments all run where they are loaded. */
void segment_bytes_from_image(DebugInfo *info, const MemoryImage *image);

/* Looks for the files as for sources. A segment whose file is not found is left without bytes. */
void segment_bytes_from_files(DebugInfo *info, const char *debug_file);

#endif
