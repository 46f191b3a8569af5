/* The user's own editor, and what a new file starts as. */
#ifndef COMMANDS_TEXT_EDITOR_H
#define COMMANDS_TEXT_EDITOR_H

#include "session/session.h"

/* Runs $VISUAL or $EDITOR until it ends. `line` is 0 for wherever it likes. */
bool text_editor_run(Session *session, const char *path, size_t line);

/* A small program that runs, in the language that the name asks for. */
const char *starter_program(const Session *session, const char *path);

#endif
