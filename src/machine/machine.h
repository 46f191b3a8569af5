/* The whole computer. What it does next depends on MachineState, the ROM and the media alone. */
#ifndef MACHINE_MACHINE_H
#define MACHINE_MACHINE_H

#include "isa/opcodes.h"
#include "machine/block_card.h"
#include "machine/cassette.h"
#include "machine/disk_ii.h"
#include "machine/display.h"
#include "machine/keyboard.h"
#include "machine/registers.h"
#include "machine/rom.h"
#include "machine/signals.h"

enum { CYCLES_PER_SECOND = 1022727 };
enum { PADDLES = 4, BUTTONS = 3, CARD_SIZE = 0x4000, CARD_BANK_SIZE = 0x1000 };

typedef struct {
    bool irq;        /* held until the CPU takes it */
    bool irq_masked; /* the I flag as the CPU last sampled it, kept only while `irq` is held */
    bool nmi;
} Interrupts;

typedef struct {
    bool reads_ram, writes_ram, bank1;
    bool half_enabled;      /* one of the two reads that enable writing has been seen */
    uint8_t ram[CARD_SIZE]; /* bank 1, bank 2, then $E000 to $FFFF */
} LanguageCard;

typedef struct {
    uint8_t paddles[PADDLES];
    bool buttons[BUTTONS];
    uint8_t annunciators;         /* one bit each */
    uint64_t timer_ends[PADDLES]; /* in cycles */
} GamePort;

typedef enum { CALL_NONE, CALL_JSR, CALL_BRK, CALL_IRQ, CALL_NMI, CALL_PROMPT } CallKind;

/* The last return address pushed at one place on the stack, and what was called. */
typedef struct {
    uint16_t entry, pushed;
    uint8_t kind;
} CallNote;

/* Plain data: a copy, with the version of the media, is a snapshot. A new field needs a place in
   formats/snapshot_state.c too. */
typedef struct MachineState {
    Registers cpu;
    Interrupts interrupts;
    uint16_t previous_pc; /* where the last instruction began */
    uint64_t cycles;      /* never goes back, even when the power does */
    uint64_t powered_at;
    Display display;
    GamePort game;
    bool speaker, cassette_out;
    uint8_t rom_bank;
    Keyboard keyboard;
    LanguageCard card;
    DiskII disk;
    BlockCard blocks;
    Deck deck;
    CallNote calls[0x100]; /* by S before the call */
    /* All that the CPU would read: RAM, and from $C100 a copy of whatever is mapped there. */
    uint8_t memory[MEMORY_SIZE];
} MachineState;

/* Reasons for an access to leave the CPU's fast path. */
enum {
    TRAP_IO = 0x01,         /* a read is answered by hardware */
    TRAP_NOT_RAM = 0x02,    /* a write is not a plain store */
    TRAP_SLOW_FETCH = 0x04, /* an instruction here may have bytes in I/O, or wrap round */
    TRAP_WATCH_READ = 0x08, /* the rest belong to the debugger */
    TRAP_WATCH_WRITE = 0x10,
    TRAP_BREAK = 0x20,
    TRAP_VISIT = 0x40, /* as TRAP_BREAK, but set for the length of one run */
    TRAP_EXECUTE = TRAP_BREAK | TRAP_VISIT,
    TRAPS_OF_HARDWARE = TRAP_IO | TRAP_NOT_RAM | TRAP_SLOW_FETCH,
};

typedef struct Machine {
    MachineState state;
    Media media;
    uint8_t traps[MEMORY_SIZE];
    Model model;
    const Rom *rom;
    Signals signals;
    uint64_t deadline; /* the CPU counts down to this */
} Machine;

/* `rom` must outlive the machine. The bare machine has none, and ignores it. */
void machine_init(Machine *machine, Model model, const Rom *rom);

/* Puts in other ROMs, and forgets the debugger's traps. The state is the caller's to set. */
void machine_refit(Machine *machine, Model model, const Rom *rom);

/* A copy to try things on. It has no disk or tape, since writing to those would reach the
 * original's. */
void machine_copy_apart(Machine *copy, const Machine *machine);

/* Clears all but the cycle count, the game controls and the media, and leaves PC at the reset
   vector. */
void machine_power_on(Machine *machine);

/* A look that flips no switch. */
uint8_t machine_peek(const Machine *machine, uint16_t address);
uint16_t machine_peek_word(const Machine *machine, uint16_t address);

/* The byte that is mapped there, taking I/O space for zeros. */
static inline uint8_t machine_byte(const Machine *machine, uint16_t address)
{
    return machine->state.memory[address];
}

/* Main memory, for what always lies below $C000: BASIC's data and the screen. Any 16-bit index is
   safe. */
static inline const uint8_t *machine_ram(const Machine *machine)
{
    return machine->state.memory;
}

/* As the Monitor does, `documented_only` takes any other opcode for a lone byte. */
Instruction machine_instruction(const Machine *machine, uint16_t address, bool documented_only);
Instruction machine_sweet16_instruction(const Machine *machine, uint16_t address);

/* A store from outside. It takes no time, but acts on I/O and counts for watchpoints. */
void machine_poke(Machine *machine, uint16_t address, uint8_t value);

/* Whether a store there would be kept. */
bool machine_is_writable(const Machine *machine, uint16_t address);

/* Whether the CPU would be reading a ROM there. */
bool machine_is_rom(const Machine *machine, uint16_t address);

static inline uint64_t machine_uptime(const Machine *machine)
{
    return machine->state.cycles - machine->state.powered_at;
}

static inline void machine_clear_signals(Machine *machine)
{
    machine->signals.events = 0;
    machine->signals.watch_hit_count = 0;
}

#endif
