#include "symbols/overlays.h"

#include "machine/machine.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

/* Bytes are compared this far on either side of an address. */
enum { NEARBY = 16, FEWEST_WITNESSES = 4 };

typedef struct {
    unsigned same, all;
} Match;

uint16_t overlay_of_package(unsigned package)
{
    assert(package != 0 && (package & (package - 1)) == 0);
    return (uint16_t)(__builtin_ctz(package) + 1);
}

unsigned package_of_overlay(uint16_t overlay)
{
    return overlay > 0 && overlay < FIRST_SEGMENT ? 1U << (overlay - 1) : 0;
}

static bool overlap(const OverlaySegment *a, const OverlaySegment *b)
{
    return a != b && a->size && b->size && a->start < b->start + b->size &&
           b->start < a->start + a->size;
}

static void find_rivals(Overlays *overlays, OverlaySegment *one)
{
    one->has_rival = false;
    for (size_t i = 0; i < overlays->count; i++)
        if (overlap(one, &overlays->items[i]))
            one->has_rival = overlays->items[i].has_rival = true;
}

uint16_t overlays_add(Overlays *overlays, const Segment *segment, uint32_t load)
{
    size_t index = 0;
    while (index < overlays->count && overlays->items[index].size > 0)
        index++;
    if (segment->size == 0 || index == MAX_SEGMENTS)
        return 0;
    if (index == overlays->count)
        LIST_ADD(*overlays, (OverlaySegment){0});
    OverlaySegment *overlay = &overlays->items[index];
    *overlay = (OverlaySegment){segment->start, segment->size, NULL, load, false};
    if (segment->bytes)
        overlay->bytes = memcpy(alloc_zeroed(segment->size), segment->bytes, segment->size);
    find_rivals(overlays, overlay);
    return (uint16_t)(FIRST_SEGMENT + index);
}

void overlays_drop_load(Overlays *overlays, uint32_t load)
{
    for (size_t i = 0; i < overlays->count; i++) {
        if (overlays->items[i].load == load) {
            free(overlays->items[i].bytes);
            overlays->items[i] = (OverlaySegment){0};
        }
    }
    for (size_t i = 0; i < overlays->count; i++)
        find_rivals(overlays, &overlays->items[i]);
}

void overlays_free(Overlays *overlays)
{
    for (size_t i = 0; i < overlays->count; i++)
        free(overlays->items[i].bytes);
    free(overlays->items);
}

static bool has_byte_at(const OverlaySegment *overlay, unsigned address)
{
    return overlay->bytes && address >= overlay->start && address - overlay->start < overlay->size;
}

/* NULL unless it is a segment whose byte at that address is known. */
static const OverlaySegment *find(const Overlays *overlays, uint16_t overlay, uint16_t address)
{
    size_t index = (size_t)overlay - FIRST_SEGMENT;
    return index < overlays->count && has_byte_at(&overlays->items[index], address)
               ? &overlays->items[index]
               : NULL;
}

static Match compare(const OverlaySegment *overlay, const Machine *machine, Bank bank, int first,
                     int end)
{
    Match match = {0, 0};
    end = MIN(end, (int)(overlay->start + overlay->size));
    for (int at = MAX(first, overlay->start); at < end; at++, match.all++) {
        Place place = place_plus(machine->model, place_in(bank, 0), (unsigned)at);
        match.same += machine->state.memory[physical_address(machine, place)] ==
                      overlay->bytes[at - overlay->start];
    }
    return match;
}

static Match compare_near(const OverlaySegment *overlay, const Machine *machine, Bank bank,
                          int address)
{
    return compare(overlay, machine, bank, address - NEARBY, address + NEARBY + 1);
}

static bool is_better(Match one, Match other)
{
    return one.same * other.all > other.same * one.all;
}

static bool is_most(Match match)
{
    return 2 * match.same > match.all;
}

static bool is_shown(const Overlays *overlays, const Machine *machine,
                     const OverlaySegment *overlay, uint16_t address)
{
    Match match = compare_near(overlay, machine, BANK_MAPPED, address);
    for (size_t i = 0; i < overlays->count && match.same < match.all; i++)
        if (has_byte_at(&overlays->items[i], address) &&
            is_better(compare_near(&overlays->items[i], machine, BANK_MAPPED, address), match))
            return false;
    return is_most(match);
}

static bool must_take_turns(const OverlaySegment *overlay, const Machine *machine, uint16_t address)
{
    return overlay->has_rival || (machine->model != MODEL_BARE && address >= ROM_START);
}

bool overlays_shows(const Overlays *overlays, const Machine *machine, uint16_t overlay,
                    uint16_t address)
{
    const OverlaySegment *found = find(overlays, overlay, address);
    if (!found)
        return true;
    if (must_take_turns(found, machine, address))
        return is_shown(overlays, machine, found, address);
    return machine->model != MODEL_APPLE2E ||
           overlays_find_bank(overlays, machine, overlay, address) == BANK_MAPPED;
}

uint16_t overlays_shown_at(const Overlays *overlays, const Machine *machine, uint16_t address)
{
    for (size_t i = overlays->count; i-- > 0;) {
        const OverlaySegment *each = &overlays->items[i];
        if (each->has_rival && has_byte_at(each, address) &&
            is_shown(overlays, machine, each, address))
            return (uint16_t)(FIRST_SEGMENT + i);
    }
    return 0;
}

bool overlays_has_bytes(const Overlays *overlays, const Machine *machine, uint16_t overlay,
                        uint16_t address, unsigned size)
{
    const OverlaySegment *found = find(overlays, overlay, address);
    if (!found)
        return true;
    int end = (int)(address + size);
    Match own = compare(found, machine, BANK_MAPPED, address, end);
    if (own.same == own.all)
        return overlays_shows(overlays, machine, overlay, address);
    /* It is a patch if the opcode is the same, and so is nearly all around it. */
    Match around = compare(found, machine, BANK_MAPPED, address - NEARBY, end + NEARBY);
    unsigned witnesses = around.same - own.same;
    return machine_byte(machine, address) == found->bytes[address - found->start] &&
           witnesses >= FEWEST_WITNESSES && 3 * witnesses >= 2 * (around.all - own.all) &&
           overlays_shows(overlays, machine, overlay, address);
}

/* Such data, once it has changed, would seem to be in the IIe's unused 64K. */
static bool is_mostly_zeros_near(const OverlaySegment *overlay, int address)
{
    Match zeros = {0, 0};
    int end = MIN(address + NEARBY + 1, (int)(overlay->start + overlay->size));
    for (int at = MAX(address - NEARBY, overlay->start); at < end; at++, zeros.all++)
        zeros.same += overlay->bytes[at - overlay->start] == 0;
    return is_most(zeros);
}

Bank overlays_find_bank(const Overlays *overlays, const Machine *machine, uint16_t overlay,
                        uint16_t address)
{
    const OverlaySegment *found = find(overlays, overlay, address);
    Bank best = BANK_MAPPED;
    if (!found)
        return best;
    Match most = compare_near(found, machine, best, address);
    for (Bank bank = BANK_RAM; bank <= BANK_ROM; bank++) {
        if (!place_exists(machine->model, place_in(bank, address)) ||
            (address < IO_START && is_mostly_zeros_near(found, address)))
            continue;
        Match match = compare_near(found, machine, bank, address);
        if (is_most(match) && is_better(match, most)) {
            best = bank;
            most = match;
        }
    }
    return best;
}
