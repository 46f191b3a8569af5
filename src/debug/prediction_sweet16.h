/* What a SWEET16 instruction will do, worked out without running an interpreter. */
#ifndef DEBUG_PREDICTION_SWEET16_H
#define DEBUG_PREDICTION_SWEET16_H

#include "isa/sweet16.h"
#include "machine/machine.h"

typedef struct {
    uint16_t address;
    uint8_t value;
    bool is_write;
} Sweet16Access;

typedef struct {
    Instruction instruction;
    uint8_t operation; /* the opcode without its register */
    int number;        /* of that register, or for a branch of the one with the last result */
    uint16_t value;    /* that it holds once the opcode has been fetched */
    uint16_t before[SWEET16_REGISTERS], after[SWEET16_REGISTERS];
    bool is_taken;
    uint16_t next; /* the next instruction, which after RTN is the 6502's */
    int access_count;
    Sweet16Access accesses[2]; /* through a pointer */
} Sweet16Prediction;

Sweet16Prediction predict_sweet16(const Machine *machine, uint16_t address);

#endif
