/* Commands on ranges of memory. */
#include "commands/handlers.h"

#include "base/bytes.h"
#include "base/scan.h"
#include "session/arguments.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_PATTERN = 256, BYTES_SHOWN = 8 };

/* A byte matches where it agrees with `values` in the bits of `masks`. */
typedef struct {
    size_t length;
    uint8_t values[LONGEST_PATTERN], masks[LONGEST_PATTERN];
} Pattern;

static bool add_to_pattern(Session *session, const char *at, Pattern *pattern, uint8_t value,
                           uint8_t mask)
{
    if (pattern->length == LONGEST_PATTERN)
        return FAIL_AT(&session->fault, at, "/find looks for at most %d bytes", LONGEST_PATTERN);
    pattern->values[pattern->length] = value & mask;
    pattern->masks[pattern->length++] = mask;
    return true;
}

static bool read_text(Session *session, const char **cursor, Pattern *pattern)
{
    const char *start = *cursor - 1;
    for (; **cursor != '"'; ++*cursor) {
        if (**cursor == '\0')
            return FAIL_AT(&session->fault, start, "the closing quote is missing");
        if (**cursor & 0x80)
            return FAIL_AT(&session->fault, *cursor, "the Apple has only ASCII characters");
        if (!add_to_pattern(session, *cursor, pattern, (uint8_t) * *cursor, 0x7F))
            return false;
    }
    ++*cursor;
    return true;
}

static bool read_byte(Session *session, const char **cursor, Pattern *pattern)
{
    const char *at = *cursor;
    if (strncmp(at, "??", 2) == 0) {
        *cursor += 2;
        return add_to_pattern(session, at, pattern, 0, 0);
    }
    /* One word at a time, or the % of a binary number would be taken for an operator. */
    size_t length = at[0] == '\'' ? MIN(strlen(at), 3) : word_length(at);
    char *word = alloc_text(at, length);
    const char *end = word;
    int64_t value = 0;
    bool read = argument_hex_first(session, &end, &value, &session->fault);
    bool is_byte = read && *end == '\0' && value >= 0 && value <= 0xFF;
    free(word);
    *cursor += length;
    session->fault.at = at;
    if (read && !is_byte)
        return FAIL_AT(&session->fault, at, "%.*s is not a byte; put blanks between bytes",
                       (int)MIN(length, 40), at);
    return read && add_to_pattern(session, at, pattern, (uint8_t)value, 0xFF);
}

static bool matches_at(const uint8_t *bytes, const Pattern *pattern)
{
    for (size_t i = 0; i < pattern->length; i++)
        if ((bytes[i] & pattern->masks[i]) != pattern->values[i])
            return false;
    return true;
}

bool command_find_bytes(Session *session, const char *arguments)
{
    /* The range is one word, for the same reason. */
    scan_blanks(&arguments);
    char *word = alloc_text(arguments, word_length(arguments));
    const char *cursor = word;
    Range range;
    bool has_range = argument_range(session, &cursor, &range) && argument_end(session, cursor);
    session->fault.at = arguments;
    free(word);
    arguments += word_length(arguments);
    Pattern pattern = {0};
    while (has_range && argument_is_next(&arguments))
        if (!(scan_char(&arguments, '"') ? read_text : read_byte)(session, &arguments, &pattern))
            return false;
    if (!has_range || pattern.length == 0)
        return has_range &&
               FAIL_AT(&session->fault, arguments, "bytes or \"TEXT\" to look for are missing");

    uint8_t *bytes = range_copy(session, range);
    bool found = false;
    for (size_t at = 0; at + pattern.length <= range_size(range); at++) {
        if (!matches_at(bytes + at, &pattern))
            continue;
        found = true;
        output_end_line(&session->output);
        output_add(&session->output, STYLE_PLAIN, "%04zX-", range.first + at);
        for (size_t i = 0; i < MIN(pattern.length, BYTES_SHOWN); i++)
            output_add(&session->output, STYLE_PLAIN, " %02X", bytes[at + i]);
    }
    free(bytes);
    if (!found)
        output_line(&session->output, STYLE_QUIET, "Not found.");
    return true;
}

bool command_crc(Session *session, const char *arguments)
{
    Range range;
    if (!argument_range(session, &arguments, &range) || !argument_end(session, arguments))
        return false;
    uint8_t *bytes = range_copy(session, range);
    output_line(&session->output, STYLE_PLAIN, "%08X", checksum_of(bytes, range_size(range)));
    free(bytes);
    return true;
}
