/* The sixel encoder. Each band of six rows is gone over once for each colour in it. */
#include "video/image.h"

#include <stdlib.h>
#include <string.h>

enum { SHORTEST_REPEAT = 4 };

static void add_runs(Buffer *buffer, const uint8_t *columns, int width)
{
    while (width > 0 && columns[width - 1] == 0)
        width--;
    for (int start = 0, end = 0; start < width; start = end) {
        while (end < width && columns[end] == columns[start])
            end++;
        int count = end - start;
        if (count >= SHORTEST_REPEAT) {
            buffer_print(buffer, "!%d", count);
            count = 1;
        }
        while (count-- > 0)
            LIST_ADD(*buffer, (uint8_t)('?' + columns[start]));
    }
}

static void add_band(Buffer *buffer, const Image *image, int top, uint8_t *columns)
{
    int width = image->width;
    int rows = MIN(SIXEL_BAND, image->height - top);
    bool is_used[COLOUR_COUNT] = {false};
    memset(columns, 0, (size_t)width * COLOUR_COUNT);
    for (int row = 0; row < rows; row++) {
        for (int x = 0; x < width; x++) {
            uint8_t colour = image->pixels[(top + row) * width + x];
            is_used[colour] = true;
            columns[colour * width + x] |= 1U << row;
        }
    }
    /* Black goes under everything in one run, which is far shorter than its own outline. */
    buffer_print(buffer, "#0!%d%c", width, '?' + (1 << rows) - 1);
    for (int colour = 1; colour < COLOUR_COUNT; colour++) {
        if (is_used[colour]) {
            buffer_print(buffer, "$#%d", colour);
            add_runs(buffer, columns + colour * width, width);
        }
    }
}

void image_encode_sixel(const Image *image, Buffer *buffer)
{
    /* Square pixels; and nothing is cleared first, so that a new frame does not flicker. */
    buffer_print(buffer, "\033P0;1q\"1;1;%d;%d", image->width, image->height);
    for (int colour = 0; colour < COLOUR_COUNT; colour++) {
        const uint8_t *percent = palette[colour].percent;
        buffer_print(buffer, "#%d;2;%d;%d;%d", colour, percent[0], percent[1], percent[2]);
    }
    uint8_t *columns = alloc_zeroed((size_t)image->width * COLOUR_COUNT);
    for (int top = 0; top < image->height; top += SIXEL_BAND) {
        if (top > 0)
            LIST_ADD(*buffer, '-');
        add_band(buffer, image, top, columns);
    }
    free(columns);
    buffer_print(buffer, "\033\\");
}
