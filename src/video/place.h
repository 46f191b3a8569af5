/* Between a place on the display and its place in memory. */
#ifndef VIDEO_PLACE_H
#define VIDEO_PLACE_H

#include "machine/machine.h"

enum { HIRES_COLUMNS = 280, HIRES_ROWS = 192, DOTS_A_BYTE = 7, LORES_ROWS = 48 };

/* The address of page 1 is also its size, and page 2 follows it. */
enum { LOW_PAGE = 0x400, HIRES_PAGE = 0x2000 };

typedef enum { SHOWS_TEXT, SHOWS_LORES, SHOWS_HIRES } ScreenMode;

/* A character, a lo-res block or a hi-res dot. */
typedef struct {
    ScreenMode mode;
    bool page2;
    int x, y;
} Dot;

ScreenMode display_mode(Display display);
const char *mode_name(ScreenMode mode);
int mode_columns(ScreenMode mode);
int mode_rows(ScreenMode mode);

uint16_t dot_address(Dot dot);

/* The bits of that byte that are this dot's. */
uint8_t dot_mask(Dot dot);

/* The first dot of a byte; `low_mode` says how to take $400-$BFF. False if the byte is never
   shown, when `dot->x` is still set to 0 if it lies within a page, and else to -1. */
bool dot_of_address(uint16_t address, ScreenMode low_mode, Dot *dot);

#endif
