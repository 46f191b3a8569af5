/* SWEET16 interpreters: the ROM's, and copies that the user names. The debugger knows nothing of
   their code. It learns each by running a test program through it on a spare machine. */
#ifndef DEBUG_SWEET16_STATE_H
#define DEBUG_SWEET16_STATE_H

#include "base/fault.h"
#include "machine/rom.h"

typedef struct Machine Machine;

typedef struct Debugger Debugger;

enum { SWEET16_NO_SAVE_OFFSET = 3, MAX_SWEET16_INTERPRETERS = 4 };

typedef struct {
    uint16_t entry;
    uint16_t next; /* passed once before each instruction, with R15 one short of it */
    bool in_rom;
    uint8_t code[MEMORY_SIZE / 8]; /* a bit for the start of each of its 6502 instructions */
} Sweet16Interpreter;

bool sweet16_learn(Debugger *debugger, uint16_t entry, Fault *fault);

/* The `next` of an interpreter that the debugger is not to remember; 0 if it is none. */
uint16_t sweet16_find_next(const Machine *machine, uint16_t entry);

/* Learns the one at $F689 if the ROM now mapped has it. Cheap after the first time. */
void sweet16_learn_rom(Debugger *debugger);

bool sweet16_is_available(const Debugger *debugger);
bool sweet16_is_entry(const Debugger *debugger, uint16_t address);

/* Whether PC is anywhere in an interpreter, or just where it is about to fetch an instruction. */
bool sweet16_is_running(const Debugger *debugger);
bool sweet16_at_instruction(const Debugger *debugger);

/* Names each address at which sweet16_at_instruction can hold. */
void sweet16_visit_instruction_starts(const Debugger *debugger, void (*visit)(void *, uint16_t),
                                      void *context);

/* The address of the BS that is `depth` calls out, as R12's stack has it; -1 if there is none. */
int sweet16_caller(const Machine *machine, int depth);

uint16_t sweet16_register(const Machine *machine, int number);
uint16_t sweet16_next_address(const Machine *machine);

#endif
