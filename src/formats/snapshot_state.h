/* The chunks of a snapshot that hold the machine. Their fields never move: a new one goes at the
   end, and is read only if the chunk has bytes left. */
#ifndef FORMATS_SNAPSHOT_STATE_H
#define FORMATS_SNAPSHOT_STATE_H

#include "formats/snapshot_file.h"
#include "machine/machine.h"

/* A stretch of ROM that the user gave with --rom. */
typedef struct {
    uint16_t first, last;
    uint32_t checksum;
} UserRom;

typedef struct {
    Model model;
    MachineState state;
    Rom rom; /* when it has been read, without the user's bytes */
    size_t user_rom_count;
    UserRom user_roms[ROM_PAGES];
    uint32_t internal_checksum; /* of the IIe's internal ROM, if that is the user's */
    /* Pages that are a copy of the user's ROM, and so are left out. */
    bool page_is_rom[PHYSICAL_ROM / PAGE_BYTES];
    bool has_call_banks;
} SavedMachine;

typedef struct {
    const char *name;
    void (*code)(Coder *coder, SavedMachine *saved);
} MachineChunk;

/* Each must be there once, and in this order. */
extern const MachineChunk machine_chunks[];
extern const size_t machine_chunk_count;

void code_registers(Coder *coder, Registers *registers);

void saved_machine_take(SavedMachine *saved, const Machine *machine);

/* Fills in the user's ROMs from `given`, if they are the same. */
bool saved_machine_complete(SavedMachine *saved, const Rom *given, const char *name, Fault *fault);

#endif
