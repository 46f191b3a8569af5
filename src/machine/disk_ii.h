/* The Disk II controller in slot 6 and its two drives, bit by bit. */
#ifndef MACHINE_DISK_II_H
#define MACHINE_DISK_II_H

#include "machine/media.h"

enum { DISK_SLOT = 6, DRIVES = 2, CYCLES_PER_TURN = 204545 };

typedef struct {
    uint16_t medium;
    uint8_t quarter_track;
    uint32_t bit; /* the next to pass the head */
} Drive;

typedef struct {
    Drive drives[DRIVES];
    uint8_t selected;
    uint8_t phases; /* the stepper's four magnets */
    bool motor, q6, q7;
    uint8_t latch;
    bool next_has_begun; /* the latch holds a whole nibble, and the next one's first 1 has come */
    uint8_t zeros;       /* read since the last 1 */
    uint8_t eighths;     /* of a cycle, that the bit under the head has had */
    uint32_t noise;
    uint64_t used_at;  /* the cycle up to which the disk has been turned */
    uint64_t stops_at; /* the motor runs on for a second after it is switched off */
} DiskII;

#endif
