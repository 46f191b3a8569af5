#include "formats/rom_dump.h"

#include "base/alloc.h"
#include "base/file.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DUMP_SIZE = 1 << 20, SOCKET_SIZE = 0x800, SLOT_ROM_SIZE = 0x100 };

static bool check_place(const char *path, int address, size_t size, Fault *fault)
{
    if (size == 0)
        return FAIL(fault, "%s is empty", path);
    if (address >= SLOT_ROM_START && address < EXPANSION_START && address % SLOT_ROM_SIZE == 0)
        return size == SLOT_ROM_SIZE ||
               FAIL(fault, "%s has %zu bytes, but a slot's ROM has 256", path, size);
    if (address != NO_ADDRESS && (address < ROM_START || address % SOCKET_SIZE != 0))
        return FAIL(fault,
                    "no ROM starts at $%04X: the sockets are D000, D800 ... F800, and the "
                    "slots C100 ... C700",
                    address);
    if (size % SOCKET_SIZE != 0)
        return FAIL(fault, "%s has %zu bytes, but a ROM dump is a multiple of 2K%s", path, size,
                    size == SLOT_ROM_SIZE ? "; place a slot's ROM, as in FILE@C600" : "");
    if (address != NO_ADDRESS && (size_t)address + MIN(size, ROM_SIZE) > MEMORY_SIZE)
        return FAIL(fault, "%s has %zuK, which does not fit at $%04X", path, size / 1024, address);
    return true;
}

/* A IIe's 16K has an unused page under the I/O, and a dump may leave that out. A 32K EPROM has the
   ROM in its upper half. */
static bool is_whole_iie_rom(int address, size_t size)
{
    enum { WHOLE = MEMORY_SIZE - IO_START };
    return (address == NO_ADDRESS || address == IO_START || address == SLOT_ROM_START) &&
           (size == WHOLE || size == 2ULL * WHOLE || size == INTERNAL_ROM_SIZE + ROM_SIZE);
}

bool rom_dump_read(const char *path, int address, Model model, RomDump *dump, Fault *fault)
{
    Blob blob;
    if (!file_read(path, MAX_DUMP_SIZE, "a ROM dump", &blob, fault))
        return false;
    dump->has_internal = model == MODEL_APPLE2E && is_whole_iie_rom(address, blob.size);
    if (dump->has_internal) {
        address = NO_ADDRESS;
        memcpy(dump->internal, blob.bytes + blob.size - ROM_SIZE - INTERNAL_ROM_SIZE,
               INTERNAL_ROM_SIZE);
    }
    bool good = dump->has_internal || check_place(path, address, blob.size, fault);
    if (good) {
        dump->size = MIN(blob.size, ROM_SIZE);
        dump->address =
            (uint16_t)(address == NO_ADDRESS ? MEMORY_SIZE - dump->size : (size_t)address);
        memcpy(dump->bytes, blob.bytes + blob.size - dump->size, dump->size);
    }
    free(blob.bytes);
    return good;
}
