/* The records on the tape in the deck, read without running the machine. */
#ifndef FORMATS_SOUND_TAPE_RECORDS_H
#define FORMATS_SOUND_TAPE_RECORDS_H

#include "machine/machine.h"

typedef struct {
    uint32_t start, sync, end; /* positions on the tape */
    size_t count;              /* of whole bytes; the last should be the checksum */
    uint8_t bytes[MEMORY_SIZE + 1];
} TapeRecord;

/* The next from `position` on. False if there is none. */
bool tape_next_record(const Deck *deck, const Media *media, uint32_t position, TapeRecord *record);

/* Whether the first `size` bytes are followed by their checksum. */
bool tape_record_checks(const TapeRecord *record, size_t size);

/* The size at which it checks, allowing for noise after its end; or 0. */
size_t tape_record_size(const TapeRecord *record);

/* The bytes in all the good records of a tape. `is_clean` is set if it has some, and no others. */
size_t tape_good_bytes(const Medium *tape, bool *is_clean);

/* The time between two positions. */
double tape_seconds(const Deck *deck, const Media *media, uint32_t from, uint32_t to);

#endif
