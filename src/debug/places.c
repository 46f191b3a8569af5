#include "debug/places.h"

#include "base/scan.h"
#include "debug/c/lookup.h"
#include "machine/machine.h"
#include "symbols/symbols.h"

#include <string.h>

Place debugger_place_at(const Debugger *debugger, uint16_t address)
{
    Place place = machine_read_place(debugger->machine, address);
    place.overlay = overlays_shown_at(&debugger->symbols->overlays, debugger->machine, address);
    return place;
}

bool debugger_shows(const Debugger *debugger, Place place)
{
    unsigned package = package_of_overlay(place.overlay);
    if (package)
        return debugger_mapped(debugger) & package;
    return place.overlay ? overlays_shows(&debugger->symbols->overlays, debugger->machine,
                                          place.overlay, place.address)
                         : machine_shows(debugger->machine, place);
}

bool debugger_is_firmware(const Debugger *debugger, uint16_t address)
{
    unsigned packages =
        address >= MONITOR_START ? PACKAGE_MONITOR : PACKAGE_APPLESOFT | PACKAGE_INTEGER;
    return machine_is_rom(debugger->machine, address) ||
           (address >= ROM_START && (debugger_mapped(debugger) & packages));
}

/* A routine of the firmware is in the ROM, unless a copy of it is mapped. */
static Bank bank_of(const Debugger *debugger, Place place)
{
    unsigned package = package_of_overlay(place.overlay);
    return (package & debugger->firmware->packages & ~debugger_mapped(debugger)) ? BANK_ROM
                                                                                 : place.bank;
}

void debugger_look_at(const Debugger *debugger, Place place)
{
    memory_map_show_bank(debugger->machine, bank_of(debugger, place), place.address);
    debugger->symbols->mapped = debugger_mapped(debugger);
    debugger->symbols->preferred = place.overlay;
}

void debugger_look_back(const Debugger *debugger)
{
    memory_map_update(debugger->machine);
    debugger->symbols->mapped = debugger_mapped(debugger);
    debugger->symbols->preferred = 0;
}

static void add_place(const Debugger *debugger, Place place, bool always_names_bank, Text *text)
{
    place.bank = bank_of(debugger, place);
    /* The firmware's own banks have no spelling: its labels tell them apart. */
    if (place.bank != BANK_MAPPED && place.bank < BANK_FIRMWARE &&
        (always_names_bank || !machine_shows(debugger->machine, place)))
        text_add(text, "%s:", bank_name(place.bank));
    debugger_look_at(debugger, place);
    symbols_add_place(debugger->symbols, place.address, text);
    debugger_look_back(debugger);
}

void debugger_add_place(const Debugger *debugger, Place place, Text *text)
{
    add_place(debugger, place, false, text);
}

void debugger_add_full_place(const Debugger *debugger, Place place, Text *text)
{
    add_place(debugger, place, !place.overlay, text);
}

bool names_users_own(const Debugger *debugger, const char *text)
{
    size_t length = name_length(text);
    const Symbol *symbol = symbols_find(debugger->symbols, text, length);
    return (symbol && symbol->package == PACKAGE_USER &&
            strncmp(symbol->name, text, length) == 0) ||
           c_name_at(&(CScope){.debugger = debugger}, text).variable ||
           c_local_named(debugger, text, length);
}
