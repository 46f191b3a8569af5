#include "formats/debug/symbol_list.h"

#include "base/scan.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *chars;
    size_t length;
} Name;

static bool at_end(const char *cursor)
{
    char next = scan_blanks(&cursor);
    return next == '\0' || next == ';';
}

static bool scan_name(const char **cursor, Name *name)
{
    scan_blanks(cursor);
    const char *end = *cursor;
    while (is_name_char(*end) || (*end && strchr(".@]:?", *end)))
        end++;
    *name = (Name){*cursor, (size_t)(end - *cursor)};
    *cursor = end;
    return name->length > 0 && name->length <= MAX_NAME_LENGTH &&
           !isdigit((unsigned char)name->chars[0]);
}

/* `base` is that of a number without a prefix. */
static bool scan_address(const char **cursor, unsigned base, uint64_t *address)
{
    if (scan_char(cursor, '$')) {
        base = 16;
    } else if (strncasecmp(*cursor, "0x", 2) == 0) {
        *cursor += 2;
        base = 16;
    }
    return scan_number(cursor, base, address) && *address <= 0xFFFF;
}

static bool add(DebugInfo *info, Name name, uint64_t address)
{
    bool local = strchr("@]:", name.chars[0]);
    debug_info_add_label(
        info, name.chars, name.length,
        (Label){.address = (uint16_t)address, .kind = local ? LABEL_LOCAL : LABEL_PLACE});
    return true;
}

static void take_back(DebugInfo *info, size_t count)
{
    while (info->labels.count > count)
        free((char *)info->labels.items[--info->labels.count].name);
}

/* AppleWin: "0300 START", or "0200 BUF/IN" for two names. VICE: "al C:0300 .start". */
static bool read_address_first(DebugInfo *info, const char *cursor)
{
    if (scan_keyword(&cursor, "al") && scan_blanks(&cursor) && cursor[1] == ':')
        cursor += 2;
    uint64_t address = 0;
    Name name;
    if (!scan_address(&cursor, 16, &address) || !is_blank(*cursor))
        return false;
    scan_char(&cursor, '.');
    size_t before = info->labels.count;
    bool named = false;
    do {
        named = scan_name(&cursor, &name) && add(info, name, address);
        if (named && info->labels.count > before + 1)
            info->labels.items[info->labels.count - 1].kind = LABEL_ALIAS;
    } while (named && scan_char(&cursor, '/'));
    if (!named || !at_end(cursor))
        take_back(info, before);
    return info->labels.count > before;
}

static bool scan_equals(const char **cursor)
{
    return scan_char(cursor, '=') || scan_keyword(cursor, "EQU");
}

/* ACME: "start = $0300". Merlin's table has several on a line, each perhaps after a mark:
   ? for unused, V for a variable, M or MD for a macro's. */
static bool read_equates(DebugInfo *info, const char *cursor)
{
    size_t before = info->labels.count;
    scan_char(&cursor, '!');
    do {
        Name name;
        uint64_t address = 0;
        bool named = scan_name(&cursor, &name);
        bool is_macro = named && same_word(name.chars, name.length, "MD");
        if (named && !scan_equals(&cursor)) {
            bool marked = name.length <= 2 || same_word(name.chars, name.length, "addr");
            named = marked && scan_name(&cursor, &name) && scan_equals(&cursor);
        } else {
            is_macro = false;
        }
        if (!named || !scan_address(&cursor, 10, &address)) {
            take_back(info, before);
            return false;
        }
        if (!is_macro)
            add(info, name, address);
    } while (!at_end(cursor));
    return true;
}

/* Merlin 32 has fields between semicolons, among them "00/0300;START". */
static bool read_fields(DebugInfo *info, const char *line)
{
    const char *cursor = strstr(line, ";00/");
    if (!cursor)
        return false;
    cursor += strlen(";00/");
    uint64_t address = 0;
    Name name;
    return scan_address(&cursor, 16, &address) && scan_char(&cursor, ';') &&
           scan_name(&cursor, &name) && at_end(cursor) && add(info, name, address);
}

