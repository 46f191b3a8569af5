#include "machine/memory_map.h"

#include "machine/machine.h"

#include <assert.h>
#include <string.h>

enum {
    ROM_OFFSET = PHYSICAL_ROM - IO_START,
    NOWHERE_OFFSET = PHYSICAL_NOWHERE - IO_START,
    INTERNAL_OFFSET = PHYSICAL_INTERNAL - SLOT_ROM_START,
};

static inline void fill(int32_t offsets[PAGES], unsigned start, unsigned end, int32_t offset)
{
    /* Unrolled, the stores are made several at a time. */
#pragma GCC unroll 256
    for (unsigned page = start / PAGE_BYTES; page < end / PAGE_BYTES; page++)
        offsets[page] = offset;
}

static int32_t ram_offset(bool is_aux)
{
    return is_aux ? PHYSICAL_AUX : PHYSICAL_MAIN;
}

static int32_t firmware_offset(unsigned bank)
{
    return (int32_t)(PHYSICAL_FIRMWARE + bank * EXPANSION_SIZE - EXPANSION_START);
}

void memory_map_update_language_card(Machine *machine)
{
    const LanguageCard *card = &machine->state.language_card;
    MemoryMap *map = &machine->map;
    int32_t shared = ram_offset(machine->state.iie.altzp);
    int32_t banked = shared - (card->bank1 ? CARD_BANK_SIZE : 0);
    fill(map->read, ROM_START, CARD_SHARED_START, card->reads_ram ? banked : ROM_OFFSET);
    fill(map->write, ROM_START, CARD_SHARED_START, card->writes_ram ? banked : NOWHERE_OFFSET);
    fill(map->read, CARD_SHARED_START, MEMORY_SIZE, card->reads_ram ? shared : ROM_OFFSET);
    fill(map->write, CARD_SHARED_START, MEMORY_SIZE, card->writes_ram ? shared : NOWHERE_OFFSET);
    map->generation++;
}

static void update_side(int32_t offsets[PAGES], const MachineState *state, bool is_aux)
{
    fill(offsets, STACK_END, IO_START, ram_offset(is_aux));
    if (!state->iie.store80)
        return;
    fill(offsets, LOW_PAGE, 2 * LOW_PAGE, ram_offset(state->display.page2));
    if (state->display.hires)
        fill(offsets, HIRES_PAGE, 2 * HIRES_PAGE, ram_offset(state->display.page2));
}

void memory_map_update_ram(Machine *machine, unsigned sides)
{
    const MachineState *state = &machine->state;
    if (sides & MAP_READS)
        update_side(machine->map.read, state, state->iie.ramrd);
    if (sides & MAP_WRITES)
        update_side(machine->map.write, state, state->iie.ramwrt);
}

static int32_t slot_offset(const Machine *machine, unsigned address)
{
    return iie_shows_internal_rom(machine, address) ? INTERNAL_OFFSET : ROM_OFFSET;
}

static void update_expansion(Machine *machine)
{
    assert(machine->state.rom_bank < MAX_BANKS);
    fill(machine->map.read, EXPANSION_START, ROM_START,
         machine->rom->bank_count ? firmware_offset(machine->state.rom_bank)
                                  : slot_offset(machine, EXPANSION_START));
}

void memory_map_update_slots(Machine *machine)
{
    for (unsigned address = SLOT_ROM_START; address < EXPANSION_START; address += PAGE_BYTES)
        machine->map.read[address / PAGE_BYTES] = slot_offset(machine, address);
    update_expansion(machine);
}

void memory_map_update(Machine *machine)
{
    MemoryMap *map = &machine->map;
    if (machine->model == MODEL_BARE) {
        *map = (MemoryMap){.generation = map->generation};
        return;
    }
    fill(map->read, 0, STACK_END, ram_offset(machine->state.iie.altzp));
    fill(map->write, 0, STACK_END, ram_offset(machine->state.iie.altzp));
    memory_map_update_ram(machine, MAP_READS | MAP_WRITES);
    fill(map->read, IO_START, SLOT_ROM_START, ROM_OFFSET);
    fill(map->write, IO_START, ROM_START, NOWHERE_OFFSET);
    memory_map_update_slots(machine);
    memory_map_update_language_card(machine);
}

