#include "formats/program/memory_image.h"

#include "base/alloc.h"

#include <string.h>

bool memory_image_put(MemoryImage *image, uint64_t address, uint8_t value, bool may_replace,
                      Fault *fault)
{
    if (address >= MEMORY_SIZE)
        return FAIL(fault, "the bytes run past $FFFF");
    uint16_t at = (uint16_t)address;
    if (image->is_set[at] && image->bytes[at] != value && !may_replace)
        return FAIL(fault, "it puts %02X at $%04X, where an earlier line put %02X", value, at,
                    image->bytes[at]);
    image->lowest = image->count ? MIN(image->lowest, at) : at;
    image->highest = MAX(image->highest, at);
    image->count += !image->is_set[at];
    image->is_set[at] = true;
    image->bytes[at] = value;
    return true;
}

bool memory_image_move(MemoryImage *image, uint16_t address, Fault *fault)
{
    size_t size = image->highest - image->lowest + 1U;
    if (address + size > MEMORY_SIZE)
        return FAIL(fault, "its %zu bytes, from $%04X, would run past $FFFF", size, address);
    memmove(image->bytes + address, image->bytes + image->lowest, size);
    memmove(image->is_set + address, image->is_set + image->lowest, size * sizeof(bool));
    memset(image->is_set, 0, address * sizeof(bool));
    memset(image->is_set + address + size, 0, (MEMORY_SIZE - address - size) * sizeof(bool));
    image->entry = (uint16_t)(image->entry + address - image->lowest);
    image->lowest = address;
    image->highest = (uint16_t)(address + size - 1);
    return true;
}

size_t memory_image_next_run(const MemoryImage *image, size_t *address)
{
    while (*address < MEMORY_SIZE && !image->is_set[*address])
        ++*address;
    size_t end = *address;
    while (end < MEMORY_SIZE && image->is_set[end])
        end++;
    return end - *address;
}
