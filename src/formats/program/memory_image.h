/* Bytes bound for scattered addresses, gathered before any of them is stored. */
#ifndef FORMATS_PROGRAM_MEMORY_IMAGE_H
#define FORMATS_PROGRAM_MEMORY_IMAGE_H

#include "base/fault.h"
#include "machine/rom.h"

#include <stddef.h>
#include <stdint.h>

/* All zeros is an empty one. */
typedef struct {
    size_t count;
    uint16_t lowest, highest;
    bool has_entry; /* the file says where the program starts */
    uint16_t entry;
    bool is_set[MEMORY_SIZE];
    uint8_t bytes[MEMORY_SIZE];
} MemoryImage;

/* Without `may_replace`, it is a fault to give an address another value than it has. */
bool memory_image_put(MemoryImage *image, uint64_t address, uint8_t value, bool may_replace,
                      Fault *fault);

/* Moves it all, so that its lowest byte is at `address`. */
bool memory_image_move(MemoryImage *image, uint16_t address, Fault *fault);

/* The size of the first unbroken run at or after `*address`, which is moved to it; 0 if none. */
size_t memory_image_next_run(const MemoryImage *image, size_t *address);

#endif
