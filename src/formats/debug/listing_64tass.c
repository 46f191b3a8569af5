#include "formats/debug/listing_64tass.h"

#include "base/scan.h"

#include <ctype.h>
#include <string.h>

/* How far ahead a row's line is looked for. */
enum { FURTHEST_LINE = 2000 };

static bool is_directive(const Text *key, const char *one, const char *other)
{
    return starts_with(key->chars, one) || (other && starts_with(key->chars, other));
}

/* The line that defines the macro that a statement calls, or 0. */
static uint32_t find_macro(const Listing *listing, uint32_t call)
{
    const char *name = listing->source->lines.items[call - 1];
    name += strcspn(name, " \t:;");
    scan_char(&name, ':');
    scan_blanks(&name);
    name += *name == '#' || *name == '.';
    size_t length = name_length(name);
    Text key;
    for (uint32_t line = 1; length > 0 && line <= listing->source->lines.count; line++) {
        const char *label = listing->source->lines.items[line - 1];
        if (name_length(label) == length && strncmp(label, name, length) == 0 &&
            listing_key_of_line(listing, line, &key) && is_directive(&key, ".macro", ".segment"))
            return line;
    }
    return 0;
}

/* Whether a row can be the first that a call makes. A macro from another file is not looked at. */
static bool starts_expansion(const Listing *listing, uint32_t call, const Text *call_key,
                             const Text *row)
{
    uint32_t line = find_macro(listing, call);
    if (!line)
        return call_key->chars[0] == '#' && !listing->macro_call;
    Text key;
    while (listing_key_of_line(listing, ++line, &key))
        if (key.length > 0)
            return !listing->macro_call ||
                   strncmp(key.chars, row->chars, strcspn(key.chars, "\\@")) == 0;
    return false;
}

/* The instructions that a macro starts with, up to its first directive. */
static uint32_t count_sure_rows(const Listing *listing, uint32_t call)
{
    uint32_t count = 0;
    uint32_t line = find_macro(listing, call);
    Text key;
    while (line && listing_key_of_line(listing, ++line, &key) &&
           (key.length == 0 || isalpha((unsigned char)key.chars[0])))
        count += key.length > 0;
    return count;
}

/* Goes on from the last line that was matched. It passes over definitions of macros, and over
   instructions only where they may have been left out. */
static uint32_t find_line(Listing *listing, const Text *row)
{
    ListedSource *source = listing->source;
    if (listing->macro_call && listing->macro_rows > 0 && --listing->macro_rows > 0)
        return listing->macro_call;
    int in_macro = 0;
    bool may_be_left_out = false;
    Text key;
    for (uint32_t line = source->reached + 1;
         line - source->reached < FURTHEST_LINE && listing_key_of_line(listing, line, &key);
         line++) {
        in_macro +=
            is_directive(&key, ".macro", ".segment") || is_directive(&key, ".comment", NULL);
        if (in_macro > 0 || key.length == 0) {
            in_macro -= in_macro > 0 && (is_directive(&key, ".endm", ".endc") ||
                                         is_directive(&key, ".endsegment", NULL));
            continue;
        }
        bool is_same = strcmp(key.chars, row->chars) == 0;
        if (is_same || (!may_be_left_out && starts_expansion(listing, line, &key, row))) {
            listing->macro_call = is_same ? 0 : line;
            listing->macro_rows = is_same ? 0 : count_sure_rows(listing, line);
            return source->reached = line;
        }
        may_be_left_out |=
            is_directive(&key, ".if", ".els") || is_directive(&key, ".proc", ".case");
        if (!may_be_left_out && listing->macro_call && !strchr(".=*", key.chars[0]))
            break;
    }
    return listing->macro_call;
}

static size_t column_of(const Text *heading, const char *title)
{
    const char *found = strstr(heading->chars, title);
    return found ? (size_t)(found - heading->chars) : 0;
}

static void read_remark(Listing *listing, const Text *text)
{
    const char *name = strstr(text->chars, "file: ");
    if (name && strstr(text->chars, ";******")) {
        name += strlen("file: ");
        listing_enter_source(listing, name, strlen(name));
        listing->macro_call = 0;
        if (listing->source && strstr(text->chars, "Processing"))
            listing->source->reached = 0;
    } else if (strstr(text->chars, ";Offset")) {
        listing->pc_column = column_of(text, ";PC");
        listing->hex_column = column_of(text, ";Hex");
        listing->source_column = column_of(text, ";Source");
    }
}

/* ".0302  1002  bd 13 03  lda $0313,x  loop lda msg,x", or with > for data. With --line-numbers a
   column comes before these. */
void listing_read_64tass_row(Listing *listing, const char *line)
{
    Text text;
    line_expand_tabs(line, &text);
    const char *cursor = text.chars + strspn(text.chars, "0123456789: ");
    if (*cursor == ';')
        read_remark(listing, &text);
    ListedBytes row = {.is_data = *cursor == '>'};
    uint64_t address = 0;
    if ((!scan_char(&cursor, '.') && !scan_char(&cursor, '>')) ||
        !scan_number(&cursor, 16, &address) || listing->hex_column == 0 ||
        text.length <= MAX(listing->hex_column, listing->pc_column))
        return;
    cursor = text.chars + listing->pc_column;
    if (listing->pc_column && !is_blank(*cursor))
        scan_number(&cursor, 16, &address);
    row.address = (uint16_t)address;
    cursor = text.chars + listing->hex_column;
    listing_scan_bytes(&cursor, &row);
    size_t column = listing->source_column;
    if (column && address <= UINT16_MAX && text.length > column && cursor < text.chars + column)
        listing_add_label(listing, text.chars + column, row.address);
    if (row.count == 0 || address > UINT16_MAX)
        return;
    if (row.is_data && !*cursor && listing->source_column) {
        listing_continue_row(listing, &row);
        return;
    }
    uint32_t found = 0;
    if (listing->source && listing->source_column && text.length > listing->source_column) {
        const char *statement = text.chars + listing->source_column;
        Text key;
        listing_squeeze(statement + strcspn(statement, " :;"), &key);
        found = key.length > 0 ? find_line(listing, &key) : 0;
    }
    listing_add_line(listing, found, &row);
}
