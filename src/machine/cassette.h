/* The cassette deck. Nobody has to press its keys: it plays while a program listens at $C060,
   and records after the end of the tape while one flips $C020.

   A tape is a list of half waves, each two bytes that give its length in cycles. The level flips
   at the end of each, except after one of length SILENCE. */
#ifndef MACHINE_CASSETTE_H
#define MACHINE_CASSETTE_H

#include "machine/media.h"

enum { SILENCE = 0xFFFF, MAX_HALF_WAVES = 1 << 25, MAX_TAPE_SECONDS = 3600 };

/* A record is a leader, a sync of a short half wave and a ZERO_WAVE, its bytes from the high bit
   down, and their exclusive or with CHECKSUM_SEED. A bit is two half waves. Times are in cycles. */
enum { LEADER_WAVE = 650, SYNC_WAVE = 200, ZERO_WAVE = 250, ONE_WAVE = 500, CHECKSUM_SEED = 0xFF };

typedef enum { OUTPUT_UNSURE, OUTPUT_RECORDED, OUTPUT_IGNORED } TapeOutput;

typedef struct {
    uint16_t medium;
    uint32_t length, position; /* in half waves */
    uint32_t into;             /* cycles of the half wave at `position` that have been played */
    uint64_t duration;         /* of the whole tape, in cycles */
    bool level;
    uint64_t heard_at, flipped_at; /* the last accesses to $C060 and $C020 */
    uint32_t starved;              /* cycles spent listening past the end */
    uint8_t output;                /* what becomes of the present sound at $C020 */
    uint16_t leader_waves;         /* that it has had in a row, while that is unsure */
} Deck;

unsigned tape_wave(const Media *media, unsigned number, size_t index);

/* Number 0 takes the tape out. */
void deck_insert(Deck *deck, const Media *media, unsigned number);
void deck_seek(Deck *deck, uint32_t position);

/* The first half wave of the next leader from `position` on, or the tape's length. */
uint32_t deck_find_leader(const Deck *deck, const Media *media, uint32_t position);

/* An access to $C060. False when the program has waited long for a sound that cannot come. */
bool deck_listen(Deck *deck, const Media *media, uint64_t cycle);

/* An access to $C020. */
void deck_flip(Deck *deck, Media *media, uint64_t cycle);

/* Adds what the Monitor's WRITE would, if there is room. */
void deck_write_record(Deck *deck, Media *media, const uint8_t *bytes, size_t count);
bool deck_has_room(const Deck *deck, size_t record_size);

#endif
