/* What the readers and writers of floppy images share. */
#ifndef FORMATS_DISK_DISK_TRACKS_H
#define FORMATS_DISK_DISK_TRACKS_H

#include "formats/disk/disk_image.h"

enum { WRAPPER_SIZE = 64, SHORTEST_TRACK = 64, FLOPPY_SIZE = USUAL_TRACKS * TRACK_SIZE };

/* The fields of a 2IMG header. */
enum {
    WRAPPER_HEADER_SIZE = 8,
    WRAPPER_VERSION = 10,
    WRAPPER_FORMAT = 12, /* a SectorOrder, or WRAPPED_NIBBLES */
    WRAPPER_FLAGS = 16,
    WRAPPER_BLOCKS = 20,
    WRAPPER_DATA_OFFSET = 24,
    WRAPPER_DATA_SIZE = 28,
    WRAPPED_NIBBLES = 2,
    WRAPPER_HAS_VOLUME = 0x100, /* a flag; the number is in the byte below it */
    WRAPPER_LOCKED_BIT = 31,
};

/* An unformatted floppy with no tracks at all. */
void floppy_init(Medium *floppy);

/* Makes room for a track of zeros, and returns a ring over it that is good until the next call. */
BitRing floppy_add_track(Medium *floppy, unsigned index, size_t bits);

/* Puts a track under a whole track's position, and under the quarters beside it that are free. */
void floppy_place_track(Medium *floppy, unsigned index, unsigned whole_track);

/* Gives each whole track that is missing a blank one, so that it can be formatted. */
void floppy_fill_gaps(Medium *floppy);

BitRing floppy_ring(const Medium *floppy, unsigned index);
bool floppy_track_is_blank(const Medium *floppy, unsigned index);
bool floppy_read_sector(const Medium *floppy, unsigned track, unsigned sector, uint8_t *data);

/* The volume number in the first address field of track 0, or the usual one. */
unsigned floppy_volume(const Medium *floppy);

/* disk_nibbles.c. Without a ring, this only counts the bits. */
size_t nibbles_to_bits(const uint8_t *nibbles, BitRing *ring);
bool nibbles_from_bits(BitRing ring, uint8_t *nibbles);

/* disk_woz.c. `old` is a WOZ file whose version and descriptions are to be kept, or NULL. */
bool woz_is(Blob file);
bool woz_has_info(Blob file);
/* Whether it says that it runs on a IIe, and not on a II Plus with 64K. */
bool woz_needs_iie(Blob file);
bool woz_parse(Blob file, const char *name, Medium *floppy, Fault *fault);
void woz_encode(const Medium *floppy, const Blob *old, Buffer *file);

#endif
