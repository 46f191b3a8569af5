#include "machine/io.h"

#include "machine/card.h"
#include "machine/scanner.h"

/* A zero there would promise ProDOS a SmartPort. */
enum { BOOT_MARK_OFFSET = 7, BOOT_MARK = 0x3C, NO_BOOT_MARK = 0xFF };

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

static void set_display_switch(MachineState *state, unsigned number, bool on)
{
    Display *display = &state->display;
    bool *const switches[] = {&display->text, &display->mixed, &display->page2, &display->hires};
    if (number < 4) {
        *switches[number] = on;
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
    for (int slot = 0; slot < SLOTS; slot++)
        if (slots[slot] && slots[slot]->reset)
            slots[slot]->reset(machine);
}

static uint8_t or_floating(const MachineState *state, int value, uint64_t cycle)
{
    return value != FLOATING_BUS
               ? (uint8_t)value
               : state->memory[scanner_address(&state->display, cycle - state->powered_at)];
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
    case IO_DISPLAY: set_display_switch(state, (address >> 1) % 8, address & 1); break;
    case IO_PADDLE_TRIGGER: start_paddle_timers(&state->game, cycle); break;
    default: break;
    }
    /* Applesoft reads from empty slot space in passing, as it compares numbers. */
    machine->signals.activity += address < SLOT_ROM_START;
}

bool io_is_boot_mark(const Rom *rom, uint16_t address)
{
    return (address == slot_page(DISK_SLOT) + BOOT_MARK_OFFSET ||
            address == slot_page(BLOCK_SLOT) + BOOT_MARK_OFFSET) &&
           rom->slots[(address >> 8) % SLOTS][BOOT_MARK_OFFSET] == BOOT_MARK;
}

/* An instruction beside a trapped byte is never in the fast loop, so PC is right when it counts. */
static bool shows_boot_mark(const Machine *machine, uint16_t address)
{
    if (machine->state.cpu.pc >> 8 == address >> 8)
        return true;
    return (address >> 8) % SLOTS == BLOCK_SLOT ? block_card_boots(machine)
                                                : machine->state.disk.drives[0].medium != 0;
}

uint8_t io_peek(const Machine *machine, uint16_t address, uint64_t cycle)
{
    const MachineState *state = &machine->state;
    if (device_at(address) == IO_KEYBOARD)
        return state->keyboard.latch;
    const Card *card = card_at(address);
    if (card)
        return or_floating(state, card->peek(machine, address % DEVICE_SIZE, cycle), cycle);
    if (address >= SLOT_ROM_START && machine_is_rom(machine, address))
        return machine_byte(machine, address);
    uint8_t floating = or_floating(state, FLOATING_BUS, cycle);
    if (device_at(address) != IO_GAME_INPUTS)
        return floating;
    return (floating & 0x7F) | (game_input(state, address % 8, cycle) ? 0x80 : 0);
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
    const Card *card = card_at(address);
    if (card)
        return or_floating(&machine->state, card->read(machine, address % DEVICE_SIZE, cycle),
                           cycle);
    if (device_at(address) == IO_GAME_INPUTS) {
        flip(machine, address, cycle);
        return io_peek(machine, address, cycle);
    }
    if (io_is_boot_mark(machine->rom, address) && !shows_boot_mark(machine, address))
        return NO_BOOT_MARK;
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
    else if (address < SLOT_ROM_START)
        flip(machine, address, cycle);
}
