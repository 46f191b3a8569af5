#include "video/text_page.h"

#include "video/font.h"
#include "video/place.h"

enum { FLASHING_CODES = 0x40, INVERSE_LOWER_CASE = 0x60, NORMAL_CODES = 0x80, LOWER_CASE = 0xE0 };

static bool is_mouse_text(uint8_t code, Charset charset)
{
    return charset == CHARSET_ALTERNATE && code >= FLASHING_CODES && code < INVERSE_LOWER_CASE;
}

int screen_code_glyph(uint8_t code, Charset charset)
{
    if (is_mouse_text(code, charset))
        return code - FLASHING_CODES;
    if (charset == CHARSET_ALTERNATE && code >= INVERSE_LOWER_CASE && code < NORMAL_CODES)
        return code;
    if (code >= LOWER_CASE && (code != 0xFF || charset != CHARSET_APPLE2))
        return code & 0x7F;
    int glyph = code & 0x3F;
    return glyph < ' ' ? glyph + '@' : glyph;
}

Look screen_code_look(uint8_t code, Charset charset)
{
    if (code >= NORMAL_CODES || is_mouse_text(code, charset))
        return LOOK_NORMAL;
    return code >= FLASHING_CODES && charset != CHARSET_ALTERNATE ? LOOK_FLASHING : LOOK_INVERSE;
}

char screen_code_char(uint8_t code, Charset charset)
{
    return glyph_ascii(screen_code_glyph(code, charset));
}

int text_page_columns(Display display)
{
    return TEXT_COLUMNS << display.double_text;
}

void text_page_row(const uint8_t *memory, Display display, int row, uint8_t codes[MAX_TEXT_COLUMNS])
{
    dots_gather_line(memory, (Dot){SHOWS_TEXT, display.page2, display.double_text, 0, row}, codes);
}

void text_page_spell_row(const uint8_t *memory, Display display, int row,
                         char line[MAX_TEXT_COLUMNS + 1])
{
    uint8_t codes[MAX_TEXT_COLUMNS];
    int columns = text_page_columns(display);
    text_page_row(memory, display, row, codes);
    for (int column = 0; column < columns; column++)
        line[column] = screen_code_char(codes[column], display.charset);
    line[columns] = '\0';
}

bool text_page_row_is_shown(Display display, int row)
{
    return display.text || (display.mixed && row >= MIXED_TEXT_ROW);
}
