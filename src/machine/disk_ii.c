#include "machine/disk_ii.h"

#include "base/coder.h"
#include "machine/card.h"
#include "machine/machine.h"
#include "machine/sectors.h"

#include <string.h>

enum { SWITCH_MOTOR = 4, SWITCH_DRIVE, SWITCH_Q6, SWITCH_Q7 };
enum { RUN_ON_CYCLES = 5 * CYCLES_PER_TURN, LAST_QUARTER_TRACK = QUARTER_TRACKS - 1 };

/* After a longer pause only so many bits go through the latch: enough to pass a run of syncs. */
enum { LONGEST_READ = 4096, MAX_CLEAN_ZEROS = 3 };

enum { CYCLES_PER_SLIP = 128 };

/* While bits go in, `next_has_begun` rides above the latch. */
enum { NEXT_HAS_BEGUN = 0x100 };

static const Medium *floppy_in(const DiskII *card, const Media *media)
{
    const Medium *medium = media_find(media, card->drives[card->selected].medium);
    return medium && medium->kind == MEDIUM_FLOPPY ? medium : NULL;
}

static inline const Track *track_under_head(const DiskII *card, const Media *media)
{
    const Medium *floppy = floppy_in(card, media);
    unsigned index =
        floppy ? floppy->track_at[card->drives[card->selected].quarter_track] : NO_TRACK;
    return index == NO_TRACK ? NULL : &floppy->tracks[index];
}

static uint32_t length_of(const Track *track)
{
    return track ? track->bits : USUAL_TRACK_BITS;
}

/* With nothing to hear, the drive's amplifier turns itself up until noise passes for ones. */
static unsigned hear_noise(DiskII *card)
{
    card->noise = card->noise * 1664525U + 1013904223U;
    return card->noise < UINT32_MAX / 10 * 3;
}

/* A whole nibble stays in the latch until the second bit of the next one. */
static unsigned shift_in(unsigned latch, unsigned bit)
{
    unsigned shifted = (latch < NEXT_HAS_BEGUN ? latch : 1) * 2 + bit;
    return latch >> 7 == 1 ? latch + bit * NEXT_HAS_BEGUN : shifted;
}

/* How far the disk has turned by a cycle, in eighths of one. A real motor is never in step with the
   CPU, and some loaders count on a retry meeting the bits at other moments, so ours is 0.1% slow.
   Bits that are being written keep the CPU's time. */
static inline uint64_t turned_by(const DiskII *card, uint64_t cycle)
{
    return cycle * 8 - (card->q7 ? 0 : cycle / CYCLES_PER_SLIP);
}

/* Counts the bits that have passed the head since the last access, and skips all but `most`. */
static inline uint32_t bits_passed(DiskII *card, unsigned bit_time, uint32_t length, uint64_t cycle,
                                   uint32_t most)
{
    uint64_t until = card->motor ? cycle : MIN(cycle, card->stops_at);
    uint64_t eighths =
        turned_by(card, until) - turned_by(card, MIN(until, card->used_at)) + card->eighths;
    /* Dividing by a constant is far quicker. */
    uint64_t count = bit_time == USUAL_BIT_TIME ? eighths / USUAL_BIT_TIME : eighths / bit_time;
    card->eighths = (uint8_t)(eighths - count * bit_time);
    card->used_at = cycle;
    Drive *drive = &card->drives[card->selected];
    if (count > most || drive->bit >= length)
        drive->bit = (uint32_t)((drive->bit + count - MIN(count, most)) % length);
    return (uint32_t)MIN(count, most);
}

static void read_bits(DiskII *card, const Media *media, uint64_t cycle)
{
    Drive *drive = &card->drives[card->selected];
    const Medium *floppy = floppy_in(card, media);
    const Track *track = track_under_head(card, media);
    uint32_t length = length_of(track);
    uint32_t count = bits_passed(card, floppy ? floppy->bit_time : USUAL_BIT_TIME, length, cycle,
                                 card->q6 ? 0 : LONGEST_READ);
    /* In locals, since a boot spends most of its time here. */
    unsigned latch = card->latch + (card->next_has_begun && card->latch >> 7) * NEXT_HAS_BEGUN;
    unsigned zeros = card->zeros;
    uint32_t at = drive->bit;
    while (count > 0) {
        unsigned byte = track ? media_byte(media, drive->medium, track->offset + at / 8) : 0;
        uint32_t end = MIN(MIN(at + count, (at | 7) + 1), length);
        for (count -= end - at; at < end; at++) {
            unsigned bit = byte >> (7 - at % 8) & 1;
            zeros = (zeros + 1) & (bit - 1);
            latch = shift_in(latch, zeros > MAX_CLEAN_ZEROS ? hear_noise(card) : bit);
        }
        at = at < length ? at : 0;
    }
    drive->bit = at;
    card->zeros = (uint8_t)MIN(zeros, MAX_CLEAN_ZEROS);
    card->latch = (uint8_t)latch;
    card->next_has_begun = latch >= NEXT_HAS_BEGUN;
}

