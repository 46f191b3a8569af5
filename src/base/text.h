/* Short lines of text built piece by piece, and made safe for a terminal. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/fault.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <wchar.h>

enum { TEXT_CAPACITY = 1024 };

/* What does not fit is dropped. Start one with text_clear or text_set. */
typedef struct {
    size_t length;
    char chars[TEXT_CAPACITY];
} Text;

void text_clear(Text *text);
void text_set(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_add(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_add_list(Text *text, const char *format, va_list arguments);
void text_add_char(Text *text, char character);
void text_add_bits(Text *text, uint64_t value, int count);
void text_pad(Text *text, size_t column);
void text_trim_end(Text *text);

/* Shortens ASCII text to `length` by putting ".." for its middle. */
void text_drop_middle(Text *text, size_t length);

/* In a function like printf: makes a text of its format and the arguments after it. */
#define TEXT_OF_ARGUMENTS(text, format)                                                            \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        text_clear(text);                                                                          \
        text_add_list(text, format, arguments);                                                    \
        va_end(arguments);                                                                         \
    } while (0)

/* The ending of a noun after a count. */
static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

/* One character of untrusted text as it may be shown: itself, ^X or \xNN. */
typedef struct {
    char chars[8];
    wchar_t wide; /* the character, when it is shown as itself; else 0 */
    int width;    /* in columns */
    size_t taken; /* bytes of the source */
} Glyph;

Glyph glyph_at(const char *text, size_t length);
int text_width(const char *text, size_t length);

#endif
