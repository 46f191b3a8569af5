/* Debug and label files. One that is read again takes the place of all that it gave before. */
#ifndef STORAGE_SYMBOL_FILES_H
#define STORAGE_SYMBOL_FILES_H

#include "storage/loader.h"

bool symbol_files_load(Session *session, const char *path);

/* Puts it among those that /reload reads, without reading it now. */
void symbol_files_note(Session *session, const char *path, bool only_adds);

/* The ld65 debug file that building a source gave. It is known by the source's name. */
void symbol_files_load_built(Session *session, const char *source, const Loadable *built);

/* Loads all those that go with a binary; `if_new`, only those that are not yet known.
   These two only warn of a file that cannot be read. */
void symbol_files_load_beside(Session *session, const char *binary, bool if_new);
void symbol_files_reload(Session *session);

/* Warns, once, of each source that is no longer the one that was built. */
void symbol_files_notice_edits(Session *session);

/* By its name. */
bool is_symbol_file(const char *path);

bool is_same_file(const char *one, const char *other);

#endif
