#include "formats/disk/disk_tracks.h"

#include <string.h>

enum { ADDRESS_PROLOGUE = 0xD5AA96 };

void floppy_init(Medium *floppy)
{
    *floppy = (Medium){.kind = MEDIUM_FLOPPY, .bit_time = USUAL_BIT_TIME};
    memset(floppy->track_at, NO_TRACK, sizeof floppy->track_at);
}

BitRing floppy_ring(const Medium *floppy, unsigned index)
{
    return (BitRing){floppy->bytes + floppy->tracks[index].offset, floppy->tracks[index].bits, 0};
}

BitRing floppy_add_track(Medium *floppy, unsigned index, size_t bits)
{
    Buffer all = {floppy->bytes, floppy->size, floppy->size};
    floppy->tracks[index] = (Track){(uint32_t)floppy->size, (uint32_t)bits};
    buffer_add(&all, NULL, (bits + 7) / 8);
    floppy->bytes = all.items;
    floppy->size = all.count;
    return floppy_ring(floppy, index);
}

void floppy_place_track(Medium *floppy, unsigned index, unsigned whole_track)
{
    for (unsigned quarter = MAX(whole_track * 4, 1) - 1; quarter <= whole_track * 4 + 1; quarter++)
        if (floppy->track_at[quarter] == NO_TRACK)
            floppy->track_at[quarter] = (uint8_t)index;
}

void floppy_fill_gaps(Medium *floppy)
{
    unsigned index = 0;
    for (unsigned track = 0; track < MAX_TRACKS; track++) {
        while (index < QUARTER_TRACKS && floppy->tracks[index].bits > 0)
            index++;
        if (index == QUARTER_TRACKS || floppy->track_at[(size_t)track * 4] != NO_TRACK)
            continue;
        floppy_add_track(floppy, index, USUAL_TRACK_BITS);
        floppy_place_track(floppy, index, track);
    }
}

bool floppy_track_is_blank(const Medium *floppy, unsigned index)
{
    if (index == NO_TRACK || floppy->tracks[index].bits == 0)
        return true;
    BitRing ring = floppy_ring(floppy, index);
    return ring_get_nibble(&ring) == 0;
}

bool floppy_read_sector(const Medium *floppy, unsigned track, unsigned sector, uint8_t *data)
{
    unsigned index = floppy->track_at[(size_t)track * 4];
    if (index == NO_TRACK)
        return false;
    BitRing ring = floppy_ring(floppy, index);
    return sector_read(&ring, track, sector, data);
}

unsigned floppy_volume(const Medium *floppy)
{
    if (floppy->kind != MEDIUM_FLOPPY || floppy->track_at[0] == NO_TRACK)
        return USUAL_VOLUME;
    BitRing ring = floppy_ring(floppy, floppy->track_at[0]);
    for (uint32_t last = 0; ring.at < 2 * ring.count;) {
        last = last << 8 | ring_get_nibble(&ring);
        if ((last & 0xFFFFFF) == ADDRESS_PROLOGUE) {
            unsigned odd_bits = ring_get_nibble(&ring) << 1U | 1U;
            return odd_bits & ring_get_nibble(&ring);
        }
    }
    return USUAL_VOLUME;
}
