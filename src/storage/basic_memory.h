/* Whole programs out of the machine's memory and into it, for whichever BASIC is mapped. */
#ifndef STORAGE_BASIC_MEMORY_H
#define STORAGE_BASIC_MEMORY_H

#include "basic/program_copy.h"
#include "session/session.h"

/* Fails if there is no BASIC. */
bool basic_dialect(Session *session, Dialect *dialect);

/* The caller frees `program`, even on failure, when it has the lines before the damage. */
bool basic_fetch(Session *session, ProgramCopy *program);

/* `start` is where an Applesoft program is to begin, or NO_ADDRESS for where it does now. */
bool basic_check_room(Session *session, const ProgramCopy *program, int start);

/* As LOAD does, it clears the variables and leaves BASIC at its prompt. There must be room. */
void basic_store(Session *session, const ProgramCopy *program, int start);

/* Gives up whatever is running, and leaves BASIC at its prompt. */
void basic_end_run(Session *session);
bool basic_has_program(Session *session);

#endif
