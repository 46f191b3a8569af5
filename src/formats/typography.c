#include "formats/typography.h"

#include "base/alloc.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

size_t utf8_length(const char *text)
{
    uint8_t first = (uint8_t)*text;
    if (first < 0xC2 || first > 0xF4)
        return first < 0x80;
    size_t length = 2U + (first >= 0xE0) + (first >= 0xF0);
    for (size_t i = 1; i < length; i++)
        if ((text[i] & 0xC0) != 0x80)
            return 0;
    return length;
}

void respell_text(char *line, const Respelling *table, size_t count)
{
    char *to = line;
    /* To drop what follows a stray byte could join that to others, and make a new character. */
    for (bool after_stray = false; *line;) {
        size_t whole = MAX(utf8_length(line), 1);
        const Respelling *found = NULL;
        for (const Respelling *row = table; row < table + count && !found; row++)
            if (*line == *row->fancy && (*row->plain || !after_stray) &&
                strlen(row->fancy) >= whole && strncmp(line, row->fancy, strlen(row->fancy)) == 0)
                found = row;
        after_stray = !found && utf8_length(line) == 0;
        size_t length = found ? strlen(found->plain) : whole;
        memmove(to, found ? found->plain : line, length);
        to += length;
        line += found ? strlen(found->fancy) : whole;
    }
    *to = '\0';
}

void straighten_text(char *line)
{
    static const Respelling table[] = {
        {"\xE2\x80\x98", "'"},  {"\xE2\x80\x99", "'"}, {"\xE2\x80\x9C", "\""},
        {"\xE2\x80\x9D", "\""}, {"\xE2\x80\x93", "-"}, {"\xE2\x88\x92", "-"},
        {"\xE2\x80\x90", "-"},  {"\xE2\x80\x91", "-"}, {"\xC2\xA0", " "},
        {"\xE2\x80\xAF", " "},  {"\xE2\x80\x8B", ""},  {"\xEF\xBB\xBF", ""},
    };
    respell_text(line, table, COUNT_OF(table));
}
