#include "formats/debug/assembler_listing.h"

#include "base/scan.h"
#include "formats/debug/listing_64tass.h"
#include "formats/program/file_type.h"

#include <string.h>

enum { HEADING_LINES = 10, ACME_ADDRESS_COLUMN = 8, ACME_SOURCE_COLUMN = 32 };

#define ACME_FILE "; ******** Source: "
#define DASM_FILE "------- FILE "

static bool scan_row_address(const char **cursor, ListedBytes *row)
{
    uint64_t address = 0;
    if (!scan_number(cursor, 16, &address) || address > UINT16_MAX)
        return false;
    row->address = (uint16_t)address;
    return true;
}

/* "7 | 1 a.s 7 | Code | 11 | | 2 | 00/0300 : A2 00 | start ldx #0". A macro's rows have the line of
   its call, and a row with only bytes goes on from the last. */
static void read_merlin_row(Listing *listing, const char *line)
{
    enum { PLACE = 1, TYPE = 2, CODE = 6 };
    const char *columns[CODE + 1] = {line};
    for (size_t i = 1; i <= CODE; i++) {
        if (!(columns[i] = strchr(columns[i - 1], '|')))
            return;
        columns[i]++;
    }
    ListedBytes row = {.is_data = scan_keyword(&columns[TYPE], "Data")};
    const char *code = columns[CODE];
    const char *name = columns[PLACE];
    uint64_t number = 0;
    if (scan_blanks(&name) == '|') {
        scan_blanks(&code);
        listing_scan_bytes(&code, &row);
        listing_continue_row(listing, &row);
        return;
    }
    if (!scan_number(&name, 10, &number) || !scan_number(&code, 16, &number) || number != 0 ||
        !scan_char(&code, '/') || !scan_row_address(&code, &row) || !scan_char(&code, ':'))
        return;
    scan_blanks(&name);
    const char *end = strchr(name, '|');
    while (end > name && is_blank(end[-1]))
        end--;
    while (end > name && !is_blank(end[-1]))
        end--;
    listing_enter_source(listing, name, (size_t)(end - name));
    scan_blanks(&code);
    listing_scan_bytes(&code, &row);
    if (scan_number(&end, 10, &number))
        listing_add_line(listing, (uint32_t)number, &row);
}

/* A label alone on its line names the next bytes, unless something between may move the address or
   be the body of a macro. */
static void read_acme_label(Listing *listing, const char *statement)
{
    size_t before = listing->info->labels.count;
    const char *rest = listing_add_label(listing, statement, 0);
    listing->waiting += listing->info->labels.count - before;
    if (scan_blanks(&rest) && *rest != ';' && !starts_with(rest, "!zone") &&
        !starts_with(rest, "!source"))
        listing_settle_labels(listing, NO_ADDRESS);
}

/* "     7  0300 a200               start ldx #0" */
static void read_acme_row(Listing *listing, const char *line)
{
    if (starts_with(line, ACME_FILE)) {
        listing_enter_source(listing, line + strlen(ACME_FILE), strlen(line + strlen(ACME_FILE)));
        return;
    }
    const char *cursor = line;
    uint64_t number = 0;
    ListedBytes row = {0};
    if (strlen(line) <= ACME_SOURCE_COLUMN || !scan_number(&cursor, 10, &number))
        return;
    if (is_blank(line[ACME_ADDRESS_COLUMN])) {
        read_acme_label(listing, line + ACME_SOURCE_COLUMN);
        return;
    }
    if (!scan_row_address(&cursor, &row) || *cursor++ != ' ')
        return;
    listing_settle_labels(listing, row.address);
    listing_add_label(listing, line + ACME_SOURCE_COLUMN, row.address);
    listing_scan_bytes(&cursor, &row);
    row.is_cut_short = *cursor == '.';
    row.is_data = listing_is_data(line + ACME_SOURCE_COLUMN);
    listing_add_line(listing, (uint32_t)number, &row);
}

static bool ends_with_line(const Listing *listing, const Text *row, uint32_t line)
{
    Text key;
    return listing_key_of_line(listing, line, &key) && key.length <= row->length &&
           strcmp(row->chars + row->length - key.length, key.chars) == 0 &&
           (key.length > 0 || line == listing->source->reached + 1);
}

/* dasm gives a macro's call the number 0, and counts from 1 inside it. */
static uint32_t find_dasm_line(Listing *listing, uint32_t number, const char *statement)
{
    ListedSource *source = listing->source;
    Text row;
    listing_squeeze(statement, &row);
    if (!source || source->lines.count == 0)
        return 0;
    if (number > 0 && (!listing->macro_call ||
                       (number > listing->macro_call && ends_with_line(listing, &row, number)))) {
        listing->macro_call = 0;
        return source->reached = number;
    }
    if (number == 0 && ends_with_line(listing, &row, source->reached + 1))
        listing->macro_call = ++source->reached;
    return listing->macro_call;
}

static void enter_dasm_file(Listing *listing, const char *name)
{
    const char *level = strstr(name, " LEVEL ");
    if (level && listing->source)
        listing->source->reached++;
    listing_enter_source(listing, name, level ? (size_t)(level - name) : strlen(name));
    listing->macro_call = 0;
    if (level && listing->source)
        listing->source->reached = 0;
}

