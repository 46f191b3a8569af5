/* WOZ, versions 1 and 2: the bits of each track, or from 2.1 the times between them. */
#include "formats/disk/disk_tracks.h"

#include "base/text.h"

#include <string.h>

enum { HEADER_SIZE = 12, CHECKSUM_AT = 8, CHUNK_HEAD = 8, INFO_SIZE = 60 };

/* The fields of the INFO chunk. */
enum {
    INFO_VERSION = 0,
    INFO_DISK_TYPE = 1,
    INFO_PROTECTED = 2,
    INFO_CREATOR = 5,
    INFO_SIDES = 37,
    INFO_BIT_TIME = 39,
    INFO_MACHINES = 40,
    INFO_RAM = 42, /* in K */
    INFO_LARGEST_TRACK = 44,
    INFO_FLUX = 46,
    CREATOR_SIZE = 32,
    FIVE_INCH = 1,
    SHORTEST_INFO =
        INFO_PROTECTED + 1, /* some programs leave off the fields that they do not use */
};

/* Version 1 has a record of fixed size for each track; version 2, a row that points at blocks. */
enum { OLD_RECORD_SIZE = 6656, OLD_BITS_SIZE = 6646, ROW_SIZE = 8 };
enum { FASTEST_BIT = 16, SLOWEST_BIT = 64, LONG_FLUX = 255 };

static const uint8_t magic_end[] = {0xFF, '\n', '\r', '\n'};

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Chunk;

bool woz_is(Blob file)
{
    return file.size >= CHECKSUM_AT && memcmp(file.bytes, "WOZ", 3) == 0 &&
           memcmp(file.bytes + 4, magic_end, sizeof magic_end) == 0;
}

static Chunk find_chunk(Blob file, const char *name)
{
    for (size_t at = HEADER_SIZE; at + CHUNK_HEAD <= file.size;) {
        size_t size = little_endian(file.bytes + at + 4, 4);
        if (size > file.size - at - CHUNK_HEAD)
            break;
        if (memcmp(file.bytes + at, name, 4) == 0)
            return (Chunk){file.bytes + at + CHUNK_HEAD, size};
        at += CHUNK_HEAD + size;
    }
    return (Chunk){NULL, 0};
}

bool woz_has_info(Blob file)
{
    return woz_is(file) && find_chunk(file, "INFO").size >= SHORTEST_INFO;
}

/* Version 1 has no such fields, but may say the same in a row of META, such as "2e|2e+|2c". */
static bool meta_needs_iie(Chunk meta)
{
    static const char key[] = "requires_machine\t";
    for (size_t at = 0, end = 0; at < meta.size; at = ++end) {
        while (end < meta.size && meta.bytes[end] != '\n')
            end++;
        Text row;
        text_set(&row, "%.*s", (int)(end - at), (const char *)meta.bytes + at);
        if (strncmp(row.chars, key, sizeof key - 1) == 0)
            return strstr(row.chars, "2e") && !strstr(row.chars, "2+");
    }
    return false;
}

bool woz_needs_iie(Blob file)
{
    enum { II_PLUS = 0x02, IIE = 0x04, ENHANCED_IIE = 0x10, II_PLUS_RAM = 64 };
    Chunk info = woz_is(file) ? find_chunk(file, "INFO") : (Chunk){NULL, 0};
    if (info.size < INFO_LARGEST_TRACK)
        return false;
    bool has_fields = info.bytes[INFO_VERSION] >= 2;
    uint64_t machines = has_fields ? little_endian(info.bytes + INFO_MACHINES, 2) : 0;
    if (has_fields && little_endian(info.bytes + INFO_RAM, 2) > II_PLUS_RAM)
        return !machines || (machines & (IIE | ENHANCED_IIE));
    return machines ? (machines & (IIE | ENHANCED_IIE)) && !(machines & II_PLUS)
                    : meta_needs_iie(find_chunk(file, "META"));
}

/* Each byte is a time in eighths of a cycle. Without a ring, this only counts the bits. */
static size_t flux_to_bits(Chunk flux, unsigned bit_time, BitRing *ring)
{
    size_t bits = 0;
    for (size_t i = 0, time = 0; i < flux.size; i++) {
        time += flux.bytes[i];
        if (flux.bytes[i] == LONG_FLUX)
            continue;
        bits += MAX((time + bit_time / 2) / bit_time, 1);
        time = 0;
        if (ring) {
            ring->at = bits - 1;
            ring_put_nibble(ring, 0x80, 1);
        }
    }
    return bits;
}

