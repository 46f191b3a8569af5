/* The display as pixels. A pixel is half a hi-res dot wide, since bit 7 moves dots by that much. */
#ifndef VIDEO_PICTURE_H
#define VIDEO_PICTURE_H

#include "video/palette.h"
#include "video/place.h"

enum { PICTURE_WIDTH = 2 * HIRES_COLUMNS, PICTURE_HEIGHT = HIRES_ROWS, MIXED_HEIGHT = 160 };

/* Six hi-res colours; the four of the first board, which ignored bit 7; or a monochrome monitor. */
typedef enum { TINT_SIX, TINT_FOUR, TINT_MONO } Tint;

typedef struct {
    uint8_t pixels[PICTURE_HEIGHT][PICTURE_WIDTH];
} Picture;

/* A part of a picture, in pixels. */
typedef struct {
    int left, top, width, height;
} Region;

/* Flashing characters are drawn inverse, so that a picture changes only when memory does. */
void picture_draw(Picture *picture, const uint8_t *memory, Display display, Tint tint);

Region region_of_dot(Dot dot);

/* One part of a region that is cut into a grid. It has at least one pixel. */
Region region_part(Region whole, int column, int columns, int row, int rows);

typedef struct {
    uint8_t colour; /* the commonest but for black, so that thin lines survive shrinking */
    int lit, total; /* counts of pixels */
} Sample;

Sample picture_sample(const Picture *picture, Region region);

#endif
