#include "symbols/firmware.h"

#include "base/bytes.h"
#include "isa/opcodes.h"
#include "machine/block_card.h"
#include "machine/disk_ii.h"
#include "machine/machine.h"
#include "machine/registers.h"
#include "symbols/built_in.h"
#include "symbols/systems.h"

#include <stdlib.h>
#include <string.h>

enum { INTEGER_START = 0xE000, TOOLS_START = 0xF3D8, AUTOSTART_RESET = 0xFA62, IIE_SLOT = 3 };

enum {
    WOZNIAK_TOOLS = PACKAGE_SWEET16 | PACKAGE_WOZ_FLOAT | PACKAGE_MINIASM,
    MONITOR_PACKAGES = PACKAGE_MONITOR | PACKAGE_AUTOSTART | PACKAGE_OWN_MONITOR,
    OWN_PACKAGES =
        PACKAGE_OWN_BASIC | PACKAGE_OWN_INTEGER | PACKAGE_OWN_TOOLS | PACKAGE_OWN_MONITOR,
};

/* Each built-in image's BASIC, which lies from `start` up to the tools, and its machine. */
static const struct {
    unsigned start;
    unsigned package, own_package;
    bool is_iie;
} basics[FIRMWARE_IMAGES] = {
    [FIRMWARE_APPLESOFT] = {ROM_START, PACKAGE_APPLESOFT, PACKAGE_OWN_BASIC, false},
    [FIRMWARE_INTEGER] = {INTEGER_START, PACKAGE_INTEGER, PACKAGE_OWN_INTEGER, false},
    [FIRMWARE_IIE_APPLESOFT] = {ROM_START, PACKAGE_APPLESOFT, PACKAGE_OWN_BASIC, true},
    [FIRMWARE_IIE_INTEGER] = {INTEGER_START, PACKAGE_INTEGER, PACKAGE_OWN_INTEGER, true},
};

bool firmware_image_is_iie(FirmwareImage image)
{
    return basics[image].is_iie;
}

FirmwareImage firmware_image_for(FirmwareImage image, Model model)
{
    for (FirmwareImage other = 0; other < FIRMWARE_IMAGES; other++)
        if (basics[other].package == basics[image].package &&
            basics[other].is_iie == (model == MODEL_APPLE2E))
            return other;
    return image;
}

static bool has_internal(const Rom *rom)
{
    return rom->internal[slot_page(IIE_SLOT) - SLOT_ROM_START] != 0;
}

static bool has_own_internal(const Rom *rom)
{
    return has_internal(rom) && !rom->internal_from_user;
}

static const Rom *own_rom(const Firmware *firmware)
{
    return built_in_images[firmware->image].rom;
}

static unsigned own_basic(const Firmware *firmware)
{
    return basics[firmware->image].package | basics[firmware->image].own_package;
}

/* Apple's BASIC ROMs, by the CRC-32 of their bytes from `start` to $F7FF. */
static const struct {
    unsigned start;
    uint32_t checksum;
    unsigned packages;
} known_roms[] = {
    {ROM_START, 0xAD3ECFD9, PACKAGE_APPLESOFT},
    {INTEGER_START, 0xC1C3C364, PACKAGE_INTEGER | WOZNIAK_TOOLS},
    {INTEGER_START, 0x8C4A7EB1, PACKAGE_INTEGER | WOZNIAK_TOOLS}, /* DOS 3.3's, for the card */
};

/* Patched copies count: BANDAIDS changes about one byte in fifty. */
static bool is_much_like(const uint8_t *image, const uint8_t *model, unsigned start, unsigned end)
{
    unsigned same = 0;
    unsigned used = 0;
    for (unsigned at = start - ROM_START; at < end - ROM_START; at++) {
        used += model[at] != 0;
        same += model[at] != 0 && image[at] == model[at];
    }
    return used > 0 && same >= used - used / 8;
}

static unsigned identify_basic(const uint8_t *image)
{
    for (size_t i = 0; i < COUNT_OF(known_roms); i++) {
        unsigned start = known_roms[i].start;
        if (checksum_of(image + (start - ROM_START), MONITOR_START - start) ==
            known_roms[i].checksum)
            return known_roms[i].packages;
    }
    /* Other releases and patched dumps of Applesoft still have its keywords at $D0D0. */
    static const char keywords[] = "EN\xC4"
                                   "FO\xD2"
                                   "NEX\xD4";
    return memcmp(image + 0xD0, keywords, sizeof keywords - 1) == 0 ? PACKAGE_APPLESOFT : 0;
}

/* Every Monitor promises an RTS at $FF58, and has COUT jump through CSW. */
static unsigned identify_monitor(const uint8_t *image)
{
    const uint8_t *reset = &image[RESET_VECTOR - ROM_START];
    if (image[0xFF58 - ROM_START] != OP_RTS || image[0xFDED - ROM_START] != OP_JMP_INDIRECT)
        return 0;
    return PACKAGE_MONITOR |
           ((reset[0] | reset[1] << 8) == AUTOSTART_RESET ? PACKAGE_AUTOSTART : 0);
}

