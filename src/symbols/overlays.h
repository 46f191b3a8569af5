/* Programs that take turns at one address are told apart by their bytes. A Place's `overlay` names
   one: a package of the firmware, which may be in the ROM or copied to the language card, or a
   segment of a program that the user has loaded symbols for. */
#ifndef SYMBOLS_OVERLAYS_H
#define SYMBOLS_OVERLAYS_H

#include "formats/debug/debug_info.h"

typedef struct Machine Machine;

/* Below FIRST_SEGMENT, overlay n is the package 1 << (n - 1). Snapshots hold these numbers. */
enum { FIRST_SEGMENT = 33, MAX_SEGMENTS = 4096 };

typedef struct {
    uint16_t start;
    uint32_t size;  /* 0 for a slot that is free */
    uint8_t *bytes; /* NULL if it has none, or they are not known */
    uint32_t load;  /* as its symbols have it */
    bool has_rival; /* another segment shares an address with it */
} OverlaySegment;

typedef LIST_OF(OverlaySegment) Overlays;

uint16_t overlay_of_package(unsigned package);

/* 0 if the overlay is not a package. */
unsigned package_of_overlay(uint16_t overlay);

/* Copies the segment. Returns its overlay, or 0 if it is empty or there is no room. */
uint16_t overlays_add(Overlays *overlays, const Segment *segment, uint32_t load);
void overlays_drop_load(Overlays *overlays, uint32_t load);
void overlays_free(Overlays *overlays);

/* Whether the segment is the one that the CPU sees around `address`. One that has its addresses to
   itself always is, however much it has been changed. */
bool overlays_shows(const Overlays *overlays, const Machine *machine, uint16_t overlay,
                    uint16_t address);

/* The segment that is shown at an address that several share, or 0. */
uint16_t overlays_shown_at(const Overlays *overlays, const Machine *machine, uint16_t address);

/* Whether `size` bytes of a segment are still at `address`, but for an operand that the program may
   have changed. True if they are not known. */
bool overlays_has_bytes(const Overlays *overlays, const Machine *machine, uint16_t overlay,
                        uint16_t address, unsigned size);

/* The bank that holds the segment around `address`, if that is not the one now mapped. */
Bank overlays_find_bank(const Overlays *overlays, const Machine *machine, uint16_t overlay,
                        uint16_t address);

#endif
