#include "formats/program/hex_dump.h"

#include "base/scan.h"
#include "formats/program/dump_row.h"

#include <stdlib.h>
#include <string.h>

enum {
    FEWEST_OFFSET_DIGITS = 6,
    OD_OFFSET_DIGITS = 7, /* plain hexdump's too, though its offsets are hex and od's octal */
    MOST_OFFSET_DIGITS = 8,
    LONGEST_TITLE = 20, /* in rows */
    FEWEST_PLAIN_BYTES = 4,
    SURE_SIZE = 8, /* so many bytes that read well are no accident */
    CHARACTERS_A_ROW = 16,
    MAX_DUMP_SIZE = 1 << 20,
};

/* One way to read the file, and what came of it. */
typedef struct {
    const DumpUnit *unit;
    unsigned offset_base;
    bool is_xxd;
    HexDump dump;
    size_t rows, last_size;
    size_t repeat_line; /* of a * that has not been filled in yet, or 0 */
    size_t fault_line;  /* 0 if it reads well */
    Fault fault;
} Attempt;

static size_t offset_length(const char *text)
{
    size_t length = strcspn(text, ": ");
    return length >= FEWEST_OFFSET_DIGITS && length <= MOST_OFFSET_DIGITS &&
                   is_hex_word(text, length)
               ? length
               : 0;
}

/* The shell's prompt, with or without the command that made the dump. */
static bool is_prompt(const char *text)
{
    return strchr("$%#", *text) || text[word_length(text) - 1] == '$';
}

/* Fills in what a * stands for, or the blanks that ended a row of characters. */
static void catch_up(Attempt *attempt, uint64_t size)
{
    Buffer *bytes = &attempt->dump.bytes;
    for (; attempt->unit->base == 0 && attempt->last_size < CHARACTERS_A_ROW && bytes->count < size;
         attempt->last_size++)
        LIST_ADD(*bytes, ' ');
    if (!attempt->repeat_line || attempt->last_size == 0 || size > MAX_DUMP_SIZE)
        return;
    /* hexdump also takes a short last row for a repeat. */
    while (bytes->count < size) {
        uint8_t byte = bytes->items[bytes->count - attempt->last_size];
        LIST_ADD(*bytes, byte);
    }
}

static bool read_offset(Attempt *attempt, const char *text, size_t length)
{
    uint64_t offset = 0;
    const char *end = text;
    if (length == 0 || !scan_number(&end, attempt->offset_base, &offset) || end != text + length)
        return FAIL(&attempt->fault, "this is not a row of the dump: it has no offset");
    if (attempt->rows == 0)
        attempt->dump.offset = offset;
    uint64_t size = offset - attempt->dump.offset;
    catch_up(attempt, size);
    bool is_in_step = !attempt->repeat_line || size % MAX(attempt->last_size, 1) == 0;
    attempt->repeat_line = 0;
    /* An offset alone is the length, which may end inside the last word. */
    Buffer *bytes = &attempt->dump.bytes;
    if (!*end && size < bytes->count && bytes->count - size < attempt->unit->size)
        bytes->count = size;
    return (size == bytes->count && (is_in_step || !*end)) ||
           FAIL(&attempt->fault,
                "the offset %.*s does not follow from the row above; is something missing there?",
                (int)length, text);
}

static bool read_row(Attempt *attempt, const TextRow *row)
{
    if (is_prompt(row->text))
        return true;
    if (strcmp(row->text, "*") == 0) {
        attempt->repeat_line = row->file_line;
        return true;
    }
    size_t length = offset_length(row->text);
    if (!read_offset(attempt, row->text, length))
        return false;
    Buffer *bytes = &attempt->dump.bytes;
    size_t before = bytes->count;
    const char *characters =
        dump_row_read(row->text + length + (attempt->is_xxd && row->text[length] == ':'),
                      attempt->unit, attempt->is_xxd, bytes, &attempt->fault);
    if (!characters)
        return false;
    attempt->rows++;
    attempt->last_size = bytes->count - before;
    attempt->dump.rows_shown +=
        *characters && attempt->last_size > 0 &&
        dump_row_shows(characters, bytes->items + before, attempt->last_size);
    return true;
}

static void read_rows(Attempt *attempt, const TextFile *file, size_t first_line)
{
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    Fault ignored;
    for (TextRow row; !attempt->fault_line && text_row_next(&reader, &row, &ignored);)
        if (row.file_line >= first_line && !read_row(attempt, &row))
            attempt->fault_line = row.file_line;
    if (reader.failed) {
        attempt->fault_line = reader.number;
        fault_set(&attempt->fault, NULL, "this is not text");
    } else if (!attempt->fault_line && attempt->repeat_line) {
        attempt->fault_line = attempt->repeat_line;
        fault_set(&attempt->fault, NULL, "the dump is cut short: no offset follows this *");
    }
    line_reader_close(&reader);
}

static bool is_better(const Attempt *one, const Attempt *other)
{
    if (!one->fault_line != !other->fault_line)
        return !one->fault_line;
    if (!one->fault_line)
        return one->dump.rows_shown > other->dump.rows_shown;
    if (one->fault_line != other->fault_line)
        return one->fault_line > other->fault_line;
    return one->dump.bytes.count > other->dump.bytes.count;
}

