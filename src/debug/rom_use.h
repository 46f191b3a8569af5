/* Warns of a program that needs more of Apple's ROMs than the built-in firmware keeps: one that
   enters it at an address that is not fixed, or copies the boot ROM. */
#ifndef DEBUG_ROM_USE_H
#define DEBUG_ROM_USE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct Debugger Debugger;

typedef struct {
    bool has_warned_in_run, has_warned_of_copy;
    uint16_t copied_jump; /* in ProDOS's copy of the boot ROM, until it is taken; otherwise 0 */
    uint16_t slot_reader; /* the instruction that last read the ROM of another slot */
} RomUse;

/* For new ROMs. Each entry is looked at the first time that it is made, and then costs nothing. */
void rom_use_arm(Debugger *debugger);

/* Before each run, since the breakpoints may have cleared the traps. */
void rom_use_begin_run(Debugger *debugger);

/* After an instruction that raised EVENT_ROM_ENTRY or EVENT_WATCH_HIT. */
void rom_use_check(Debugger *debugger);

/* The user has written a call to `address`. If one of the firmware's labels is there, it is meant.
 */
void rom_use_allow_label(Debugger *debugger, uint16_t address);

#endif
