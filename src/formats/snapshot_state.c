#include "formats/snapshot_state.h"

#include <string.h>

enum { PAGE = 0x100 };

/* Far beyond any real run, and far enough from the top that no sum of cycles wraps. */
static const uint64_t MOST_CYCLES = 1ULL << 60;

void code_registers(Coder *coder, Registers *registers)
{
    code_16(coder, &registers->pc, UINT16_MAX);
    uint8_t *const bytes[] = {&registers->a, &registers->x, &registers->y, &registers->p,
                              &registers->s};
    for (size_t i = 0; i < COUNT_OF(bytes); i++)
        code_8(coder, bytes[i], UINT8_MAX);
    registers->p |= FLAGS_ALWAYS_SET;
}

static void code_cpu(Coder *coder, SavedMachine *saved)
{
    MachineState *state = &saved->state;
    saved->model = code_number(coder, 1, saved->model == MODEL_BARE, 1) ? MODEL_BARE : MODEL_APPLE2;
    code_64(coder, &state->cycles, MOST_CYCLES);
    code_64(coder, &state->powered_at, state->cycles);
    code_registers(coder, &state->cpu);
    code_16(coder, &state->previous_pc, UINT16_MAX);
    code_flag(coder, &state->interrupts.irq);
    code_flag(coder, &state->interrupts.irq_masked);
    code_flag(coder, &state->interrupts.nmi);
    for (size_t i = 0; i < COUNT_OF(state->calls); i++) {
        code_8(coder, &state->calls[i].kind, CALL_PROMPT);
        code_16(coder, &state->calls[i].entry, UINT16_MAX);
        code_16(coder, &state->calls[i].pushed, UINT16_MAX);
    }
}

static uint8_t *rom_page(Rom *rom, unsigned address)
{
    return (uint8_t *)rom_at(rom, address);
}

static bool is_socket(unsigned address)
{
    return address >= ROM_START || (address >= SLOT_ROM_START && address < BANK_START);
}

static void code_rom(Coder *coder, SavedMachine *saved)
{
    Rom *rom = &saved->rom;
    saved->user_rom_count = code_number(coder, 1, saved->user_rom_count, ROM_PAGES);
    for (UserRom *part = saved->user_roms; part < saved->user_roms + saved->user_rom_count;
         part++) {
        code_16(coder, &part->first, UINT16_MAX);
        code_16(coder, &part->last, UINT16_MAX);
        code_32(coder, &part->checksum, UINT32_MAX);
        coder->is_bad |= part->first % PAGE != 0 || part->last % PAGE != PAGE - 1 ||
                         part->first > part->last || !is_socket(part->first) ||
                         (part->first < ROM_START && part->last - part->first > PAGE);
        for (unsigned at = part->first; at < part->last && !coder->is_bad; at += PAGE)
            rom->from_user[(at - IO_START) / PAGE] = true;
    }
    for (unsigned slot = 1; slot < SLOTS; slot++)
        code_flag(coder, &rom->slot_filled[slot]);
    for (unsigned at = SLOT_ROM_START; at < MEMORY_SIZE; at += PAGE)
        if (is_socket(at) && !rom_is_users(rom, at) &&
            (at >= ROM_START || rom->slot_filled[at / PAGE % SLOTS]))
            code_bytes(coder, rom_page(rom, at), PAGE);
    code_8(coder, &rom->bank_count, MAX_BANKS);
    for (int bank = 0; bank < rom->bank_count; bank++)
        code_bytes(coder, rom->banks[bank], BANK_SIZE);
}

static unsigned card_address(unsigned offset)
{
    return offset + (offset < CARD_BANK_SIZE ? ROM_START : IO_START);
}

static void code_page(Coder *coder, const Rom *rom, unsigned address, bool *is_rom, uint8_t *bytes)
{
    code_flag(coder, is_rom);
    coder->is_bad |= *is_rom && !rom_is_users(rom, address);
    if (!*is_rom)
        code_bytes(coder, bytes, PAGE);
}

