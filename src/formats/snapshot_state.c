#include "formats/snapshot_state.h"

#include "machine/card.h"

#include <stdlib.h>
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

static void code_calls(Coder *coder, CallNote notes[PAGE])
{
    for (CallNote *note = notes; note < notes + PAGE; note++) {
        code_8(coder, &note->kind, CALL_PROMPT);
        code_16(coder, &note->entry, UINT16_MAX);
        code_16(coder, &note->pushed, UINT16_MAX);
    }
}

static void code_call_banks(Coder *coder, CallNote notes[PAGE])
{
    for (CallNote *note = notes; note < notes + PAGE; note++) {
        code_16(coder, &note->entry_page, PHYSICAL_SIZE / PAGE - 1);
        code_16(coder, &note->site_page, PHYSICAL_SIZE / PAGE - 1);
    }
}

static void code_cpu(Coder *coder, SavedMachine *saved)
{
    MachineState *state = &saved->state;
    saved->model = (Model)code_number(coder, 1, saved->model, MODEL_COUNT - 1);
    code_64(coder, &state->cycles, MOST_CYCLES);
    code_64(coder, &state->powered_at, state->cycles);
    code_registers(coder, &state->cpu);
    code_16(coder, &state->previous_pc, UINT16_MAX);
    /* A card that holds the line would say so again as it is restored. */
    state->interrupts.irq = (uint8_t)code_number(coder, 1, state->interrupts.irq & 1U, 1);
    code_flag(coder, &state->interrupts.irq_masked);
    code_flag(coder, &state->interrupts.nmi);
    code_calls(coder, state->calls[0]);
    saved->has_call_banks = coder_has_more(coder);
    if (saved->has_call_banks)
        code_call_banks(coder, state->calls[0]);
    if (saved->model == MODEL_APPLE2E) {
        code_calls(coder, state->calls[1]);
        code_call_banks(coder, state->calls[1]);
    }
}

static uint8_t *rom_page(Rom *rom, unsigned address)
{
    return (uint8_t *)rom_at(rom, address);
}

static bool is_socket(unsigned address)
{
    return address >= ROM_START || (address >= SLOT_ROM_START && address < EXPANSION_START);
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
        code_bytes(coder, rom->banks[bank], EXPANSION_SIZE);
    if (saved->model != MODEL_APPLE2E)
        return;
    code_flag(coder, &rom->internal_from_user);
    if (rom->internal_from_user)
        code_32(coder, &saved->internal_checksum, UINT32_MAX);
    else
        code_bytes(coder, rom->internal, sizeof rom->internal);
}

/* The address at which the CPU sees a byte of RAM. */
static unsigned address_of(const SavedMachine *saved, unsigned physical)
{
    return place_of_physical(saved->model, physical).address;
}

static void code_page(Coder *coder, const Rom *rom, unsigned address, bool *is_rom, uint8_t *bytes)
{
    code_flag(coder, is_rom);
    coder->is_bad |= *is_rom && !rom_is_users(rom, address);
    if (!*is_rom)
        code_bytes(coder, bytes, PAGE);
}

static void code_ram(Coder *coder, SavedMachine *saved)
{
    for (unsigned at = 0; at < model_ram_size(saved->model); at += PAGE)
        code_page(coder, &saved->rom, address_of(saved, at), &saved->page_is_rom[at / PAGE],
                  saved->state.memory + at);
}

static void code_iie_switches(Coder *coder, IieSwitches *iie)
{
    bool *const flags[] = {&iie->store80,   &iie->ramrd, &iie->ramwrt,  &iie->intcxrom, &iie->altzp,
                           &iie->slotc3rom, &iie->col80, &iie->altchar, &iie->intc8rom};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        code_flag(coder, flags[i]);
    code_8(coder, &iie->other_s, UINT8_MAX);
}

static void code_switches(Coder *coder, SavedMachine *saved)
{
    MachineState *state = &saved->state;
    GamePort *game = &state->game;
    bool *const flags[] = {&state->display.text,  &state->display.mixed, &state->display.page2,
                           &state->display.hires, &state->speaker,       &state->cassette_out};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        code_flag(coder, flags[i]);
    language_card.save(coder, state);
    for (int i = 0; i < BUTTONS; i++)
        code_flag(coder, &game->buttons[i]);
    code_8(coder, &state->rom_bank, (uint8_t)(MAX(saved->rom.bank_count, 1) - 1));
    code_8(coder, &game->annunciators, 0x0F);
    for (int i = 0; i < PADDLES; i++) {
        code_8(coder, &game->paddles[i], UINT8_MAX);
        code_64(coder, &game->timer_ends[i], UINT64_MAX);
    }
    if (coder_has_more(coder))
        state->language_card.is_untouched =
            code_number(coder, 2, state->language_card.is_untouched, 1);
    if (saved->model == MODEL_APPLE2E)
        code_iie_switches(coder, &state->iie);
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
    disk_ii_card.save(coder, &saved->state);
    block_card.save(coder, &saved->state);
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

static uint32_t internal_checksum(const Rom *rom)
{
    return checksum_of(rom->internal, sizeof rom->internal);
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
    saved->internal_checksum = internal_checksum(rom);
    for (unsigned at = 0; at < model_ram_size(saved->model); at += PAGE)
        saved->page_is_rom[at / PAGE] =
            is_rom_copy(rom, address_of(saved, at), saved->state.memory + at);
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

/* The first release kept no banks for its calls: those mapped now are the likeliest. */
static void guess_call_banks(SavedMachine *saved)
{
    Machine *machine = alloc_zeroed(sizeof *machine);
    machine->state = saved->state;
    machine_refit(machine, saved->model, &saved->rom);
    for (CallNote *note = saved->state.calls[0]; note < saved->state.calls[0] + PAGE; note++) {
        note->entry_page = (uint16_t)(machine_read_address(machine, note->entry) / PAGE);
        note->site_page = (uint16_t)(machine_read_address(machine, note->pushed) / PAGE);
    }
    free(machine);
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
    if (rom->internal_from_user) {
        if (internal_checksum(given) != saved->internal_checksum)
            return FAIL(fault,
                        "%s needs the IIe ROM that it was taken with, whose $C100-$CFFF has CRC-32 "
                        "%08X: start a2mon with --machine apple2e --rom FILE",
                        name, saved->internal_checksum);
        memcpy(rom->internal, given->internal, sizeof rom->internal);
    }
    for (unsigned at = 0; at < model_ram_size(saved->model); at += PAGE)
        if (saved->page_is_rom[at / PAGE])
            memcpy(saved->state.memory + at, rom_page(rom, address_of(saved, at)), PAGE);
    if (!saved->has_call_banks)
        guess_call_banks(saved);
    return true;
}
