#include "formats/sound/tape_records.h"

#include <stdlib.h>

/* A leader that runs into noise gives a few bytes of it, as does noise after a record. */
enum { SPEED_SAMPLE = 128, MOST_STRAY_BYTES = 16 };

static unsigned wave_at(const Deck *deck, const Media *media, uint32_t position)
{
    return position < deck->length ? tape_wave(media, deck->medium, position) : SILENCE;
}

/* The leader gives the tape's speed, and the limits lie between the lengths that they tell
   apart. */
static void read_record(const Deck *deck, const Media *media, TapeRecord *record)
{
    uint32_t at = record->start;
    unsigned leader = 0;
    for (int i = 0; i < SPEED_SAMPLE; i++)
        leader += wave_at(deck, media, ++at);
    leader /= SPEED_SAMPLE;
    unsigned sync_limit = leader * 2 / 3;
    unsigned one_limit = leader * 3 * ZERO_WAVE / LEADER_WAVE;
    while (at < deck->length && wave_at(deck, media, at) > sync_limit)
        at++;
    record->sync = at;
    at += 2;
    record->count = 0;
    for (unsigned bits = 1; record->count < sizeof record->bytes; at += 2) {
        unsigned whole = wave_at(deck, media, at) + wave_at(deck, media, at + 1);
        /* The next leader is too slow to be data, and must be left for the next record. */
        if (whole > leader * 15 / 8)
            break;
        bits = bits << 1 | (whole > one_limit);
        if (bits > 0xFF) {
            record->bytes[record->count++] = (uint8_t)bits;
            bits = 1;
        }
    }
    record->end = MIN(at, deck->length);
}

bool tape_next_record(const Deck *deck, const Media *media, uint32_t position, TapeRecord *record)
{
    for (;; position = record->end) {
        record->start = deck_find_leader(deck, media, position);
        if (record->start == deck->length)
            return false;
        read_record(deck, media, record);
        /* A click in the leader passes for a sync, with more leader after it. */
        if (record->count > 0)
            return true;
    }
}

bool tape_record_checks(const TapeRecord *record, size_t size)
{
    if (size >= record->count)
        return false;
    unsigned checksum = CHECKSUM_SEED;
    for (size_t i = 0; i <= size; i++)
        checksum ^= record->bytes[i];
    return checksum == 0;
}

size_t tape_record_size(const TapeRecord *record)
{
    size_t found = 0;
    /* Zeros after the checksum would check too, but so would a record that ends in them. */
    for (size_t stray = 0; !found && stray <= MOST_STRAY_BYTES && stray + 1 < record->count;
         stray++)
        if (tape_record_checks(record, record->count - 1 - stray))
            found = record->count - 1 - stray;
    return found;
}

size_t tape_good_bytes(const Medium *tape, bool *is_clean)
{
    Media media = {0};
    Deck deck;
    deck_insert(&deck, &media, media_add(&media, tape));
    TapeRecord *record = alloc_zeroed(sizeof *record);
    size_t total = 0;
    bool all_good = true;
    while (tape_next_record(&deck, &media, record->end, record)) {
        size_t size = tape_record_size(record);
        total += size;
        all_good &= size > 0;
    }
    *is_clean = all_good && total > 0;
    free(record);
    media_free(&media);
    return total;
}

double tape_seconds(const Deck *deck, const Media *media, uint32_t from, uint32_t to)
{
    uint64_t cycles = 0;
    for (uint32_t i = from; i < to; i++)
        cycles += wave_at(deck, media, i);
    return (double)cycles / CYCLES_PER_SECOND;
}
