/* --restricted: which files may be opened. base/file.c asks before it opens any. */
#ifndef BASE_ALLOWED_FILES_H
#define BASE_ALLOWED_FILES_H

#include "base/fault.h"

#include <sys/stat.h>

/* Names a file that stays open to use. It need not exist yet. */
void allowed_files_add(const char *path, bool may_write);

/* From now on, no other file is. There is no way back. */
void allowed_files_restrict(void);
bool files_are_restricted(void);

bool allowed_files_check(const char *path, bool writes, Fault *fault);

/* As stat succeeding; but of a file that may not be read, it does not even tell that it exists. */
bool allowed_file_status(const char *path, struct stat *status);

#endif
