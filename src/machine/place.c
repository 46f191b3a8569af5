#include "machine/place.h"

#include "base/scan.h"

const char *bank_name(Bank bank)
{
    static const char *const names[] = {"",      "ram",      "aux",      "bank1",
                                        "bank2", "auxbank1", "auxbank2", "rom"};
    return names[bank_is_rom(bank) ? BANK_ROM : bank];
}

Bank bank_named(const char *name, size_t length)
{
    for (Bank bank = BANK_RAM; bank <= BANK_ROM; bank++)
        if (same_word(name, length, bank_name(bank)))
            return bank;
    return BANK_MAPPED;
}

bool place_exists(Model model, Place place)
{
    if (place.bank == BANK_MAPPED || model == MODEL_BARE)
        return place.bank <= BANK_RAM;
    switch (place.bank) {
    case BANK_RAM: return place.address < IO_START;
    case BANK_AUX: return model == MODEL_APPLE2E && place.address < IO_START;
    case BANK_AUX_1:
    case BANK_AUX_2: return model == MODEL_APPLE2E && place.address >= ROM_START;
    case BANK_1:
    case BANK_2: return place.address >= ROM_START;
    case BANK_ROM: return place.address >= SLOT_ROM_START;
    default: return is_expansion_address(place.address);
    }
}

Place place_plus(Model model, Place place, unsigned count)
{
    place.address = (uint16_t)(place.address + count);
    place.bank = place_exists(model, place) ? place.bank : BANK_MAPPED;
    return place;
}
