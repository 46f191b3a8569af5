/* Reading an image file. */
#include "formats/compression.h"
#include "formats/disk/disk_identify.h"

#include <stdlib.h>
#include <string.h>

enum { TOTAL_BLOCKS_AT = 0x29 };

static bool is_prodos_floppy(const Medium *floppy)
{
    uint8_t sector[SECTOR_SIZE];
    return floppy_read_sector(floppy, 0, sector_on_track(ORDER_PRODOS, 2 * DIRECTORY_BLOCK),
                              sector) &&
           is_prodos_directory(sector);
}

static void make_tracks(DiskImage *image, unsigned volume)
{
    Medium *floppy = &image->medium;
    bool is_nibbles = image->encoding == DISK_NIBBLES;
    size_t size = is_nibbles ? NIBBLE_TRACK_SIZE : TRACK_SIZE;
    for (unsigned track = 0; track < image->data_size / size; track++) {
        const uint8_t *data = image->file.bytes + image->data_offset + track * size;
        BitRing ring = floppy_add_track(
            floppy, track, is_nibbles ? nibbles_to_bits(data, NULL) : USUAL_TRACK_BITS);
        if (is_nibbles)
            nibbles_to_bits(data, &ring);
        else
            sectors_format(&ring, volume, track, image->order, data);
        floppy_place_track(floppy, track, track);
    }
}

static bool unwrap(DiskImage *image, const char *name, unsigned *volume, Fault *fault)
{
    const uint8_t *header = image->file.bytes;
    if (image->file.size < WRAPPER_SIZE)
        return FAIL(fault, "%s is cut short within its 2IMG header", name);
    uint64_t format = little_endian(header + WRAPPER_FORMAT, 4);
    uint64_t flags = little_endian(header + WRAPPER_FLAGS, 4);
    uint64_t offset = little_endian(header + WRAPPER_DATA_OFFSET, 4);
    uint64_t size = little_endian(header + WRAPPER_DATA_SIZE, 4);
    if (size == 0) /* as some programs wrote it */
        size = little_endian(header + WRAPPER_BLOCKS, 4) * BLOCK_SIZE;
    if (format > WRAPPED_NIBBLES || offset < WRAPPER_DATA_SIZE + 4)
        return FAIL(fault, "%s is damaged: its 2IMG header makes no sense", name);
    if (offset + size > image->file.size)
        return FAIL(fault, "%s is cut short: its header promises %llu bytes, and it has %zu", name,
                    (unsigned long long)(offset + size), image->file.size);
    image->data_offset = offset;
    image->data_size = size;
    image->encoding = format == WRAPPED_NIBBLES ? DISK_NIBBLES : DISK_SECTORS;
    image->order = format == ORDER_PRODOS ? ORDER_PRODOS : ORDER_DOS;
    image->medium.write_protected = flags >> WRAPPER_LOCKED_BIT;
    if (flags & WRAPPER_HAS_VOLUME)
        *volume = flags & 0xFF;
    return true;
}

static bool read_volume(DiskImage *image, Blob data, const char *name, const char *format_name,
                        Fault *fault)
{
    bool has_directory = has_prodos_directory(data);
    bool is_claimed =
        has_extension(format_name, ".hdv") ||
        (image->order == ORDER_PRODOS && (image->data_offset > 0 || data.size > FLOPPY_SIZE));
    if (data.size > MAX_VOLUME_SIZE)
        return FAIL(fault, "%s is too large: a disk may have 32 MB at most", name);
    if (data.size == 0 || data.size % BLOCK_SIZE != 0 || !(has_directory || is_claimed))
        return FAIL(fault,
                    "%s is cut short, or is no disk image: it has %zu bytes, where a floppy has "
                    "%d and a ProDOS volume whole blocks of 512",
                    name, data.size,
                    has_extension(format_name, ".nib") ? USUAL_TRACKS * NIBBLE_TRACK_SIZE
                                                       : FLOPPY_SIZE);
    size_t blocks =
        has_directory
            ? little_endian(data.bytes + (size_t)DIRECTORY_BLOCK * BLOCK_SIZE + TOTAL_BLOCKS_AT, 2)
            : 0;
    if (blocks > data.size / BLOCK_SIZE)
        return FAIL(fault, "%s is cut short: it has %zu of its volume's %zu blocks", name,
                    data.size / BLOCK_SIZE, blocks);
    image->order = ORDER_PRODOS;
    image->medium = (Medium){MEDIUM_VOLUME, data.bytes, data.size, image->medium.write_protected,
                             .boots_by_block = true};
    return true;
}

/* Old transfers left floppies with a Macintosh header, a few bytes too many, or a few too few. */
static void find_data(DiskImage *image)
{
    Blob *file = &image->file;
    size_t inner = macbinary_data_size(*file, &image->data_offset);
    size_t extra = file->size % TRACK_SIZE;
    if (inner) {
        image->data_size = inner;
    } else if (extra < BLOCK_SIZE && has_tracks_of(file->size - extra, TRACK_SIZE)) {
        image->data_size -= extra;
    } else if (is_short_floppy(*file)) {
        Buffer whole = {file->bytes, file->size, file->size};
        image->missing = FLOPPY_SIZE - file->size;
        buffer_add(&whole, NULL, image->missing + 1);
        *file = (Blob){whole.items, image->data_size = FLOPPY_SIZE};
    }
}