/* "      8  0302\t\t       bd 13 03    .loop lda msg,x", with U for a segment that has no bytes. */
static void read_dasm_row(Listing *listing, const char *line)
{
    enum { CODE_COLUMN = 31, LABEL_COLUMN = 43 };
    if (starts_with(line, DASM_FILE)) {
        enter_dasm_file(listing, line + strlen(DASM_FILE));
        return;
    }
    Text text;
    line_expand_tabs(line, &text);
    const char *cursor = text.chars;
    uint64_t number = 0;
    ListedBytes row = {0};
    if (!scan_number(&cursor, 10, &number))
        return;
    const char *statement = text.length > LABEL_COLUMN ? text.chars + LABEL_COLUMN : "";
    uint32_t found = find_dasm_line(listing, (uint32_t)number, statement);
    /* A constant's value stands where bytes would. */
    const char *operation = statement + word_length(statement);
    bool has_no_bytes = scan_char(&cursor, 'U');
    if (!*statement || !scan_row_address(&cursor, &row) || scan_char(&operation, '=') ||
        scan_keyword(&operation, "equ") || scan_keyword(&operation, "set") ||
        scan_keyword(&operation, ".equ") || scan_keyword(&operation, "eqm"))
        return;
    /* A dash marks a line that a condition has left out. */
    if (text.chars[LABEL_COLUMN - 1] != '-')
        listing_add_label(listing, statement, row.address);
    if (has_no_bytes)
        return;
    row.is_cut_short = text.chars[LABEL_COLUMN - 1] == '*';
    row.is_data = listing_is_data(statement);
    text.chars[LABEL_COLUMN - 1] = '\0';
    cursor = text.chars + CODE_COLUMN;
    listing_scan_bytes(&cursor, &row);
    listing_add_line(listing, found, &row);
}

static ListingKind kind_of_line(const char *line)
{
    if (starts_with(line, ACME_FILE))
        return LISTING_ACME;
    if (starts_with(line, DASM_FILE))
        return LISTING_DASM;
    if (starts_with(line, "; 64tass") && strstr(line, "listing file"))
        return LISTING_64TASS;
    return strstr(line, "| Line Type") ? LISTING_MERLIN_32 : LISTING_NONE;
}

ListingKind assembler_listing_kind(const LineReader *file)
{
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    Fault ignored;
    ListingKind kind = LISTING_NONE;
    for (const char *line;
         !kind && reader.number < HEADING_LINES && (line = line_reader_next(&reader, &ignored));)
        kind = kind_of_line(line);
    line_reader_close(&reader);
    return kind;
}

void assembler_listing_read(const LineReader *file, ListingKind kind, DebugInfo *info)
{
    static void (*const readers[])(Listing *,
                                   const char *) = {[LISTING_MERLIN_32] = read_merlin_row,
                                                    [LISTING_ACME] = read_acme_row,
                                                    [LISTING_64TASS] = listing_read_64tass_row,
                                                    [LISTING_DASM] = read_dasm_row};
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    Listing listing = {.info = info, .reader = &reader};
    Fault ignored;
    for (const char *line; kind && (line = line_reader_next(&reader, &ignored));)
        readers[kind](&listing, line);
    listing_close(&listing);
    line_reader_close(&reader);
}

/* With `info` NULL, only tells whether it is a listing. */
static bool read_file(const char *path, DebugInfo *info)
{
    LineReader reader;
    Fault ignored;
    if (!file_is_plain(path) || !line_reader_open(&reader, path, &ignored))
        return false;
    ListingKind kind = assembler_listing_kind(&reader);
    if (info)
        assembler_listing_read(&reader, kind, info);
    line_reader_close(&reader);
    return kind != LISTING_NONE;
}

bool is_assembler_listing(const char *path)
{
    return read_file(path, NULL);
}

bool assembler_listing_beside(const char *binary, Text *path)
{
    static const char *const endings[] = {".lst",
                                          ".LST",
                                          ".list",
                                          ".lis",
                                          ".rpt",
                                          ".report",
                                          "_Output.txt",
                                          "_S01__Output.txt",
                                          "_S01_Segment1_Output.txt"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (file_find_beside(binary, endings[i], path) && is_assembler_listing(path->chars))
            return true;
    return false;
}

static bool begins(const Segment *segment, const uint8_t *bytes, size_t size)
{
    return segment->size <= size && memcmp(segment->bytes, bytes, segment->size) == 0;
}

/* How many listed bytes would be in their places if these were loaded at `address`. */
static size_t agreement(const DebugInfo *info, size_t address, const uint8_t *bytes, size_t size)
{
    size_t count = 0;
    for (size_t i = 0; i < info->segments.count; i++) {
        const Segment *each = &info->segments.items[i];
        size_t offset = each->start - address;
        if (each->start >= address && offset < size && begins(each, bytes + offset, size - offset))
            count += each->size;
    }
    return count;
}

/* The same if they start with their address, with or without a length after it. */
static size_t agreement_after_header(const DebugInfo *info, const uint8_t *bytes, size_t size)
{
    size_t most = 0;
    for (size_t header = 2; header <= 4 && header < size; header += 2) {
        size_t count =
            agreement(info, (size_t)(bytes[0] | bytes[1] << 8), bytes + header, size - header);
        most = MAX(most, count);
    }
    return most;
}

int assembler_listing_address(const char *binary, const uint8_t *bytes, size_t size)
{
    Text path;
    DebugInfo info = {0};
    if (assembler_listing_beside(binary, &path))
        read_file(path.chars, &info);
    size_t listed = 0;
    for (size_t i = 0; i < info.segments.count; i++)
        listed += info.segments.items[i].size;
    int address = NO_ADDRESS;
    size_t best = agreement_after_header(&info, bytes, size);
    for (size_t i = 0; i < info.segments.count; i++) {
        const Segment *each = &info.segments.items[i];
        size_t count = begins(each, bytes, size) ? agreement(&info, each->start, bytes, size) : 0;
        /* A few bytes from the middle of the listing may match by chance. */
        if (count > best && (i == 0 || 2 * count > MIN(listed, size))) {
            best = count;
            address = each->start;
        }
    }
    debug_info_free(&info);
    return address;
}
