#include "formats/debug/listing_lines.h"

#include "base/scan.h"
#include "isa/opcodes.h"
#include "machine/rom.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SOURCES = 1000, MOST_SEGMENTS = 4000, LONGEST_CUT = 0x1000 };

static const FileStamp no_stamp = {-1, -1};

static void read_source(const Listing *listing, ListedSource *source)
{
    Text path;
    LineReader reader;
    Fault ignored;
    if (!debug_info_find_file(listing->reader->name, listing->info->files.items[source->file],
                              &path) ||
        !line_reader_open(&reader, path.chars, &ignored))
        return;
    for (const char *line; (line = line_reader_next(&reader, &ignored));)
        LIST_ADD(source->lines, alloc_string(line));
    line_reader_close(&reader);
}

void listing_enter_source(Listing *listing, const char *name, size_t length)
{
    Text wanted;
    text_set(&wanted, "%.*s", (int)length, name);
    text_trim_end(&wanted);
    for (size_t i = 0; i < listing->sources.count; i++) {
        listing->source = &listing->sources.items[i];
        if (strcmp(listing->info->files.items[listing->source->file], wanted.chars) == 0)
            return;
    }
    listing->source = NULL;
    if (listing->sources.count == MOST_SOURCES)
        return;
    ListedSource source = {.file = debug_info_add_file(listing->info, wanted.chars, no_stamp)};
    read_source(listing, &source);
    LIST_ADD(listing->sources, source);
    listing->source = &listing->sources.items[listing->sources.count - 1];
}

static bool is_mnemonic(const char *name, size_t length)
{
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++)
        if (same_word(name, length, opcode_of(CPU_65C02, (uint8_t)byte)->mnemonic))
            return true;
    return false;
}

const char *listing_add_label(Listing *listing, const char *statement, uint16_t address)
{
    const char *name = statement;
    scan_blanks(&name);
    size_t length = name_length(name);
    const char *rest = name + length;
    bool has_colon = *rest == ':';
    rest += has_colon;
    if (!isalpha((unsigned char)*name) || length > MAX_NAME_LENGTH || scan_blanks(&rest) == '=' ||
        (!has_colon && (name != statement || is_mnemonic(name, length))))
        return statement;
    debug_info_add_label(listing->info, name, length,
                         (Label){.address = address, .kind = LABEL_PLACE});
    return rest;
}

void listing_settle_labels(Listing *listing, int address)
{
    DebugInfo *info = listing->info;
    for (; listing->waiting > 0; listing->waiting--)
        if (address == NO_ADDRESS)
            free((char *)info->labels.items[--info->labels.count].name);
        else
            info->labels.items[info->labels.count - listing->waiting].address = (uint16_t)address;
}

void listing_close(Listing *listing)
{
    listing_settle_labels(listing, NO_ADDRESS);
    for (size_t i = 0; i < listing->sources.count; i++) {
        ListedSource *source = &listing->sources.items[i];
        while (source->lines.count > 0)
            free(source->lines.items[--source->lines.count]);
        free(source->lines.items);
    }
    free(listing->sources.items);
}

void listing_scan_bytes(const char **cursor, ListedBytes *row)
{
    for (const char *at = *cursor;
         row->count < MOST_BYTES_IN_ROW && hex_digit(at[0]) >= 0 && hex_digit(at[1]) >= 0;) {
        row->bytes[row->count++] = (uint8_t)(hex_digit(at[0]) << 4 | hex_digit(at[1]));
        *cursor = at + 2;
        at = *cursor + (**cursor == ' ');
    }
}

