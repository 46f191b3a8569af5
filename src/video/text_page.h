/* The text display, 40 or 80 by 24, as characters. */
#ifndef VIDEO_TEXT_PAGE_H
#define VIDEO_TEXT_PAGE_H

#include "machine/machine.h"

enum { TEXT_COLUMNS = 40, MAX_TEXT_COLUMNS = 80, TEXT_ROWS = 24, MIXED_TEXT_ROW = 20 };

typedef enum { LOOK_INVERSE, LOOK_FLASHING, LOOK_NORMAL } Look;

/* See video/font.h. On the II Plus $E0 up are lower case, as with the usual adapter. */
int screen_code_glyph(uint8_t code, Charset charset);
Look screen_code_look(uint8_t code, Charset charset);

/* Always printable ASCII. */
char screen_code_char(uint8_t code, Charset charset);

int text_page_columns(Display display);

/* A row of whichever page is selected. `memory` is physical. */
void text_page_row(const uint8_t *memory, Display display, int row,
                   uint8_t codes[MAX_TEXT_COLUMNS]);
void text_page_spell_row(const uint8_t *memory, Display display, int row,
                         char line[MAX_TEXT_COLUMNS + 1]);

/* Whether the display shows that row as text, not graphics. */
bool text_page_row_is_shown(Display display, int row);

#endif
