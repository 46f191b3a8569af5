#include "machine/block_card.h"

#include "base/coder.h"
#include "isa/opcodes.h"
#include "machine/card.h"
#include "machine/machine.h"
#include "machine/sectors.h"

enum { COMMAND_STATUS, COMMAND_READ, COMMAND_WRITE, COMMAND_FORMAT };
enum { ERROR_IO = 0x27, ERROR_PROTECTED = 0x2B, ERROR_NO_DISK = 0x2F };
enum { BLOCKS_A_TRACK = TRACK_SIZE / BLOCK_SIZE, PRODOS_JUMP = 0x63 };

/* Copies a track's bits into `ring`, which has room for any. NULL if there is no such track. */
static const Track *load_track(const Media *media, unsigned number, unsigned track_number,
                               BitRing *ring)
{
    const Medium *floppy = media_find(media, number);
    size_t quarter = (size_t)track_number * 4;
    if (quarter >= QUARTER_TRACKS || floppy->track_at[quarter] == NO_TRACK)
        return NULL;
    const Track *track = &floppy->tracks[floppy->track_at[quarter]];
    ring->count = track->bits;
    media_read(media, number, track->offset, ring->bytes, (track->bits + 7) / 8);
    return track;
}

static bool holds(const uint8_t *sector, uint16_t first_and_second)
{
    for (size_t i = 0; i + 1 < SECTOR_SIZE; i++)
        if ((sector[i] << 8 | sector[i + 1]) == first_and_second)
            return true;
    return false;
}

/* Snapshots of release 0.1 hold a boot ROM that lacks the JMP for ProDOS (see rom/disk/boot.s). */
static bool has_old_boot_rom(const Machine *machine)
{
    uint16_t jump = slot_page(DISK_SLOT) + PRODOS_JUMP;
    return !rom_is_users(machine->rom, jump) && *rom_at(machine->rom, jump) != OP_JMP;
}

/* A loader that knows block devices fetches the address of the driver from $CnFF. One that knows
   the Disk II goes back to $Cn5C, by a jump or a return, or reads the latch. */
static bool floppy_needs_driver(const Machine *machine, unsigned number)
{
    uint8_t bytes[MAX_TRACK_BYTES] = {0};
    uint8_t sector[SECTOR_SIZE];
    BitRing ring = {bytes, 0, 0};
    if (!load_track(&machine->media, number, 0, &ring) || !sector_read(&ring, 0, 0, sector))
        return false;
    bool knows_disk_ii = holds(sector, 0xA95C) || holds(sector, 0xA95B) || holds(sector, 0x5CC6) ||
                         holds(sector, 0x8CC0) || holds(sector, 0xECC0);
    /* With no loader at all, this card's ROM starts BASIC. */
    return sector[1] == OP_BRK ||
           (holds(sector, 0xA0FF) && (!knows_disk_ii || has_old_boot_rom(machine)));
}

bool block_card_boots(const Machine *machine)
{
    unsigned number = machine->state.disk.drives[0].medium;
    const Medium *disk = media_find(&machine->media, number);
    if (!disk || !disk->boots_by_block)
        return false;
    return disk->kind == MEDIUM_VOLUME || (!rom_is_users(machine->rom, slot_page(DISK_SLOT)) &&
                                           floppy_needs_driver(machine, number));
}

static bool move_floppy_block(BlockCard *card, Media *media, unsigned number, bool writes)
{
    unsigned track_number = card->block / BLOCKS_A_TRACK;
    uint8_t bytes[MAX_TRACK_BYTES];
    BitRing ring = {bytes, 0, 0};
    const Track *track = load_track(media, number, track_number, &ring);
    if (!track)
        return false;
    for (unsigned half = 0; half < 2; half++) {
        unsigned sector = sector_on_track(ORDER_PRODOS, card->block % BLOCKS_A_TRACK * 2 + half);
        uint8_t *data = card->buffer + (size_t)half * SECTOR_SIZE;
        if (!(writes ? sector_write(&ring, track_number, sector, data)
                     : sector_read(&ring, track_number, sector, data)))
            return false;
    }
    if (writes)
        media_write(media, number, track->offset, bytes, (track->bits + 7) / 8);
    return true;
}

