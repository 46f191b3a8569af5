/* Paints the whole screen from the state. Only what has changed is sent. */
#ifndef UI_PAINT_H
#define UI_PAINT_H

#include "ui/ui.h"

void paint(Ui *ui);

/* How many of the Apple's rows will be in sight once a line has run and the output is read. */
int paint_screen_rows(const Ui *ui);

#endif
