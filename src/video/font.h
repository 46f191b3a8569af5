/* The characters that an Apple can show: printable ASCII, and the IIe's MouseText and checkerboard.
 */
#ifndef VIDEO_FONT_H
#define VIDEO_FONT_H

#include <stdbool.h>
#include <wchar.h>

/* A glyph is an ASCII code. MouseText has the control codes' places, and the checkerboard DEL's. */
enum { MOUSE_TEXT_GLYPHS = 32, GLYPH_CHECKERBOARD = 0x7F };
enum { GLYPH_WIDTH = 7, GLYPH_HEIGHT = 8 };

bool font_dot(int glyph, int x, int y);

/* Whether the letter has a tail, which the IIe lets hang one line lower. */
bool glyph_descends(int glyph);

/* The nearest that a terminal has, one column wide. The checkerboard is the IIe's cursor, and so is
   a blank in ASCII, as the II Plus's is. */
char glyph_ascii(int glyph);
wchar_t glyph_unicode(int glyph);

#endif
