/* Tells when a program does nothing but wait for a key: it finds the keyboard empty with the
   machine just as it was at an earlier look, so without a key it would go round for ever. */
#ifndef DEBUG_KEY_WAIT_H
#define DEBUG_KEY_WAIT_H

#include "machine/memory_map.h"
#include "machine/registers.h"
#include "machine/rom.h"

typedef struct Machine Machine;

typedef struct KeyWait {
    bool waiting;
    uint64_t activity;
    uint64_t last_look;       /* its cycle */
    uint64_t last_asked;      /* the same, for a look that was not just for ctrl-C or ctrl-S */
    uint32_t looks, patience; /* since the model was taken, and until the next one is */
    Registers registers;
    uint8_t memory[PHYSICAL_ROM];
} KeyWait;

void key_wait_reset(KeyWait *wait);

/* Called after each instruction that found the keyboard empty. Sets `waiting`. A program in the
   language card is not `in_firmware`. */
void key_wait_note_look(KeyWait *wait, const Machine *machine, bool in_firmware);

#endif
