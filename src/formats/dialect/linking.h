/* What ld65 needs for a translation, and what it gives back. */
#ifndef FORMATS_DIALECT_LINKING_H
#define FORMATS_DIALECT_LINKING_H

#include "base/file.h"
#include "formats/dialect/dialect.h"
#include "formats/program/memory_image.h"

/* A configuration that writes every piece and segment to one file, one after another. */
void linking_configure(const Translation *translation, uint16_t address, Buffer *configuration);

/* Puts each part of that file at its address, by the debug file. Sets the translation's `error`
   on failure. */
bool linking_place(Translation *translation, const char *debug_file, Blob output,
                   MemoryImage *image, Fault *fault);

/* The debug file with the source's own files and lines, named from the source's folder. Those of
   `labels`, ld65's list, that it lacks are added: they are the library's. */
void linking_restore_lines(const Translation *translation, const char *debug_file,
                           const char *labels, Buffer *restored);

#endif
