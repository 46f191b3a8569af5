/* What comes in from the terminal and the system, and what is left to go out. */
#ifndef UI_EVENTS_H
#define UI_EVENTS_H

#include "ui/ui.h"

/* Around the first painting: the questions about what the terminal can draw. */
void events_open(Ui *ui);
void events_ask_terminal(Ui *ui);

/* Waits up to `seconds`, or for ever if that is negative, and decodes all the keys that have come.
   Meanwhile it sends on a picture, and acts on resizes and job control. True if there is cause to
   paint. */
bool events_wait(Ui *ui, double seconds);

/* Waits a little for answers that are on their way, which must not be left for the shell to
   read. */
void events_settle(Ui *ui);

void events_suspend(Ui *ui);
void events_redraw(Ui *ui);

/* Whether the terminal has gone, or a signal has asked us to end. */
bool events_are_over(const Ui *ui);

#endif
