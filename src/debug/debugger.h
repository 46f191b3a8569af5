/* A machine, with its past and all that the user has told the debugger about it. Nothing in this
   folder prints: it returns data, for commands to print, panes to draw and an editor to receive.

       Debugger *debugger = debugger_create(MODEL_APPLE2, CPU_6502, &firmware);
       debugger_boot(debugger);                            boot.h
       debugger_poke(debugger, 0x300, code, sizeof code);  every change goes through history
       breakpoint_read_place(debugger, &breakpoint, ...);  breakpoint_resolution.h
       debugger_call(debugger, 0x300);                     saved_caller.h
       Stop stop = debugger_run(debugger, &(Goal){0});     run.h
       backtrace_of(debugger, &backtrace);                 backtrace.h
       rewind_steps(debugger, UNIT_INSTRUCTION, 1);        history/rewind.h

   Its parts are pointers, so include the header of each one whose inside you need. */
#ifndef DEBUG_DEBUGGER_H
#define DEBUG_DEBUGGER_H

#include "base/alloc.h"
#include "base/file.h"
#include "debug/data/kind.h"
#include "debug/rom_use.h"
#include "debug/stop.h"
#include "debug/sweet16_state.h"
#include "isa/opcodes.h"
#include "machine/memory_map.h"
#include "machine/registers.h"
#include "machine/rom.h"

typedef struct BasicCache BasicCache;
typedef struct Breakpoint Breakpoint;
typedef struct Breakpoints Breakpoints;
typedef struct CardFirmware CardFirmware;
typedef struct Clicks Clicks;
typedef struct Firmware Firmware;
typedef struct History History;
typedef struct Input Input;
typedef struct KeyWait KeyWait;
typedef struct LineSpan LineSpan;
typedef struct Observer Observer;
typedef struct Profile Profile;
typedef struct Sources Sources;
typedef struct Symbols Symbols;
typedef struct World World;

/* What the debugger needs of its front end during long work. */
typedef struct {
    void *context;
    /* Called as a run starts, with 0, and then each time it has used what it was allowed. Returns
       the cycles allowed next, or 0 to interrupt. It may type keys. */
    uint64_t (*pace)(void *context, uint64_t cycles_run);
    bool (*interrupted)(void *context);
} Host;

/* Runs flat out, and never interrupts. */
extern const Host unpaced_host;

struct Debugger {
    Firmware *firmware;
    Firmware *given; /* at the start; a snapshot may have put in another since */
    CardFirmware *card_firmware;
    World *world;
    Machine *machine; /* the world's */
    History *history;
    Breakpoints *breakpoints;
    Symbols *symbols;
    Sources *sources;
    DataMarks data_marks;
    uint32_t restored_load; /* the mark on the labels and segments of the last snapshot loaded */
    LIST_OF(Sweet16Interpreter) sweet16;
    unsigned sweet16_rom_kind; /* the packages under which the ROM's was learnt */
    KeyWait *key_wait;
    uint64_t key_wait_generation; /* history's count when key_wait was last reset */
    BasicCache *basic_cache;
    Profile *profile;
    Observer *observer; /* for /check and /coverage */
    Clicks *clicks;
    NewFile trace; /* its stream is NULL when there is none */

    Host host;
    void (*echo)(void *context, char character); /* gets what COUT1 prints, unless NULL */
    void *echo_context;
    void (*log)(void *context, const Breakpoint *breakpoint); /* at a hit of one that logs */
    void *log_context;
    void (*warn)(void *context, const char *message); /* about what a program does, unless NULL */
    void *warn_context;
    RomUse rom_use;
    bool is_loading; /* while it is set, history notes that pokes come from a file */
    bool skips_firmware;
    uint64_t cycles_allowed; /* counts down to the end that --max-cycles sets */

    Stop last_stop;
    unsigned chosen_frame; /* see c/frames.h */
    uint64_t chosen_frame_at;
    /* As things were before the last run or step, for marking what it changed. */
    struct {
        Registers registers;
        uint8_t memory[PHYSICAL_ROM]; /* physical RAM */
    } before;
    /* The registers of a program that was stopped waiting for a key, before anyone edits them. */
    struct {
        bool valid;
        uint64_t cycle;
        Registers registers;
    } rest;
};

/* The machine is left just after power-on. */
Debugger *debugger_create(Model model, Cpu cpu, const Firmware *firmware);
void debugger_destroy(Debugger *debugger);

/* Becomes another machine, with no history, breakpoints or labels. It takes over the media of
   `world`, of whose machine only they and the state count. */
void debugger_replace(Debugger *debugger, Model model, const Firmware *firmware,
                      const World *world);

/* The packages that the CPU can see now. */
unsigned debugger_mapped(const Debugger *debugger);

/* Brings the choice of symbols up to date, after anything that may have changed the machine. */
void debugger_refresh(Debugger *debugger);

const LineSpan *debugger_source_at(Debugger *debugger, uint16_t address);

/* Whether the four-byte floating point package is running, has just run, or is about to. */
bool debugger_in_woz_float(const Debugger *debugger);

/* Whether a disk or a tape is turning, so that the run should not be held to its speed. */
bool debugger_is_hurrying(const Debugger *debugger);

/* Takes the present as what the next changes are marked against. */
void debugger_note_before(Debugger *debugger);

/* Whether any of so many bytes, as they are mapped now, has changed since then. */
bool debugger_has_changed(const Debugger *debugger, unsigned address, unsigned count);

/* The ways to change the machine, all of which history remembers. */
void debugger_input(Debugger *debugger, Input input, const void *data);
void debugger_poke(Debugger *debugger, uint16_t address, const uint8_t *bytes, size_t count);
void debugger_poke_place(Debugger *debugger, Place place, const uint8_t *bytes, size_t count);

/* Keys are ASCII. Lower case becomes upper, as on a II Plus. */
void debugger_type(Debugger *debugger, const char *keys, size_t count);

#endif
