/* A card in a slot is a row of operations on its sixteen registers, from $C080 + 16 * slot. Its
   state is a member of MachineState, and its ROM, if it has one, is in Rom. To add one, write its
   row and name that in io.c's table of slots. A card that interrupts calls cpu_set_irq. */
#ifndef MACHINE_CARD_H
#define MACHINE_CARD_H

#include <stdint.h>

typedef struct Coder Coder;
typedef struct Machine Machine;
typedef struct MachineState MachineState;

/* What a read gives where the card leaves the bus to the video. */
enum { FLOATING_BUS = -1 };

typedef struct {
    int (*read)(Machine *machine, unsigned number, uint64_t cycle);
    void (*write)(Machine *machine, unsigned number, uint8_t value, uint64_t cycle);
    /* What `read` would give. It changes nothing. */
    int (*peek)(const Machine *machine, unsigned number, uint64_t cycle);
    /* The RESET line; NULL if the card takes no notice of it. */
    void (*reset)(Machine *machine);
    /* Its part of a snapshot, in either direction. */
    void (*save)(Coder *coder, MachineState *state);
} Card;

extern const Card language_card, disk_ii_card, block_card;

#endif
