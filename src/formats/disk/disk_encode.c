/* Writing a disk out, in the format that it came in or in another. */
#include "formats/disk/disk_identify.h"

#include <string.h>

typedef struct {
    DiskEncoding encoding;
    SectorOrder order;
    bool is_wrapped;
} Format;

static Format choose_format(const DiskImage *image, const Medium *now, const char *name,
                            bool as_read)
{
    static const struct {
        const char *extension;
        Format format;
    } named[] = {
        {".dsk", {DISK_SECTORS, ORDER_DOS, false}},   {".do", {DISK_SECTORS, ORDER_DOS, false}},
        {".po", {DISK_SECTORS, ORDER_PRODOS, false}}, {".hdv", {DISK_SECTORS, ORDER_PRODOS, false}},
        {".nib", {DISK_NIBBLES, ORDER_DOS, false}},   {".woz", {DISK_WOZ, ORDER_DOS, false}},
        {".2mg", {DISK_SECTORS, ORDER_PRODOS, true}}, {".2img", {DISK_SECTORS, ORDER_PRODOS, true}},
    };
    Text unpacked;
    disk_name_unpacked(name, &unpacked);
    for (size_t i = 0; i < COUNT_OF(named) && !as_read; i++) {
        if (!has_extension(unpacked.chars, named[i].extension))
            continue;
        Format format = named[i].format;
        /* 2IMG's volume number is meant for disks in DOS order. */
        if (format.is_wrapped && floppy_volume(now) != USUAL_VOLUME)
            format.order = ORDER_DOS;
        return format;
    }
    return (Format){image->encoding, image->order, is_wrapped(image->file)};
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
            return FAIL(fault, "%s cannot hold track %u, which is not 16 good sectors", name,
                        track);
    return true;
}

static void put_wrapper(Format format, size_t size, uint8_t *header)
{
    static const uint8_t magic_and_creator[] = {'2', 'I', 'M', 'G', 'a', '2', 'm', 'n'};
    bool is_nibbles = format.encoding == DISK_NIBBLES;
    memcpy(header, magic_and_creator, sizeof magic_and_creator);
    set_little_endian(header + WRAPPER_HEADER_SIZE, 2, WRAPPER_SIZE);
    set_little_endian(header + WRAPPER_VERSION, 2, 1);
    set_little_endian(header + WRAPPER_FORMAT, 4, is_nibbles ? WRAPPED_NIBBLES : format.order);
    set_little_endian(header + WRAPPER_BLOCKS, 4, is_nibbles ? 0 : size / BLOCK_SIZE);
    set_little_endian(header + WRAPPER_DATA_OFFSET, 4, WRAPPER_SIZE);
    set_little_endian(header + WRAPPER_DATA_SIZE, 4, size);
}

static void put_wrapper_flags(const Medium *now, uint8_t *header)
{
    uint64_t flags = little_endian(header + WRAPPER_FLAGS, 4);
    unsigned volume = floppy_volume(now);
    if (now->kind == MEDIUM_FLOPPY && (volume != USUAL_VOLUME || (flags & WRAPPER_HAS_VOLUME)))
        flags = (flags & ~0xFFULL) | WRAPPER_HAS_VOLUME | volume;
    flags |= (uint64_t)now->write_protected << WRAPPER_LOCKED_BIT;
    set_little_endian(header + WRAPPER_FLAGS, 4, flags);
}

/* Puts round the data what was round it in the old file, such as a 2IMG comment, if it still fits;
   or else a new wrapper, if the format has one. */
static void wrap(const DiskImage *image, Format format, bool as_read, Buffer *file)
{
    size_t size = file->count;
    bool fits = size == image->data_size && format.encoding == image->encoding &&
                format.order == image->order &&
                (format.is_wrapped ? is_wrapped(image->file) : as_read);
    size_t before = fits ? image->data_offset : (size_t)format.is_wrapped * WRAPPER_SIZE;
    buffer_add(file, NULL, before);
    memmove(file->items + before, file->items, size);
    if (fits) {
        memcpy(file->items, image->file.bytes, before);
        buffer_add(file, image->file.bytes + before + size, image->file.size - before - size);
    } else if (format.is_wrapped) {
        memset(file->items, 0, before);
        put_wrapper(format, size, file->items);
    }
}

bool disk_image_encode(const DiskImage *image, const Medium *now, const char *name, bool as_read,
                       Buffer *file, Fault *fault)
{
    Format format = choose_format(image, now, name, as_read);
    if (now->kind == MEDIUM_VOLUME) {
        if (format.encoding != DISK_SECTORS || format.order != ORDER_PRODOS)
            return FAIL(fault, "%s: a volume of blocks is saved as .po, .hdv or .2mg", name);
        LIST_RESERVE(*file, image->file.size + WRAPPER_SIZE);
        buffer_add(file, now->bytes, now->size);
    } else if (format.encoding == DISK_WOZ) {
        woz_encode(now, image->encoding == DISK_WOZ ? &image->file : NULL, file);
        return true;
    } else if (!put_floppy(image, now, format, name, file, fault)) {
        return false;
    }
    wrap(image, format, as_read, file);
    if (format.is_wrapped)
        put_wrapper_flags(now, file->items);
    return true;
}

bool disk_image_loses(const DiskImage *image, const Medium *now, const char *name, bool as_read,
                      Text *loss)
{
    Format format = choose_format(image, now, name, as_read);
    text_clear(loss);
    if (format.is_wrapped || format.encoding == DISK_WOZ)
        return false;
    if (format.encoding == DISK_SECTORS && floppy_volume(now) != USUAL_VOLUME)
        text_add(loss, "the volume number, %u, without which the disk may not boot",
                 floppy_volume(now));
    if (now->write_protected)
        text_add(loss, "%sthe write protection", loss->length ? ", or " : "");
    return loss->length > 0;
}
