/* What a SWEET16 instruction will do, found by running an interpreter on a spare machine. */
#ifndef DEBUG_DRY_RUN_SWEET16_H
#define DEBUG_DRY_RUN_SWEET16_H

#include "isa/sweet16.h"

typedef struct Debugger Debugger;

typedef struct {
    uint16_t address;
    uint8_t value;
    bool is_write;
} Sweet16Access;

enum { MAX_SWEET16_ACCESSES = 2 };

typedef struct {
    Instruction instruction;
    uint8_t operation; /* the opcode without its register */
    int number;        /* of that register, or for a branch of the one with the last result */
    uint16_t value;    /* that it holds once the opcode has been fetched */
    uint16_t before[SWEET16_REGISTERS], after[SWEET16_REGISTERS];
    bool finishes; /* else the interpreter is lost on the way, and what follows means nothing */
    bool is_taken;
    uint16_t next; /* the next instruction, which after RTN is the 6502's */
    int access_count;
    Sweet16Access accesses[MAX_SWEET16_ACCESSES]; /* through a pointer */
    int cycles; /* 0 if the machine has no interpreter, and the built-in one stood in */
} Sweet16DryRun;

Sweet16DryRun dry_run_sweet16(const Debugger *debugger, uint16_t address);

#endif
