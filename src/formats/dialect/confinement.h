/* For --restricted: whether a source could make ca65 or cc65 open another file. Neither function
   trusts itself to know a comment or a string as those programs do, so both look there too. */
#ifndef FORMATS_DIALECT_CONFINEMENT_H
#define FORMATS_DIALECT_CONFINEMENT_H

#include <stddef.h>

#define NO_OTHER_FILES "under --restricted, a source cannot use another file"

/* Each gives the number of the first line that could, or 0. C may include cc65's own headers, and
   assembly may use its two common packages of macros. */
size_t assembly_names_file(const char *text, size_t size);
size_t c_names_file(const char *text, size_t size);

#endif