void memory_map_install(Machine *machine)
{
    const Rom *rom = machine->rom;
    uint8_t *memory = machine->state.memory;
    if (machine->model != MODEL_BARE) {
        memcpy(memory + ROM_OFFSET + IO_START, rom->slots, sizeof rom->slots);
        memcpy(memory + ROM_OFFSET + ROM_START, rom->main, sizeof rom->main);
        memcpy(memory + PHYSICAL_INTERNAL, rom->internal, sizeof rom->internal);
        memcpy(memory + PHYSICAL_FIRMWARE, rom->banks, sizeof rom->banks);
    }
    memory_map_update(machine);
}

void memory_map_select_firmware_bank(Machine *machine, uint8_t bank)
{
    if (machine->model == MODEL_BARE || bank >= machine->rom->bank_count)
        return;
    machine->state.rom_bank = bank;
    update_expansion(machine);
}

void memory_map_show_bank(Machine *machine, Bank bank, uint16_t address)
{
    /* Page zero and the stack have a switch of their own. */
    enum { LOW_PAGES = 2 };
    for (unsigned page = address / PAGE_BYTES < LOW_PAGES ? 0 : LOW_PAGES;
         page < PAGES && bank != BANK_MAPPED; page++) {
        Place place = place_in(bank, page * PAGE_BYTES);
        if (place_exists(machine->model, place))
            machine->map.read[page] = (int32_t)physical_address(machine, place) - place.address;
    }
    machine->map.generation++;
}

/* Where several ROMs share an address, the one that is mapped; failing that, the internal one. */
static uint32_t rom_address(const Machine *machine, uint16_t address)
{
    if (address >= ROM_START)
        return (uint32_t)(ROM_OFFSET + address);
    if (machine->model == MODEL_APPLE2E && !machine_is_rom(machine, address))
        return (uint32_t)(INTERNAL_OFFSET + address);
    return machine_read_address(machine, address);
}

uint32_t physical_address(const Machine *machine, Place place)
{
    assert(place_exists(machine->model, place));
    int32_t address = place.address;
    int32_t lower = address < CARD_SHARED_START ? CARD_BANK_SIZE : 0;
    switch (place.bank) {
    case BANK_MAPPED: return machine_read_address(machine, place.address);
    case BANK_RAM:
    case BANK_2: return (uint32_t)(PHYSICAL_MAIN + address);
    case BANK_AUX:
    case BANK_AUX_2: return (uint32_t)(PHYSICAL_AUX + address);
    case BANK_1: return (uint32_t)(PHYSICAL_MAIN + address - lower);
    case BANK_AUX_1: return (uint32_t)(PHYSICAL_AUX + address - lower);
    case BANK_ROM: return rom_address(machine, place.address);
    default: return (uint32_t)(firmware_offset(place.bank - BANK_FIRMWARE) + address);
    }
}

Place place_of_physical(Model model, uint32_t physical)
{
    assert(physical < PHYSICAL_SIZE);
    if (physical >= PHYSICAL_INTERNAL)
        return place_in(BANK_ROM, physical - INTERNAL_OFFSET);
    if (physical >= PHYSICAL_FIRMWARE && physical < PHYSICAL_NOWHERE) {
        uint32_t offset = physical - PHYSICAL_FIRMWARE;
        return place_in(BANK_FIRMWARE + offset / EXPANSION_SIZE,
                        EXPANSION_START + offset % EXPANSION_SIZE);
    }
    if (physical >= PHYSICAL_ROM) {
        uint16_t address =
            (uint16_t)(physical - (physical < PHYSICAL_NOWHERE ? ROM_OFFSET : NOWHERE_OFFSET));
        return place_in(address < SLOT_ROM_START ? BANK_MAPPED : BANK_ROM, address);
    }
    bool is_aux = physical >= PHYSICAL_AUX;
    uint16_t address = (uint16_t)physical;
    if (address < IO_START || model == MODEL_BARE)
        return place_in(is_aux ? BANK_AUX : BANK_RAM, address);
    if (address < ROM_START)
        return place_in(is_aux ? BANK_AUX_1 : BANK_1, address + CARD_BANK_SIZE);
    return place_in(is_aux ? BANK_AUX_2 : BANK_2, address);
}
