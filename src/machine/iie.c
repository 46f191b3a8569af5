#include "machine/iie.h"

#include "machine/machine.h"
#include "machine/scanner.h"

/* Each has two addresses from $C000: off, then on. */
enum { STORE80, RAMRD, RAMWRT, INTCXROM, ALTZP, SLOTC3ROM, COL80, ALTCHAR };

void iie_set_switch(Machine *machine, unsigned number)
{
    IieSwitches *iie = &machine->state.iie;
    bool on = number & 1;
    switch (number / 2) {
    case STORE80:
        iie->store80 = on;
        memory_map_update_ram(machine, MAP_READS | MAP_WRITES);
        break;
    case RAMRD:
        iie->ramrd = on;
        memory_map_update_ram(machine, MAP_READS);
        break;
    case RAMWRT:
        iie->ramwrt = on;
        memory_map_update_ram(machine, MAP_WRITES);
        break;
    case INTCXROM:
        iie->intcxrom = on;
        memory_map_update_slots(machine);
        break;
    case ALTZP:
        if (iie->altzp != on)
            iie->other_s = machine->state.cpu.s;
        iie->altzp = on;
        memory_map_update(machine);
        break;
    case SLOTC3ROM:
        iie->slotc3rom = on;
        memory_map_update_slots(machine);
        break;
    case COL80: iie->col80 = on; break;
    default: iie->altchar = on; break;
    }
}

bool iie_status(const Machine *machine, unsigned number, uint64_t cycle)
{
    const MachineState *state = &machine->state;
    const IieSwitches *iie = &state->iie;
    const bool bits[] = {
        keyboard_is_key_down(&state->keyboard, cycle),
        !state->language_card.bank1,
        state->language_card.reads_ram,
        iie->ramrd,
        iie->ramwrt,
        iie->intcxrom,
        iie->altzp,
        iie->slotc3rom,
        iie->store80,
        !scanner_is_in_vertical_blanking(cycle - state->powered_at),
        state->display.text,
        state->display.mixed,
        state->display.page2,
        state->display.hires,
        iie->altchar,
        iie->col80,
    };
    return bits[number];
}

void iie_touch_rom(Machine *machine, uint16_t address)
{
    IieSwitches *iie = &machine->state.iie;
    if (iie_rom_access_flips(iie, address)) {
        iie->intc8rom = !iie->intc8rom;
        memory_map_update_slots(machine);
    }
}

bool iie_shows_internal_rom(const Machine *machine, unsigned address)
{
    const IieSwitches *iie = &machine->state.iie;
    if (machine->model != MODEL_APPLE2E)
        return false;
    if (address >= EXPANSION_START)
        return iie->intcxrom || iie->intc8rom;
    return iie->intcxrom || (address / PAGE_BYTES % SLOTS == INTERNAL_SLOT && !iie->slotc3rom);
}

void iie_reset(Machine *machine)
{
    MachineState *state = &machine->state;
    state->iie = (IieSwitches){0};
    state->language_card = LANGUAGE_CARD_AT_POWER_ON;
    state->display.page2 = state->display.hires = false;
    state->game.annunciators = 0;
    memory_map_update(machine);
}
