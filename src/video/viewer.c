#include "video/viewer.h"

/* A VT340's, which most terminals that do not tell come close to. */
enum { USUAL_CELL_WIDTH = 10, USUAL_CELL_HEIGHT = 20, LARGEST_SIXEL = 1000 };
enum { MIXED_TEXT_ROWS = TEXT_ROWS - MIXED_TEXT_ROW };

Rendering viewer_rendering(const Viewer *viewer)
{
    const TerminalFacts *terminal = &viewer->terminal;
    if (viewer->rendering != RENDER_AUTO)
        return viewer->rendering;
    if (terminal->has_sixel)
        return RENDER_SIXEL;
    if (!terminal->has_unicode)
        return RENDER_ASCII;
    return terminal->has_braille ? RENDER_UNICODE : RENDER_BLOCKS;
}

Display viewer_display(const Viewer *viewer, const Machine *machine)
{
    return viewer->is_pinned ? viewer->pinned : machine_display(machine);
}

bool viewer_shows_picture(const Viewer *viewer, const Machine *machine)
{
    return !viewer_display(viewer, machine).text || viewer->zoom > 0;
}

static int start_around(int centre, int size, int whole)
{
    return MAX(MIN(centre - size / 2, whole - size), 0);
}

/* Zoomed in far enough, each dot gets a whole number of cells or pixels, so that none is lost or
   doubled. `across` and `down` count the smallest marks that there is room for. */
static Region zoomed_region(const Viewer *viewer, int across, int down, int *scale)
{
    int dots = HIRES_COLUMNS >> viewer->zoom;
    *scale = across / dots;
    int width = *scale ? MIN(across / *scale, HIRES_COLUMNS) : dots;
    int height = MAX(MIN(*scale ? down / *scale : dots * down / across, PICTURE_HEIGHT), 1);
    Region mark = region_of_dot(viewer->mark);
    return (Region){2 * start_around((mark.left + mark.width / 2) / 2, width, HIRES_COLUMNS),
                    start_around(mark.top + mark.height / 2, height, PICTURE_HEIGHT), 2 * width,
                    height};
}

/* Sizes the picture in square units: pixels, or half cells. */
static void fit(Scene *scene, const Viewer *viewer, int across, int down)
{
    int scale = 0;
    scene->region = (Region){0, 0, PICTURE_WIDTH, scene->text_rows ? MIXED_HEIGHT : PICTURE_HEIGHT};
    if (viewer->zoom > 0)
        scene->region = zoomed_region(viewer, across, down, &scale);
    int dots = scene->region.width / 2;
    int lines = scene->region.height;
    scene->width = scale ? dots * scale : MIN(across, down * dots / lines);
    scene->height = scale ? lines * scale : MIN(down, (scene->width * lines + dots - 1) / dots);
}

static void fit_sixel(Scene *scene, const Viewer *viewer, int columns, int rows)
{
    const TerminalFacts *terminal = &viewer->terminal;
    int cell_width = terminal->cell_width ? terminal->cell_width : USUAL_CELL_WIDTH;
    int cell_height = terminal->cell_height ? terminal->cell_height : USUAL_CELL_HEIGHT;
    /* Whole bands, since a terminal may paint to the end of the last. */
    int down = MAX(MIN(rows * cell_height, LARGEST_SIXEL) / SIXEL_BAND * SIXEL_BAND, 1);
    fit(scene, viewer, MIN(columns * cell_width, LARGEST_SIXEL), down);
    scene->width = MAX(scene->width, 1);
    scene->height = MAX(scene->height, 1);
    scene->columns = (scene->width + cell_width - 1) / cell_width;
    scene->rows = MIN((scene->height + SIXEL_BAND - 1 + cell_height - 1) / cell_height, rows);
}

