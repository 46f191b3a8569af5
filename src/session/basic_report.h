/* Where BASIC is, in BASIC's terms. */
#ifndef SESSION_BASIC_REPORT_H
#define SESSION_BASIC_REPORT_H

#include "session/session.h"

/* The current line, with a caret under TXTPTR's place. */
void basic_report_statement(Session *session);

/* What a watch on a variable has just seen. */
void basic_add_change(const Debugger *debugger, const Breakpoint *breakpoint, Text *text);

#endif
