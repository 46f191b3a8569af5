/* A ProDOS block device in slot 7, for rom/disk/block.s. It reaches the same two drives as the
   Disk II does, and finds a floppy's blocks among its bits. */
#ifndef MACHINE_BLOCK_CARD_H
#define MACHINE_BLOCK_CARD_H

#include "machine/media.h"

enum { BLOCK_SLOT = 7, MAX_BLOCKS = 0xFFFF };

/* Its registers, from $C0F0. */
enum {
    BLOCK_COMMAND, /* write: does it, in no time; read: ProDOS's error code */
    BLOCK_UNIT,    /* bit 7 picks drive 2 */
    BLOCK_LOW,     /* the block's number; after a status command, the count of blocks */
    BLOCK_HIGH,
    BLOCK_DATA,  /* the buffer's next byte; any write to the others goes back to its first */
    BLOCK_BOOTS, /* bit 7 is set if drive 1 is to be booted by this card */
    BLOCK_REGISTERS
};

typedef struct {
    uint8_t unit, error;
    uint16_t block, next;
    uint64_t used_at;
    uint8_t buffer[BLOCK_SIZE];
} BlockCard;

typedef struct Machine Machine;

/* Whether the disk in drive 1 is this card's to boot, rather than the Disk II's. */
bool block_card_boots(const Machine *machine);

#endif
