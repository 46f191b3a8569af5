/* Assembling or compiling a source, with the programs of the cc65 suite. */
#ifndef STORAGE_BUILD_H
#define STORAGE_BUILD_H

#include "base/file.h"
#include "storage/loader.h"

/* By its name. */
bool is_source_file(const char *path);

/* Fills in the image and the debug file. Text that is in no file comes with a `preamble`, lines for
   ca65 to read first; for a file it is NULL. An error reads "FILE:LINE: message". */
bool build_source(Session *session, const LoadRequest *request, Blob source, const char *preamble,
                  Loadable *loadable);

#endif