/* `format_name` is `name` without any .gz. */
static bool read_data(DiskImage *image, const char *name, const char *format_name, Fault *fault)
{
    unsigned volume = USUAL_VOLUME;
    if (woz_is(image->file)) {
        image->encoding = DISK_WOZ;
        return woz_parse(image->file, name, &image->medium, fault);
    }
    if (!is_wrapped(image->file))
        find_data(image);
    else if (!unwrap(image, name, &volume, fault))
        return false;
    Blob data = {image->file.bytes + image->data_offset, image->data_size};
    bool has_nibble_size = has_tracks_of(data.size, NIBBLE_TRACK_SIZE);
    bool is_hard = has_extension(format_name, ".hdv");
    const char *foreign =
        foreign_format(format_name, data, is_hard || image->order == ORDER_PRODOS);
    if (foreign)
        return FAIL(fault, "%s is %s, which a2mon does not read", name, foreign);
    if (!is_wrapped(image->file) && !is_hard && !has_prodos_directory(data)) {
        if (has_extension(format_name, ".woz") || has_extension(format_name, ".2mg") ||
            has_extension(format_name, ".2img"))
            if (data.size != FLOPPY_SIZE && !has_nibble_size)
                return FAIL(fault, "%s is damaged: it does not begin as its format must", name);
        if (has_nibble_size && !has_extension(format_name, ".po"))
            image->encoding = DISK_NIBBLES;
    }
    if (image->encoding == DISK_NIBBLES && !has_nibble_size)
        return FAIL(fault, "%s is damaged: its nibbles are not whole tracks", name);
    if (image->encoding == DISK_SECTORS) {
        if (is_hard || !has_tracks_of(data.size, TRACK_SIZE) ||
            (has_extension(format_name, ".nib") && data.size != FLOPPY_SIZE))
            return read_volume(image, data, name, format_name, fault);
        image->order = find_order(data.bytes, image->order);
        if (data.size > FLOPPY_SIZE && has_prodos_directory(data))
            return read_volume(image, data, name, format_name, fault);
    }
    make_tracks(image, volume);
    return true;
}

/* A floppy's first bytes might happen to be gzip's. Frees the file on failure. */
static bool unpack(Blob *file, const char *name, Fault *fault)
{
    if (!gzip_is(*file))
        return true;
    Blob packed = *file;
    bool good = gzip_unpack(packed, MAX_DISK_FILE_SIZE, name, file, fault);
    if (!good && has_tracks_of(packed.size, TRACK_SIZE))
        return true;
    free(packed.bytes);
    return good;
}

bool disk_image_parse(DiskImage *image, Blob file, const char *name, Fault *fault)
{
    if (!unpack(&file, name, fault))
        return false;
    Text unpacked;
    disk_name_unpacked(name, &unpacked);
    const char *format_name = unpacked.chars;
    *image = (DiskImage){.file = file,
                         .data_size = file.size,
                         .order = has_extension(format_name, ".po") ? ORDER_PRODOS : ORDER_DOS};
    floppy_init(&image->medium);
    if (!read_data(image, name, format_name, fault)) {
        disk_image_free(image);
        return false;
    }
    if (image->medium.kind == MEDIUM_FLOPPY) {
        floppy_fill_gaps(&image->medium);
        image->medium.boots_by_block = is_prodos_floppy(&image->medium);
    }
    return true;
}

static bool tracks_fit(const Medium *floppy)
{
    for (unsigned i = 0; i < QUARTER_TRACKS; i++) {
        unsigned index = floppy->track_at[i];
        if (floppy->tracks[i].offset + (floppy->tracks[i].bits + 7UL) / 8 > floppy->size ||
            (index != NO_TRACK &&
             (index >= QUARTER_TRACKS || floppy->tracks[index].bits < SHORTEST_TRACK)))
            return false;
    }
    return floppy->bit_time > 0;
}

bool disk_image_mend(DiskImage *image)
{
    Medium *medium = &image->medium;
    if (image->data_offset + image->data_size > image->file.size)
        return false;
    if (medium->kind == MEDIUM_VOLUME) {
        medium->bytes = image->file.bytes + image->data_offset;
        medium->size = image->data_size;
        return medium->size % BLOCK_SIZE == 0;
    }
    if (image->encoding == DISK_WOZ && !woz_has_info(image->file))
        return false;
    return tracks_fit(medium) &&
           (image->encoding != DISK_NIBBLES || has_tracks_of(image->data_size, NIBBLE_TRACK_SIZE));
}

void disk_image_free(DiskImage *image)
{
    if (image->medium.kind != MEDIUM_VOLUME)
        free(image->medium.bytes);
    free(image->file.bytes);
    *image = (DiskImage){0};
}

const char *disk_image_format_name(const DiskImage *image)
{
    if (image->medium.kind == MEDIUM_VOLUME)
        return "a volume of blocks";
    if (image->encoding == DISK_SECTORS)
        return image->order == ORDER_DOS ? "a floppy in DOS order" : "a floppy in ProDOS order";
    return image->encoding == DISK_WOZ ? "a floppy as bits" : "a floppy as nibbles";
}
