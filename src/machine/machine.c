#include "machine/machine.h"

#include "isa/sweet16.h"
#include "machine/io.h"

#include <assert.h>
#include <string.h>

enum { PADDLE_CENTRE = 128 };

static bool is_empty_socket(const Rom *rom, unsigned address)
{
    if (address >= EXPANSION_START)
        return address < ROM_START && rom->bank_count == 0;
    return !rom->slot_filled[(address >> 8) % SLOTS];
}

/* Marks the instructions that may reach `address` from below. */
static void slow_down_before(Machine *machine, unsigned address)
{
    for (unsigned before = 1; before <= MAX_INSTRUCTION_LENGTH; before++)
        machine->traps[address - before] |= TRAP_SLOW_FETCH;
}

/* Whether hardware may answer there, as the switches are now or may come to be. */
static bool needs_trap(const Machine *machine, unsigned address)
{
    bool is_iie_switch = address / PAGE_BYTES == slot_page(INTERNAL_SLOT) / PAGE_BYTES ||
                         address == EXPANSION_RELEASE;
    return is_empty_socket(machine->rom, address) || address == BANK_SELECT ||
           io_is_boot_mark(machine, (uint16_t)address) ||
           (machine->model == MODEL_APPLE2E && is_iie_switch);
}

static void set_hardware_traps(Machine *machine)
{
    /* Where the map can go on in another bank. */
    static const unsigned seams[] = {EXPANSION_START, ROM_START, CARD_SHARED_START};
    static const unsigned iie_seams[] = {STACK_END, LOW_PAGE, 2 * LOW_PAGE, HIRES_PAGE,
                                         2 * HIRES_PAGE};
    slow_down_before(machine, MEMORY_SIZE);
    if (machine->model == MODEL_BARE)
        return;
    for (size_t i = 0; i < COUNT_OF(seams); i++)
        slow_down_before(machine, seams[i]);
    for (size_t i = 0; i < COUNT_OF(iie_seams) && machine->model == MODEL_APPLE2E; i++)
        slow_down_before(machine, iie_seams[i]);
    for (unsigned address = IO_START; address < ROM_START; address++) {
        if (needs_trap(machine, address)) {
            machine->traps[address] |= TRAP_IO | TRAP_SLOW_FETCH;
            slow_down_before(machine, address);
        }
    }
}

void machine_refit(Machine *machine, Model model, const Rom *rom)
{
    machine->model = model;
    machine->rom = rom;
    memset(machine->traps, 0, sizeof machine->traps);
    set_hardware_traps(machine);
    memory_map_install(machine);
}

Cpu model_cpu(Model model)
{
    static const Cpu cpus[] = {
        [MODEL_APPLE2] = CPU_6502, [MODEL_BARE] = CPU_6502, [MODEL_APPLE2E] = CPU_65C02};
    return cpus[model];
}

void machine_init(Machine *machine, Model model, const Rom *rom)
{
    memset(machine, 0, sizeof *machine);
    machine->state.cpu_kind = model_cpu(model);
    memset(machine->state.game.paddles, PADDLE_CENTRE, PADDLES);
    machine->c_sp_address = USUAL_C_SP_ADDRESS;
    machine_refit(machine, model, rom);
    machine_power_on(machine);
}

Machine *machine_spare(const Machine *original, const Rom *rom)
{
    Machine *spare = alloc_zeroed(sizeof *spare);
    *spare = *original;
    spare->media.ignores_writes = true;
    spare->signals = (Signals){0};
    if (rom) {
        memset(spare->entry_traps, 0, sizeof spare->entry_traps);
        spare->state.rom_bank = 0;
        spare->state.iie = (IieSwitches){0};
        spare->state.language_card = LANGUAGE_CARD_AT_POWER_ON;
        machine_refit(spare, original->model == MODEL_BARE ? MODEL_APPLE2 : original->model, rom);
    }
    return spare;
}