static void fit_cells(Scene *scene, const Viewer *viewer, int columns, int rows)
{
    fit(scene, viewer, columns, 2 * rows);
    scene->columns = MAX(scene->width, 1);
    scene->rows = MAX((scene->height + 1) / 2, 1);
    if (viewer->zoom > 0) {
        /* An odd last line would squeeze the others. */
        if (scene->height % 2 && scene->region.height > 1) {
            scene->region.height--;
            scene->rows =
                MAX(scene->height * scene->region.height / (scene->region.height + 1) / 2, 1);
        }
        return;
    }
    /* Every block of lo-res matters more than its shape, and nothing is narrower than the text. */
    int block_rows = scene->region.height / 8;
    int blocks = TEXT_COLUMNS << (scene->display.double_graphics && !scene->display.hires);
    if (!scene->display.hires && rows >= block_rows && columns >= blocks) {
        scene->rows = MAX(scene->rows / block_rows, 1) * block_rows;
        scene->columns = MIN((scene->columns + blocks / 2) / blocks, columns / blocks) * blocks;
    }
    scene->columns = MAX(scene->columns, MIN(columns, blocks));
}

void scene_compose(Scene *scene, const Viewer *viewer, const Machine *machine, int most_columns,
                   int most_rows)
{
    Display display = viewer_display(viewer, machine);
    scene->display = display;
    scene->rendering = viewer_rendering(viewer);
    bool has_text =
        !display.text && display.mixed && viewer->zoom == 0 && most_rows > MIXED_TEXT_ROWS;
    scene->text_rows = has_text ? MIXED_TEXT_ROWS : 0;
    (scene->rendering == RENDER_SIXEL ? fit_sixel : fit_cells)(
        scene, viewer, MAX(most_columns, 1), MAX(most_rows - scene->text_rows, 1));
    picture_draw(&scene->picture, machine_ram(machine), display, viewer->tint);
}

/* Where the mark falls when the region is shown as a grid; it has no width if it is out of
   sight. */
static Region place_mark(const Scene *scene, const Viewer *viewer, int columns, int rows)
{
    Region whole = scene->region;
    Region mark = region_of_dot(viewer->mark);
    mark.left -= whole.left;
    mark.top -= whole.top;
    if (!viewer->has_mark || mark.left < 0 || mark.left >= whole.width || mark.top < 0 ||
        mark.top >= whole.height)
        return (Region){0};
    return (Region){mark.left * columns / whole.width, mark.top * rows / whole.height,
                    MAX(mark.width * columns / whole.width, 1),
                    MAX(mark.height * rows / whole.height, 1)};
}

void scene_cells(const Scene *scene, const Viewer *viewer, int row, Cell *cells)
{
    /* Braille is for detail, and lo-res and enlarged dots have none. */
    bool is_coarse = !scene->display.hires || scene->columns * 2 >= scene->region.width;
    Rendering rendering =
        scene->rendering == RENDER_UNICODE && is_coarse ? RENDER_BLOCKS : scene->rendering;
    for (int column = 0; column < scene->columns; column++) {
        Region part = region_part(scene->region, column, scene->columns, row, scene->rows);
        cells[column] = cell_of_region(&scene->picture, part, rendering, viewer->terminal.depth);
    }
    /* Brackets on either side leave the dot itself in view. */
    Region mark = place_mark(scene, viewer, scene->columns, scene->rows);
    if (mark.width == 0 || row != mark.top + (mark.height - 1) / 2)
        return;
    if (mark.left > 0)
        cells[mark.left - 1] = (Cell){'[', MARK_COLOUR, COLOUR_BLACK};
    if (mark.left + mark.width < scene->columns)
        cells[mark.left + mark.width] = (Cell){']', MARK_COLOUR, COLOUR_BLACK};
}

Image scene_image(const Scene *scene, const Viewer *viewer)
{
    Image image = image_of_region(&scene->picture, scene->region, scene->width, scene->height);
    Region mark = place_mark(scene, viewer, image.width, image.height);
    if (mark.width > 0)
        image_outline(&image,
                      (Region){mark.left - 1, mark.top - 1, mark.width + 2, mark.height + 2});
    return image;
}

static Dot middle_dot(Display display, Region part)
{
    Dot dot = display_first_dot(display);
    dot.x = (part.left + part.width / 2) * dot_columns(dot) / PICTURE_WIDTH;
    dot.y = (part.top + (part.height - 1) / 2) * mode_rows(dot.mode) / PICTURE_HEIGHT;
    return dot;
}

Dot scene_dot(const Scene *scene, int column, int row)
{
    return middle_dot(scene->display,
                      region_part(scene->region, column, scene->columns, row, scene->rows));
}

Dot viewer_shown_mark(const Viewer *viewer, const Machine *machine)
{
    return middle_dot(viewer_display(viewer, machine), region_of_dot(viewer->mark));
}
