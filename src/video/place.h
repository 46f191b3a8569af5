/* Between a place on the display and its place in memory. */
#ifndef VIDEO_PLACE_H
#define VIDEO_PLACE_H

#include "machine/machine.h"

enum { HIRES_COLUMNS = 280, HIRES_ROWS = 192, DOTS_A_BYTE = 7, LORES_ROWS = 48 };

typedef enum { SHOWS_TEXT, SHOWS_LORES, SHOWS_HIRES } ScreenMode;

/* A character, a lo-res block or a hi-res dot. */
typedef struct {
    ScreenMode mode;
    bool page2;
    bool is_double; /* twice as many across: the IIe's 80 columns and double graphics */
    int x, y;
} Dot;

ScreenMode display_mode(Display display);

/* The top left dot of what is shown. */
Dot display_first_dot(Display display);

const char *dot_mode_name(Dot dot);
int dot_columns(Dot dot);
int mode_rows(ScreenMode mode);

/* Where its byte is, and that byte out of physical memory. */
Place dot_place(Dot dot);
uint8_t dot_byte(const uint8_t *memory, Dot dot);

/* The 40 or 80 bytes of the line that starts at a dot, in the order in which they are shown. */
void dots_gather_line(const uint8_t *memory, Dot first, uint8_t *bytes);

/* The colour of a lo-res block, given its byte. */
uint8_t block_colour(Dot dot, uint8_t byte);

/* The bits of that byte that are this dot's. */
uint8_t dot_mask(Dot dot);

/* The first dot of a byte; `low_mode` says how to take $400-$BFF. False if the byte is never
   shown, when `dot->x` is still set to 0 if it lies within a page, and else to -1. */
bool dot_of_address(uint16_t address, ScreenMode low_mode, Dot *dot);

/* The same dot at double width, where `dot` is the first of a byte. */
Dot dot_doubled(Dot dot, bool is_aux);

#endif