static bool read_track(Blob file, Chunk tracks, unsigned index, bool is_flux, Medium *floppy)
{
    bool is_old = file.bytes[3] == '1';
    size_t record_size = is_old ? OLD_RECORD_SIZE : ROW_SIZE;
    if (index >= QUARTER_TRACKS || (index + 1) * record_size > tracks.size)
        return false;
    const uint8_t *record = tracks.bytes + index * record_size;
    Chunk data = {record, OLD_BITS_SIZE};
    size_t bits =
        is_old ? little_endian(record + OLD_BITS_SIZE + 2, 2) : little_endian(record + 4, 4);
    if (!is_old) {
        size_t start = MIN(little_endian(record, 2) * BLOCK_SIZE, file.size);
        data = (Chunk){file.bytes + start, file.size - start};
    }
    if ((is_flux ? bits : (bits + 7) / 8) > MIN(data.size, (size_t)MAX_TRACK_BYTES * 8))
        return false;
    if (is_flux) {
        data.size = bits;
        bits = flux_to_bits(data, floppy->bit_time, NULL);
    }
    if (bits < SHORTEST_TRACK || bits > (size_t)MAX_TRACK_BYTES * 8)
        return bits == 0;
    BitRing ring = floppy_add_track(floppy, index, bits);
    if (is_flux)
        flux_to_bits(data, floppy->bit_time, &ring);
    else
        memcpy(ring.bytes, data.bytes, (bits + 7) / 8);
    return true;
}

bool woz_parse(Blob file, const char *name, Medium *floppy, Fault *fault)
{
    if (file.bytes[3] != '1' && file.bytes[3] != '2')
        return FAIL(fault, "%s is a later WOZ than versions 1 and 2, which a2mon reads", name);
    Chunk info = find_chunk(file, "INFO");
    Chunk map = find_chunk(file, "TMAP");
    Chunk tracks = find_chunk(file, "TRKS");
    Chunk flux = find_chunk(file, "FLUX");
    if (info.size < SHORTEST_INFO || map.size < QUARTER_TRACKS || !tracks.bytes)
        return FAIL(fault, "%s is cut short or damaged: a WOZ file has INFO, TMAP and TRKS", name);
    uint64_t checksum = little_endian(file.bytes + CHECKSUM_AT, 4);
    if (checksum && checksum != checksum_of(file.bytes + HEADER_SIZE, file.size - HEADER_SIZE))
        return FAIL(fault, "%s is damaged: its checksum is wrong", name);
    if (info.bytes[INFO_DISK_TYPE] != FIVE_INCH)
        return FAIL(fault, "%s is not a 5.25-inch disk, which is all that a Disk II takes", name);
    floppy->write_protected = info.bytes[INFO_PROTECTED];
    uint8_t bit_time =
        info.bytes[INFO_VERSION] >= 2 && info.size > INFO_BIT_TIME ? info.bytes[INFO_BIT_TIME] : 0;
    if (bit_time >= FASTEST_BIT && bit_time <= SLOWEST_BIT)
        floppy->bit_time = bit_time;
    for (unsigned quarter = 0; quarter < QUARTER_TRACKS; quarter++) {
        bool is_flux =
            file.bytes[3] == '2' && flux.size >= QUARTER_TRACKS && flux.bytes[quarter] != NO_TRACK;
        uint8_t index = is_flux ? flux.bytes[quarter] : map.bytes[quarter];
        if (index == NO_TRACK)
            continue;
        bool is_known = index < QUARTER_TRACKS && floppy->tracks[index].bits > 0;
        if (!is_known && !read_track(file, tracks, index, is_flux, floppy))
            return FAIL(fault, "%s is damaged at track %g", name, quarter / 4.0);
        if (floppy->tracks[index].bits > 0)
            floppy->track_at[quarter] = index;
    }
    return true;
}

static void put_chunk(Buffer *file, const char *name, const uint8_t *bytes, size_t size)
{
    buffer_add(file, name, 4);
    buffer_add_little_endian(file, 4, size);
    buffer_add(file, bytes, size);
}

