#include "formats/line_reader.h"

#include "formats/typography.h"
#include "machine/media.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { STREAM_CHUNK = 1 << 14, END = -1, CTRL_Z = 0x1A };

bool line_reader_open(LineReader *reader, const char *path, Fault *fault)
{
    Blob blob;
    if (!file_read(path, MAX_TEXT_FILE_SIZE, "a text file", &blob, fault))
        return false;
    *reader = (LineReader){.name = path, .descriptor = -1, .bytes = blob.bytes, .size = blob.size};
    return true;
}

void line_reader_from_stream(LineReader *reader, int descriptor, const char *name)
{
    *reader = (LineReader){
        .name = name, .descriptor = descriptor, .bytes = alloc_zeroed(STREAM_CHUNK + 1)};
}

void line_reader_from_bytes(LineReader *reader, const void *bytes, size_t size, const char *name)
{
    *reader = (LineReader){
        .name = name, .descriptor = -1, .bytes = (uint8_t *)alloc_text(bytes, size), .size = size};
}

void line_reader_close(LineReader *reader)
{
    free(reader->bytes);
    free(reader->line.items);
    *reader = (LineReader){0};
}

static bool has_byte(LineReader *reader)
{
    if (reader->next == reader->size && reader->descriptor >= 0) {
        ssize_t got = read(reader->descriptor, reader->bytes, STREAM_CHUNK);
        reader->next = 0;
        reader->size = got > 0 ? (size_t)got : 0;
        reader->bytes[reader->size] = 0;
        if (got <= 0) {
            reader->failed = got < 0 && errno != EINTR;
            reader->descriptor = -1;
        }
    }
    return reader->next < reader->size;
}

/* Apple II text has bit 7 set throughout, but for Merlin's blanks and for line ends that were
   changed on the way. Text wholly in another script has too, but is good UTF-8. */
static bool is_high_bit_ascii(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (bytes[i] < 0x80 && !strchr(" \t\r\n\x1A", bytes[i]))
            return false;
    size_t at = 0;
    while (at < size && utf8_length((const char *)bytes + at) > 0)
        at += utf8_length((const char *)bytes + at);
    return at < size;
}

static void detect_encoding(LineReader *reader)
{
    static const struct {
        const char *mark;
        Encoding encoding;
    } marks[] = {{"\xEF\xBB\xBF", ENCODING_BYTES},
                 {"\xFF\xFE", ENCODING_UTF16_LE},
                 {"\xFE\xFF", ENCODING_UTF16_BE}};

    reader->encoding = ENCODING_BYTES;
    if (!has_byte(reader) || reader->size < 2)
        return;
    const uint8_t *bytes = reader->bytes;
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        size_t length = strlen(marks[i].mark);
        if (reader->size >= length && memcmp(bytes, marks[i].mark, length) == 0) {
            reader->encoding = marks[i].encoding;
            reader->next = length;
            return;
        }
    }
    if (reader->size >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        reader->encoding = ENCODING_UTF16_LE;
    else if (reader->size >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        reader->encoding = ENCODING_UTF16_BE;
    else if (is_high_bit_ascii(bytes, reader->size))
        reader->encoding = ENCODING_HIGH_BIT;
}

static int next_unit(LineReader *reader)
{
    if (!has_byte(reader))
        return END;
    int first = reader->bytes[reader->next++];
    if (reader->encoding < ENCODING_UTF16_LE)
        return reader->encoding == ENCODING_HIGH_BIT ? first & 0x7F : first;
    if (!has_byte(reader))
        return END;
    int second = reader->bytes[reader->next++];
    return reader->encoding == ENCODING_UTF16_LE ? first | second << 8 : first << 8 | second;
}

static char *refuse(LineReader *reader, const char *why, Fault *fault)
{
    reader->failed = true;
    fault_set(fault, NULL, "%s:%zu: %s", reader->name, reader->number, why);
    return NULL;
}

/* A file taken from a disk may be filled out with zeros to the end of its sector or block. */
static bool is_padding(const LineReader *reader)
{
    if (reader->descriptor >= 0 || reader->size - reader->next >= BLOCK_SIZE || reader->number == 1)
        return false;
    size_t at = reader->next;
    while (at < reader->size && reader->bytes[at] == 0)
        at++;
    return at == reader->size;
}

char *line_reader_next(LineReader *reader, Fault *fault)
{
    if (reader->encoding == ENCODING_UNKNOWN)
        detect_encoding(reader);
    reader->line.count = 0;
    reader->number++;
    int unit = next_unit(reader);
    if (reader->after_return && unit == '\n')
        unit = next_unit(reader);
    for (; unit != END && unit != '\n' && unit != '\r'; unit = next_unit(reader)) {
        if (unit == 0 && is_padding(reader))
            continue;
        if (unit == 0)
            return refuse(reader, "this is not text: it holds a zero byte", fault);
        if (reader->line.count >= MAX_LINE_LENGTH)
            return refuse(reader, "the line is longer than 1 MB", fault);
        if (reader->encoding >= ENCODING_UTF16_LE)
            buffer_add_character(&reader->line, unit);
        else
            LIST_ADD(reader->line, (uint8_t)unit);
    }
    if (reader->failed)
        return refuse(reader, strerror(errno), fault);
    reader->after_return = unit == '\r';
    /* CP/M and DOS editors end a file with ctrl-Z. */
    if (unit == END && reader->line.count > 0 &&
        reader->line.items[reader->line.count - 1] == CTRL_Z)
        reader->line.count--;
    if (unit == END && reader->line.count == 0)
        return NULL;
    LIST_ADD(reader->line, '\0');
    char *line = (char *)reader->line.items;
    straighten_text(line);
    return line;
}

bool line_reader_check(LineReader *reader, Fault *fault)
{
    while (line_reader_next(reader, fault))
        ;
    if (reader->failed) {
        line_reader_close(reader);
        return false;
    }
    reader->next = reader->number = 0;
    reader->after_return = false;
    reader->encoding = ENCODING_UNKNOWN;
    return true;
}