static unsigned identify(const Firmware *firmware, const uint8_t *image)
{
    const uint8_t *own = own_rom(firmware)->main;
    unsigned packages = identify_monitor(image);
    if (is_much_like(image, own, MONITOR_START, MEMORY_SIZE))
        packages |= PACKAGE_OWN_MONITOR;
    if (is_much_like(image, own, TOOLS_START, MONITOR_START))
        packages |= PACKAGE_OWN_TOOLS | WOZNIAK_TOOLS;
    if (is_much_like(image, own, ROM_START, TOOLS_START))
        return packages | own_basic(firmware);
    return packages | identify_basic(image);
}

static int by_name(const void *name, const void *label)
{
    return strcmp(name, ((const Label *)label)->name);
}

int firmware_label(const Firmware *firmware, const char *name)
{
    const BuiltInImage *own = &built_in_images[firmware->image];
    const Label *label = bsearch(name, own->labels, own->label_count, sizeof *label, by_name);
    return label ? label->address : -1;
}

void firmware_init(Firmware *firmware, FirmwareImage image, bool bandaids)
{
    *firmware = (Firmware){.rom = *built_in_images[image].rom, .image = image};
    firmware->packages = identify(firmware, firmware->rom.main);
    int switch_address = firmware_label(firmware, "BANDAIDS");
    if (bandaids && switch_address >= ROM_START)
        firmware->rom.main[switch_address - ROM_START] = 0x80;
}

void firmware_install(Firmware *firmware, const RomDump *dump)
{
    Rom *rom = &firmware->rom;
    for (size_t offset = 0; offset < dump->size; offset += 0x100)
        rom->from_user[(dump->address + offset - IO_START) / 0x100] = true;
    if (dump->has_internal) {
        memcpy(rom->internal, dump->internal, sizeof rom->internal);
        rom->internal_from_user = true;
    }
    if (dump->address < ROM_START) {
        int slot = (dump->address >> 8) % SLOTS;
        memcpy(rom->slots[slot], dump->bytes, dump->size);
        rom->slot_filled[slot] = true;
        return;
    }
    /* What was left of our BASIC would crash, so all of it goes when a socket of its is taken. */
    unsigned start = basics[firmware->image].start;
    if (dump->address < MONITOR_START && dump->address + dump->size > start &&
        (firmware->packages & basics[firmware->image].own_package))
        memset(rom->main + (start - ROM_START), 0, TOOLS_START - start);
    memcpy(rom->main + (dump->address - ROM_START), dump->bytes, dump->size);
    firmware->packages = identify(firmware, rom->main);
    bool needs_banks = (firmware->packages & OWN_PACKAGES) || has_own_internal(rom);
    rom->bank_count = needs_banks ? own_rom(firmware)->bank_count : 0;
}

static bool is_this_release(const Firmware *firmware)
{
    const Rom *rom = &firmware->rom;
    int bandaids = firmware_label(firmware, "BANDAIDS");
    bool has_basic = false;
    bool same_basic = true;
    for (int address = SLOT_ROM_START; address < MEMORY_SIZE; address++) {
        if (rom_is_users(rom, (unsigned)address) || address == bandaids ||
            (address >= EXPANSION_START && address < ROM_START))
            continue;
        uint8_t byte = *rom_at(rom, (unsigned)address);
        bool same = byte == *rom_at(own_rom(firmware), (unsigned)address);
        if (address >= ROM_START && address < TOOLS_START) {
            has_basic |= byte != 0;
            same_basic &= same;
        } else if (!same) {
            return false;
        }
    }
    if (has_own_internal(rom) &&
        memcmp(rom->internal, own_rom(firmware)->internal, sizeof rom->internal) != 0)
        return false;
    return (same_basic || !has_basic) && memcmp(rom->banks, own_rom(firmware)->banks,
                                                (size_t)rom->bank_count * EXPANSION_SIZE) == 0;
}

/* Another release's code may all have moved, but DOS's test holds in each: the cold start of
   Applesoft is a JMP, and that of Integer BASIC a JSR. Among the images that pass it, or all of
   them if BASIC is the user's, the one with the most bytes in common is taken. */
