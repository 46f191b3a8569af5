/* Lines of text made into a program, as typing them at the BASIC now mapped would. */
#ifndef STORAGE_BASIC_ENTRY_H
#define STORAGE_BASIC_ENTRY_H

#include "basic/program_copy.h"
#include "formats/program/basic_text.h"
#include "session/session.h"

/* `path` is for messages. The machine does not change. */
bool basic_entry_tokenise(Session *session, const char *path, const BasicText *text,
                          ProgramCopy *program);

/* The other way. Fails if typing the text would not give the program back. */
bool basic_entry_spell(Session *session, const ProgramCopy *program, Buffer *bytes);

#endif
