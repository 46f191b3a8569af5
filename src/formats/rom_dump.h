/* A user's ROM dump, and where in the address space it goes. */
#ifndef FORMATS_ROM_DUMP_H
#define FORMATS_ROM_DUMP_H

#include "base/fault.h"
#include "machine/rom.h"

#include <stddef.h>

typedef struct {
    uint16_t address;
    size_t size;
    uint8_t bytes[ROM_SIZE];
    bool has_internal; /* the IIe's $C100-$CFFF */
    uint8_t internal[INTERNAL_ROM_SIZE];
} RomDump;

/* `address` is NO_ADDRESS for a dump that ends at $FFFF. */
bool rom_dump_read(const char *path, int address, Model model, RomDump *dump, Fault *fault);

#endif