static unsigned ram_size(const SavedMachine *saved)
{
    return saved->model == MODEL_BARE ? MEMORY_SIZE : IO_START;
}

static void code_ram(Coder *coder, SavedMachine *saved)
{
    MachineState *state = &saved->state;
    for (unsigned at = 0; at < ram_size(saved); at += PAGE)
        code_page(coder, &saved->rom, at, &saved->memory_is_rom[at / PAGE], state->memory + at);
    for (unsigned at = 0; at < CARD_SIZE && saved->model == MODEL_APPLE2; at += PAGE)
        code_page(coder, &saved->rom, card_address(at), &saved->card_is_rom[at / PAGE],
                  state->card.ram + at);
}

static void code_switches(Coder *coder, SavedMachine *saved)
{
    MachineState *state = &saved->state;
    GamePort *game = &state->game;
    bool *const flags[] = {
        &state->display.text,      &state->display.mixed,   &state->display.page2,
        &state->display.hires,     &state->speaker,         &state->cassette_out,
        &state->card.reads_ram,    &state->card.writes_ram, &state->card.bank1,
        &state->card.half_enabled, &game->buttons[0],       &game->buttons[1],
        &game->buttons[2],
    };
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        code_flag(coder, flags[i]);
    code_8(coder, &state->rom_bank, (uint8_t)(MAX(saved->rom.bank_count, 1) - 1));
    code_8(coder, &game->annunciators, 0x0F);
    for (int i = 0; i < PADDLES; i++) {
        code_8(coder, &game->paddles[i], UINT8_MAX);
        code_64(coder, &game->timer_ends[i], UINT64_MAX);
    }
}

static void code_keyboard(Coder *coder, SavedMachine *saved)
{
    Keyboard *keyboard = &saved->state.keyboard;
    code_8(coder, &keyboard->latch, UINT8_MAX);
    code_flag(coder, &keyboard->asked);
    code_16(coder, &keyboard->looks_ignored, UINT16_MAX);
    code_64(coder, &keyboard->filled_at, saved->state.cycles);
    code_16(coder, &keyboard->count, KEY_QUEUE_SIZE);
    for (unsigned i = 0; i < keyboard->count; i++)
        code_8(coder, &keyboard->queue[(keyboard->head + i) % KEY_QUEUE_SIZE], UINT8_MAX);
}

static void code_disk_cards(Coder *coder, SavedMachine *saved)
{
    DiskII *disk = &saved->state.disk;
    for (Drive *drive = disk->drives; drive < disk->drives + DRIVES; drive++) {
        code_8(coder, &drive->quarter_track, QUARTER_TRACKS - 1);
        code_32(coder, &drive->bit, UINT32_MAX);
    }
    code_8(coder, &disk->selected, DRIVES - 1);
    code_8(coder, &disk->phases, 0x0F);
    bool *const flags[] = {&disk->motor, &disk->q6, &disk->q7, &disk->next_has_begun};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        code_flag(coder, flags[i]);
    code_8(coder, &disk->latch, UINT8_MAX);
    code_8(coder, &disk->zeros, UINT8_MAX);
    code_8(coder, &disk->eighths, UINT8_MAX);
    code_32(coder, &disk->noise, UINT32_MAX);
    code_64(coder, &disk->used_at, saved->state.cycles);
    code_64(coder, &disk->stops_at, UINT64_MAX);

    BlockCard *blocks = &saved->state.blocks;
    code_8(coder, &blocks->unit, UINT8_MAX);
    code_8(coder, &blocks->error, UINT8_MAX);
    code_16(coder, &blocks->block, UINT16_MAX);
    code_16(coder, &blocks->next, BLOCK_SIZE - 1);
    code_64(coder, &blocks->used_at, saved->state.cycles);
    code_bytes(coder, blocks->buffer, BLOCK_SIZE);
}