/* Returns the segment, as a LineSpan counts them, or 0. */
static uint16_t add_bytes(Listing *listing, const ListedBytes *row)
{
    DebugInfo *info = listing->info;
    size_t count = info->segments.count;
    if (count == 0 ||
        info->segments.items[count - 1].start + info->segments.items[count - 1].size !=
            row->address) {
        if (count == MOST_SEGMENTS)
            return 0;
        LIST_ADD(info->segments, ((Segment){.start = row->address}));
        listing->capacity = 0;
    }
    Segment *last = &info->segments.items[info->segments.count - 1];
    last->bytes = alloc_grow(last->bytes, &listing->capacity, last->size + row->count, 1);
    memcpy(last->bytes + last->size, row->bytes, row->count);
    last->size += (uint32_t)row->count;
    return (uint16_t)info->segments.count;
}

static LineSpan *last_span(const Listing *listing)
{
    size_t count = listing->info->spans.count;
    return count ? &listing->info->spans.items[count - 1] : NULL;
}

static void add_span(Listing *listing, LineSpan span, const ListedBytes *row)
{
    if (row->count == 0 || row->address + row->count > MEMORY_SIZE)
        return;
    LineSpan *last = last_span(listing);
    if (last && listing->was_cut_short && row->address > last->address &&
        row->address - last->address < LONGEST_CUT)
        last->size = row->address - last->address;
    listing->was_cut_short = row->is_cut_short;
    span.address = row->address;
    span.size = (uint16_t)row->count;
    span.segment = add_bytes(listing, row);
    if (last && last->file == span.file && last->line == span.line &&
        last->is_data == span.is_data && last->segment == span.segment &&
        last->address + last->size == span.address && last->size + span.size <= UINT16_MAX)
        last->size += span.size;
    else
        LIST_ADD(listing->info->spans, span);
}

void listing_add_line(Listing *listing, uint32_t line, const ListedBytes *row)
{
    LineSpan span = {.origin = ORIGIN_ASSEMBLY, .line = line, .is_data = row->is_data};
    if (listing->source && line > 0 && line <= listing->source->lines.count) {
        span.file = (uint16_t)listing->source->file;
    } else {
        if (!listing->own_file)
            listing->own_file =
                debug_info_add_file(listing->info, path_last_part(listing->reader->name),
                                    no_stamp) +
                1;
        span.file = (uint16_t)(listing->own_file - 1);
        span.line = (uint32_t)listing->reader->number;
    }
    add_span(listing, span, row);
}

void listing_continue_row(Listing *listing, ListedBytes *row)
{
    const LineSpan *last = last_span(listing);
    if (!last || last->address + last->size >= MEMORY_SIZE)
        return;
    row->address = last->address + last->size;
    add_span(listing, *last, row);
}

void listing_squeeze(const char *statement, Text *key)
{
    text_clear(key);
    for (; *statement && *statement != ';'; statement++)
        if (!is_blank(*statement) && *statement != ':')
            text_add_char(key, (char)tolower((unsigned char)*statement));
}

bool listing_key_of_line(const Listing *listing, uint32_t line, Text *key)
{
    if (!listing->source || line == 0 || line > listing->source->lines.count)
        return false;
    const char *text = listing->source->lines.items[line - 1];
    listing_squeeze(*text == ';' ? "" : text + strcspn(text, " \t:;"), key);
    return true;
}

bool listing_is_data(const char *statement)
{
    static const char *const directives[] = {
        "by",  "byte", "08",   "8",   "wo",  "word",   "16", "24", "32", "text", "tx",    "pet",
        "raw", "scr",  "fill", "hex", "bin", "binary", "dc", "ds", "dv", "long", "incbin"};
    for (int word = 0; word < 2 && scan_blanks(&statement) != ';'; word++) {
        /* The first word may be a label, unless it has a directive's mark. */
        const char *name = statement + (*statement == '!' || *statement == '.');
        const char *after = statement + word_length(statement);
        for (size_t i = 0; i < COUNT_OF(directives); i++)
            if (same_word(name, name_length(name), directives[i]) &&
                (word > 0 || *statement == '!' || is_blank(statement[-1])))
                return true;
        statement = after;
    }
    return false;
}
