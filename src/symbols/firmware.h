/* Fills the ROM sockets, and knows which well-known programs are in them. */
#ifndef SYMBOLS_FIRMWARE_H
#define SYMBOLS_FIRMWARE_H

#include "formats/rom_dump.h"
#include "machine/place.h"

typedef struct Machine Machine;

/* A set of these says which symbols apply. */
enum {
    PACKAGE_USER = 1 << 0,
    PACKAGE_HARDWARE = 1 << 1,
    PACKAGE_MONITOR = 1 << 2,
    PACKAGE_AUTOSTART = 1 << 3,
    PACKAGE_APPLESOFT = 1 << 4,
    PACKAGE_INTEGER = 1 << 5,
    PACKAGE_SWEET16 = 1 << 6,
    PACKAGE_WOZ_FLOAT = 1 << 7,
    PACKAGE_MINIASM = 1 << 8,
    /* Parts of the built-in firmware, whose inner labels and source we have. */
    PACKAGE_OWN_BASIC = 1 << 9, /* Applesoft */
    PACKAGE_OWN_TOOLS = 1 << 10,
    PACKAGE_OWN_MONITOR = 1 << 11,
    PACKAGE_OWN_BANKS = 1 << 12, /* and the IIe's $C300 */
    PACKAGE_OWN_BOOT = 1 << 13,
    PACKAGE_OWN_BLOCKS = 1 << 14,
    PACKAGE_CHANGED = 1 << 15, /* inner labels where firmware_is_as_built fails: never mapped */
    PACKAGE_OWN_INTEGER = 1 << 16,
};

/* The disk operating systems: see systems.h. */
enum {
    PACKAGE_DOS_VECTORS = 1 << 24,
    PACKAGE_DOS = 1 << 25,
    PACKAGE_PRODOS = 1 << 26,
    PACKAGE_BASIC_SYSTEM = 1 << 27,
    PACKAGES_OF_SYSTEMS = PACKAGE_DOS_VECTORS | PACKAGE_DOS | PACKAGE_PRODOS | PACKAGE_BASIC_SYSTEM,
};

/* Documented addresses that the debugger itself acts on. */
enum {
    INVFLG = 0x32,
    PROMPT = 0x33,
    CSW = 0x36,
    KSW = 0x38,
    RNDL = 0x4E,
    BRKV = 0x3F0,
    BASIC_COLD_START = 0xE000,
    BASIC_WARM_START = 0xE003,
    MINIASM = 0xF666,
    SW16 = 0xF689,
    OLDBRK = 0xFA59,
    KEYIN = 0xFD1B,
    GETLNZ = 0xFD67,
    GETLN1 = 0xFD6F,
    CROUT = 0xFD8E,
    COUT1 = 0xFDF0,
    MON = 0xFF65,
    MONZ = 0xFF69,
};

/* The built-in images, in the order of FIRMWARE_FOLDERS in rom/firmware.am. */
typedef enum {
    FIRMWARE_APPLESOFT,
    FIRMWARE_INTEGER,
    FIRMWARE_IIE_APPLESOFT,
    FIRMWARE_IIE_INTEGER,
    FIRMWARE_IMAGES
} FirmwareImage;

bool firmware_image_is_iie(FirmwareImage image);

/* The image that gives a model the same BASIC as `image` has. */
FirmwareImage firmware_image_for(FirmwareImage image, Model model);

typedef struct Firmware {
    Rom rom;
    FirmwareImage image; /* where the parts that are not the user's came from */
    unsigned packages;
    bool is_other_release; /* built in once, but not byte for byte the present one */
} Firmware;

/* Starts with a built-in image. */
void firmware_init(Firmware *firmware, FirmwareImage image, bool bandaids);
void firmware_install(Firmware *firmware, const RomDump *dump);

/* Takes the ROMs of a snapshot, whose built-in parts may be those of another release. */
void firmware_adopt(Firmware *firmware, const Rom *rom);

/* Whether our labels and source hold at an address: in another release, only if its page is the
 * same. */
bool firmware_is_as_built(const Firmware *firmware, uint16_t address, Bank bank);

typedef struct {
    unsigned packages;
    uint8_t bytes[ROM_SIZE];
} CardImage;

/* What was found in the language card. It is looked at again only when the map has changed, or
   `generation` has been set to 0. All zeros is a card that has not been looked at. */
typedef struct CardFirmware {
    uint64_t generation;
    unsigned packages;
    CardImage banks[BANK_AUX_2 - BANK_1 + 1];
} CardFirmware;

/* The packages that the CPU can see now. A copy in the language card counts as the original. */
unsigned firmware_mapped(const Firmware *firmware, const Machine *machine, CardFirmware *card);

/* The part of the built-in firmware that holds an address. */
unsigned firmware_own_package(const Firmware *firmware, uint16_t address);

/* The address of one of the built-in image's labels, or -1. */
int firmware_label(const Firmware *firmware, const char *name);

/* Whether the instruction at an address among the built-in tools was written in `folder`. */
bool firmware_source_is_in(const Firmware *firmware, uint16_t address, const char *folder);

#endif
