#include "video/picture.h"

#include "base/alloc.h"
#include "video/font.h"
#include "video/text_page.h"

enum { BLOCK_HEIGHT = 4, MARGIN = 2, COLOUR_CYCLE = 4 };

static void draw_text_line(uint8_t *pixels, const uint8_t *memory, Display display, int y)
{
    uint8_t codes[MAX_TEXT_COLUMNS];
    text_page_row(memory, display, y / GLYPH_HEIGHT, codes);
    for (int x = 0; x < PICTURE_WIDTH; x++) {
        int dot = display.double_text ? x : x / 2;
        uint8_t code = codes[dot / GLYPH_WIDTH];
        int glyph = screen_code_glyph(code, display.charset);
        int drop = display.charset != CHARSET_APPLE2 && glyph_descends(glyph);
        bool lit = font_dot(glyph, dot % GLYPH_WIDTH, y % GLYPH_HEIGHT - drop);
        bool is_normal = screen_code_look(code, display.charset) == LOOK_NORMAL;
        pixels[x] = lit == is_normal ? COLOUR_WHITE : COLOUR_BLACK;
    }
}

/* A block is its four bits sent round and round, which is all that a monochrome monitor shows. */
static void draw_lores_line(uint8_t *pixels, const uint8_t *bytes, Dot dot, Tint tint)
{
    int width = PICTURE_WIDTH / dot_columns(dot);
    for (int x = 0; x < PICTURE_WIDTH; x++) {
        dot.x = x / width;
        uint8_t colour = block_colour(dot, bytes[dot.x]);
        if (tint == TINT_MONO)
            colour =
                (colour >> (x + dot.is_double) % COLOUR_CYCLE & 1) ? COLOUR_WHITE : COLOUR_BLACK;
        pixels[x] = colour;
    }
}

static unsigned double_hires_bit(const uint8_t *bytes, int x)
{
    return bytes[x / DOTS_A_BYTE] >> x % DOTS_A_BYTE & 1;
}

/* As on a television, a dot's colour is that of the four bits around it. */
static void draw_double_hires_line(uint8_t *pixels, const uint8_t *bytes, Tint tint)
{
    for (int x = 0; x < PICTURE_WIDTH; x++) {
        int first = MAX(MIN(x - 1, PICTURE_WIDTH - COLOUR_CYCLE), 0);
        unsigned colour = 0;
        for (int at = first; at < first + COLOUR_CYCLE; at++)
            colour |= double_hires_bit(bytes, at) << (at + 1) % COLOUR_CYCLE;
        pixels[x] =
            (uint8_t)(tint == TINT_MONO ? double_hires_bit(bytes, x) * COLOUR_WHITE : colour);
    }
}

/* `lit` points at a dot, and can be read two places to either side. */
static uint8_t hires_colour(const bool *lit, int x, bool is_shifted, Tint tint)
{
    static const uint8_t hues[2][2] = {{COLOUR_VIOLET, COLOUR_GREEN}, {COLOUR_BLUE, COLOUR_ORANGE}};
    if (tint == TINT_MONO)
        return *lit ? COLOUR_WHITE : COLOUR_BLACK;
    if (*lit)
        return lit[-1] || lit[1] ? COLOUR_WHITE : hues[is_shifted][x % 2];
    /* A colour runs on through the gap to the next dot of its kind; white leaves the gap black. */
    bool is_bridged = lit[-1] && lit[1] && !(lit[-2] && lit[2]);
    return is_bridged ? hues[is_shifted][(x + 1) % 2] : COLOUR_BLACK;
}

static void draw_hires_line(uint8_t *pixels, const uint8_t *bytes, Tint tint)
{
    bool lit[MARGIN + HIRES_COLUMNS + MARGIN] = {false};
    for (int x = 0; x < HIRES_COLUMNS; x++)
        lit[MARGIN + x] = bytes[x / DOTS_A_BYTE] >> x % DOTS_A_BYTE & 1;
    uint8_t previous = COLOUR_BLACK;
    for (int x = 0; x < HIRES_COLUMNS; x++) {
        bool is_shifted = tint != TINT_FOUR && (bytes[x / DOTS_A_BYTE] & 0x80);
        uint8_t colour = hires_colour(&lit[MARGIN + x], x, is_shifted, tint);
        /* A shifted dot starts late, and the one before lasts until it does. */
        *pixels++ = is_shifted ? previous : colour;
        *pixels++ = previous = colour;
    }
}

static void draw_graphics_line(uint8_t *pixels, const uint8_t *memory, Dot first, Tint tint)
{
    uint8_t bytes[MAX_TEXT_COLUMNS];
    dots_gather_line(memory, first, bytes);
    if (first.mode == SHOWS_LORES)
        draw_lores_line(pixels, bytes, first, tint);
    else if (first.is_double)
        draw_double_hires_line(pixels, bytes, tint);
    else
        draw_hires_line(pixels, bytes, tint);
}

void picture_draw(Picture *picture, const uint8_t *memory, Display display, Tint tint)
{
    Dot first = display_first_dot(display);
    for (int y = 0; y < PICTURE_HEIGHT; y++) {
        first.y = display.hires ? y : y / BLOCK_HEIGHT;
        if (text_page_row_is_shown(display, y / GLYPH_HEIGHT))
            draw_text_line(picture->pixels[y], memory, display, y);
        else
            draw_graphics_line(picture->pixels[y], memory, first, tint);
    }
}

Region region_of_dot(Dot dot)
{
    Region whole = {0, 0, PICTURE_WIDTH, PICTURE_HEIGHT};
    return region_part(whole, dot.x, dot_columns(dot), dot.y, mode_rows(dot.mode));
}

Region region_part(Region whole, int column, int columns, int row, int rows)
{
    int left = column * whole.width / columns;
    int top = row * whole.height / rows;
    return (Region){whole.left + left, whole.top + top,
                    MAX((column + 1) * whole.width / columns - left, 1),
                    MAX((row + 1) * whole.height / rows - top, 1)};
}

Sample picture_sample(const Picture *picture, Region region)
{
    int counts[COLOUR_COUNT] = {0};
    Sample sample = {COLOUR_BLACK, 0, region.width * region.height};
    for (int y = region.top; y < region.top + region.height; y++) {
        for (int x = region.left; x < region.left + region.width; x++) {
            uint8_t colour = picture->pixels[y][x];
            if (colour == COLOUR_BLACK)
                continue;
            sample.lit++;
            if (++counts[colour] > counts[sample.colour])
                sample.colour = colour;
        }
    }
    return sample;
}
