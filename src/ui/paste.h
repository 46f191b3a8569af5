/* A paste that is a program's source goes to the session whole, and not key by key. */
#ifndef UI_PASTE_H
#define UI_PASTE_H

#include "session/session.h"
#include "ui/tty/keys.h"

/* Takes the paste at the front of the queue if it is source, and nothing is typed before it on the
   line. The caller frees it. Otherwise NULL. */
char *paste_take_source(const Session *session, KeyQueue *queue);

#endif