static void put_info(Buffer *file, const Medium *floppy, const Blob *old, size_t largest)
{
    uint8_t info[INFO_SIZE] = {2, FIVE_INCH, floppy->write_protected};
    static const uint8_t creator[] = {'a', '2', 'm', 'o', 'n'};
    memset(info + INFO_CREATOR, ' ', CREATOR_SIZE);
    memcpy(info + INFO_CREATOR, creator, sizeof creator);
    info[INFO_SIDES] = 1;
    info[INFO_BIT_TIME] = floppy->bit_time;
    Chunk old_info = old ? find_chunk(*old, "INFO") : (Chunk){NULL, 0};
    if (old_info.bytes)
        memcpy(info, old_info.bytes, MIN(old_info.size, INFO_SIZE));
    if (info[INFO_VERSION] >= 2)
        set_little_endian(info + INFO_LARGEST_TRACK, 2, largest);
    memset(info + INFO_FLUX, 0, 4);
    put_chunk(file, "INFO", info, sizeof info);
}

static size_t blocks_of(const Track *track)
{
    return ((track->bits + 7) / 8 + BLOCK_SIZE - 1) / BLOCK_SIZE;
}

/* `kept` lists the tracks that are not blank. */
static void put_tracks(Buffer *file, const Medium *floppy, Buffer kept, bool is_old)
{
    put_chunk(file, "TRKS", NULL, 0);
    size_t start = file->count;
    buffer_add(file, NULL, is_old ? 0 : (size_t)QUARTER_TRACKS * ROW_SIZE);
    for (size_t i = 0; i < kept.count; i++) {
        const Track *track = &floppy->tracks[kept.items[i]];
        size_t size = (track->bits + 7) / 8;
        size_t block = file->count / BLOCK_SIZE;
        uint8_t *data =
            buffer_add(file, NULL, is_old ? OLD_RECORD_SIZE : blocks_of(track) * BLOCK_SIZE);
        memcpy(data, floppy->bytes + track->offset, size);
        /* Three fields either way. The old form's third says that no splice is known. */
        if (is_old)
            set_little_endian(data + OLD_BITS_SIZE, 6, size | track->bits << 16 | 0xFFFFULL << 32);
        else
            set_little_endian(file->items + start + i * ROW_SIZE, ROW_SIZE,
                              block | blocks_of(track) << 16 | (uint64_t)track->bits << 32);
    }
    set_little_endian(file->items + start - 4, 4, file->count - start);
}

void woz_encode(const Medium *floppy, const Blob *old, Buffer *file)
{
    uint8_t map[QUARTER_TRACKS];
    uint8_t indexes[QUARTER_TRACKS];
    Buffer kept = {indexes, 0, sizeof indexes};
    size_t largest = 0;
    bool is_old = old && old->bytes[3] == '1';
    for (unsigned quarter = 0; quarter < QUARTER_TRACKS; quarter++) {
        uint8_t index = floppy->track_at[quarter];
        const uint8_t *known = memchr(indexes, index, kept.count);
        map[quarter] = known ? (uint8_t)(known - indexes) : NO_TRACK;
        if (known || floppy_track_is_blank(floppy, index))
            continue;
        map[quarter] = (uint8_t)kept.count;
        indexes[kept.count++] = index;
        largest = MAX(largest, blocks_of(&floppy->tracks[index]));
        is_old &= floppy->tracks[index].bits <= OLD_BITS_SIZE * 8;
    }
    buffer_add(file, is_old ? "WOZ1" : "WOZ2", 4);
    buffer_add(file, magic_end, sizeof magic_end);
    buffer_add_little_endian(file, 4, 0);
    put_info(file, floppy, old, largest);
    put_chunk(file, "TMAP", map, sizeof map);
    put_tracks(file, floppy, kept, is_old);
    Chunk meta = old ? find_chunk(*old, "META") : (Chunk){NULL, 0};
    if (meta.bytes)
        put_chunk(file, "META", meta.bytes, meta.size);
    set_little_endian(file->items + CHECKSUM_AT, 4,
                      checksum_of(file->items + HEADER_SIZE, file->count - HEADER_SIZE));
}
