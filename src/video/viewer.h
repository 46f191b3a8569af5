/* What the user has chosen to look at, and that view laid out for a rectangle of characters. */
#ifndef VIDEO_VIEWER_H
#define VIDEO_VIEWER_H

#include "video/cells.h"
#include "video/image.h"

/* What is known of the terminal. */
typedef struct {
    bool was_asked, has_answered;
    bool has_sixel, has_unicode, has_braille;
    ColourDepth depth;
    int cell_width, cell_height; /* in pixels; 0 if unknown */
    const char *through;         /* "tmux" or "screen", or NULL */
} TerminalFacts;

enum { MAX_ZOOM = 5, MAX_SCENE_COLUMNS = HIRES_COLUMNS };

typedef struct Viewer {
    Rendering rendering;
    Tint tint;
    TerminalFacts terminal;
    bool is_pinned;
    Display pinned;
    int zoom; /* each step halves the width */
    bool has_mark;
    Dot mark; /* also the centre of a zoom */
} Viewer;

/* Never RENDER_AUTO. */
Rendering viewer_rendering(const Viewer *viewer);
Display viewer_display(const Viewer *viewer, const Machine *machine);

/* The dot under the mark on the page now shown, which need not be the page that was marked. */
Dot viewer_shown_mark(const Viewer *viewer, const Machine *machine);

/* Whether the view is a picture, and not just a page of characters. */
bool viewer_shows_picture(const Viewer *viewer, const Machine *machine);

/* The picture takes `columns` by `rows` cells. In mixed mode the text follows, as characters. */
typedef struct {
    Display display;
    Rendering rendering;
    Region region;
    int columns, rows;
    int text_rows;
    int width, height; /* in pixels, for sixel */
    Picture picture;
} Scene;

void scene_compose(Scene *scene, const Viewer *viewer, const Machine *machine, int most_columns,
                   int most_rows);

/* One row of cells, or the image; both with the mark. */
void scene_cells(const Scene *scene, const Viewer *viewer, int row, Cell *cells);
Image scene_image(const Scene *scene, const Viewer *viewer);

/* The dot that a cell shows. */
Dot scene_dot(const Scene *scene, int column, int row);

#endif
