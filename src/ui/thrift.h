/* Holds what a step sends to 600 bytes on 80 by 24, which a slow link can keep up with. When a
   whole pane is new, its outer rows are left for the next step or key. */
#ifndef UI_THRIFT_H
#define UI_THRIFT_H

#include "ui/canvas.h"

/* Whether most of the painting's rows in an area are other than those shown. */
bool thrift_is_mostly_new(Rect area);

/* Blanks rows of these areas until the painting is cheap enough. If false, nothing has changed. */
bool thrift_trim(const Rect *areas, size_t count);

#endif
