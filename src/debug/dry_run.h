/* What a 6502 instruction will do, found by running it on a spare machine. */
#ifndef DEBUG_DRY_RUN_H
#define DEBUG_DRY_RUN_H

#include "isa/recipes.h"
#include "machine/cpu.h"

/* An action of the recipe, with its values. */
typedef struct {
    Action action;
    uint8_t left, right, value;
    bool carry, decimal; /* C and D beforehand */
} Result;

enum { MAX_STORES = 3 };

typedef struct {
    Instruction instruction;
    CallKind interrupt; /* CALL_IRQ or CALL_NMI when that comes instead, else CALL_NONE */
    Recipe recipe;
    Mode mode;
    Step step;
    Registers before, after;

    /* Where an indirect mode finds its address, or the interrupt's vector: its two bytes. */
    uint16_t pointer, pointer_end;
    uint16_t base; /* the address before indexing; for a return, the one that is pulled */
    uint8_t index;
    uint16_t address; /* of the operand, or where a branch, jump or return leads */
    uint8_t operand;  /* beforehand */
    bool crosses_page, is_taken;

    int result_count, store_count;
    Result results[MAX_ACTIONS];
    BusCycle stores[MAX_STORES];
} DryRun;

/* For the instruction at `address`, with the registers as they are. */
DryRun dry_run_at(const Machine *machine, uint16_t address);

/* For what the CPU does next, which may be to take an interrupt. */
DryRun dry_run_next(const Machine *machine);

#endif
