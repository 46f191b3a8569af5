#include "formats/compression.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { STEP = 1 << 18, GZIP_WINDOW = MAX_WBITS + 16, USUAL_MEMORY_LEVEL = 8 };

/* Gives the stream room to write, with a byte to spare after it. */
static bool make_room(z_stream *stream, Buffer *out)
{
    size_t needed = out->count + STEP + 1;
    if (needed > out->capacity && !alloc_has_room(needed))
        return false;
    LIST_RESERVE(*out, needed);
    stream->next_out = out->items + out->count;
    stream->avail_out = STEP;
    return true;
}

bool compression_add(Buffer *packed, Blob plain, Compression form)
{
    z_stream stream = {.next_in = plain.bytes, .avail_in = (uInt)plain.size};
    int state = deflateInit2(&stream, form == AS_GZIP ? Z_DEFAULT_COMPRESSION : Z_BEST_SPEED,
                             Z_DEFLATED, form == AS_GZIP ? GZIP_WINDOW : MAX_WBITS,
                             USUAL_MEMORY_LEVEL, Z_DEFAULT_STRATEGY);
    while (state == Z_OK && make_room(&stream, packed)) {
        state = deflate(&stream, Z_FINISH);
        packed->count += STEP - stream.avail_out;
    }
    deflateEnd(&stream);
    return state == Z_STREAM_END;
}

bool gzip_is(Blob head)
{
    return head.size >= 3 && memcmp(head.bytes, "\x1F\x8B\x08", 3) == 0;
}

bool gzip_unpack(Blob file, size_t limit, const char *name, Blob *plain, Fault *fault)
{
    z_stream stream = {.next_in = file.bytes, .avail_in = (uInt)file.size};
    Buffer out = {0};
    int state = inflateInit2(&stream, GZIP_WINDOW);
    while (state == Z_OK && out.count <= limit) {
        if (!make_room(&stream, &out)) {
            state = Z_MEM_ERROR;
            break;
        }
        state = inflate(&stream, Z_NO_FLUSH);
        out.count += STEP - stream.avail_out;
        /* Files that were joined unpack as one. */
        if (state == Z_STREAM_END && gzip_is((Blob){stream.next_in, stream.avail_in}))
            state = inflateReset(&stream);
    }
    inflateEnd(&stream);
    if (state == Z_STREAM_END && out.count <= limit) {
        buffer_add(&out, NULL, 1);
        *plain = (Blob){out.items, out.count - 1};
        return true;
    }
    free(out.items);
    if (out.count > limit)
        return FAIL(fault, "%s is too large: it unpacks to more than %zu MB", name, limit >> 20);
    if (state == Z_MEM_ERROR)
        return FAIL(fault, "cannot unpack %s: out of memory", name);
    return FAIL(fault, "%s is %s, and cannot be unpacked", name,
                state == Z_BUF_ERROR ? "cut short" : "damaged");
}
