#include "machine/memory_map.h"

#include <string.h>

enum { CARD_COMMON_START = ROM_START + CARD_BANK_SIZE };

static size_t card_offset(const LanguageCard *card, unsigned address)
{
    return address - (card->bank1 && address < CARD_COMMON_START ? ROM_START : IO_START);
}

static void show_card_bank(MachineState *state)
{
    const LanguageCard *card = &state->card;
    memcpy(state->memory + ROM_START, card->ram + card_offset(card, ROM_START), CARD_BANK_SIZE);
}

/* A switch copies 12K so that no read ever has to ask what is mapped. */
static void show_rom_or_card(Machine *machine)
{
    MachineState *state = &machine->state;
    const LanguageCard *card = &state->card;
    if (!card->reads_ram) {
        memcpy(state->memory + ROM_START, machine->rom->main, ROM_SIZE);
        return;
    }
    show_card_bank(state);
    memcpy(state->memory + CARD_COMMON_START, card->ram + card_offset(card, CARD_COMMON_START),
           MEMORY_SIZE - CARD_COMMON_START);
}

void memory_map_show(Machine *machine)
{
    memcpy(machine->state.memory + IO_START, machine->rom->slots, sizeof machine->rom->slots);
    memory_map_select_bank(machine, machine->state.rom_bank);
    show_rom_or_card(machine);
}

void memory_map_select_bank(Machine *machine, uint8_t bank)
{
    if (machine->model == MODEL_BARE || bank >= machine->rom->bank_count)
        return;
    machine->state.rom_bank = bank;
    memcpy(machine->state.memory + BANK_START, machine->rom->banks[bank], BANK_SIZE);
}

void memory_map_write(Machine *machine, uint16_t address, uint8_t value)
{
    LanguageCard *card = &machine->state.card;
    if (address == BANK_SELECT) {
        memory_map_select_bank(machine, value);
    } else if (address >= ROM_START && card->writes_ram) {
        card->ram[card_offset(card, address)] = value;
        if (card->reads_ram)
            machine->state.memory[address] = value;
    }
}

void language_card_switch(Machine *machine, uint16_t address, bool is_read)
{
    LanguageCard *card = &machine->state.card;
    bool odd = address & 1;
    bool reads_ram = odd == ((address & 2) != 0);
    bool bank1 = address & 8;
    /* Writing comes on with the second of two reads of an odd address; a write starts again. */
    card->writes_ram = odd && (card->writes_ram || (is_read && card->half_enabled));
    card->half_enabled = odd && is_read;

    bool changes_all = reads_ram != card->reads_ram;
    bool changes_bank = reads_ram && bank1 != card->bank1;
    card->reads_ram = reads_ram;
    card->bank1 = bank1;
    if (changes_all)
        show_rom_or_card(machine);
    else if (changes_bank)
        show_card_bank(&machine->state);
}
