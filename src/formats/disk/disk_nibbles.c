/* A .nib track is the bytes that the controller gave, without the zeros that kept it in step. */
#include "formats/disk/disk_tracks.h"

#include <string.h>

enum { SYNC = 0xFF, MARK = 0xD5, SYNCS_BEFORE_MARK = 5, SHORTEST_GAP = 5 };
enum { MOST_NIBBLES = MAX_TRACK_BYTES + 1 };

/* A few true syncs before each mark are enough, and keep the track near its real length. */
static bool is_sync(const uint8_t *nibbles, size_t at)
{
    size_t run = 0;
    while (run <= SYNCS_BEFORE_MARK && nibbles[(at + run) % NIBBLE_TRACK_SIZE] == SYNC)
        run++;
    return run > 0 && run <= SYNCS_BEFORE_MARK && nibbles[(at + run) % NIBBLE_TRACK_SIZE] == MARK;
}

size_t nibbles_to_bits(const uint8_t *nibbles, BitRing *ring)
{
    size_t bits = 0;
    for (size_t i = 0; i < NIBBLE_TRACK_SIZE; i++) {
        int width = is_sync(nibbles, i) ? SYNC_BITS : 8;
        bits += (size_t)width;
        if (ring)
            ring_put_nibble(ring, nibbles[i], width);
    }
    return bits;
}

/* The longest run of syncs that is not a sector's data: one that a mark follows. */
static size_t longest_gap(const uint8_t *nibbles, size_t count, size_t *length)
{
    size_t start = count;
    *length = 0;
    for (size_t i = 0, run = 0; i <= count; i++) {
        if ((i == count || nibbles[i] == MARK) && run > *length) {
            *length = run;
            start = i - run;
        }
        run = i < count && nibbles[i] == SYNC ? run + 1 : 0;
    }
    return start;
}

/* The file's track has a fixed length, so the gaps give or take what is needed. */
bool nibbles_from_bits(BitRing ring, uint8_t *nibbles)
{
    /* A first turn gets in step, and the second begins with an address field if there is one. */
    while (ring.at < ring.count)
        ring_get_nibble(&ring);
    for (size_t end = 2 * ring.count; ring.at < end; ring_get_nibble(&ring)) {
        BitRing ahead = ring;
        uint32_t mark = 0;
        for (int i = 0; i < 3; i++)
            mark = mark << 8 | ring_get_nibble(&ahead);
        if (mark == 0xD5AA96)
            break;
    }
    uint8_t found[MOST_NIBBLES];
    size_t count = 0;
    for (size_t end = ring.at + ring.count; count < MOST_NIBBLES; count++) {
        found[count] = ring_get_nibble(&ring);
        if (ring.at > end)
            break;
    }
    size_t length = 0;
    for (; count > NIBBLE_TRACK_SIZE; count--) {
        size_t start = longest_gap(found, count, &length);
        if (length <= SHORTEST_GAP)
            return false;
        memmove(found + start, found + start + 1, count - start - 1);
    }
    memset(nibbles, SYNC, NIBBLE_TRACK_SIZE);
    memcpy(nibbles + (NIBBLE_TRACK_SIZE - count) / 2, found, count);
    return true;
}
