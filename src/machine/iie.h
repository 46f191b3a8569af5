/* The switches that the IIe adds to the main board. On any other model they stay off. */
#ifndef MACHINE_IIE_H
#define MACHINE_IIE_H

#include "machine/rom.h"

#include <stddef.h>

typedef struct Machine Machine;

enum {
    INTERNAL_SLOT = 3,          /* where the 80-column firmware appears */
    EXPANSION_RELEASE = 0xCFFF, /* any access here turns INTC8ROM off */
    DOUBLE_RES_ANNUNCIATOR = 3, /* while it is off, 80COL doubles graphics too */
};

/* By the names in Apple's manual. */
typedef struct {
    bool store80;       /* PAGE2 chooses the bank of display page 1, and not the page shown */
    bool ramrd, ramwrt; /* $0200-$BFFF is auxiliary memory */
    bool intcxrom;      /* $C100-$CFFF is the internal ROM, whatever is in the slots */
    bool altzp;         /* page zero, the stack and the language card are auxiliary memory */
    bool slotc3rom;     /* $C300-$C3FF is the slot's, and not the internal ROM */
    bool col80, altchar;
    bool intc8rom;   /* $C800-$CFFF is the internal ROM, since its $C3xx was touched */
    uint8_t other_s; /* for the debugger: S when ALTZP last changed */
} IieSwitches;

/* A store to $C000-$C00F. */
void iie_set_switch(Machine *machine, unsigned number);

/* Bit 7 of $C010-$C01F. */
bool iie_status(const Machine *machine, unsigned number, uint64_t cycle);

/* Whether an access to $C100-$CFFF would flip INTC8ROM. */
static inline bool iie_rom_access_flips(const IieSwitches *iie, size_t address)
{
    if (iie->intc8rom)
        return address == EXPANSION_RELEASE;
    return address / PAGE_BYTES == slot_page(INTERNAL_SLOT) / PAGE_BYTES && !iie->slotc3rom;
}

/* After any access to $C100-$CFFF. */
void iie_touch_rom(Machine *machine, uint16_t address);

/* Whether the internal ROM is mapped at an address in $C100-$CFFF. */
bool iie_shows_internal_rom(const Machine *machine, unsigned address);

/* The RESET line, which on the IIe reaches the switches and the language card. */
void iie_reset(Machine *machine);

#endif
