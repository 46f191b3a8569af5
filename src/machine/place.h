/* A place is a bank and an address: one byte of memory, whether or not the CPU can see it now.

               $0000    $C100   $C800     $D000   $E000    $FFFF
       ram     [-------]
       bank1                              [------][ shared ]
       bank2                              [------][ shared ]
       rom              [slots ][firmware][----------------]
                                [banks   ]

   The IIe's aux, auxbank1 and auxbank2 are a second set of the first three, and its internal ROM is
   part of rom. All of the bare machine's 64K is ram. Two places are the same byte when memory_map.h
   gives them the same physical address. */
#ifndef MACHINE_PLACE_H
#define MACHINE_PLACE_H

#include "machine/rom.h"

#include <stddef.h>

/* Snapshots hold these numbers. */
typedef enum {
    BANK_MAPPED, /* whichever is mapped when the place is used */
    BANK_RAM,
    BANK_AUX,
    BANK_1,
    BANK_2,
    BANK_AUX_1,
    BANK_AUX_2,
    BANK_ROM,
    BANK_FIRMWARE, /* the first of the built-in firmware's banks of $C800-$CFFF */
    BANK_COUNT = BANK_FIRMWARE + MAX_BANKS,
} Bank;

typedef struct {
    uint16_t address;
    uint8_t bank;
    uint16_t overlay; /* whose bytes must be there, or 0: see symbols/overlays.h */
} Place;

static inline Place mapped_place(unsigned address)
{
    return (Place){.address = (uint16_t)address};
}

static inline Place place_in(Bank bank, unsigned address)
{
    return (Place){.address = (uint16_t)address, .bank = (uint8_t)bank};
}

static inline bool bank_is_rom(Bank bank)
{
    return bank >= BANK_ROM;
}

/* FROM.TO, in the bank of its first byte. */
typedef struct {
    uint16_t first, last;
    uint8_t bank;
} Range;

static inline size_t range_size(Range range)
{
    return (size_t)(range.last - range.first) + 1;
}

/* As a user writes it; "" for BANK_MAPPED. */
const char *bank_name(Bank bank);

/* BANK_MAPPED if no bank has that name. */
Bank bank_named(const char *name, size_t length);

/* Whether a machine of that model has the byte. */
bool place_exists(Model model, Place place);

/* So many bytes on, in the same bank if it goes that far. */
Place place_plus(Model model, Place place, unsigned count);

#endif
