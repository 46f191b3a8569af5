/* The whole computer. What it does next depends on its state, its ROMs and its media alone.

       static Machine machine;
       machine_init(&machine, MODEL_APPLE2, &rom);     switched on, with PC at the reset vector
       machine.traps[0x300] |= TRAP_BREAK;             optional: where to stop
       cpu_advance(&machine, deadline, &step);         runs; machine.signals says what happened
       machine_peek(&machine, 0x400);                  looks, and flips no switch

                       no trap
       CPU --address--+--------> memory map --> physical memory: RAM, language card, ROMs
                      |
                      +--------> bus.c --+--> io.c: the main board's switches, and cards in slots
                        a trap           +--> signals and the summary, for the debugger

   Only `state` and the media's version are saved. The map is made again from the switches. */
#ifndef MACHINE_MACHINE_H
#define MACHINE_MACHINE_H

#include "isa/opcodes.h"
#include "machine/block_card.h"
#include "machine/cassette.h"
#include "machine/disk_ii.h"
#include "machine/display.h"
#include "machine/iie.h"
#include "machine/keyboard.h"
#include "machine/language_card.h"
#include "machine/memory_map.h"
#include "machine/registers.h"
#include "machine/rom.h"
#include "machine/signals.h"

enum { CYCLES_PER_SECOND = 1022727 };
enum { PADDLES = 4, BUTTONS = 3 };
enum { STACKS = 2 }; /* the IIe's ALTZP chooses the second */

/* The prompt holds the IRQ line until the CPU takes it. Any other source is a card's slot. */
enum { IRQ_FROM_PROMPT = 0 };

typedef struct {
    uint8_t irq;     /* a level: a bit for each source that is holding it */
    bool irq_masked; /* the I flag as the CPU last sampled it, kept only while `irq` is held */
    bool nmi;
} Interrupts;

typedef struct {
    uint8_t paddles[PADDLES];
    bool buttons[BUTTONS];
    uint8_t annunciators;         /* one bit each */
    uint64_t timer_ends[PADDLES]; /* in cycles */
} GamePort;

typedef enum { CALL_NONE, CALL_JSR, CALL_BRK, CALL_IRQ, CALL_NMI, CALL_PROMPT } CallKind;

/* cc65's stack pointer at a call, from which a C function's variables are found. */
typedef struct {
    uint16_t value;
    uint8_t address_plus_1; /* where it was read from; 0 if it was not */
} NotedPointer;

enum { USUAL_C_SP_ADDRESS = 0x80 };

/* The last return address pushed at one place on the stack, and what was called. */
typedef struct {
    uint16_t entry, pushed;
    uint16_t entry_page, site_page; /* physical, to tell their banks */
    uint8_t kind;
    NotedPointer c_sp;
} CallNote;

/* Plain data: a copy, with the version of the media, is a snapshot. A new field needs a place in
   formats/snapshot_state.c too. */
typedef struct MachineState {
    Cpu cpu_kind; /* chosen before history begins */
    Registers cpu;
    Interrupts interrupts;
    uint16_t previous_pc; /* where the last instruction began */
    uint64_t cycles;      /* never goes back, even when the power does */
    uint64_t powered_at;
    DisplaySwitches display;
    IieSwitches iie;
    GamePort game;
    bool speaker, cassette_out;
    uint8_t rom_bank;
    Keyboard keyboard;
    LanguageCard language_card;
    DiskII disk;
    BlockCard blocks;
    Deck deck;
    CallNote calls[STACKS][0x100]; /* by S before the call */
    /* Physical: see memory_map.h. It comes last, since only its RAM is saved. */
    uint8_t memory[PHYSICAL_SIZE];
} MachineState;

/* Reasons for an access to leave the CPU's fast path. */
enum {
    TRAP_IO = 0x01,          /* hardware answers here */
    TRAP_SLOW_FETCH = 0x02,  /* an instruction here may reach I/O, another bank or the end */
    TRAP_NOT_WRITTEN = 0x04, /* since the summary began */
    TRAP_NOT_RUN = 0x08,
    TRAP_WATCH_READ = 0x10, /* the rest belong to the debugger */
    TRAP_WATCH_WRITE = 0x20,
    TRAP_BREAK = 0x40,
    TRAP_VISIT = 0x80, /* as TRAP_BREAK, but set for the length of one run */
    TRAP_EXECUTE = TRAP_BREAK | TRAP_VISIT,
    TRAPS_OF_HARDWARE = TRAP_IO | TRAP_SLOW_FETCH,
    TRAPS_OF_SUMMARY = TRAP_NOT_WRITTEN | TRAP_NOT_RUN,
};

typedef struct Machine {
    MachineState state;
    MemoryMap map;
    Media media;
    uint8_t traps[MEMORY_SIZE];
    uint8_t entry_traps[MEMORY_SIZE]; /* the ways to each address that raise EVENT_ROM_ENTRY */
    uint8_t first_writes[PAGES];      /* for summary.c */
    uint8_t c_sp_address;             /* the word of page zero that each call notes */
    /* Unless NULL, a watched store is not reported. If it is the first to its byte of physical RAM
       since power-on, its cycle plus 1 goes here. */
    uint64_t *write_times;
    Model model;
    const Rom *rom;
    Signals signals;
    uint64_t deadline; /* the CPU counts down to this */
} Machine;