/* The length and the duration are the tape's to give. */
static void code_deck(Coder *coder, SavedMachine *saved)
{
    Deck *deck = &saved->state.deck;
    code_32(coder, &deck->position, MAX_HALF_WAVES);
    code_32(coder, &deck->into, SILENCE);
    code_flag(coder, &deck->level);
    code_64(coder, &deck->heard_at, saved->state.cycles);
    code_64(coder, &deck->flipped_at, saved->state.cycles);
    code_32(coder, &deck->starved, INT32_MAX);
    code_8(coder, &deck->output, OUTPUT_IGNORED);
    code_16(coder, &deck->leader_waves, UINT16_MAX);
}

const MachineChunk machine_chunks[] = {
    {"CPU ", code_cpu},      {"ROM ", code_rom},      {"RAM ", code_ram},
    {"SWCH", code_switches}, {"KEYS", code_keyboard}, {"DRIV", code_disk_cards},
    {"DECK", code_deck},
};
const size_t machine_chunk_count = COUNT_OF(machine_chunks);

static bool is_rom_copy(Rom *rom, unsigned address, const uint8_t *bytes)
{
    return rom_is_users(rom, address) && memcmp(rom_page(rom, address), bytes, PAGE) == 0;
}

static uint32_t part_checksum(const Rom *rom, const UserRom *part)
{
    return checksum_of(rom_at(rom, part->first), part->last + 1U - part->first);
}

void saved_machine_take(SavedMachine *saved, const Machine *machine)
{
    saved->model = machine->model;
    saved->state = machine->state;
    saved->rom = *machine->rom;
    Rom *rom = &saved->rom;
    for (unsigned at = SLOT_ROM_START; at < MEMORY_SIZE; at += PAGE) {
        if (!rom_is_users(rom, at))
            continue;
        if (at <= ROM_START || !rom_is_users(rom, at - PAGE))
            saved->user_roms[saved->user_rom_count++].first = (uint16_t)at;
        UserRom *part = &saved->user_roms[saved->user_rom_count - 1];
        part->last = (uint16_t)(at + PAGE - 1);
        part->checksum = part_checksum(rom, part);
    }
    for (unsigned at = 0; at < ram_size(saved); at += PAGE)
        saved->memory_is_rom[at / PAGE] = is_rom_copy(rom, at, saved->state.memory + at);
    for (unsigned at = 0; at < CARD_SIZE; at += PAGE)
        saved->card_is_rom[at / PAGE] =
            is_rom_copy(rom, card_address(at), saved->state.card.ram + at);
}

static bool refuse_rom(const UserRom *part, const Rom *given, const char *name, Fault *fault)
{
    char other[32] = "none";
    if (rom_is_users(given, part->first))
        snprintf(other, sizeof other, "one with CRC-32 %08X", part_checksum(given, part));
    return FAIL(fault,
                "%s needs the ROM that it was taken with: $%04X-$%04X, with CRC-32 %08X. This "
                "a2mon was given %s; start it with --rom FILE@%04X",
                name, part->first, part->last, part->checksum, other, part->first);
}

bool saved_machine_complete(SavedMachine *saved, const Rom *given, const char *name, Fault *fault)
{
    Rom *rom = &saved->rom;
    for (const UserRom *part = saved->user_roms; part < saved->user_roms + saved->user_rom_count;
         part++) {
        if (part_checksum(given, part) != part->checksum)
            return refuse_rom(part, given, name, fault);
        memcpy(rom_page(rom, part->first), rom_at(given, part->first),
               part->last + 1U - part->first);
    }
    for (unsigned at = 0; at < MEMORY_SIZE; at += PAGE)
        if (saved->memory_is_rom[at / PAGE])
            memcpy(saved->state.memory + at, rom_page(rom, at), PAGE);
    for (unsigned at = 0; at < CARD_SIZE; at += PAGE)
        if (saved->card_is_rom[at / PAGE])
            memcpy(saved->state.card.ram + at, rom_page(rom, card_address(at)), PAGE);
    return true;
}