void machine_power_on(Machine *machine)
{
    MachineState *state = &machine->state;
    Cpu cpu_kind = state->cpu_kind;
    uint64_t cycles = state->cycles;
    GamePort game = state->game;
    DiskII disk = state->disk;
    Deck deck = state->deck;
    memset(state, 0, machine_state_size(machine));
    if (machine->write_times)
        memset(machine->write_times, 0, PHYSICAL_ROM * sizeof *machine->write_times);
    state->cpu_kind = cpu_kind;
    state->disk = disk;
    state->deck = deck;
    state->language_card = LANGUAGE_CARD_AT_POWER_ON;
    io_reset(machine);
    state->cycles = state->powered_at = cycles;
    memcpy(state->game.paddles, game.paddles, sizeof game.paddles);
    memcpy(state->game.buttons, game.buttons, sizeof game.buttons);
    state->display.text = true;
    memory_map_update(machine);
    state->cpu.pc = machine_peek_word(machine, RESET_VECTOR);
    state->cpu.p = FLAGS_ALWAYS_SET | FLAG_I;
    /* A real reset takes S down by three from wherever it woke up. */
    state->cpu.s = machine->model == MODEL_BARE ? 0xFF : 0xFD;
}

size_t model_ram_size(Model model)
{
    return model == MODEL_APPLE2E ? 2 * MEMORY_SIZE : MEMORY_SIZE;
}

size_t machine_ram_size(const Machine *machine)
{
    return model_ram_size(machine->model);
}

size_t machine_state_size(const Machine *machine)
{
    return offsetof(MachineState, memory) + machine_ram_size(machine);
}

void machine_save_state(const Machine *machine, void *bytes)
{
    memcpy(bytes, &machine->state, machine_state_size(machine));
}

void machine_restore_state(Machine *machine, const void *bytes)
{
    memcpy(&machine->state, bytes, machine_state_size(machine));
    memory_map_update(machine);
}

Place machine_read_place(const Machine *machine, uint16_t address)
{
    return place_of_physical(machine->model, machine_read_address(machine, address));
}

Place machine_write_place(const Machine *machine, uint16_t address)
{
    return place_of_physical(machine->model, machine_write_address(machine, address));
}

bool machine_shows(const Machine *machine, Place place)
{
    return place.bank == BANK_MAPPED ||
           (place_exists(machine->model, place) &&
            physical_address(machine, place) == machine_read_address(machine, place.address));
}

uint8_t machine_peek_place(const Machine *machine, Place place)
{
    return place.bank == BANK_MAPPED ? machine_peek(machine, place.address)
                                     : machine->state.memory[physical_address(machine, place)];
}

uint8_t machine_peek(const Machine *machine, uint16_t address)
{
    if (machine->traps[address] & TRAP_IO)
        return io_peek(machine, address, machine->state.cycles);
    return machine_byte(machine, address);
}

uint16_t machine_peek_word(const Machine *machine, uint16_t address)
{
    return (uint16_t)(machine_peek(machine, address) |
                      machine_peek(machine, (uint16_t)(address + 1)) << 8);
}

void machine_copy_mapped(const Machine *machine, uint16_t address, size_t count, uint8_t *bytes)
{
    assert(address + count <= MEMORY_SIZE);
    for (size_t part; count > 0; address += part, bytes += part, count -= part) {
        part = MIN(count, PAGE_BYTES - address % (size_t)PAGE_BYTES);
        memcpy(bytes, &machine->state.memory[machine_read_address(machine, address)], part);
    }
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
    return instruction_decode(machine->state.cpu_kind, bytes_at(machine, address).bytes, address,
                              documented_only);
}

Instruction machine_sweet16_instruction(const Machine *machine, uint16_t address)
{
    return sweet16_decode(bytes_at(machine, address).bytes, address);
}

bool machine_keeps_stores(const Machine *machine, uint16_t address)
{
    return machine_write_address(machine, address) < PHYSICAL_ROM;
}

bool machine_is_writable(const Machine *machine, uint16_t address)
{
    return machine_keeps_stores(machine, address) &&
           !(machine->state.language_card.is_untouched && machine_is_rom(machine, address));
}

bool machine_is_rom(const Machine *machine, uint16_t address)
{
    uint32_t physical = machine_read_address(machine, address);
    return physical >= PHYSICAL_INTERNAL ||
           (physical >= PHYSICAL_ROM && !is_empty_socket(machine->rom, address));
}