/* Hex and octal offsets are told apart by the rows' lengths, unless a * hides those. */
static void warn_of_other_base(const TextFile *file, const Attempt *best, size_t first_line)
{
    Attempt other = {.unit = best->unit, .offset_base = best->offset_base == 8 ? 16 : 8};
    read_rows(&other, file, first_line);
    if (!other.fault_line && (other.dump.bytes.count != best->dump.bytes.count ||
                              other.dump.offset != best->dump.offset))
        text_file_warn(file, first_line, "the offsets are taken as %s, but may be %s",
                       best->offset_base == 8 ? "od's octal" : "hexdump's hex",
                       best->offset_base == 8 ? "hex" : "od's octal");
    free(other.dump.bytes.items);
}

static Attempt best_attempt(const TextFile *file, size_t first_line, size_t digits, bool is_xxd)
{
    Attempt best = {0};
    for (const DumpUnit *unit = dump_units; unit < dump_units + dump_unit_count; unit++) {
        bool is_od =
            digits == OD_OFFSET_DIGITS && !is_xxd && !(unit->base == 16 && unit->size == 2);
        const unsigned bases[] = {is_od ? 8 : 16, is_od ? 16 : 8, 10};
        for (size_t i = 0; i < COUNT_OF(bases); i++) {
            Attempt attempt = {.unit = unit, .offset_base = bases[i], .is_xxd = is_xxd};
            read_rows(&attempt, file, first_line);
            bool wins = !best.unit || is_better(&attempt, &best);
            free((wins ? best : attempt).dump.bytes.items);
            best = wins ? attempt : best;
        }
    }
    return best;
}

static DumpResult read_with_offsets(const TextFile *file, const TextRow *first, HexDump *dump,
                                    Fault *fault)
{
    size_t digits = offset_length(first->text);
    bool is_xxd = first->text[digits] == ':';
    Attempt best = best_attempt(file, first->file_line, digits, is_xxd);
    bool is_sure = best.dump.bytes.count >= SURE_SIZE && (best.rows > 0 || is_xxd);
    if (best.fault_line || best.dump.bytes.count == 0) {
        free(best.dump.bytes.items);
        dump->rows_shown = best.dump.rows_shown;
        fault_set(fault, NULL, "%s:%zu: %s", file->name, best.fault_line, best.fault.message);
        return best.fault_line && is_sure ? DUMP_DAMAGED : DUMP_NOT;
    }
    if (digits == OD_OFFSET_DIGITS && !is_xxd && best.offset_base != 10)
        warn_of_other_base(file, &best, first->file_line);
    *dump = best.dump;
    return DUMP_WHOLE;
}

/* xxd -p runs the bytes together, and od -An -tx1 has each by itself. Groups between those two
   could be in either order. */
static bool read_plain_row(const char *text, Buffer *bytes)
{
    Fault ignored;
    const char *rest = strchr(text, ' ')
                           ? dump_row_read(text, &(DumpUnit){16, 1, 2}, false, bytes, &ignored)
                           : dump_row_read(text, &(DumpUnit){16, 0, 0}, true, bytes, &ignored);
    return rest && !*rest;
}

static DumpResult read_plain(const TextFile *file, HexDump *dump, Fault *fault)
{
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    bool good = true;
    size_t size = 0;
    bool is_sure = false;
    for (TextRow row; good && text_row_next(&reader, &row, fault);) {
        is_sure = size >= SURE_SIZE || (dump->bytes.count >= SURE_SIZE && *row.text == '*');
        size = dump->bytes.count;
        good = is_prompt(row.text) || read_plain_row(row.text, &dump->bytes) ||
               FAIL(fault, "%s:%zu: %s", file->name, row.file_line,
                    *row.text == '*' ? "with no offsets, a * does not say how many rows it stands "
                                       "for; od -v writes them all"
                                     : "this is not a row of bytes in hex, as those above are");
    }
    bool has_line_end = memchr(file->bytes, '\n', file->size) != NULL;
    good = good && !reader.failed;
    line_reader_close(&reader);
    if (good && dump->bytes.count >= (has_line_end ? FEWEST_PLAIN_BYTES : SURE_SIZE))
        return DUMP_WHOLE;
    free(dump->bytes.items);
    *dump = (HexDump){0};
    return !good && is_sure ? DUMP_DAMAGED : DUMP_NOT;
}

DumpResult hex_dump_read(const TextFile *file, HexDump *dump, Fault *fault)
{
    *dump = (HexDump){0};
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    TextRow row;
    bool has_offsets = false;
    for (size_t i = 0; !has_offsets && i < LONGEST_TITLE && text_row_next(&reader, &row, fault);
         i++)
        has_offsets = offset_length(row.text) > 0 && row.text[offset_length(row.text)];
    DumpResult result =
        has_offsets ? read_with_offsets(file, &row, dump, fault) : read_plain(file, dump, fault);
    line_reader_close(&reader);
    return result;
}
