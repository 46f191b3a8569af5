/* The soft switches at $C000-$C0FF, and the floating bus where nothing answers. */
#ifndef MACHINE_IO_H
#define MACHINE_IO_H

#include "machine/machine.h"

/* Each device answers to sixteen addresses. */
enum {
    DEVICE_SIZE = 16,
    IO_KEYBOARD = 0xC000,
    IO_STROBE = 0xC010,
    IO_VERTICAL_BLANKING = 0xC019,
    IO_CASSETTE_OUT = 0xC020,
    IO_SPEAKER = 0xC030,
    IO_DISPLAY = 0xC050,
    IO_PAGE2 = 0xC054,
    IO_GAME_INPUTS = 0xC060,
    IO_PADDLE_TRIGGER = 0xC070,
    IO_LANGUAGE_CARD = 0xC080,
    IO_DISK_II = IO_LANGUAGE_CARD + DEVICE_SIZE * DISK_SLOT,
    IO_BLOCK_CARD = IO_LANGUAGE_CARD + DEVICE_SIZE * BLOCK_SLOT,
};

static inline unsigned device_at(uint16_t address)
{
    return address - address % DEVICE_SIZE;
}

uint8_t io_peek(const Machine *machine, uint16_t address, uint64_t cycle);
uint8_t io_read(Machine *machine, uint16_t address, uint64_t cycle);
void io_write(Machine *machine, uint16_t address, uint8_t value, uint64_t cycle);

/* The RESET line. */
void io_reset(Machine *machine);

/* Whether this is the byte of a disk card's ROM by which the Monitor decides to boot it. A card
   with nothing to boot hides that byte from code outside its own page, so BASIC starts instead. */
bool io_is_boot_mark(const Machine *machine, uint16_t address);

#endif
