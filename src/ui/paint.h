/* Paints the whole screen from the state. Only what has changed is sent. */
#ifndef UI_PAINT_H
#define UI_PAINT_H

#include "ui/ui.h"

void paint(Ui *ui);

#endif
