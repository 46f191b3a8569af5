/* Memory is one physical array, and the map says which part of it each page of the CPU's addresses
   reaches. The map follows from the switches alone, so it is never saved: whatever changes a switch
   calls memory_map_update, which copies no memory.

       memory[map.read[address >> 8] + address]      is what the CPU reads
       memory[map.write[address >> 8] + address]     is where its store goes */
#ifndef MACHINE_MEMORY_MAP_H
#define MACHINE_MEMORY_MAP_H

#include "machine/place.h"

/* The parts of physical memory. Each 64K of RAM has bank 1 of its language card at $C000, and bank
   2 at its own addresses. */
enum {
    PHYSICAL_MAIN = 0,
    PHYSICAL_AUX = PHYSICAL_MAIN + MEMORY_SIZE,
    PHYSICAL_ROM = PHYSICAL_AUX + MEMORY_SIZE, /* a copy of the Rom, from $C000 */
    PHYSICAL_FIRMWARE = PHYSICAL_ROM + MEMORY_SIZE - IO_START,
    PHYSICAL_NOWHERE = PHYSICAL_FIRMWARE + MAX_BANKS * EXPANSION_SIZE, /* takes stores to ROM */
    PHYSICAL_INTERNAL = PHYSICAL_NOWHERE + MEMORY_SIZE - IO_START,     /* the IIe's, from $C100 */
    PHYSICAL_SIZE = PHYSICAL_INTERNAL + INTERNAL_ROM_SIZE,
};

/* The parts of RAM that the IIe switches apart. A display page ends at twice its start. */
enum { STACK_END = 0x200, LOW_PAGE = 0x400, HIRES_PAGE = 0x2000 };

enum { CARD_BANK_SIZE = 0x1000, CARD_SHARED_START = ROM_START + CARD_BANK_SIZE };

typedef struct {
    int32_t read[PAGES], write[PAGES]; /* the physical address, less the CPU's */
    uint64_t generation;               /* counts its updates */
} MemoryMap;

typedef struct Machine Machine;

/* For other ROMs or another model: copies the ROMs in, and makes the whole map. */
void memory_map_install(Machine *machine);

/* After any change to the switches. */
void memory_map_update(Machine *machine);

/* Quicker, where only one part can have changed: $0200-$BFFF, $C100-$CFFF, or $D000 up. */
enum { MAP_READS = 1, MAP_WRITES = 2 };
void memory_map_update_ram(Machine *machine, unsigned sides);
void memory_map_update_slots(Machine *machine);
void memory_map_update_language_card(Machine *machine);

/* A store to BANK_SELECT. */
void memory_map_select_firmware_bank(Machine *machine, uint8_t bank);

/* For looking at that address only: reads reach this bank, whatever the switches say, until
   memory_map_update. */
void memory_map_show_bank(Machine *machine, Bank bank, uint16_t address);

/* Where a read of the place would go now. The place must exist. */
uint32_t physical_address(const Machine *machine, Place place);

/* The other way. The card's shared 8K is given as bank 2's, and I/O space as BANK_MAPPED. */
Place place_of_physical(Model model, uint32_t physical);

#endif
