#include "base/scan.h"

#include <string.h>
#include <strings.h>

int hex_digit(char character)
{
    if (character >= '0' && character <= '9')
        return character - '0';
    int letter = character | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

bool is_blank(char character)
{
    return character == ' ' || character == '\t';
}

bool is_name_char(char character)
{
    int letter = character | 0x20;
    return (letter >= 'a' && letter <= 'z') || (character >= '0' && character <= '9') ||
           character == '_';
}

bool is_hex_word(const char *word, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (hex_digit(word[i]) < 0)
            return false;
    return length > 0;
}

bool same_word(const char *word, size_t length, const char *name)
{
    return strncasecmp(word, name, length) == 0 && strlen(name) == length;
}

bool starts_with(const char *text, const char *start)
{
    return text && strncmp(text, start, strlen(start)) == 0;
}

char scan_blanks(const char **cursor)
{
    while (is_blank(**cursor))
        ++*cursor;
    return **cursor;
}

size_t name_length(const char *text)
{
    size_t length = 0;
    while (is_name_char(text[length]))
        length++;
    return length;
}

size_t word_length(const char *text)
{
    return strcspn(text, " \t");
}

bool scan_char(const char **cursor, char wanted)
{
    if (scan_blanks(cursor) != wanted)
        return false;
    ++*cursor;
    return true;
}

static bool scan_measured(const char **cursor, const char *word, size_t (*measure)(const char *))
{
    scan_blanks(cursor);
    size_t length = measure(*cursor);
    if (!same_word(*cursor, length, word))
        return false;
    *cursor += length;
    return true;
}

bool scan_keyword(const char **cursor, const char *keyword)
{
    return scan_measured(cursor, keyword, name_length);
}

bool scan_word(const char **cursor, const char *word)
{
    return scan_measured(cursor, word, word_length);
}

bool scan_number(const char **cursor, unsigned base, uint64_t *value)
{
    scan_blanks(cursor);
    size_t length = name_length(*cursor);
    uint64_t total = 0;
    for (size_t i = 0; i < length; i++) {
        int digit = hex_digit((*cursor)[i]);
        if (digit < 0 || (unsigned)digit >= base || total > (UINT64_MAX - (unsigned)digit) / base)
            return false;
        total = total * base + (unsigned)digit;
    }
    if (length == 0)
        return false;
    *cursor += length;
    *value = total;
    return true;
}
