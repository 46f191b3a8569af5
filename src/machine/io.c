#include "machine/io.h"

#include "machine/card.h"
#include "machine/scanner.h"

/* A zero there would promise ProDOS a SmartPort. */
enum { BOOT_MARK_OFFSET = 7, BOOT_MARK = 0x3C, NO_BOOT_MARK = 0xFF };

/* The enhanced IIe's Monitor looks no further than this byte, which ProDOS must still see. */
enum { IIE_BOOT_MARK_OFFSET = 5 };

/* The Monitor's PREAD looks every 11 cycles; the margin puts the edge between two looks. */
enum { CYCLES_PER_PADDLE_STEP = 11, PADDLE_MARGIN = 5, FIRST_PADDLE_INPUT = 4 };

/* Input 0 is the cassette, then come the buttons and the paddle timers. */
static bool game_input(const MachineState *state, unsigned input, uint64_t cycle)
{
    const GamePort *game = &state->game;
    if (input >= FIRST_PADDLE_INPUT)
        return cycle < game->timer_ends[input - FIRST_PADDLE_INPUT];
    return input > 0 ? game->buttons[input - 1] : state->deck.level;
}

static void start_paddle_timers(GamePort *game, uint64_t cycle)
{
    /* A timer that is still running takes no notice. */
    for (int i = 0; i < PADDLES; i++)
        if (cycle >= game->timer_ends[i])
            game->timer_ends[i] =
                cycle + (uint64_t)game->paddles[i] * CYCLES_PER_PADDLE_STEP + PADDLE_MARGIN;
}

static void set_display_switch(Machine *machine, unsigned number, bool on)
{
    MachineState *state = &machine->state;
    DisplaySwitches *display = &state->display;
    bool *const switches[] = {&display->text, &display->mixed, &display->page2, &display->hires};
    if (number < 4) {
        *switches[number] = on;
        if (state->iie.store80)
            memory_map_update_ram(machine, MAP_READS | MAP_WRITES);
    } else {
        unsigned bit = 1U << (number - 4);
        state->game.annunciators = (uint8_t)((state->game.annunciators & ~bit) | (on ? bit : 0));
    }
}

static void click(Machine *machine, uint64_t cycle)
{
    machine->state.speaker = !machine->state.speaker;
    machine->signals.clicked_at = cycle;
    if (machine->signals.wants_clicks)
        machine->signals.events |= EVENT_CLICK;
}

static const Card *const slots[SLOTS] = {
    [LANGUAGE_CARD_SLOT] = &language_card,
    [DISK_SLOT] = &disk_ii_card,
    [BLOCK_SLOT] = &block_card,
};

/* The card that has a register at the address, or NULL. */
static const Card *card_at(uint16_t address)
{
    unsigned slot = (unsigned)(address - IO_LANGUAGE_CARD) / DEVICE_SIZE;
    return slot < SLOTS ? slots[slot] : NULL;
}

void io_reset(Machine *machine)
{
    memory_map_select_firmware_bank(machine, 0);
    if (machine->model == MODEL_APPLE2E)
        iie_reset(machine);
    for (int slot = 0; slot < SLOTS; slot++)
        if (slots[slot] && slots[slot]->reset)
            slots[slot]->reset(machine);
}

static uint8_t or_floating(const Machine *machine, int value, uint64_t cycle)
{
    if (value != FLOATING_BUS)
        return (uint8_t)value;
    Display display = machine_display(machine);
    return machine_ram(machine)[scanner_address(&display, cycle - machine->state.powered_at)];
}

/* The main board's switches, which do not tell a read from a write. */
static void flip(Machine *machine, uint16_t address, uint64_t cycle)
{
    MachineState *state = &machine->state;
    switch (device_at(address)) {
    case IO_KEYBOARD: return;
    case IO_STROBE: keyboard_clear_strobe(&state->keyboard); return;
    case IO_GAME_INPUTS:
        if (address % 8 >= 1 && address % 8 < FIRST_PADDLE_INPUT)
            return;
        if (address % 8 == 0 && !deck_listen(&state->deck, &machine->media, cycle))
            machine->signals.events |= EVENT_TAPE_END;
        break;
    case IO_CASSETTE_OUT:
        state->cassette_out = !state->cassette_out;
        deck_flip(&state->deck, &machine->media, cycle);
        break;
    case IO_SPEAKER: click(machine, cycle); break;
    case IO_DISPLAY:
        set_display_switch(machine, (address >> 1) % 8, address & 1);
        /* It is then a bank switch, which a blinking cursor uses while it waits for a key. */
        if (state->iie.store80 && address / 2 == IO_PAGE2 / 2)
            return;
        break;
    case IO_PADDLE_TRIGGER: start_paddle_timers(&state->game, cycle); break;
    default: break;
    }
    if (address >= SLOT_ROM_START && machine->model == MODEL_APPLE2E)
        iie_touch_rom(machine, address);
    /* Applesoft reads from empty slot space in passing, as it compares numbers. */
    machine->signals.activity += address < SLOT_ROM_START;
}

