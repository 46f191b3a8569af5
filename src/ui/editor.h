/* readline as both interactive front ends use it: history, Tab and the Monitor's control keys. */
#ifndef UI_EDITOR_H
#define UI_EDITOR_H

#include "session/session.h"
#include "ui/tty/keys.h"

/* Call after any other settings of readline's variables. */
void editor_open(Session *session);

typedef enum { EDIT_GOES_ON, EDIT_ENTERED, EDIT_ENDED } EditResult;

/* Keys are fed from the start of a line until it is entered or ended. An entered line has been
   added to the history, and the caller frees it. */
void editor_begin_line(const char *prompt);
EditResult editor_feed(Key key, char **line);

/* At the start of a line: goes on with a macro that entered the last one, if there is more of it.
 */
EditResult editor_resume(char **line);

/* Drops the line being typed, and any search. False if there was nothing. */
bool editor_cancel(void);

#endif