static FirmwareImage nearest_image(const Rom *rom)
{
    FirmwareImage nearest = has_internal(rom) ? FIRMWARE_IIE_APPLESOFT : FIRMWARE_APPLESOFT;
    unsigned most = 0;
    for (FirmwareImage image = 0; image < FIRMWARE_IMAGES; image++) {
        if (basics[image].is_iie != has_internal(rom))
            continue;
        unsigned score = 0;
        for (unsigned at = ROM_START; at < MEMORY_SIZE; at++)
            if (!rom_is_users(rom, at) && *rom_at(rom, at) != 0 &&
                *rom_at(rom, at) == *rom_at(built_in_images[image].rom, at))
                score += at == BASIC_COLD_START ? ROM_SIZE : 1;
        if (score > most) {
            most = score;
            nearest = image;
        }
    }
    return nearest;
}

void firmware_adopt(Firmware *firmware, const Rom *rom)
{
    *firmware = (Firmware){.rom = *rom, .image = nearest_image(rom)};
    firmware->packages = identify(firmware, rom->main);
    firmware->is_other_release = !is_this_release(firmware);
    /* The documented addresses hold in every release, however much else has moved. */
    if (!rom_is_users(rom, SW16))
        firmware->packages |= PACKAGE_OWN_TOOLS | WOZNIAK_TOOLS;
    if (!rom_is_users(rom, BASIC_COLD_START) && *rom_at(rom, BASIC_COLD_START) != 0)
        firmware->packages |= own_basic(firmware);
}

static const uint8_t *page_of(const Rom *rom, unsigned address, Bank bank)
{
    address &= ~0xFFU;
    if (address == slot_page(IIE_SLOT))
        return &rom->internal[address - SLOT_ROM_START];
    if (!is_expansion_address(address))
        return rom_at(rom, address);
    return &rom->banks[bank < BANK_FIRMWARE ? 0 : bank - BANK_FIRMWARE][address - EXPANSION_START];
}

bool firmware_is_as_built(const Firmware *firmware, uint16_t address, Bank bank)
{
    return !firmware->is_other_release || address < SLOT_ROM_START ||
           memcmp(page_of(&firmware->rom, address, bank), page_of(own_rom(firmware), address, bank),
                  0x100) == 0;
}

/* Comparing with the last look at the same bank is far quicker than identifying. */
static unsigned identify_card(const Firmware *firmware, const Machine *machine, CardFirmware *card)
{
    CardImage *last = &card->banks[machine_read_place(machine, ROM_START).bank - BANK_1];
    uint8_t image[ROM_SIZE];
    machine_copy_mapped(machine, ROM_START, ROM_SIZE, image);
    if (memcmp(last->bytes, image, ROM_SIZE) != 0) {
        memcpy(last->bytes, image, ROM_SIZE);
        last->packages = identify(firmware, image);
        if (is_much_like(image, firmware->rom.main, INTEGER_START, MONITOR_START))
            last->packages |= firmware->packages & ~(unsigned)MONITOR_PACKAGES;
    }
    return last->packages;
}

unsigned firmware_mapped(const Firmware *firmware, const Machine *machine, CardFirmware *card)
{
    if (machine->model == MODEL_BARE)
        return PACKAGE_USER;
    const Rom *rom = &firmware->rom;
    unsigned always = PACKAGE_USER | PACKAGE_HARDWARE | (rom->bank_count ? PACKAGE_OWN_BANKS : 0) |
                      (rom_is_users(rom, slot_page(DISK_SLOT)) ? 0 : PACKAGE_OWN_BOOT) |
                      (rom_is_users(rom, slot_page(BLOCK_SLOT)) ? 0 : PACKAGE_OWN_BLOCKS);
    if (machine->state.iie.intcxrom)
        always &= ~(unsigned)(PACKAGE_OWN_BOOT | PACKAGE_OWN_BLOCKS);
    always |= systems_in_memory(machine);
    if (machine_is_rom(machine, ROM_START))
        return always | firmware->packages;

    if (card->generation != machine->map.generation) {
        card->generation = machine->map.generation;
        card->packages = identify_card(firmware, machine, card);
    }
    return always | card->packages;
}

unsigned firmware_own_package(const Firmware *firmware, uint16_t address)
{
    if (address >= slot_page(DISK_SLOT) && address < EXPANSION_START)
        return address < slot_page(BLOCK_SLOT) ? PACKAGE_OWN_BOOT : PACKAGE_OWN_BLOCKS;
    if (address < ROM_START)
        return PACKAGE_OWN_BANKS;
    if (address < TOOLS_START)
        return basics[firmware->image].own_package;
    return address < MONITOR_START ? PACKAGE_OWN_TOOLS : PACKAGE_OWN_MONITOR;
}

bool firmware_source_is_in(const Firmware *firmware, uint16_t address, const char *folder)
{
    if (firmware_own_package(firmware, address) != PACKAGE_OWN_TOOLS)
        return false;
    const BuiltInImage *own = &built_in_images[firmware->image];
    for (const LineSpan *span = own->spans; span < own->spans + own->span_count; span++)
        if (span->address == address &&
            strncmp(built_in_files[span->file].name, folder, strlen(folder)) == 0)
            return true;
    return false;
}
