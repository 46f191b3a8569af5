/* BASIC's variables and arrays in memory. Nothing in their tables is trusted. */
#ifndef BASIC_VARIABLES_H
#define BASIC_VARIABLES_H

#include "base/fault.h"

#include <stddef.h>
#include <stdint.h>

typedef enum {
    TYPE_REAL, /* Applesoft's four, by bit 7 of the name's two bytes */
    TYPE_STRING,
    TYPE_FUNCTION,
    TYPE_INTEGER,
    TYPE_WORD,       /* Integer BASIC's number, with its low byte first */
    TYPE_CHARACTERS, /* and its string, which ends at a byte with bit 7 clear */
} BasicType;

enum { MAX_DIMENSIONS = 88, NAME_SIZE = 2, LONGEST_BASIC_NAME = 127 };

typedef struct {
    char name[LONGEST_BASIC_NAME + 1]; /* with its $ or % */
    BasicType type;
    uint16_t value;                 /* the address of the value, or of an array's first */
    size_t count;                   /* of values */
    size_t room;                    /* the bytes that TYPE_CHARACTERS has */
    size_t dimensions;              /* 0 unless it is an array */
    uint16_t sizes[MAX_DIMENSIONS]; /* in the order of the subscripts; the first runs fastest */
} BasicVariable;

typedef struct {
    const uint8_t *memory;
    unsigned next;
    bool damaged;
} VariableCursor;

VariableCursor variables_begin(const uint8_t memory[0x10000]);

/* Simple variables, then arrays. False at the end, or with `damaged` and the fault set. */
bool variables_next(VariableCursor *cursor, BasicVariable *variable, Fault *fault);

/* The name and type from the two bytes at an address. False if they are no name. */
bool variable_read_name(const uint8_t memory[0x10000], unsigned address, BasicVariable *variable);
uint16_t variable_element(const BasicVariable *variable, size_t index);

#endif
