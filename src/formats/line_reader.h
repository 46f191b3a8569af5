/* Text as people have it, a line at a time: any line ending, a byte-order mark, UTF-16, high-bit
   ASCII, typographic quotes. Every text format is read through this. */
#ifndef FORMATS_LINE_READER_H
#define FORMATS_LINE_READER_H

#include "base/buffer.h"
#include "base/file.h"

enum { MAX_LINE_LENGTH = 1 << 20, MAX_TEXT_FILE_SIZE = 32 << 20 };

typedef enum {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_HIGH_BIT,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE
} Encoding;

typedef struct {
    const char *name;
    size_t number; /* of the line last read */
    bool failed;
    int descriptor; /* -1 when all the bytes are in hand */
    uint8_t *bytes;
    size_t size, next;
    Encoding encoding;
    bool after_return;
    Buffer line;
} LineReader;

/* `path` and `name` must outlive the reader. A stream is read only as far as it has to be. */
bool line_reader_open(LineReader *reader, const char *path, Fault *fault);
void line_reader_from_stream(LineReader *reader, int descriptor, const char *name);
void line_reader_from_bytes(LineReader *reader, const void *bytes, size_t size, const char *name);

/* The next line, good until the next call. NULL at the end, or with `failed` set. */
char *line_reader_next(LineReader *reader, Fault *fault);
void line_reader_close(LineReader *reader);

/* Reads an opened file through and rewinds it; if it is not text, closes it and fails. */
bool line_reader_check(LineReader *reader, Fault *fault);

#endif
