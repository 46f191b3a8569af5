#include "formats/program/dump_row.h"

#include "base/scan.h"

#include <ctype.h>
#include <string.h>

enum { QUOTED = 20, CHARACTER_COLUMNS = 4 };

/* Words are low byte first, as on every host that is now common. */
const DumpUnit dump_units[] = {
    {16, 0, 0}, {16, 2, 4}, {8, 2, 6},  {8, 1, 3},   {10, 1, 3}, {16, 1, 2},
    {2, 1, 8},  {16, 4, 8}, {8, 4, 11}, {16, 8, 16}, {10, 2, 5}, {0, 1, 3},
};
const size_t dump_unit_count = COUNT_OF(dump_units);

static bool read_digits(const char *word, size_t length, unsigned base, uint64_t *value)
{
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        int digit = hex_digit(word[i]);
        if (digit < 0 || (unsigned)digit >= base)
            return false;
        *value = *value * base + (unsigned)digit;
    }
    return true;
}

static bool read_character(const char *word, size_t length, uint64_t *value)
{
    static const char letters[] = "0abtnvfr\\";
    static const char codes[] = "\0\a\b\t\n\v\f\r\\";
    const char *letter = length == 2 && *word == '\\' ? strchr(letters, word[1]) : NULL;
    *value = (uint8_t)(letter ? codes[letter - letters] : (length ? *word : ' '));
    return letter || length <= 1 || (length == 3 && *word <= '3' && read_digits(word, 3, 8, value));
}

static bool refuse(const char *word, Fault *fault)
{
    return FAIL_AT(fault, word, "\"%.*s\" is not a number like the others in the dump",
                   (int)MIN(word_length(word), QUOTED), word);
}

/* A blank is shown as itself, so these go by column. */
static bool read_characters(const char *text, Buffer *bytes, Fault *fault)
{
    for (; *text; text += CHARACTER_COLUMNS) {
        size_t blanks = MIN(strspn(text, " "), CHARACTER_COLUMNS);
        uint64_t value = 0;
        if (blanks == 0 || strnlen(text, CHARACTER_COLUMNS) < CHARACTER_COLUMNS ||
            !read_character(text + blanks, CHARACTER_COLUMNS - blanks, &value))
            return refuse(text + blanks, fault);
        LIST_ADD(*bytes, (uint8_t)value);
    }
    return true;
}

/* Decimal is padded with blanks, and told from the others by the room that it takes. */
static bool has_width(const DumpUnit *unit, size_t blanks, size_t length, bool is_xxd)
{
    if (unit->size == 0)
        return is_xxd && length % 2 == 0;
    if (unit->base == 10)
        return !is_xxd && length <= unit->digits &&
               (blanks + length == unit->digits + 1 || (length == unit->digits && unit->size > 1));
    return length == unit->digits || (is_xxd && length % 2 == 0 && length < unit->digits &&
                                      unit->base == 16 && blanks + length == unit->digits + 1);
}

static bool read_field(const char *word, size_t length, const DumpUnit *unit, Buffer *bytes)
{
    uint64_t value = 0;
    if (!read_digits(word, length, unit->base, &value))
        return false;
    size_t size = unit->base == 16 ? length / 2 : unit->size;
    if (unit->base != 16 && value >> (8 * size) != 0)
        return false;
    if (unit->size > 0)
        buffer_add_little_endian(bytes, (int)size, value);
    for (size_t i = 0; unit->size == 0 && i < length; i += 2)
        LIST_ADD(*bytes, (uint8_t)(hex_digit(word[i]) << 4 | hex_digit(word[i + 1])));
    return true;
}

const char *dump_row_read(const char *text, const DumpUnit *unit, bool is_xxd, Buffer *bytes,
                          Fault *fault)
{
    if (unit->base == 0)
        return read_characters(text, bytes, fault) ? "" : NULL;
    for (bool is_first = true;; is_first = false) {
        size_t blanks = strspn(text, " ");
        text += blanks;
        size_t length = word_length(text);
        if (length == 0 || (!is_xxd && !is_first && strchr("|>", *text)))
            return text;
        bool fits = has_width(unit, blanks, length, is_xxd);
        /* xxd -e sets a short last word to the right. */
        bool is_short_word = fits && unit->size > 1 && blanks > 2 && strstr(text, "  ");
        if (is_xxd && !is_first && blanks > 1 && !is_short_word)
            return text;
        if (!fits || !read_field(text, length, unit, bytes)) {
            refuse(text, fault);
            return NULL;
        }
        text += length;
    }
}

bool dump_row_shows(const char *characters, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        int shown = bytes[i] < 0x80 && isprint(bytes[i]) ? bytes[i] : '.';
        if (shown != ' ' && !scan_char(&characters, (char)shown))
            return false;
    }
    return true;
}
