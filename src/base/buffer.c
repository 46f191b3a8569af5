#include "base/buffer.h"

#include "base/text.h"

#include <string.h>

uint8_t *buffer_add(Buffer *buffer, const void *bytes, size_t size)
{
    uint8_t *place = LIST_RESERVE(*buffer, buffer->count + size) + buffer->count;
    if (bytes)
        memcpy(place, bytes, size);
    else
        memset(place, 0, size);
    buffer->count += size;
    return place;
}

void buffer_add_little_endian(Buffer *buffer, int size, uint64_t value)
{
    set_little_endian(buffer_add(buffer, NULL, (size_t)size), size, value);
}

void buffer_print(Buffer *buffer, const char *format, ...)
{
    Text text;
    TEXT_OF_ARGUMENTS(&text, format);
    buffer_add(buffer, text.chars, text.length);
}

void buffer_add_character(Buffer *buffer, wchar_t character)
{
    if (character >= 0x800)
        LIST_ADD(*buffer, (uint8_t)(0xE0 | character >> 12));
    if (character >= 0x80)
        LIST_ADD(*buffer, (uint8_t)(character >= 0x800 ? 0x80 | (character >> 6 & 0x3F)
                                                       : 0xC0 | character >> 6));
    LIST_ADD(*buffer, (uint8_t)(character >= 0x80 ? 0x80 | (character & 0x3F) : character));
}
