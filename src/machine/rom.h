/* What is in the ROM sockets. It never changes while the machine runs. */
#ifndef MACHINE_ROM_H
#define MACHINE_ROM_H

#include <stdbool.h>
#include <stdint.h>

enum {
    IO_START = 0xC000,
    SLOT_ROM_START = 0xC100,
    EXPANSION_START = 0xC800,
    EXPANSION_SIZE = 0x800,
    BANK_SELECT = 0xCFFE, /* a write here shows another bank of the built-in firmware */
    MAX_BANKS = 4,
    ROM_START = 0xD000,
    MONITOR_START = 0xF800,
    MEMORY_SIZE = 0x10000,
    ROM_SIZE = MEMORY_SIZE - ROM_START,
    INTERNAL_ROM_SIZE = ROM_START - SLOT_ROM_START,
    PAGE_BYTES = 0x100,
    PAGES = MEMORY_SIZE / PAGE_BYTES,
    SLOTS = 8,
    ROM_PAGES = (MEMORY_SIZE - IO_START) / 0x100,
};

enum { NO_ADDRESS = -1 };

/* Snapshots hold these numbers. */
typedef enum { MODEL_APPLE2, MODEL_BARE, MODEL_APPLE2E, MODEL_COUNT } Model;

typedef struct {
    uint8_t main[ROM_SIZE];
    uint8_t banks[MAX_BANKS][EXPANSION_SIZE];
    uint8_t bank_count;
    uint8_t slots[SLOTS][0x100];
    bool slot_filled[SLOTS];
    bool from_user[ROM_PAGES]; /* by page from $C000: it is a dump's, and not built in */
    /* The IIe's own $C100-$CFFF. No card here has a ROM at $C800, so if there are banks they are
       always shown there, and BASIC can stay in them whatever a program does to the switches. */
    uint8_t internal[INTERNAL_ROM_SIZE];
    bool internal_from_user;
} Rom;

static inline uint16_t slot_page(unsigned slot)
{
    return (uint16_t)(IO_START + slot * 0x100);
}

static inline bool is_expansion_address(unsigned address)
{
    return address >= EXPANSION_START && address < ROM_START;
}

/* For an address in a slot's page, or from $D000 up. */
static inline const uint8_t *rom_at(const Rom *rom, unsigned address)
{
    return address >= ROM_START ? &rom->main[address - ROM_START]
                                : &rom->slots[(address >> 8) % SLOTS][address & 0xFF];
}

static inline bool rom_is_users(const Rom *rom, unsigned address)
{
    return address >= IO_START && rom->from_user[(address - IO_START) / 0x100];
}

#endif