bool io_is_boot_mark(const Machine *machine, uint16_t address)
{
    unsigned page = address & ~0xFFU;
    unsigned offset = address % PAGE_BYTES;
    return (page == slot_page(DISK_SLOT) || page == slot_page(BLOCK_SLOT)) &&
           (offset == BOOT_MARK_OFFSET ||
            (offset == IIE_BOOT_MARK_OFFSET && machine->model == MODEL_APPLE2E)) &&
           *rom_at(machine->rom, page + BOOT_MARK_OFFSET) == BOOT_MARK;
}

static bool shows_boot_mark(const Machine *machine, uint16_t address)
{
    uint16_t reader = machine->state.previous_pc;
    bool is_monitor = reader >= MONITOR_START && machine_is_rom(machine, reader);
    if (reader >> 8 == address >> 8 || machine->state.iie.intcxrom ||
        (address % PAGE_BYTES == IIE_BOOT_MARK_OFFSET && !is_monitor))
        return true;
    return (address >> 8) % SLOTS == BLOCK_SLOT ? block_card_boots(machine)
                                                : machine->state.disk.drives[0].medium != 0;
}

static bool is_iie_status(const Machine *machine, uint16_t address)
{
    return device_at(address) == IO_STROBE && machine->model == MODEL_APPLE2E;
}

uint8_t io_peek(const Machine *machine, uint16_t address, uint64_t cycle)
{
    const MachineState *state = &machine->state;
    if (device_at(address) == IO_KEYBOARD)
        return state->keyboard.latch;
    if (is_iie_status(machine, address))
        return (state->keyboard.latch & ~KEY_STROBE) |
               (iie_status(machine, address % DEVICE_SIZE, cycle) ? 0x80 : 0);
    const Card *card = card_at(address);
    if (card)
        return or_floating(machine, card->peek(machine, address % DEVICE_SIZE, cycle), cycle);
    if (address >= SLOT_ROM_START && machine_is_rom(machine, address))
        return machine_byte(machine, address);
    uint8_t floating = or_floating(machine, FLOATING_BUS, cycle);
    if (device_at(address) != IO_GAME_INPUTS)
        return floating;
    return (floating & 0x7F) | (game_input(state, address % 8, cycle) ? 0x80 : 0);
}

static uint8_t read_iie_status(Machine *machine, uint16_t address, uint64_t cycle)
{
    Keyboard *keyboard = &machine->state.keyboard;
    Signals *signals = &machine->signals;
    if (address == IO_STROBE) {
        keyboard_look_for_key_down(keyboard, cycle);
        if (keyboard_is_key_down(keyboard, cycle))
            signals->activity++;
        else if (signals->wants_polls && !keyboard->asked && keyboard->count == 0)
            signals->events |= EVENT_EMPTY_POLL;
        keyboard_clear_strobe(keyboard);
    }
    /* It changes by itself, so a loop that reads it may end without a key. */
    signals->activity += address == IO_VERTICAL_BLANKING;
    return io_peek(machine, address, cycle);
}

uint8_t io_read(Machine *machine, uint16_t address, uint64_t cycle)
{
    if (device_at(address) == IO_KEYBOARD) {
        Keyboard *keyboard = &machine->state.keyboard;
        if (machine->signals.wants_polls && keyboard->count == 0)
            machine->signals.events |= EVENT_EMPTY_POLL;
        machine->state.deck.starved = 0;
        return keyboard_read(keyboard, cycle);
    }
    if (is_iie_status(machine, address))
        return read_iie_status(machine, address, cycle);
    const Card *card = card_at(address);
    if (card)
        return or_floating(machine, card->read(machine, address % DEVICE_SIZE, cycle), cycle);
    if (device_at(address) == IO_GAME_INPUTS) {
        flip(machine, address, cycle);
        return io_peek(machine, address, cycle);
    }
    if (io_is_boot_mark(machine, address) && !shows_boot_mark(machine, address))
        return NO_BOOT_MARK;
    if (address / PAGE_BYTES == slot_page(INTERNAL_SLOT) / PAGE_BYTES &&
        address == machine->state.previous_pc && machine->model == MODEL_APPLE2)
        machine->signals.called_80_columns = true;
    /* The video fetch comes first in a cycle, so a switch does not change its own answer. */
    uint8_t value = io_peek(machine, address, cycle);
    flip(machine, address, cycle);
    return value;
}

void io_write(Machine *machine, uint16_t address, uint8_t value, uint64_t cycle)
{
    const Card *card = card_at(address);
    if (card)
        card->write(machine, address % DEVICE_SIZE, value, cycle);
    else if (address == BANK_SELECT)
        memory_map_select_firmware_bank(machine, value);
    else if (device_at(address) == IO_KEYBOARD && machine->model == MODEL_APPLE2E)
        iie_set_switch(machine, address % DEVICE_SIZE);
    else
        flip(machine, address, cycle);
}
