/* The line of the full screen that says in plain words what will happen next. */
#ifndef UI_NEXT_LINE_H
#define UI_NEXT_LINE_H

#include "ui/ui.h"

void next_line_draw(const Ui *ui, Rect rect);

#endif