/* Merlin 32's listing: "4 | 1 a.s 4 | Code | 11 | | 2 | 00/0300 : A9 C1 | START lda #$C1". */
static bool read_columns(DebugInfo *info, const char *line)
{
    enum { TYPE = 2, ADDRESS = 6, SOURCE = 7 };
    const char *columns[SOURCE + 1] = {line};
    for (size_t i = 1; i <= SOURCE; i++) {
        const char *bar = strchr(columns[i - 1], '|');
        if (!bar)
            return false;
        columns[i] = bar + 1;
    }
    /* A label stands at the margin. Merlin 32 makes up those that start with ozunid_. */
    const char *source = columns[SOURCE] + is_blank(*columns[SOURCE]);
    Name name;
    if (!is_name_char(*source) || !scan_name(&source, &name) ||
        strncmp(name.chars, "ozunid_", strlen("ozunid_")) == 0)
        return true;
    uint64_t address = 0;
    uint64_t bank = 0;
    if (scan_keyword(&columns[TYPE], "Equivalence")) {
        if (scan_equals(&source) && scan_address(&source, 10, &address) && at_end(source))
            add(info, name, address);
    } else if (!scan_keyword(&source, "MAC") && scan_number(&columns[ADDRESS], 16, &bank) &&
               bank == 0 && scan_char(&columns[ADDRESS], '/') &&
               scan_address(&columns[ADDRESS], 16, &address)) {
        add(info, name, address);
    }
    return true;
}

/* xa: "start, 0x0300, 0, 0x0000". */
static bool read_with_commas(DebugInfo *info, const char *cursor)
{
    Name name;
    uint64_t address = 0;
    return scan_name(&cursor, &name) && scan_char(&cursor, ',') && scan_blanks(&cursor) == '0' &&
           scan_address(&cursor, 16, &address) && scan_char(&cursor, ',') &&
           add(info, name, address);
}

/* 64tass --dump-labels: "a.asm:7:1: start = $0300", and other values that are no addresses. */
static bool read_after_position(DebugInfo *info, const char *line)
{
    const char *colon = strstr(line, ": ");
    if (!colon || colon == line || !isdigit((unsigned char)colon[-1]) || !strchr(colon, '='))
        return false;
    read_equates(info, colon + 1);
    return true;
}

bool symbol_list_is_dasm_heading(const char *line)
{
    return starts_with(line, "--- Symbol List");
}

/* "start  0300  (R )". A local one is "0.loop", after the number of its subroutine. */
bool symbol_list_read_dasm_line(DebugInfo *info, const char *line)
{
    Name name;
    uint64_t address = 0;
    const char *cursor = line + strspn(line, "0123456789");
    if (!scan_name(&cursor, &name) || !scan_number(&cursor, 16, &address))
        return false;
    if (address <= UINT16_MAX && !scan_keyword(&cursor, "str") && add(info, name, address) &&
        name.chars > line)
        info->labels.items[info->labels.count - 1].kind = LABEL_LOCAL;
    return true;
}

/* ACME lists all its symbols, fractions and negative numbers too. */
static bool is_not_an_address(const char *line)
{
    const char *value = line;
    Name name;
    if (scan_keyword(&value, "al"))
        return strncasecmp(value, " C:ffff", 7) == 0 && word_length(value + 1) >= 10;
    if (!scan_name(&value, &name) || !scan_char(&value, '='))
        return false;
    scan_char(&value, '-');
    return (strncasecmp(value, "$ffff", 5) == 0 && word_length(value) >= 9) ||
           (isdigit((unsigned char)*value) && value[strspn(value, "0123456789")] == '.');
}

/* AppleWin's table of Applesoft has rows of local labels, ".01=EA1B", which it ignores itself. */
static bool is_remark(const char *line)
{
    return at_end(line) || strchr("#*", *line) || strncmp(line, "--", 2) == 0 ||
           (*line == '.' && isdigit((unsigned char)line[1])) || strstr(line, ";Address;Name") ||
           strstr(line, MACRO_LOCAL_PREFIX) ||
           strncasecmp(line, "Symbol table", strlen("Symbol table")) == 0;
}

bool symbol_list_is_heading(const char *line)
{
    return scan_keyword(&line, "Symbol") && scan_keyword(&line, "table") && scan_char(&line, '-') &&
           (scan_keyword(&line, "alphabetical") || scan_keyword(&line, "numerical"));
}

bool symbol_list_read_line(DebugInfo *info, const char *line)
{
    scan_blanks(&line);
    /* Merlin 32's fields may start with an empty one, and so look like a comment. */
    return read_fields(info, line) || is_remark(line) || read_equates(info, line) ||
           read_address_first(info, line) || read_columns(info, line) || is_not_an_address(line) ||
           read_with_commas(info, line) || read_after_position(info, line);
}
