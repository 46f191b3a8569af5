/* Writing a disk out, in the format that it came in or in another. */
#include "formats/disk/disk_tracks.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    DiskEncoding encoding;
    SectorOrder order;
    bool is_wrapped;
} Format;

static Format choose_format(const DiskImage *image, const char *name, bool as_read)
{
    static const struct {
        const char *extension;
        Format format;
    } named[] = {
        {".dsk", {DISK_SECTORS, ORDER_DOS, false}},   {".do", {DISK_SECTORS, ORDER_DOS, false}},
        {".po", {DISK_SECTORS, ORDER_PRODOS, false}}, {".hdv", {DISK_SECTORS, ORDER_PRODOS, false}},
        {".nib", {DISK_NIBBLES, ORDER_DOS, false}},   {".woz", {DISK_WOZ, ORDER_DOS, false}},
        {".2mg", {DISK_SECTORS, ORDER_PRODOS, true}},
    };
    for (size_t i = 0; i < COUNT_OF(named) && !as_read; i++)
        if (has_extension(name, named[i].extension))
            return named[i].format;
    return (Format){image->encoding, image->order, image->data_offset > 0};
}

static unsigned count_tracks(const DiskImage *image, const Medium *floppy)
{
    unsigned count = MAX_TRACKS;
    /* What a bit copier found past the last track is noise, unless it has sectors. */
    uint8_t sector[SECTOR_SIZE];
    size_t had = image->encoding == DISK_NIBBLES ? image->data_size / NIBBLE_TRACK_SIZE : 0;
    while (count > MAX(had, USUAL_TRACKS) && !floppy_read_sector(floppy, count - 1, 0, sector))
        count--;
    return count;
}

static bool put_sectors(const Medium *floppy, unsigned track, SectorOrder order, Buffer *file)
{
    for (unsigned sector = 0; sector < SECTORS; sector++)
        if (!floppy_read_sector(floppy, track, sector_on_track(order, sector),
                                buffer_add(file, NULL, SECTOR_SIZE)))
            return false;
    return true;
}

static bool is_made_from(const uint8_t *nibbles, BitRing ring)
{
    uint8_t bytes[MAX_TRACK_BYTES] = {0};
    return nibbles_to_bits(nibbles, &(BitRing){bytes, 8 * sizeof bytes, 0}) == ring.count &&
           memcmp(bytes, ring.bytes, (ring.count + 7) / 8) == 0;
}

static bool put_nibbles(const DiskImage *image, const Medium *floppy, unsigned track, Buffer *file)
{
    uint8_t *nibbles = buffer_add(file, NULL, NIBBLE_TRACK_SIZE);
    unsigned index = floppy->track_at[(size_t)track * 4];
    if (floppy_track_is_blank(floppy, index))
        return true;
    size_t offset = (size_t)track * NIBBLE_TRACK_SIZE;
    if (image->encoding == DISK_NIBBLES && offset < image->data_size) {
        memcpy(nibbles, image->file.bytes + image->data_offset + offset, NIBBLE_TRACK_SIZE);
        if (is_made_from(nibbles, floppy_ring(floppy, index)))
            return true;
    }
    return nibbles_from_bits(floppy_ring(floppy, index), nibbles);
}

static bool put_floppy(const DiskImage *image, const Medium *floppy, Format format,
                       const char *name, Buffer *file, Fault *fault)
{
    unsigned count = count_tracks(image, floppy);
    for (unsigned track = 0; track < count; track++)
        if (!(format.encoding == DISK_NIBBLES ? put_nibbles(image, floppy, track, file)
                                              : put_sectors(floppy, track, format.order, file)))
            return FAIL(fault,
                        "%s cannot hold track %u, which is not 16 good sectors; a .woz file "
                        "holds any disk",
                        name, track);
    return true;
}

/* The old wrapper, with its comments, if the data still fits it. */
static void wrap(const DiskImage *image, Format format, Buffer *file)
{
    Buffer data = *file;
    *file = (Buffer){0};
    if (image->data_offset > 0 && data.count == image->data_size &&
        format.encoding == image->encoding && format.order == image->order) {
        buffer_add(file, image->file.bytes, image->file.size);
        memcpy(file->items + image->data_offset, data.items, data.count);
    } else {
        static const uint8_t magic_and_creator[] = {'2', 'I', 'M', 'G', 'a', '2', 'm', 'n'};
        bool is_nibbles = format.encoding == DISK_NIBBLES;
        uint8_t *header = buffer_add(file, NULL, WRAPPER_SIZE);
        memcpy(header, magic_and_creator, sizeof magic_and_creator);
        set_little_endian(header + WRAPPER_HEADER_SIZE, 2, WRAPPER_SIZE);
        set_little_endian(header + WRAPPER_VERSION, 2, 1);
        set_little_endian(header + WRAPPER_FORMAT, 4, is_nibbles ? WRAPPED_NIBBLES : format.order);
        set_little_endian(header + WRAPPER_BLOCKS, 4, is_nibbles ? 0 : data.count / BLOCK_SIZE);
        set_little_endian(header + WRAPPER_DATA_OFFSET, 4, WRAPPER_SIZE);
        set_little_endian(header + WRAPPER_DATA_SIZE, 4, data.count);
        buffer_add(file, data.items, data.count);
    }
    free(data.items);
}

bool disk_image_encode(const DiskImage *image, const Medium *now, const char *name, bool as_read,
                       Buffer *file, Fault *fault)
{
    Format format = choose_format(image, name, as_read);
    if (now->kind == MEDIUM_VOLUME) {
        if (format.encoding != DISK_SECTORS || format.order != ORDER_PRODOS)
            return FAIL(fault, "%s: a volume of blocks is saved as .po, .hdv or .2mg", name);
        buffer_add(file, now->bytes, now->size);
    } else if (format.encoding == DISK_WOZ) {
        woz_encode(now, image->encoding == DISK_WOZ ? &image->file : NULL, file);
    } else if (!put_floppy(image, now, format, name, file, fault)) {
        return false;
    }
    if (format.is_wrapped)
        wrap(image, format, file);
    return true;
}