static void write_bits(DiskII *card, Media *media, uint64_t cycle)
{
    Drive *drive = &card->drives[card->selected];
    const Track *track = track_under_head(card, media);
    bool takes = track && !floppy_in(card, media)->write_protected;
    for (uint32_t left =
             bits_passed(card, USUAL_BIT_TIME, length_of(track), cycle, length_of(track));
         left > 0;) {
        uint32_t shift = drive->bit % 8;
        uint32_t count = MIN(MIN(left, 8 - shift), length_of(track) - drive->bit);
        if (takes) {
            size_t offset = track->offset + drive->bit / 8;
            unsigned mask = (uint8_t)(0xFF00 >> count) >> shift;
            uint8_t byte = (uint8_t)((media_byte(media, drive->medium, offset) & ~mask) |
                                     (card->latch >> shift & mask));
            media_write(media, drive->medium, offset, &byte, 1);
        }
        card->latch = (uint8_t)(card->latch << count);
        drive->bit = (drive->bit + count) % length_of(track);
        left -= count;
    }
}

/* The magnets stand at every second quarter track, and repeat after eight. The head goes to the
   middle of those that are on, unless that is straight across from it. */
static void move_head(DiskII *card, const Media *media)
{
    static const int8_t pulls_to[16] = {-1, 0, 2, 1, 4, -1, 3, 2, 6, 7, -1, 0, 5, 6, 4, -1};
    Drive *drive = &card->drives[card->selected];
    int distance = (pulls_to[card->phases] - drive->quarter_track % 8 + 12) % 8 - 4;
    if (pulls_to[card->phases] < 0 || distance == -4)
        return;
    uint64_t old_length = length_of(track_under_head(card, media));
    drive->quarter_track =
        (uint8_t)MAX(0, MIN(drive->quarter_track + distance, LAST_QUARTER_TRACK));
    drive->bit =
        (uint32_t)((uint64_t)drive->bit * length_of(track_under_head(card, media)) / old_length);
}

static void flip(DiskII *card, unsigned number, bool on, uint64_t cycle)
{
    switch (number) {
    case SWITCH_MOTOR:
        if (card->motor && !on)
            card->stops_at = cycle + RUN_ON_CYCLES;
        card->motor = on;
        break;
    case SWITCH_DRIVE: card->selected = on; break;
    case SWITCH_Q6: card->q6 = on; break;
    case SWITCH_Q7: card->q7 = on; break;
    default: card->phases = (uint8_t)((card->phases & ~(1U << number)) | (unsigned)on << number);
    }
}

/* `bus` is what the CPU writes, or -1. Returns the latch. */
static uint8_t use(Machine *machine, unsigned address, int bus, uint64_t cycle)
{
    DiskII *card = &machine->state.disk;
    Media *media = &machine->media;
    if (cycle / CYCLES_PER_TURN != card->used_at / CYCLES_PER_TURN)
        machine->signals.events |= EVENT_DISK_TURN;
    machine->signals.activity++;
    if (card->q7)
        write_bits(card, media, cycle);
    else
        read_bits(card, media, cycle);
    unsigned number = address / 2 % 8;
    flip(card, number, address & 1, cycle);
    if (!card->motor && cycle >= card->stops_at)
        return card->latch;
    if (number <= SWITCH_DRIVE)
        move_head(card, media);
    if (card->q6 && !card->q7) {
        const Medium *floppy = floppy_in(card, media);
        card->latch = floppy && floppy->write_protected ? 0xFF : 0;
        card->next_has_begun = false;
    } else if (card->q6 && bus >= 0) {
        card->latch = (uint8_t)bus;
    }
    return card->latch;
}

/* The latch is on the bus only at even addresses. */
static int card_read(Machine *machine, unsigned number, uint64_t cycle)
{
    uint8_t latch = use(machine, number, -1, cycle);
    return number % 2 ? FLOATING_BUS : latch;
}

static void card_write(Machine *machine, unsigned number, uint8_t value, uint64_t cycle)
{
    use(machine, number, value, cycle);
}

static int card_peek(const Machine *machine, unsigned number, uint64_t cycle)
{
    DiskII copy = machine->state.disk;
    if (!copy.q7)
        read_bits(&copy, &machine->media, cycle);
    return number % 2 ? FLOATING_BUS : copy.latch;
}

/* Everything off. The disks and the heads stay where they are. */
static void card_reset(Machine *machine)
{
    DiskII fresh = {0};
    memcpy(fresh.drives, machine->state.disk.drives, sizeof fresh.drives);
    machine->state.disk = fresh;
}

static void card_save(Coder *coder, MachineState *state)
{
    DiskII *disk = &state->disk;
    for (Drive *drive = disk->drives; drive < disk->drives + DRIVES; drive++) {
        code_8(coder, &drive->quarter_track, QUARTER_TRACKS - 1);
        code_32(coder, &drive->bit, UINT32_MAX);
    }
    code_8(coder, &disk->selected, DRIVES - 1);
    code_8(coder, &disk->phases, 0x0F);
    bool *const flags[] = {&disk->motor, &disk->q6, &disk->q7, &disk->next_has_begun};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        code_flag(coder, flags[i]);
    code_8(coder, &disk->latch, UINT8_MAX);
    code_8(coder, &disk->zeros, UINT8_MAX);
    code_8(coder, &disk->eighths, UINT8_MAX);
    code_32(coder, &disk->noise, UINT32_MAX);
    code_64(coder, &disk->used_at, state->cycles);
    code_64(coder, &disk->stops_at, UINT64_MAX);
}

const Card disk_ii_card = {card_read, card_write, card_peek, card_reset, card_save};
