/* Names for addresses, looked up both ways. A name is known while its ROM is mapped, and is
   shown for an address while its bank and its overlay are there. */
#ifndef SYMBOLS_SYMBOLS_H
#define SYMBOLS_SYMBOLS_H

#include "base/text.h"
#include "formats/debug/debug_info.h"
#include "symbols/firmware.h"
#include "symbols/overlays.h"

typedef struct {
    const char *name;
    const char *about; /* or NULL */
    uint16_t address;
    uint16_t reach;   /* how many bytes may be called NAME+n; 0 if it never names an address */
    uint16_t size;    /* of what it names, or 0 if that is not known */
    unsigned package; /* 0 once it has been replaced */
    uint8_t bank;
    uint16_t overlay; /* a segment of the user's, or 0 */
    uint8_t rank;     /* the highest wins, of those that share a name or an address */
    bool only_while_running;
    uint32_t next_by_name, next_by_address; /* index + 1, or 0 */
    uint32_t load;                          /* which file or command gave a user's symbol */
} Symbol;

typedef struct Symbols {
    LIST_OF(Symbol) all;
    LIST_OF(char *) owned;
    LIST_OF(uint32_t) by_name; /* the buckets: a power of two, and no fewer than the symbols */
    uint32_t by_address[0x10000];
    uint32_t loads;
    uint16_t longest_reach;
    unsigned mapped, running; /* sets of packages */
    uint16_t preferred;       /* an overlay whose names are wanted though it is not there, or 0 */
    Overlays overlays;
    const Firmware *firmware;
    const Machine *machine;
} Symbols;

/* `symbols` must be all zeros. */
void symbols_init(Symbols *symbols, const Firmware *firmware, const Machine *machine);
void symbols_free(Symbols *symbols);

/* Names the statements of Apple's own Applesoft, such as STMT_PRINT, from its table at $D000. */
void symbols_add_statements(Symbols *symbols, const uint8_t *rom);

/* These replace any earlier symbol of the user's with the same name. */
void symbols_add_labels(Symbols *symbols, const Label *labels, size_t count);

/* The same with their segments, by whose bytes they are shown. Fills in `overlays`, which has room
   for one more than the segments, with the overlay for each value of a label's `segment`. */
void symbols_add_program(Symbols *symbols, const DebugInfo *info, uint16_t *overlays);

/* Forgets those that came with one call of that, after which `loads` had this value. */
void symbols_drop_load(Symbols *symbols, uint32_t load);
/* For a symbol of the user's. */
LabelKind symbols_kind_of(const Symbol *symbol);

bool symbols_is_visible(const Symbols *symbols, const Symbol *symbol);

/* What the name stands for: its address, with its bank and overlay. */
Place symbols_place_of(const Symbols *symbols, const Symbol *symbol);

/* Where the chain by `next_by_name` starts that has all those of a name. */
const Symbol *symbols_first_alike(const Symbols *symbols, const char *name);

/* The user's names come before the firmware's. After that, letter case decides only between names
   that differ in nothing else. */
const Symbol *symbols_find(const Symbols *symbols, const char *name, size_t length);

/* The longest symbol that `text` starts with, for names may hold . : and @. Sets `length` if so. */
const Symbol *symbols_find_longest(const Symbols *symbols, const char *text, size_t *length);

/* The same among other packages than those mapped. */
const Symbol *symbols_find_longest_in(const Symbols *symbols, unsigned packages, const char *text,
                                      size_t *length);
bool symbols_has_hidden(const Symbols *symbols, const char *name, size_t length);
const Symbol *symbols_at(const Symbols *symbols, uint16_t address);
const Symbol *symbols_near(const Symbols *symbols, uint16_t address);

/* Adds "COUT" or "COUT+3"; false, adding nothing, if no symbol is near. */
bool symbols_add_name(const Symbols *symbols, uint16_t address, Text *text);

/* Adds "$FDED COUT", or the address alone. */
void symbols_add_place(const Symbols *symbols, uint16_t address, Text *text);

#endif
