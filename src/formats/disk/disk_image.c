/* Telling what an image file is, and reading it. */
#include "formats/disk/disk_tracks.h"

#include <stdlib.h>
#include <string.h>

enum { DIRECTORY_BLOCK = 2, TOTAL_BLOCKS_AT = 0x29, CATALOG_TRACK = 17, LARGEST_BINARY = 0x10000 };
enum { WRAPPER_HAS_VOLUME = 0x100, WRAPPER_LOCKED_BIT = 31 };

static bool is_wrapped(Blob file)
{
    return file.size >= 4 && memcmp(file.bytes, "2IMG", 4) == 0;
}

static bool is_prodos_directory(const uint8_t *block)
{
    return little_endian(block, 2) == 0 && block[4] > 0xF0 && block[0x23] == 0x27 &&
           block[0x24] == 0x0D;
}

static bool is_pascal_directory(const uint8_t *block)
{
    return little_endian(block, 6) == 6 << 16 && block[6] >= 1 && block[6] <= 7;
}

static bool has_prodos_directory(Blob data)
{
    return data.size >= (DIRECTORY_BLOCK + 1UL) * BLOCK_SIZE &&
           is_prodos_directory(data.bytes + (size_t)DIRECTORY_BLOCK * BLOCK_SIZE);
}

static bool has_tracks_of(size_t size, size_t track_size)
{
    return size % track_size == 0 && size / track_size >= USUAL_TRACKS &&
           size / track_size <= MAX_TRACKS;
}

/* In any of the encodings that a listing comes in. A blank disk is all zeros, and so is not. */
static bool is_text(Blob head)
{
    size_t letters = 0;
    size_t lines = 0;
    for (size_t i = 0; i < head.size; i++) {
        uint8_t code = head.bytes[i] & 0x7F;
        if (head.bytes[i] < ' ' && code != 0 && !strchr("\t\n\r\f\x1A", code))
            return false;
        letters += code >= ' ' && code < 0x7F;
        lines += code == '\n' || code == '\r';
    }
    return letters * 3 > head.size && (lines > 0 || head.size < SECTOR_SIZE);
}

bool disk_image_is_likely(const char *name, Blob head, size_t size)
{
    static const char *const extensions[] = {".dsk", ".do", ".po", ".nib", ".woz", ".2mg", ".hdv"};
    if (woz_is(head) || (is_wrapped(head) && size > LARGEST_BINARY))
        return true;
    if (is_text(head))
        return false;
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (has_extension(name, extensions[i]))
            return true;
    return has_tracks_of(size, TRACK_SIZE) || has_tracks_of(size, NIBBLE_TRACK_SIZE) ||
           (size > LARGEST_BINARY && has_prodos_directory(head));
}

/* Where `system`'s sector would be, if the file were in `order`. */
static const uint8_t *sector_in(const uint8_t *data, SectorOrder order, SectorOrder system,
                                size_t track, unsigned sector)
{
    size_t place = 0;
    while (sector_on_track(order, (unsigned)place) != sector_on_track(system, sector))
        place++;
    return data + track * TRACK_SIZE + place * SECTOR_SIZE;
}

/* How much of a file system shows when the file is read in that order. */
static int sense_in_order(const uint8_t *data, SectorOrder order)
{
    const uint8_t *block = sector_in(data, order, ORDER_PRODOS, 0, 2 * DIRECTORY_BLOCK);
    int sense = is_prodos_directory(block) || is_pascal_directory(block) ? SECTORS : 0;
    /* DOS's catalog is a chain of sectors, each the one before the last. */
    const uint8_t *link = sector_in(data, order, ORDER_DOS, CATALOG_TRACK, 0);
    for (unsigned last = SECTORS; link[1] == CATALOG_TRACK && link[2] < last; sense++) {
        last = link[2];
        link = sector_in(data, order, ORDER_DOS, CATALOG_TRACK, last);
    }
    return sense;
}

static SectorOrder find_order(const uint8_t *data, SectorOrder claimed)
{
    int lead = sense_in_order(data, ORDER_DOS) - sense_in_order(data, ORDER_PRODOS);
    if (lead == 0)
        return claimed;
    return lead > 0 ? ORDER_DOS : ORDER_PRODOS;
}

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

static bool read_volume(DiskImage *image, Blob data, const char *name, Fault *fault)
{
    bool has_directory = has_prodos_directory(data);
    bool is_claimed =
        has_extension(name, ".hdv") ||
        (image->order == ORDER_PRODOS && (image->data_offset > 0 || data.size > FLOPPY_SIZE));
    if (data.size > MAX_VOLUME_SIZE)
        return FAIL(fault, "%s is too large: a disk may have 32 MB at most", name);
    if (data.size == 0 || data.size % BLOCK_SIZE != 0 || !(has_directory || is_claimed))
        return FAIL(fault,
                    "%s is cut short, or is no disk image: it has %zu bytes, where a floppy has "
                    "%d and a ProDOS volume whole blocks of 512",
                    name, data.size,
                    has_extension(name, ".nib") ? USUAL_TRACKS * NIBBLE_TRACK_SIZE : FLOPPY_SIZE);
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

static bool read_data(DiskImage *image, const char *name, Fault *fault)
{
    unsigned volume = USUAL_VOLUME;
    if (woz_is(image->file)) {
        image->encoding = DISK_WOZ;
        return woz_parse(image->file, name, &image->medium, fault);
    }
    if (is_wrapped(image->file) && !unwrap(image, name, &volume, fault))
        return false;
    Blob data = {image->file.bytes + image->data_offset, image->data_size};
    bool has_nibble_size = has_tracks_of(data.size, NIBBLE_TRACK_SIZE);
    bool is_hard = has_extension(name, ".hdv");
    if (image->data_offset == 0 && !is_hard && !has_prodos_directory(data)) {
        if (has_extension(name, ".woz") || has_extension(name, ".2mg"))
            if (data.size != FLOPPY_SIZE && !has_nibble_size)
                return FAIL(fault, "%s is damaged: it does not begin as its format must", name);
        if (has_nibble_size && !has_extension(name, ".po"))
            image->encoding = DISK_NIBBLES;
    }
    if (image->encoding == DISK_NIBBLES && !has_nibble_size)
        return FAIL(fault, "%s is damaged: its nibbles are not whole tracks", name);
    if (image->encoding == DISK_SECTORS) {
        if (is_hard || !has_tracks_of(data.size, TRACK_SIZE) ||
            (has_extension(name, ".nib") && data.size != FLOPPY_SIZE))
            return read_volume(image, data, name, fault);
        image->order = find_order(data.bytes, image->order);
        if (data.size > FLOPPY_SIZE && has_prodos_directory(data))
            return read_volume(image, data, name, fault);
    }
    make_tracks(image, volume);
    return true;
}

bool disk_image_parse(DiskImage *image, Blob file, const char *name, Fault *fault)
{
    *image = (DiskImage){.file = file,
                         .data_size = file.size,
                         .order = has_extension(name, ".po") ? ORDER_PRODOS : ORDER_DOS};
    floppy_init(&image->medium);
    if (!read_data(image, name, fault)) {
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
