/* The listings of Merlin 32, ACME (--report), 64tass and dasm: which line made which bytes. */
#ifndef FORMATS_DEBUG_ASSEMBLER_LISTING_H
#define FORMATS_DEBUG_ASSEMBLER_LISTING_H

#include "formats/debug/debug_info.h"

typedef enum {
    LISTING_NONE,
    LISTING_MERLIN_32,
    LISTING_ACME,
    LISTING_64TASS,
    LISTING_DASM
} ListingKind;

/* These two leave the reader where it was. */
ListingKind assembler_listing_kind(const LineReader *file);
void assembler_listing_read(const LineReader *file, ListingKind kind, DebugInfo *info);

bool is_assembler_listing(const char *path);

/* The listing that goes with a binary. */
bool assembler_listing_beside(const char *binary, Text *path);

/* Where that listing says that these bytes go, or NO_ADDRESS. */
int assembler_listing_address(const char *binary, const uint8_t *bytes, size_t size);

#endif
