/* Disk image files: sectors in either order, nibbles and WOZ, bare or in a 2IMG wrapper, and any
   of those in gzip. */
#ifndef FORMATS_DISK_DISK_IMAGE_H
#define FORMATS_DISK_DISK_IMAGE_H

#include "base/buffer.h"
#include "base/file.h"
#include "base/text.h"
#include "machine/media.h"
#include "machine/sectors.h"

enum { MAX_VOLUME_SIZE = 32 << 20, MAX_DISK_FILE_SIZE = MAX_VOLUME_SIZE + (1 << 16) };
enum { MAX_TRACKS = QUARTER_TRACKS / 4, NIBBLE_TRACK_SIZE = 6656 };

typedef enum { DISK_SECTORS, DISK_NIBBLES, DISK_WOZ } DiskEncoding;

typedef struct {
    Medium medium; /* a volume's bytes lie within `file`; a floppy has its own */
    Blob file;     /* unpacked */
    DiskEncoding encoding;
    SectorOrder order;
    size_t data_offset, data_size; /* within any wrapper */
    size_t missing;                /* bytes that the file lacked at its end, taken as zeros */
} DiskImage;

/* Whether a file of `size` bytes is meant as a disk, even if it is damaged. `head` is its start. */
bool disk_image_is_likely(const char *name, Blob head, size_t size);

/* The name without any .gz, whose extension tells the format. */
void disk_name_unpacked(const char *name, Text *unpacked);

/* Takes over `file`, and frees it on failure. */
bool disk_image_parse(DiskImage *image, Blob file, const char *name, Fault *fault);
void disk_image_free(DiskImage *image);

/* For an image whose fields come from elsewhere, such as a snapshot: whether they fit together.
   It also points a volume's medium into its file. */
bool disk_image_mend(DiskImage *image);

/* Adds the file that holds `now`, the image's medium as it has become. The format is the one that
   the extension of `name` calls for; it is the image's own if that is unknown, or with `as_read`.
   It is not compressed. */
bool disk_image_encode(const DiskImage *image, const Medium *now, const char *name, bool as_read,
                       Buffer *file, Fault *fault);

/* Says what of the disk that same file would not hold, if anything. */
bool disk_image_loses(const DiskImage *image, const Medium *now, const char *name, bool as_read,
                      Text *loss);

/* Such as "a floppy in DOS order". */
const char *disk_image_format_name(const DiskImage *image);

#endif
