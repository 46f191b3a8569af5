/* What passes between a running machine and its debugger. */
#ifndef MACHINE_SIGNALS_H
#define MACHINE_SIGNALS_H

#include "machine/place.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    EVENT_WATCH_HIT = 0x01,
    EVENT_EMPTY_POLL = 0x02,
    EVENT_SELF_JUMP = 0x04,
    EVENT_TAPE_END = 0x08,  /* the program waits for a sound that cannot come */
    EVENT_DISK_TURN = 0x10, /* once for each turn of a disk that is being used */
    EVENT_CLICK = 0x20,
    EVENT_IRQ = 0x40,       /* the line has just been pulled */
    EVENT_ROM_ENTRY = 0x80, /* PC has come to one of the machine's entry_traps */
};

/* Ways into ROM: a JSR or JMP in RAM, an RTS in RAM, and a JMP through a pointer from anywhere. */
enum { ENTRY_DIRECT = 1, ENTRY_RETURN = 2, ENTRY_INDIRECT = 4, ENTRY_ANY = 7 };

/* An access to a watched address. */
typedef struct {
    Place place; /* that was read or written */
    uint8_t value, old_value;
    bool is_write, by_host;
} WatchHit;

enum { MAX_WATCH_HITS = 64 };

/* The most that a push, a pull, a call or a return moves S. */
enum { FENCE_REACH = 3, FENCE_EVERYWHERE = 0x80 };

/* What the machine reports to a debugger. Any event ends cpu_run after its instruction. */
typedef struct {
    unsigned events;
    bool wants_polls;  /* report reads of an empty keyboard */
    bool wants_clicks; /* report the speaker */
    /* Unless `fence_reach` is 0, cpu_run leaves to cpu_step whatever moves S while S is that near
       to `fence`. */
    uint8_t fence, fence_reach;
    uint8_t rom_entry; /* the way, after EVENT_ROM_ENTRY */
    /* The first opcode that a 6502 has run and only the 65C02 documents, or 0, and its address. */
    uint8_t met_65c02_opcode;
    uint16_t met_65c02_at;
    bool called_80_columns; /* a II Plus has run its empty slot 3 */
    int64_t elapsed; /* for expressions: the cycles of the last run, negative if it went back */
    uint64_t clicked_at;
    uint64_t activity; /* counts I/O that a program merely waiting for a key would not do */
    size_t watch_hit_count;
    WatchHit watch_hits[MAX_WATCH_HITS];
} Signals;

#endif
