/* readline inside curses: it edits, and we draw. */
#ifndef UI_PROMPT_H
#define UI_PROMPT_H

#include "ui/ui.h"

void prompt_open(Session *session);
void prompt_close(void);

/* Leaves the cursor at the point. */
void prompt_draw(const Session *session, Rect rect);

#endif
