/* Everything from outside that changes the machine. History replays these. */
#ifndef DEBUG_HISTORY_INPUT_H
#define DEBUG_HISTORY_INPUT_H

#include "machine/machine.h"

/* A program that the prompt has set aside, to run something else. */
typedef struct {
    Registers registers;
    uint8_t level;     /* S at the time */
    bool by_call;      /* G, not a jump */
    uint16_t mark;     /* a word on its stack, whose loss shows that the program is gone */
    uint16_t left_for; /* where the prompt sent the CPU instead */
    uint64_t cycle;
} SavedCaller;

enum { MAX_SAVED_CALLERS = 4 };

typedef struct {
    size_t count;
    SavedCaller programs[MAX_SAVED_CALLERS];
} SavedCallers;

/* All that going back must restore. */
typedef struct World {
    Machine machine;
    SavedCallers callers;
} World;

typedef enum {
    INPUT_POKE,      /* data: the bytes */
    INPUT_REGISTERS, /* data: a Redirection */
    INPUT_CALL,      /* the same, after pushing the innermost saved caller's address */
    INPUT_KEYS,      /* data: the keys */
    INPUT_PADDLE,    /* address: its number; data: one byte */
    INPUT_BUTTON,
    INPUT_IRQ,
    INPUT_NMI,
    INPUT_RESET,
    INPUT_POWER,
    INPUT_DISK,       /* address: the medium's number, or 0 to eject; data: a MediumChange */
    INPUT_TAPE,       /* the same */
    INPUT_TAPE_SEEK,  /* data: the position, a uint32_t */
    INPUT_TAPE_WRITE, /* data: a record's bytes */
} InputKind;

typedef struct {
    uint8_t drive, unused;
    uint16_t outgoing; /* the number of the one that it replaces */
} MediumChange;

typedef struct {
    Registers registers;
    SavedCallers callers;
    Registers assigned; /* the bits that the user gave, though they may not have changed */
} Redirection;

typedef struct Input {
    uint64_t cycle;
    uint32_t size; /* of the data */
    uint16_t address;
    uint8_t kind;
    uint8_t bank : 6;    /* of a poke */
    bool is_load : 1;    /* a poke of bytes from a file */
    bool starts_run : 1; /* replayed when the machine leaves its cycle, not when it gets there */
} Input;

void input_apply(World *world, const Input *input, const uint8_t *data);

#endif