static bool move_block(BlockCard *card, Media *media, unsigned number, bool writes)
{
    const Medium *disk = media_find(media, number);
    size_t offset = (size_t)card->block * BLOCK_SIZE;
    if (disk->kind == MEDIUM_FLOPPY)
        return move_floppy_block(card, media, number, writes);
    if (offset >= disk->size)
        return false;
    if (writes)
        media_write(media, number, offset, card->buffer, BLOCK_SIZE);
    else
        media_read(media, number, offset, card->buffer, BLOCK_SIZE);
    return true;
}

static uint8_t obey(Machine *machine, int command)
{
    BlockCard *card = &machine->state.blocks;
    unsigned number = machine->state.disk.drives[card->unit >> 7].medium;
    const Medium *disk = media_find(&machine->media, number);
    /* A floppy that ProDOS has booted with its own driver is not shown to it a second time. */
    if (!disk ||
        (disk->kind == MEDIUM_FLOPPY && !has_old_boot_rom(machine) && !block_card_boots(machine)))
        return ERROR_NO_DISK;
    if (command == COMMAND_STATUS)
        card->block =
            (uint16_t)(disk->kind == MEDIUM_FLOPPY ? (size_t)USUAL_TRACKS * BLOCKS_A_TRACK
                                                   : MIN(disk->size / BLOCK_SIZE, MAX_BLOCKS));
    if (command != COMMAND_READ && disk->write_protected)
        return ERROR_PROTECTED;
    if (command == COMMAND_READ || command == COMMAND_WRITE)
        return move_block(card, &machine->media, number, command == COMMAND_WRITE) ? 0 : ERROR_IO;
    return command <= COMMAND_FORMAT ? 0 : ERROR_IO;
}

static int card_peek(const Machine *machine, unsigned number, uint64_t cycle)
{
    (void)cycle;
    const BlockCard *card = &machine->state.blocks;
    switch (number) {
    case BLOCK_COMMAND: return card->error;
    case BLOCK_UNIT: return card->unit;
    case BLOCK_LOW: return (uint8_t)card->block;
    case BLOCK_HIGH: return (uint8_t)(card->block >> 8);
    case BLOCK_DATA: return card->buffer[card->next];
    case BLOCK_BOOTS: return block_card_boots(machine) ? 0x80 : 0;
    default: return FLOATING_BUS;
    }
}

/* `bus` is what the CPU writes, or -1 after a read. */
static void use(Machine *machine, unsigned number, int bus, uint64_t cycle)
{
    BlockCard *card = &machine->state.blocks;
    machine->signals.activity++;
    if (number == BLOCK_DATA) {
        if (bus >= 0)
            card->buffer[card->next] = (uint8_t)bus;
        card->next = (card->next + 1) % BLOCK_SIZE;
        card->used_at = cycle;
    }
    if (bus < 0 || number >= BLOCK_DATA)
        return;
    card->next = 0;
    if (number == BLOCK_COMMAND)
        card->error = obey(machine, bus);
    else if (number == BLOCK_UNIT)
        card->unit = (uint8_t)bus;
    else if (number == BLOCK_LOW)
        card->block = (uint16_t)((card->block & 0xFF00) | bus);
    else
        card->block = (uint16_t)((card->block & 0x00FF) | bus << 8);
}

static int card_read(Machine *machine, unsigned number, uint64_t cycle)
{
    int value = card_peek(machine, number, cycle);
    use(machine, number, -1, cycle);
    return value;
}

static void card_write(Machine *machine, unsigned number, uint8_t value, uint64_t cycle)
{
    use(machine, number, value, cycle);
}

static void card_save(Coder *coder, MachineState *state)
{
    BlockCard *blocks = &state->blocks;
    code_8(coder, &blocks->unit, UINT8_MAX);
    code_8(coder, &blocks->error, UINT8_MAX);
    code_16(coder, &blocks->block, UINT16_MAX);
    code_16(coder, &blocks->next, BLOCK_SIZE - 1);
    code_64(coder, &blocks->used_at, state->cycles);
    code_bytes(coder, blocks->buffer, BLOCK_SIZE);
}

const Card block_card = {card_read, card_write, card_peek, NULL, card_save};
