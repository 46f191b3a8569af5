/* Telling what an image file is, from its name, its size and what it holds. */
#include "formats/disk/disk_identify.h"

#include "formats/compression.h"

#include <string.h>

enum { CATALOG_TRACK = 17, LARGEST_BINARY = 0x10000 };

/* Formats that are named but not read. */
enum { D13_SIZE = USUAL_TRACKS * 13 * SECTOR_SIZE, NB2_SIZE = USUAL_TRACKS * 6384 };
enum { DISKCOPY_HEADER = 84, DISKCOPY_SIZE_AT = 64, DISKCOPY_MAGIC_AT = 82, SIZE_800K = 819200 };

enum { MACBINARY_HEADER = 128, MACBINARY_SIZE_AT = 83, LONGEST_MAC_NAME = 63 };

/* Many copies of one cut-off image went round, so this size is taken on trust. */
enum { WELL_KNOWN_SHORT_SIZE = 143195 };

bool is_wrapped(Blob file)
{
    return file.size >= 4 && memcmp(file.bytes, "2IMG", 4) == 0;
}

bool is_prodos_directory(const uint8_t *block)
{
    return little_endian(block, 2) == 0 && block[4] > 0xF0 && block[0x23] == 0x27 &&
           block[0x24] == 0x0D;
}

static bool is_pascal_directory(const uint8_t *block)
{
    return little_endian(block, 6) == 6 << 16 && block[6] >= 1 && block[6] <= 7;
}

bool has_prodos_directory(Blob data)
{
    return data.size >= (DIRECTORY_BLOCK + 1UL) * BLOCK_SIZE &&
           is_prodos_directory(data.bytes + (size_t)DIRECTORY_BLOCK * BLOCK_SIZE);
}

bool has_tracks_of(size_t size, size_t track_size)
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

static bool is_diskcopy(Blob head, size_t size)
{
    if (head.size < DISKCOPY_HEADER || head.bytes[0] > LONGEST_MAC_NAME ||
        big_endian(head.bytes + DISKCOPY_MAGIC_AT, 2) != 0x100)
        return false;
    uint64_t data = big_endian(head.bytes + DISKCOPY_SIZE_AT, 4);
    return data >= FLOPPY_SIZE && data % BLOCK_SIZE == 0 && data + DISKCOPY_HEADER <= size;
}

void disk_name_unpacked(const char *name, Text *unpacked)
{
    size_t length = strlen(name) - (has_extension(name, ".gz") ? strlen(".gz") : 0);
    text_set(unpacked, "%.*s", (int)length, name);
}

bool disk_image_is_likely(const char *name, Blob head, size_t size)
{
    static const char *const extensions[] = {".dsk", ".do",   ".po",  ".nib", ".woz", ".2mg",
                                             ".hdv", ".2img", ".d13", ".nb2", ".dc",  ".dc42"};
    if (woz_is(head) || (is_wrapped(head) && size > LARGEST_BINARY) || is_diskcopy(head, size))
        return true;
    /* Nibbles can pass for Apple text, so a disk's name and size together outweigh that. */
    bool has_tracks = has_tracks_of(size, TRACK_SIZE) || has_tracks_of(size, NIBBLE_TRACK_SIZE);
    Text unpacked;
    disk_name_unpacked(name, &unpacked);
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (has_extension(unpacked.chars, extensions[i]))
            return has_tracks || !is_text(head);
    return !gzip_is(head) && !is_text(head) &&
           (has_tracks || size == D13_SIZE || size == NB2_SIZE ||
            (size > LARGEST_BINARY && has_prodos_directory(head)));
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

SectorOrder find_order(const uint8_t *data, SectorOrder claimed)
{
    int lead = sense_in_order(data, ORDER_DOS) - sense_in_order(data, ORDER_PRODOS);
    if (lead == 0)
        return claimed;
    return lead > 0 ? ORDER_DOS : ORDER_PRODOS;
}

size_t macbinary_data_size(Blob file, size_t *offset)
{
    if (file.size < MACBINARY_HEADER + FLOPPY_SIZE || file.bytes[0] != 0 || file.bytes[1] == 0 ||
        file.bytes[1] > LONGEST_MAC_NAME)
        return 0;
    size_t size = big_endian(file.bytes + MACBINARY_SIZE_AT, 4);
    if (size < FLOPPY_SIZE || size % BLOCK_SIZE != 0 || size > file.size - MACBINARY_HEADER)
        return 0;
    *offset = MACBINARY_HEADER;
    return size;
}

bool is_short_floppy(Blob file)
{
    if (file.size >= FLOPPY_SIZE || file.size <= FLOPPY_SIZE - SECTOR_SIZE)
        return false;
    return file.size == WELL_KNOWN_SHORT_SIZE || sense_in_order(file.bytes, ORDER_DOS) > 1 ||
           sense_in_order(file.bytes, ORDER_PRODOS) > 1;
}

static bool is_in_dos_order(Blob data, bool claims_prodos_order)
{
    if (data.size != SIZE_800K && data.size != SIZE_800K / 2)
        return false;
    return !claims_prodos_order ||
           is_prodos_directory(
               sector_in(data.bytes, ORDER_DOS, ORDER_PRODOS, 0, 2 * DIRECTORY_BLOCK));
}

const char *foreign_format(const char *name, Blob data, bool claims_prodos_order)
{
    if (is_diskcopy(data, data.size))
        return "a DiskCopy 4.2 image";
    if (has_prodos_directory(data) || has_tracks_of(data.size, TRACK_SIZE) ||
        has_tracks_of(data.size, NIBBLE_TRACK_SIZE))
        return NULL;
    if (data.size == D13_SIZE || has_extension(name, ".d13"))
        return "a 13-sector disk, as DOS 3.2 used (.d13)";
    if (data.size == NB2_SIZE || has_extension(name, ".nb2"))
        return "a nibble image with tracks of 6,384 bytes (.nb2)";
    if (!is_in_dos_order(data, claims_prodos_order))
        return NULL;
    return data.size == SIZE_800K ? "an 800K disk in DOS order" : "a 400K disk in DOS order";
}