/* The CPU that a model comes with. */
Cpu model_cpu(Model model);

/* `rom` must outlive the machine. The bare machine has none, and ignores it. */
void machine_init(Machine *machine, Model model, const Rom *rom);

/* Puts in other ROMs, and forgets the debugger's traps. Set the state first. */
void machine_refit(Machine *machine, Model model, const Rom *rom);

/* A copy to try things on, which the caller frees. Nothing that it does reaches the original, whose
   disks and tape it can read but not write. Given `rom`, it is an Apple with those ROMs in place of
   the original's, and none of the debugger's traps. */
Machine *machine_spare(const Machine *original, const Rom *rom);

/* Clears all but the kind of CPU, the cycle count, the game controls and the media, and leaves PC
   at the reset vector. */
void machine_power_on(Machine *machine);

/* The state as bytes, for a machine of the same model and ROMs to go back to. */
size_t machine_state_size(const Machine *machine);
void machine_save_state(const Machine *machine, void *bytes);
void machine_restore_state(Machine *machine, const void *bytes);

/* How much of physical memory, from its start, is this model's RAM. */
size_t model_ram_size(Model model);
size_t machine_ram_size(const Machine *machine);

/* The physical addresses that the CPU reaches now. */
static inline uint32_t machine_read_address(const Machine *machine, uint16_t address)
{
    return (uint32_t)(machine->map.read[address / PAGE_BYTES] + address);
}

static inline uint32_t machine_write_address(const Machine *machine, uint16_t address)
{
    return (uint32_t)(machine->map.write[address / PAGE_BYTES] + address);
}

/* The same as places. */
Place machine_read_place(const Machine *machine, uint16_t address);
Place machine_write_place(const Machine *machine, uint16_t address);

/* Whether the CPU would read that very byte at its address. */
bool machine_shows(const Machine *machine, Place place);

/* A look that flips no switch. */
uint8_t machine_peek(const Machine *machine, uint16_t address);
uint16_t machine_peek_word(const Machine *machine, uint16_t address);
uint8_t machine_peek_place(const Machine *machine, Place place);

/* The byte that is mapped there, taking I/O space for zeros. */
static inline uint8_t machine_byte(const Machine *machine, uint16_t address)
{
    return machine->state.memory[machine_read_address(machine, address)];
}

/* The same for `count` bytes, which end by $FFFF. */
void machine_copy_mapped(const Machine *machine, uint16_t address, size_t count, uint8_t *bytes);

/* Where in physical memory the page zero that goes with a stack is. */
static inline uint32_t zero_page_base(bool is_aux)
{
    return is_aux ? PHYSICAL_AUX : PHYSICAL_MAIN;
}

static inline uint8_t stacked_byte(const MachineState *state, bool is_aux, unsigned slot)
{
    return state->memory[zero_page_base(is_aux) + STACK_PAGE + (uint8_t)slot];
}

/* For the stack that is not in use, S as it was when ALTZP last changed. */
static inline uint8_t stack_pointer(const MachineState *state, bool is_aux)
{
    return is_aux == state->iie.altzp ? state->cpu.s : state->iie.other_s;
}

/* Main memory, for what always lies below $C000: BASIC's data and the screen. Any 16-bit index is
   safe, and auxiliary memory follows it. */
static inline const uint8_t *machine_ram(const Machine *machine)
{
    return machine->state.memory;
}

static inline const Opcode *machine_opcode(const Machine *machine, uint16_t address)
{
    return opcode_of(machine->state.cpu_kind, machine_byte(machine, address));
}

/* As the Monitor does, `documented_only` takes any other opcode for a lone byte. */
Instruction machine_instruction(const Machine *machine, uint16_t address, bool documented_only);
Instruction machine_sweet16_instruction(const Machine *machine, uint16_t address);

/* A store from outside. It takes no time, but acts on I/O and counts for watchpoints. */
void machine_poke(Machine *machine, uint16_t address, uint8_t value);

/* The same to a place in RAM, mapped or not. */
void machine_poke_place(Machine *machine, Place place, uint8_t value);

/* Whether a store there would be kept. */
bool machine_keeps_stores(const Machine *machine, uint16_t address);

/* Whether a program may be put there. The language card takes stores from power-on, but a load
   behind the ROM is a mistake unless the card has been switched for it. */
bool machine_is_writable(const Machine *machine, uint16_t address);

/* Whether a few bytes in one run of the map are the internal ROM, and reading them flips no switch.
   Code can then run from them at speed, though they bear TRAP_IO. */
static inline bool machine_is_quiet_rom(const Machine *machine, size_t first, size_t last)
{
    const IieSwitches *iie = &machine->state.iie;
    return machine_read_address(machine, (uint16_t)first) >= PHYSICAL_INTERNAL &&
           !iie_rom_access_flips(iie, first) && !iie_rom_access_flips(iie, last);
}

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
