/* The picture, drawn behind curses' back: it knows neither sixel nor true colour.

   Curses is made to believe that the picture's cells hold something of their own that never
   changes. So it leaves them alone, and writes over all of them when the picture goes. */
#ifndef UI_OVERLAY_H
#define UI_OVERLAY_H

#include "ui/canvas.h"
#include "ui/tty/link.h"
#include "video/viewer.h"

typedef struct {
    Rect wanted, held; /* by this painting, and in curses */
    Rendering rendering;
    ColourDepth depth;

    LIST_OF(Cell) cells, cells_shown;
    int next_row; /* so that on a slow link every row gets its turn */

    Image image, image_shown;
    Buffer frame; /* a sixel on its way */
    size_t frame_sent;
} Overlay;

/* A painting calls these in turn. Between the first two, a pane may ask for a picture. */
void overlay_begin(Overlay *overlay);
void overlay_request(Overlay *overlay, Rect rect, const Scene *scene, const Viewer *viewer);

/* Does terminal_refresh, and returns what that does. */
size_t overlay_refresh(Overlay *overlay);

/* Sends what the link has room for. */
void overlay_pump(Overlay *overlay, Link *link);
bool overlay_has_more(const Overlay *overlay);

/* Nothing else can be sent in the middle of a sixel. Cutting one short leaves it to be sent
   again. */
bool overlay_is_in_frame(const Overlay *overlay);
void overlay_cut_short(Overlay *overlay);

/* The screen is about to be cleared. */
void overlay_forget(Overlay *overlay);
void overlay_free(Overlay *overlay);

#endif
