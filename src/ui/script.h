/* Lines that do not come from the keyboard: -e, -x, the init file and batch input. */
#ifndef UI_SCRIPT_H
#define UI_SCRIPT_H

#include "formats/line_reader.h"
#include "session/session.h"

/* One -e or -x, with its file already read. */
typedef struct {
    const char *line; /* NULL for a file */
    LineReader file;
} Script;

typedef LIST_OF(Script) Scripts;

/* Each stops at the first line that fails, reports it, and returns false. */
bool script_run(Session *session, LineReader *reader);
bool scripts_run(Session *session, Scripts *scripts);

/* Runs the user's init file, if there is one. */
void script_run_init(Session *session);

#endif
