/* Where BASIC is, in BASIC's terms. */
#ifndef SESSION_BASIC_REPORT_H
#define SESSION_BASIC_REPORT_H

#include "session/session.h"

/* The current line, with a caret under TXTPTR's place. */
void basic_report_statement(Session *session);

/* The error that is being raised, and its line. */
void basic_add_error(const Machine *machine, Text *text);

#endif
