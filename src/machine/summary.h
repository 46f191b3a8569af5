/* Which addresses have been written, and at which an instruction has begun, in any bank. History
   keeps one for each stretch, so that a search can skip those that cannot match. It may hold more
   than happened, never less.

   It costs a run nothing: each address has a trap until its first use, and then no longer. */
#ifndef MACHINE_SUMMARY_H
#define MACHINE_SUMMARY_H

#include "machine/rom.h"

typedef struct Machine Machine;

/* A bit for each address. */
typedef struct {
    uint8_t written[MEMORY_SIZE / 8], run[MEMORY_SIZE / 8];
} Summary;

/* Starts from nothing. */
void summary_begin(Machine *machine);

/* For the bus, at a TRAP_NOT_WRITTEN. */
void summary_note_write(Machine *machine, uint16_t address);

/* What the machine has done since summary_begin. */
void summary_take(const Machine *machine, Summary *summary);

/* Counts all of `summary` as done since then too. */
void summary_put_back(Machine *machine, const Summary *summary);

/* The writes and instructions at which the debugger's traps would stop. False if they would stop at
   a read too, of which no summary is kept. */
bool summary_of_traps(const Machine *machine, Summary *summary);

void summary_merge(Summary *into, const Summary *other);
bool summaries_meet(const Summary *one, const Summary *other);

#endif
