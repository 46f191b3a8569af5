#include "formats/snapshot_file.h"

#include "formats/compression.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { VERSION = 1, VERSION_AT = 8, SIZE_AT = 12, PACKED_SIZE_AT = 16, HEADER_SIZE = 20 };
enum { CHECKSUM_SIZE = 4 };

static const uint8_t magic[] = {0x89, 'A', '2', 'S', '\r', '\n', 0x1A, '\n'};

static bool has_magic(Blob file)
{
    return file.size >= sizeof magic && memcmp(file.bytes, magic, sizeof magic) == 0;
}

bool snapshot_file_is_likely(const char *name, Blob head)
{
    /* One wrong byte in the magic is a damaged snapshot, not a program to be loaded. */
    size_t same = 0;
    for (size_t i = 0; i < MIN(head.size, sizeof magic); i++)
        same += head.bytes[i] == magic[i];
    return same + 1 >= sizeof magic || has_extension(name, ".a2s");
}

bool snapshot_file_pack(Blob chunks, Buffer *file)
{
    buffer_add(file, NULL, HEADER_SIZE);
    if (!compression_add(file, chunks, AS_ZLIB))
        return false;
    memcpy(file->items, magic, sizeof magic);
    set_little_endian(file->items + VERSION_AT, 4, VERSION);
    set_little_endian(file->items + SIZE_AT, 4, chunks.size);
    set_little_endian(file->items + PACKED_SIZE_AT, 4, file->count - HEADER_SIZE);
    buffer_add_little_endian(file, CHECKSUM_SIZE, checksum_of(file->items, file->count));
    return true;
}

bool snapshot_file_unpack(Blob file, const char *name, Blob *chunks, Fault *fault)
{
    if (!has_magic(file))
        return FAIL(fault, "%s is not an a2mon snapshot, or is damaged at its start", name);
    size_t packed = file.size >= HEADER_SIZE ? little_endian(file.bytes + PACKED_SIZE_AT, 4) : 0;
    size_t end = HEADER_SIZE + packed;
    if (file.size < end + CHECKSUM_SIZE)
        return FAIL(fault, "%s is damaged: it is cut short", name);
    if (file.size > end + CHECKSUM_SIZE ||
        little_endian(file.bytes + end, CHECKSUM_SIZE) != checksum_of(file.bytes, end))
        return FAIL(fault, "%s is damaged: its checksum is wrong", name);
    unsigned version = (unsigned)little_endian(file.bytes + VERSION_AT, 4);
    if (version != VERSION)
        return FAIL(fault, "%s has format version %u, and needs a later a2mon", name, version);
    size_t size = little_endian(file.bytes + SIZE_AT, 4);
    if (size > MAX_SNAPSHOT_SIZE)
        return FAIL(fault, "%s is too large: a snapshot may hold 256 MB at most", name);
    /* Reading the chunks makes a copy of each disk in them. */
    if (!alloc_has_room(2 * size))
        return FAIL(fault, "cannot unpack %s: out of memory", name);
    *chunks = (Blob){alloc_zeroed(size + 1), size};
    uLongf got = size;
    if (uncompress(chunks->bytes, &got, file.bytes + HEADER_SIZE, packed) == Z_OK && got == size)
        return true;
    free(chunks->bytes);
    return FAIL(fault, "%s is damaged: it cannot be unpacked", name);
}

void chunk_begin(Coder *coder, const char *name)
{
    buffer_add(coder->out, name, CHUNK_NAME_SIZE);
    buffer_add_little_endian(coder->out, 4, 0);
    coder->begun_at = coder->out->count;
}

void chunk_end(Coder *coder)
{
    set_little_endian(coder->out->items + coder->begun_at - 4, 4,
                      coder->out->count - coder->begun_at);
}

bool chunk_next(Coder *all, char name[CHUNK_NAME_SIZE + 1], Coder *chunk)
{
    if (all->left == 0)
        return false;
    code_bytes(all, (uint8_t *)name, CHUNK_NAME_SIZE);
    name[CHUNK_NAME_SIZE] = '\0';
    size_t size = code_number(all, 4, 0, UINT32_MAX);
    *chunk = (Coder){.in = coder_take(all, size), .left = size};
    return !all->is_bad;
}
