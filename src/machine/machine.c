#include "machine/machine.h"

#include "isa/opcodes.h"
#include "isa/sweet16.h"
#include "machine/bus.h"
#include "machine/io.h"
#include "machine/memory_map.h"

#include <string.h>

enum { PADDLE_CENTRE = 128 };

static bool reads_hardware(const Machine *machine, unsigned address)
{
    if (machine->model == MODEL_BARE || address < IO_START || address >= ROM_START)
        return false;
    if (address >= BANK_START)
        return machine->rom->bank_count == 0;
    return !machine->rom->slot_filled[(address >> 8) % SLOTS] ||
           io_is_boot_mark(machine->rom, (uint16_t)address);
}

static void set_hardware_traps(Machine *machine)
{
    if (machine->model == MODEL_APPLE2)
        memset(machine->traps + IO_START, TRAP_NOT_RAM, MEMORY_SIZE - IO_START);
    for (unsigned address = IO_START; address < ROM_START; address++) {
        if (!reads_hardware(machine, address))
            continue;
        machine->traps[address] |= TRAP_IO;
        for (unsigned before = 0; before <= MAX_INSTRUCTION_LENGTH; before++)
            machine->traps[address - before] |= TRAP_SLOW_FETCH;
    }
    for (unsigned before = 1; before <= MAX_INSTRUCTION_LENGTH; before++)
        machine->traps[MEMORY_SIZE - before] |= TRAP_SLOW_FETCH;
}

void machine_refit(Machine *machine, Model model, const Rom *rom)
{
    machine->model = model;
    machine->rom = rom;
    memset(machine->traps, 0, sizeof machine->traps);
    set_hardware_traps(machine);
}

void machine_init(Machine *machine, Model model, const Rom *rom)
{
    memset(machine, 0, sizeof *machine);
    memset(machine->state.game.paddles, PADDLE_CENTRE, PADDLES);
    machine_refit(machine, model, rom);
    machine_power_on(machine);
}

void machine_copy_apart(Machine *copy, const Machine *machine)
{
    *copy = *machine;
    copy->media = (Media){0};
    copy->state.deck = (Deck){0};
    for (int drive = 0; drive < DRIVES; drive++)
        copy->state.disk.drives[drive].medium = 0;
}

void machine_power_on(Machine *machine)
{
    MachineState *state = &machine->state;
    uint64_t cycles = state->cycles;
    GamePort game = state->game;
    DiskII disk = state->disk;
    Deck deck = state->deck;
    memset(state, 0, sizeof *state);
    state->disk = disk;
    state->deck = deck;
    disk_ii_reset(&state->disk);
    state->cycles = state->powered_at = cycles;
    memcpy(state->game.paddles, game.paddles, sizeof game.paddles);
    memcpy(state->game.buttons, game.buttons, sizeof game.buttons);
    state->display.text = true;
    if (machine->model == MODEL_APPLE2)
        memory_map_show(machine);
    state->cpu.pc = machine_peek_word(machine, RESET_VECTOR);
    state->cpu.p = FLAGS_ALWAYS_SET | FLAG_I;
    /* A real reset takes S down by three from wherever it woke up. */
    state->cpu.s = machine->model == MODEL_BARE ? 0xFF : 0xFD;
}

uint8_t machine_peek(const Machine *machine, uint16_t address)
{
    if (machine->traps[address] & TRAP_IO)
        return io_peek(machine, address, machine->state.cycles);
    return machine->state.memory[address];
}

uint16_t machine_peek_word(const Machine *machine, uint16_t address)
{
    return (uint16_t)(machine_peek(machine, address) |
                      machine_peek(machine, (uint16_t)(address + 1)) << 8);
}

static Instruction bytes_at(const Machine *machine, uint16_t address)
{
    Instruction instruction = {.address = address};
    for (int i = 0; i < MAX_INSTRUCTION_LENGTH; i++)
        instruction.bytes[i] = machine_byte(machine, (uint16_t)(address + i));
    return instruction;
}

Instruction machine_instruction(const Machine *machine, uint16_t address, bool documented_only)
{
    return instruction_decode(bytes_at(machine, address).bytes, address, documented_only);
}

Instruction machine_sweet16_instruction(const Machine *machine, uint16_t address)
{
    return sweet16_decode(bytes_at(machine, address).bytes, address);
}

void machine_poke(Machine *machine, uint16_t address, uint8_t value)
{
    Signals *signals = &machine->signals;
    size_t known = signals->watch_hit_count;
    bus_write(machine, address, value, machine->state.cycles);
    if (signals->watch_hit_count > known)
        signals->watch_hits[known].by_host = true;
}

bool machine_is_writable(const Machine *machine, uint16_t address)
{
    return !(machine->traps[address] & TRAP_NOT_RAM) ||
           (address >= ROM_START && machine->state.card.writes_ram);
}

bool machine_is_rom(const Machine *machine, uint16_t address)
{
    if (machine->model == MODEL_BARE || address < SLOT_ROM_START)
        return false;
    if (address >= ROM_START)
        return !machine->state.card.reads_ram;
    return !(machine->traps[address] & TRAP_IO) || io_is_boot_mark(machine->rom, address);
}
