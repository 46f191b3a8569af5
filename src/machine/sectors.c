#include "machine/sectors.h"

#include "base/alloc.h"

#include <string.h>

enum { MARK_1 = 0xD5, MARK_2 = 0xAA, ADDRESS_MARK = 0x96, DATA_MARK = 0xAD, SYNC = 0xFF };
enum { FIRST_GAP = 48, INNER_GAP = 6, OUTER_GAP = 20, LONGEST_INNER_GAP = 48 };

/* A sector is 342 values of six bits: 86 that hold the bytes' low pairs, then their high sixes. */
enum { PAIR_VALUES = 86, VALUES = PAIR_VALUES + SECTOR_SIZE };

/* The bytes that the drive can read back, less the two that are kept for marks. */
static const uint8_t nibbles[64] = {
    0x96, 0x97, 0x9A, 0x9B, 0x9D, 0x9E, 0x9F, 0xA6, 0xA7, 0xAB, 0xAC, 0xAD, 0xAE, 0xAF, 0xB2, 0xB3,
    0xB4, 0xB5, 0xB6, 0xB7, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE, 0xBF, 0xCB, 0xCD, 0xCE, 0xCF, 0xD3,
    0xD6, 0xD7, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xDE, 0xDF, 0xE5, 0xE6, 0xE7, 0xE9, 0xEA, 0xEB, 0xEC,
    0xED, 0xEE, 0xEF, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF7, 0xF9, 0xFA, 0xFB, 0xFC, 0xFD, 0xFE, 0xFF,
};

unsigned sector_on_track(SectorOrder order, unsigned sector)
{
    const unsigned last = SECTORS - 1;
    return sector == last ? last : sector * (order == ORDER_DOS ? 13 : 2) % last;
}

bool ring_get_bit(BitRing *ring)
{
    size_t at = ring->at++ % ring->count;
    return ring->bytes[at / 8] & (0x80 >> at % 8);
}

uint8_t ring_get_nibble(BitRing *ring)
{
    unsigned nibble = 0;
    for (size_t end = ring->at + ring->count; nibble < 0x80 && (nibble || ring->at < end);)
        nibble = nibble << 1 | ring_get_bit(ring);
    return (uint8_t)nibble;
}

void ring_put_nibble(BitRing *ring, uint8_t nibble, int width)
{
    /* As many bits at a time as go into one byte of the track. */
    for (size_t left = (size_t)width, count; left > 0; left -= count, ring->at += count) {
        size_t at = ring->at < ring->count ? ring->at : ring->at % ring->count;
        count = MIN(MIN(left, 8 - at % 8), ring->count - at);
        unsigned mask = (uint8_t)(0xFF00 >> count) >> at % 8;
        ring->bytes[at / 8] = (uint8_t)((ring->bytes[at / 8] & ~mask) | (nibble >> at % 8 & mask));
        nibble = (uint8_t)(nibble << count);
    }
}

static void put_three(BitRing *ring, uint8_t first, uint8_t second, uint8_t third)
{
    ring_put_nibble(ring, first, 8);
    ring_put_nibble(ring, second, 8);
    ring_put_nibble(ring, third, 8);
}

static void put_gap(BitRing *ring, int length)
{
    while (length-- > 0)
        ring_put_nibble(ring, SYNC, SYNC_BITS);
}

static void put_end(BitRing *ring)
{
    put_three(ring, 0xDE, 0xAA, 0xEB);
}

static unsigned swap_pair(unsigned pair)
{
    return (pair & 1) << 1 | (pair >> 1 & 1);
}

/* Each value goes out EORed with the one before, so the last by itself is a checksum. */
static void put_data_field(BitRing *ring, const uint8_t *data)
{
    uint8_t values[VALUES + 1] = {0};
    for (int i = 0; i < SECTOR_SIZE; i++) {
        values[i % PAIR_VALUES] |= (uint8_t)(swap_pair(data[i]) << (i / PAIR_VALUES * 2));
        values[PAIR_VALUES + i] = data[i] >> 2;
    }
    put_gap(ring, INNER_GAP);
    put_three(ring, MARK_1, MARK_2, DATA_MARK);
    for (int i = 0; i <= VALUES; i++)
        ring_put_nibble(ring, nibbles[values[i] ^ (i ? values[i - 1] : 0)], 8);
    put_end(ring);
}

void sectors_format(BitRing *ring, unsigned volume, unsigned track, SectorOrder order,
                    const uint8_t *data)
{
    const uint8_t *contents[SECTORS];
    for (unsigned sector = 0; sector < SECTORS; sector++)
        contents[sector_on_track(order, sector)] = data + (size_t)sector * SECTOR_SIZE;
    put_gap(ring, FIRST_GAP);
    for (unsigned sector = 0; sector < SECTORS; sector++) {
        const unsigned address[] = {volume, track, sector, volume ^ track ^ sector};
        put_three(ring, MARK_1, MARK_2, ADDRESS_MARK);
        for (int i = 0; i < 4; i++) {
            ring_put_nibble(ring, (uint8_t)(address[i] >> 1 | 0xAA), 8);
            ring_put_nibble(ring, (uint8_t)(address[i] | 0xAA), 8);
        }
        put_end(ring);
        put_data_field(ring, contents[sector]);
        put_gap(ring, OUTER_GAP);
    }
}

/* The third nibble of the next mark that begins before bit `end`, or 0. */
static uint8_t next_mark(BitRing *ring, size_t end)
{
    for (uint8_t last = 0; ring->at < end;) {
        uint8_t nibble = ring_get_nibble(ring);
        if (last == MARK_1 && nibble == MARK_2)
            return ring_get_nibble(ring);
        last = nibble;
    }
    return 0;
}

/* Stops after the sector's address field. The first turn may begin out of step, so it takes two. */
static bool find_address(BitRing *ring, unsigned track, unsigned sector)
{
    for (size_t end = ring->at + 2 * ring->count; ring->at < end;) {
        if (next_mark(ring, end) != ADDRESS_MARK)
            continue;
        unsigned address[4];
        for (int i = 0; i < 4; i++) {
            address[i] = ring_get_nibble(ring) << 1U | 1U;
            address[i] &= ring_get_nibble(ring);
        }
        if (address[1] == track && address[2] == sector &&
            (address[0] ^ track ^ sector) == address[3]) {
            ring_get_nibble(ring);
            ring_get_nibble(ring);
            ring->at += 8; /* drives often cut the last nibble of the field short */
            return true;
        }
    }
    return false;
}

bool sector_read(BitRing *ring, unsigned track, unsigned sector, uint8_t *data)
{
    if (!find_address(ring, track, sector))
        return false;
    ring->at -= 8;
    if (next_mark(ring, ring->at + (size_t)LONGEST_INNER_GAP * SYNC_BITS) != DATA_MARK)
        return false;
    uint8_t values[VALUES + 1] = {0};
    for (int i = 0; i <= VALUES; i++) {
        const uint8_t *found = memchr(nibbles, ring_get_nibble(ring), sizeof nibbles);
        if (!found)
            return false;
        values[i] = (uint8_t)((found - nibbles) ^ (i ? values[i - 1] : 0));
    }
    for (int i = 0; i < SECTOR_SIZE; i++)
        data[i] = (uint8_t)(values[PAIR_VALUES + i] << 2U |
                            swap_pair(values[i % PAIR_VALUES] >> (i / PAIR_VALUES * 2)));
    return values[VALUES] == 0;
}

bool sector_write(BitRing *ring, unsigned track, unsigned sector, const uint8_t *data)
{
    if (!find_address(ring, track, sector))
        return false;
    put_data_field(ring, data);
    return true;
}
