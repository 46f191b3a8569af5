/* Debug and label files. One that is read again takes the place of all that it gave before. */
#ifndef STORAGE_SYMBOL_FILES_H
#define STORAGE_SYMBOL_FILES_H

#include "storage/loader.h"

bool symbol_files_load(Session *session, const char *path);

/* The ld65 debug file that building a source gave. It is known by the source's name. */
void symbol_files_load_built(Session *session, const char *source, const Loadable *built);

/* Loads the one that goes with a binary, if there is one; `if_new`, only if it is not yet known.
   These two only warn of a file that cannot be read. */
void symbol_files_load_beside(Session *session, const char *binary, bool if_new);
void symbol_files_reload(Session *session);

bool is_same_file(const char *one, const char *other);

#endif
