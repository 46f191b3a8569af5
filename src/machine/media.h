/* Disks and tapes. Each keeps the bytes that it came with. What the machine writes goes into a
   tree of changed pages, whose versions share all that they have in common, so that history can
   keep any version by holding one pointer. */
#ifndef MACHINE_MEDIA_H
#define MACHINE_MEDIA_H

#include "base/alloc.h"

#include <stdbool.h>
#include <stdint.h>

enum { BLOCK_SIZE = 512, MAX_MEDIA = 4095, MAX_MEDIUM_SIZE = 1 << 27 };
enum { QUARTER_TRACKS = 160, NO_TRACK = 0xFF, USUAL_BIT_TIME = 32 };

/* A floppy is bits on tracks, a volume is blocks, and a tape is half waves (see cassette.h). */
typedef enum { MEDIUM_FLOPPY, MEDIUM_VOLUME, MEDIUM_TAPE } MediumKind;

typedef struct {
    uint32_t offset; /* of its first byte; the high bit of each comes first */
    uint32_t bits;
} Track;

typedef struct {
    MediumKind kind;
    uint8_t *bytes;
    size_t size;
    bool write_protected;
    bool boots_by_block; /* a volume, or a floppy that ProDOS made */
    uint8_t bit_time;    /* in eighths of a cycle */
    uint8_t track_at[QUARTER_TRACKS];
    Track tracks[QUARTER_TRACKS];
} Medium;

/* One version of all that has been written. NULL is the version in which nothing has. */
typedef struct Changes Changes;

typedef struct {
    LIST_OF(const Medium *) all; /* by number, less 1; number 0 stands for none */
    Changes *changes;
    size_t footprint;    /* the bytes that all versions take together */
    bool ignores_writes; /* in a spare machine, which shares all this with its original */
} Media;

/* Returns its number. `medium` must last as long as the machine runs. */
unsigned media_add(Media *media, const Medium *medium);
void media_free(Media *media);

static inline const Medium *media_find(const Media *media, unsigned number)
{
    return number ? media->all.items[number - 1] : NULL;
}

/* The BLOCK_SIZE bytes around an offset, or NULL if none of them has been written. */
const uint8_t *media_changed_page(const Media *media, unsigned number, size_t offset);

/* A tape grows, so offsets may lie past a medium's size. Zeros are there at first. */
static inline uint8_t media_byte(const Media *media, unsigned number, size_t offset)
{
    const uint8_t *page = media->changes ? media_changed_page(media, number, offset) : NULL;
    if (page)
        return page[offset % BLOCK_SIZE];
    const Medium *medium = media->all.items[number - 1];
    return offset < medium->size ? medium->bytes[offset] : 0;
}

void media_read(const Media *media, unsigned number, size_t offset, uint8_t *bytes, size_t size);
void media_write(Media *media, unsigned number, size_t offset, const uint8_t *bytes, size_t size);

/* For a medium that will never be used again. */
void media_forget_changes(Media *media, unsigned number);

/* Makes `*held` the present version, or the present version `held`. */
void media_hold(Media *media, Changes **held);
void media_return_to(Media *media, Changes *held);
void media_release(Media *media, Changes **held);

bool media_was_written(const Media *media, unsigned number);
bool media_differs(const Media *media, unsigned number, const Changes *held);

#endif
