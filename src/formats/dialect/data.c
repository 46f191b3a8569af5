/* The directives that make bytes, words and text. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <stdlib.h>
#include <string.h>

enum { HIGH_BIT = 0x80, FLASHING = 0x40, GLYPH_BITS = 0x3F };

/* Starts another line when this one is full. With no item, ends the line. */
static void add_item(Rewriter *rewriter, Text *line, const char *directive, const char *item)
{
    if (line->length > 0 && (!item || line->length + strlen(item) + 2 >= TEXT_CAPACITY)) {
        emit(rewriter, "%s", line->chars);
        text_clear(line);
    }
    if (item)
        text_add(line, "%s%s", line->length ? "," : directive, item);
}

static void add_bytes(Rewriter *rewriter, Text *line, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        Text number;
        text_set(&number, "%u", bytes[i]);
        add_item(rewriter, line, ".byte ", number.chars);
    }
}

/* Between two of whatever character is at the cursor. */
static bool read_text(Rewriter *rewriter, const char **cursor, Buffer *bytes)
{
    const char *start = *cursor + 1;
    const char *end = **cursor ? strchr(start, **cursor) : NULL;
    if (!end)
        return FAIL(rewriter->fault, "text needs a quote at each end");
    for (const char *at = start; at < end; at++)
        if (*at & HIGH_BIT)
            return FAIL(rewriter->fault, "the text has a character that ASCII lacks");
    if (end > start)
        buffer_add(bytes, start, (size_t)(end - start));
    *cursor = end + 1;
    return true;
}

/* Pairs of digits, with a comma or one blank between them or not. */
static bool read_hex(Rewriter *rewriter, const char **cursor, Buffer *bytes)
{
    for (;;) {
        const char *at = *cursor + (**cursor == ',');
        at += *at == ' ' && is_hex_word(at + 1, name_length(at + 1));
        size_t length = name_length(at);
        if (length == 0)
            return true;
        if (length % 2 || !is_hex_word(at, length))
            return FAIL(rewriter->fault, "%.*s is not pairs of hex digits, as in 8D00",
                        (int)MIN(length, 40), at);
        for (*cursor = at + length; at < *cursor; at += 2)
            LIST_ADD(*bytes, (uint8_t)(hex_digit(at[0]) * 16 + hex_digit(at[1])));
    }
}

/* Merlin sets the high bits if the delimiter comes before ' in ASCII, as " does. */
static bool read_merlin_text(Rewriter *rewriter, Operation operation, const char **cursor,
                             Buffer *bytes)
{
    size_t start = bytes->count;
    uint8_t high = **cursor < '\'' ? HIGH_BIT : 0;
    if (!read_text(rewriter, cursor, bytes))
        return false;
    for (size_t i = start; i < bytes->count; i++) {
        uint8_t *byte = &bytes->items[i];
        if (operation == DO_INV || operation == DO_FLS)
            *byte = (*byte & GLYPH_BITS) | (operation == DO_FLS ? FLASHING : 0);
        else
            *byte = (*byte | high) ^ (operation == DO_DCI && i + 1 == bytes->count ? HIGH_BIT : 0);
    }
    for (size_t i = start, j = bytes->count; operation == DO_REV && i + 1 < j; i++, j--) {
        uint8_t first = bytes->items[i];
        bytes->items[i] = bytes->items[j - 1];
        bytes->items[j - 1] = first;
    }
    return true;
}

static bool read_merlin_data(Rewriter *rewriter, Operation operation, const char **cursor,
                             Buffer *bytes)
{
    if (operation == DO_HEX)
        return read_hex(rewriter, cursor, bytes) &&
               (bytes->count > 0 || FAIL(rewriter->fault, "HEX takes digits, with no $: HEX 8D00"));
    if (operation == DO_STR)
        LIST_ADD(*bytes, 0);
    for (bool is_first = true;
         is_first || starts_with(*cursor, ",\"") || starts_with(*cursor, ",'"); is_first = false) {
        *cursor += !is_first;
        if (!read_merlin_text(rewriter, operation, cursor, bytes))
            return false;
        if (operation == DO_STR && is_first)
            bytes->items[0] = (uint8_t)(bytes->count - 1);
        if (!is_blank(**cursor) && !read_hex(rewriter, cursor, bytes))
            return false;
    }
    return true;
}

/* One character in quotes is a value, which an expression may go on from. */
static bool is_text(const char *item)
{
    const char *end = *item == '"' || *item == '\'' ? strchr(item + 1, *item) : NULL;
    return end ? end != item + 2 : *item == '"' && item[1] && is_name_char(item[2]);
}

static bool add_list(Rewriter *rewriter, Operation operation, const char **cursor, Text *line)
{
    bool is_words = operation == DO_WORDS || operation == DO_WORDS_HIGH_FIRST;
    const char *directive = !is_words ? ".byte " : (operation == DO_WORDS ? ".word " : ".dbyt ");
    bool good = true;
    do {
        Text value;
        text_clear(&value);
        Buffer bytes = {0};
        scan_blanks(cursor);
        if (line->length > 0 && statement_is_over(*cursor))
            break;
        if (is_words) {
            text_add(&value, "%s", **cursor == '-' ? "$FFFF & " : "");
            scan_char(cursor, '#');
            good = add_expression(rewriter, cursor, &value);
        } else {
            good = is_text(*cursor) ? read_text(rewriter, cursor, &bytes)
                                    : add_byte_value(rewriter, cursor, &value);
        }
        add_bytes(rewriter, line, bytes.items, bytes.count);
        free(bytes.items);
        if (value.length > 0)
            add_item(rewriter, line, directive, value.chars);
    } while (good && scan_char(cursor, ','));
    if (operation == DO_BYTES_AND_ZERO)
        add_item(rewriter, line, directive, "0");
    return good;
}

bool rewrite_data(Rewriter *rewriter, const Statement *statement)
{
    const char *cursor = statement->operand;
    note_data(rewriter);
    Text line;
    text_clear(&line);
    Buffer bytes = {0};
    bool good = statement->operation < DO_HEX
                    ? add_list(rewriter, statement->operation, &cursor, &line)
                    : read_merlin_data(rewriter, statement->operation, &cursor, &bytes);
    add_bytes(rewriter, &line, bytes.items, bytes.count);
    free(bytes.items);
    add_item(rewriter, &line, NULL, NULL);
    return good && end_operand(rewriter, cursor);
}
