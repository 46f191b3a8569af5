/* Commands on ranges of memory. */
#include "commands/handlers.h"

#include "base/bytes.h"
#include "base/scan.h"
#include "commands/c/variables.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/poke.h"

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
        return FAIL_AT(&session->fault, at, "a pattern has at most %d bytes", LONGEST_PATTERN);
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

/* "RANGE BYTES", where `purpose` says what the bytes are for. */
static bool read_range_and_pattern(Session *session, const char *arguments, const char *purpose,
                                   Range *range, Pattern *pattern)
{
    /* The range is one word, for the same reason. */
    scan_blanks(&arguments);
    char *word = alloc_text(arguments, word_length(arguments));
    const char *cursor = word;
    bool has_range = argument_range(session, &cursor, range) && argument_end(session, cursor);
    session->fault.at = arguments;
    free(word);
    arguments += word_length(arguments);
    pattern->length = 0;
    while (has_range && argument_is_next(&arguments))
        if (!(scan_char(&arguments, '"') ? read_text : read_byte)(session, &arguments, pattern))
            return false;
    return has_range &&
           (pattern->length > 0 ||
            FAIL_AT(&session->fault, arguments, "bytes or \"TEXT\" to %s are missing", purpose));
}

/* To these older commands a symbol is still one byte, as scripts may expect. */
static void widen_to_c_variable(const Session *session, const char *text, Range *range)
{
    scan_blanks(&text);
    if (names_c_variable(session, text))
        widen_to_symbol(session, text, range);
}

bool command_find_bytes(Session *session, const char *arguments)
{
    Range range;
    Pattern pattern;
    if (!read_range_and_pattern(session, arguments, "look for", &range, &pattern))
        return false;
    widen_to_c_variable(session, arguments, &range);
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
    const char *cursor = arguments;
    if (!argument_range(session, &cursor, &range) || !argument_end(session, cursor))
        return false;
    widen_to_c_variable(session, arguments, &range);
    uint8_t *bytes = range_copy(session, range);
    output_line(&session->output, STYLE_PLAIN, "%08X", checksum_of(bytes, range_size(range)));
    free(bytes);
    return true;
}

static void show_in_pane(Session *session, Range range)
{
    if (!machine_shows(session_machine(session), place_in(range.bank, range.first)))
        return;
    session->memory_focus = range.first;
    session->memory_focus_changes++;
}

bool command_fill(Session *session, const char *arguments)
{
    Range range;
    Pattern pattern;
    scan_blanks(&arguments);
    if (!read_range_and_pattern(session, arguments, "fill it with", &range, &pattern) ||
        !require_ram(session, arguments, place_in(range.bank, range.first)))
        return false;
    widen_to_symbol(session, arguments, &range);
    uint8_t *bytes = range_copy(session, range);
    for (size_t i = 0; i < range_size(range); i++)
        if (pattern.masks[i % pattern.length])
            bytes[i] = pattern.values[i % pattern.length];
    session_poke_place(session, place_in(range.bank, range.first), bytes, range_size(range));
    free(bytes);
    show_in_pane(session, range);
    return true;
}

bool command_dump(Session *session, const char *arguments)
{
    enum { AS_BYTES = -1, AS_WORDS, AS_TEXT, CHARACTERS_SHOWN = 40 };
    Range range;
    scan_blanks(&arguments);
    const char *start = arguments;
    if (!argument_range(session, &arguments, &range))
        return false;
    int form = argument_optional_choice(&arguments, "words text");
    if (argument_is_next(&arguments))
        return FAIL_AT(&session->fault, arguments, "after the range comes words or text");
    widen_to_symbol(session, start, &range);
    const Machine *machine = session_machine(session);
    Output *output = &session->output;
    for (unsigned i = 0; i < range_size(range); i += form == AS_WORDS ? 2 : 1) {
        Place place = place_in(range.bank, range.first + i);
        uint8_t byte = machine_peek_place(machine, place);
        unsigned column = form == AS_TEXT ? i % CHARACTERS_SHOWN
                                          : (form == AS_WORDS ? i : place.address) % BYTES_SHOWN;
        if (i == 0 || column == 0) {
            output_end_line(output);
            output_add(output, STYLE_PLAIN, "%04X-%s", place.address, form == AS_TEXT ? " " : "");
        }
        int character = byte & 0x7F;
        if (form == AS_TEXT)
            output_add(output, STYLE_PLAIN, "%c",
                       character < ' ' || character > '~' ? '.' : character);
        else if (form == AS_WORDS)
            output_add(output, STYLE_PLAIN, " %02X%02X",
                       machine_peek_place(machine, place_plus(machine->model, place, 1)), byte);
        else
            output_add(output, STYLE_PLAIN, " %02X", byte);
    }
    show_in_pane(session, range);
    return true;
}
