#include "base/text.h"

#include "base/alloc.h"

#include <stdio.h>
#include <string.h>
#include <wctype.h>

void text_clear(Text *text)
{
    text->length = 0;
    text->chars[0] = '\0';
}

void text_add_list(Text *text, const char *format, va_list arguments)
{
    size_t room = sizeof text->chars - text->length;
    int added = vsnprintf(text->chars + text->length, room, format, arguments);
    if (added > 0)
        text->length += MIN((size_t)added, room - 1);
}

void text_set(Text *text, const char *format, ...)
{
    TEXT_OF_ARGUMENTS(text, format);
}

void text_add(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_list(text, format, arguments);
    va_end(arguments);
}

void text_add_char(Text *text, char character)
{
    if (text->length + 1 < sizeof text->chars) {
        text->chars[text->length++] = character;
        text->chars[text->length] = '\0';
    }
}

void text_pad(Text *text, size_t column)
{
    while (text->length < MIN(column, sizeof text->chars - 1))
        text_add_char(text, ' ');
}

void text_trim_end(Text *text)
{
    while (text->length > 0 && text->chars[text->length - 1] == ' ')
        text->chars[--text->length] = '\0';
}

void text_drop_middle(Text *text, size_t length)
{
    if (text->length <= length || length < 4)
        return;
    size_t tail = length / 3;
    memmove(text->chars + length - tail, text->chars + text->length - tail, tail + 1);
    memset(text->chars + length - tail - 2, '.', 2);
    text->length = length;
}

Glyph glyph_at(const char *text, size_t length)
{
    unsigned char byte = (unsigned char)text[0];
    if (byte == '\t')
        return (Glyph){" ", L' ', 1, 1};
    if (byte < ' ' || byte == 0x7F)
        return (Glyph){{'^', (char)(byte ^ 0x40)}, 0, 2, 1};
    if (byte < 0x80)
        return (Glyph){{(char)byte}, byte, 1, 1};

    Glyph glyph = {.taken = 1};
    mbstate_t state = {0};
    wchar_t wide = 0;
    size_t taken = mbrtowc(&wide, text, length, &state);
    /* Characters without width are refused too: some of them reorder the line. */
    if (taken < sizeof glyph.chars && iswprint((wint_t)wide) && wcwidth(wide) > 0) {
        memcpy(glyph.chars, text, taken);
        glyph.wide = wide;
        glyph.width = wcwidth(wide);
        glyph.taken = taken;
    } else {
        glyph.width = snprintf(glyph.chars, sizeof glyph.chars, "\\x%02X", byte);
    }
    return glyph;
}

int text_width(const char *text, size_t length)
{
    int width = 0;
    for (size_t at = 0; at < length;) {
        Glyph glyph = glyph_at(text + at, length - at);
        width += glyph.width;
        at += glyph.taken;
    }
    return width;
}

void text_add_bits(Text *text, uint64_t value, int count)
{
    while (count-- > 0)
        text_add_char(text, (value >> count & 1) ? '1' : '0');
}
