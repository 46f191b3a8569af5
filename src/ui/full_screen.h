/* The full-screen front end. */
#ifndef UI_FULL_SCREEN_H
#define UI_FULL_SCREEN_H

#include "ui/script.h"

/* Whether standard output is a terminal that can move its cursor. */
bool full_screen_is_possible(void);

/* For session_open. It keeps what is written before the screen is up. */
Sink full_screen_sink(void);
void full_screen_run(Session *session, Scripts *scripts);

#endif
