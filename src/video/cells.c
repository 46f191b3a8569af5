#include "video/cells.h"

#include "video/ascii.h"

#include <string.h>

enum { BRAILLE = 0x2800, NO_COLOUR = 0xFF };

static Cell block_cell(Sample upper, Sample lower, ColourDepth depth)
{
    if (!upper.lit)
        return (Cell){lower.lit ? L'▄' : L' ', lower.colour, COLOUR_BLACK};
    /* The same colour behind it hides the seams that some fonts leave between rows. */
    if (upper.colour == lower.colour || (lower.lit && depth == DEPTH_NONE))
        return (Cell){L'█', upper.colour, upper.colour};
    return (Cell){L'▀', upper.colour, lower.colour};
}

static Cell braille_cell(const Picture *picture, Region region)
{
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    wchar_t dots = 0;
    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 2; column++)
            if (picture_sample(picture, region_part(region, column, 2, row, 4)).lit)
                dots |= bits[row][column];
    return (Cell){dots ? BRAILLE + dots : L' ', picture_sample(picture, region).colour,
                  COLOUR_BLACK};
}

static bool is_area(Sample sample)
{
    return sample.lit == 0 || sample.lit * 3 > sample.total * 2;
}

static bool is_solid(const Picture *picture, Region region)
{
    if (region.left < 0 || region.top < 0 || region.left + region.width > PICTURE_WIDTH ||
        region.top + region.height > PICTURE_HEIGHT)
        return false;
    for (int y = region.top; y < region.top + region.height; y++)
        if (memchr(&picture->pixels[y][region.left], COLOUR_BLACK, (size_t)region.width))
            return false;
    return true;
}

/* Whether a filled shape, of at least its own size, reaches into a half cell. */
static bool touches_solid(const Picture *picture, Region half)
{
    for (int down = 1 - half.height; down < half.height; down++)
        for (int across = 1 - half.width; across < half.width; across++)
            if (is_solid(picture,
                         (Region){half.left + across, half.top + down, half.width, half.height}))
                return true;
    return false;
}

/* Going by the middle pixel keeps a shape's edges straight and its corners square. */
static Sample sample_middle(const Picture *picture, Region half, Sample whole)
{
    bool is_lit =
        picture->pixels[half.top + half.height / 2][half.left + half.width / 2] != COLOUR_BLACK;
    return is_lit ? whole : (Sample){COLOUR_BLACK, 0, whole.total};
}

Cell cell_of_region(const Picture *picture, Region region, Rendering rendering, ColourDepth depth)
{
    if (rendering == RENDER_ASCII)
        return (Cell){ascii_of_region(picture, region), COLOUR_WHITE, COLOUR_BLACK};
    Region top = region_part(region, 0, 1, 0, 2);
    Region bottom = region_part(region, 0, 1, 1, 2);
    Sample upper = picture_sample(picture, top);
    Sample lower = picture_sample(picture, bottom);
    if (rendering == RENDER_BRAILLE)
        return braille_cell(picture, region);
    if (rendering == RENDER_BLOCKS || (is_area(upper) && is_area(lower)))
        return block_cell(upper, lower, depth);
    if ((upper.lit && touches_solid(picture, top)) || (lower.lit && touches_solid(picture, bottom)))
        return block_cell(sample_middle(picture, top, upper), sample_middle(picture, bottom, lower),
                          depth);
    Cell cell = braille_cell(picture, region);
    /* All eight dots on a mostly lit cell are an area, which dots would only dim. */
    bool is_full =
        cell.character == BRAILLE + 0xFF && 2 * (upper.lit + lower.lit) > upper.total + lower.total;
    return is_full ? block_cell(upper, lower, depth) : cell;
}

static void encode_colour(Buffer *buffer, uint8_t colour, bool is_background, ColourDepth depth)
{
    int base = is_background ? 40 : 30;
    const Colour *entry = &palette[colour];
    if (depth == DEPTH_TRUE)
        buffer_print(buffer, "\033[%d;2;%d;%d;%dm", base + 8, colour_level(colour, 0),
                     colour_level(colour, 1), colour_level(colour, 2));
    else if (depth == DEPTH_256)
        buffer_print(buffer, "\033[%d;5;%dm", base + 8, entry->of_256);
    else
        buffer_print(buffer, "\033[%dm", base + entry->of_16 % 8 + entry->of_16 / 8 * 60);
}

void cells_encode(Buffer *buffer, const Cell *cells, int count, ColourDepth depth)
{
    Cell in_force = {0, NO_COLOUR, NO_COLOUR};
    for (const Cell *cell = cells; cell < cells + count; cell++) {
        if (depth != DEPTH_NONE && cell->background != in_force.background)
            encode_colour(buffer, in_force.background = cell->background, true, depth);
        if (depth != DEPTH_NONE && cell->foreground != in_force.foreground &&
            cell->character != ' ')
            encode_colour(buffer, in_force.foreground = cell->foreground, false, depth);
        buffer_add_character(buffer, cell->character);
    }
    if (depth != DEPTH_NONE)
        buffer_print(buffer, "\033[m");
}
