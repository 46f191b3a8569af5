/* /why's answer, folded until it fits the screen. */
#ifndef SESSION_WHY_REPORT_H
#define SESSION_WHY_REPORT_H

#include "debug/history/why.h"
#include "session/session.h"

/* Prints numbered rows, and leaves their cycles as history's bookmarks. `asked` is the question as
   it was typed. */
void why_report(Session *session, const Answer *answer, const char *asked, bool shows_all);

#endif
