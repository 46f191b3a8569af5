#include "formats/program/address_header.h"

#include "base/scan.h"
#include "base/text.h"
#include "formats/program/file_type.h"
#include "formats/program/text_rows.h"

#include <string.h>

enum { ADDRESS_DIGITS = 4, WORDS_BEFORE_ADDRESS = 2 };

int address_header(const uint8_t *bytes, size_t size)
{
    if (size <= ADDRESS_HEADER_SIZE)
        return NO_ADDRESS;
    int address = bytes[0] | bytes[1] << 8;
    return (size_t)address + size - ADDRESS_HEADER_SIZE <= MEMORY_SIZE ? address : NO_ADDRESS;
}

/* As in ".0300 a9 c1", "3 0300 a9 c1" and "3 0300 a9c1". */
static bool lists_byte(const char *text, int address, uint8_t byte)
{
    for (int i = 0; i <= WORDS_BEFORE_ADDRESS && scan_blanks(&text); i++) {
        const char *cursor = text + strspn(text, ".>$");
        text += word_length(text);
        uint64_t value = 0;
        if (text - cursor < ADDRESS_DIGITS || !scan_number(&cursor, 16, &value) ||
            value != (uint64_t)address)
            continue;
        scan_char(&cursor, ':');
        scan_blanks(&cursor);
        if (is_hex_word(cursor, 2) && (hex_digit(cursor[0]) << 4 | hex_digit(cursor[1])) == byte)
            return true;
    }
    return false;
}

static bool file_lists_byte(const char *path, int address, uint8_t byte)
{
    LineReader reader;
    Fault ignored;
    if (!file_is_plain(path) || !line_reader_open(&reader, path, &ignored))
        return false;
    bool found = false;
    for (TextRow row; !found && text_row_next(&reader, &row, &ignored);)
        found = lists_byte(row.text, address, byte);
    line_reader_close(&reader);
    return found;
}

bool address_header_is_listed(const char *path, const uint8_t *bytes, size_t size)
{
    static const char *const endings[] = {".lst", ".LST", ".list", ".lis", ".rpt", ".report"};
    int address = address_header(bytes, size);
    const char *dot = strrchr(path_last_part(path), '.');
    const int lengths[] = {(int)strlen(path), dot ? (int)(dot - path) : (int)strlen(path)};
    for (size_t i = 0; address != NO_ADDRESS && i < 2 * COUNT_OF(endings); i++) {
        Text listing;
        text_set(&listing, "%.*s%s", lengths[i % 2], path, endings[i / 2]);
        if (file_lists_byte(listing.chars, address, bytes[ADDRESS_HEADER_SIZE]))
            return true;
    }
    return false;
}
