#include "formats/program/intel_hex.h"

#include "base/alloc.h"
#include "base/bytes.h"
#include "base/scan.h"

#include <string.h>

enum { COUNT, ADDRESS_HIGH, ADDRESS_LOW, TYPE, DATA, OVERHEAD, LONGEST_RECORD = OVERHEAD + 0xFF };
enum { TYPE_DATA, TYPE_END, TYPE_SEGMENT, TYPE_SEGMENT_START, TYPE_LINEAR, TYPE_LINEAR_START };
enum { BYTES_A_LINE = 16 };

FormatScore intel_hex_score(const char *line)
{
    bool has_colon = scan_char(&line, ':');
    size_t length = word_length(line);
    size_t digits = 0;
    for (size_t i = 0; i < length; i++)
        digits += hex_digit(line[i]) >= 0;
    if (has_colon && digits == length && length >= 2 * (size_t)OVERHEAD)
        return SCORE_DATA;
    if (digits >= 2 * (size_t)OVERHEAD - 2 && digits + 2 >= length)
        return has_colon || digits > 2 * (size_t)OVERHEAD ? SCORE_DAMAGED : SCORE_NOTHING;
    if (has_colon && digits > 2)
        return SCORE_DAMAGED;
    return *line == ';' || *line == '#' ? SCORE_FILLER : SCORE_NOTHING;
}

static bool read_record(const char *line, uint8_t record[LONGEST_RECORD], Fault *fault)
{
    if (!scan_char(&line, ':'))
        return FAIL(fault, "an Intel HEX record starts with a colon");
    size_t length = strlen(line);
    for (size_t i = 0; i < length; i++)
        if (hex_digit(line[i]) < 0)
            return FAIL(fault, "\"%.8s\" has what is not a hex digit", line + i);
    size_t size =
        OVERHEAD + (length < 2 ? 0U : (size_t)hex_digit(line[0]) * 16 + hex_digit(line[1]));
    if (length != 2 * size)
        return FAIL(fault, "the record has %zu hex digits, but its count calls for %zu", length,
                    2 * size);
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += record[i] = (uint8_t)(hex_digit(line[2 * i]) * 16 + hex_digit(line[2 * i + 1]));
    return sum == 0 || FAIL(fault, "the checksum is %02X, but the record's bytes call for %02X",
                            record[size - 1], (uint8_t)(record[size - 1] - sum));
}

bool intel_hex_read_line(IntelHex *hex, const char *line, Fault *fault)
{
    static const uint8_t counts[] = {
        [TYPE_SEGMENT] = 2, [TYPE_SEGMENT_START] = 4, [TYPE_LINEAR] = 2, [TYPE_LINEAR_START] = 4};
    uint8_t record[LONGEST_RECORD] = {0};
    if (intel_hex_score(line) == SCORE_FILLER)
        return true;
    if (hex->has_ended)
        return FAIL(fault, "there is more after the end record");
    if (!read_record(line, record, fault))
        return false;
    uint8_t type = record[TYPE];
    if (type > TYPE_LINEAR_START)
        return FAIL(fault, "Intel HEX has no record of type %02X", type);
    if (type != TYPE_DATA && record[COUNT] != counts[type])
        return FAIL(fault, "a record of type %02X has %d bytes, not %d", type, counts[type],
                    record[COUNT]);
    uint64_t address = big_endian(record + ADDRESS_HIGH, 2);
    uint64_t upper = big_endian(record + DATA, 2)
                     << (type == TYPE_SEGMENT || type == TYPE_SEGMENT_START ? 4 : 16);
    uint64_t entry = address;
    if (type == TYPE_SEGMENT || type == TYPE_LINEAR)
        hex->base = upper;
    else if (type == TYPE_SEGMENT_START || type == TYPE_LINEAR_START)
        entry = upper + big_endian(record + DATA + 2, 2);
    /* Older tools end with an empty record of data. */
    hex->has_ended = type == TYPE_END || (type == TYPE_DATA && record[COUNT] == 0 && address == 0);
    if (type % 2 == 1 && entry > 0 && entry < MEMORY_SIZE) {
        hex->image->has_entry = true;
        hex->image->entry = (uint16_t)entry;
    }
    for (size_t i = 0; type == TYPE_DATA && i < record[COUNT]; i++)
        if (!memory_image_put(hex->image, hex->base + address + i, record[DATA + i], false, fault))
            return false;
    return true;
}

void intel_hex_write(FILE *stream, uint16_t address, const uint8_t *bytes, size_t size)
{
    for (size_t done = 0; done < size; done += BYTES_A_LINE) {
        size_t count = MIN(size - done, BYTES_A_LINE);
        size_t at = address + done;
        size_t sum = count + (at >> 8) + at;
        fprintf(stream, ":%02zX%04zX00", count, at);
        for (size_t i = done; i < done + count; sum += bytes[i++])
            fprintf(stream, "%02X", bytes[i]);
        fprintf(stream, "%02X\n", (uint8_t)-sum);
    }
    fputs(":00000001FF\n", stream);
}
