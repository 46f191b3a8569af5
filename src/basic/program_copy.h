/* A BASIC program apart from the machine, so that a change can fail without touching memory. */
#ifndef BASIC_PROGRAM_COPY_H
#define BASIC_PROGRAM_COPY_H

#include "base/buffer.h"
#include "base/fault.h"

#include <stdint.h>

typedef enum { DIALECT_APPLESOFT, DIALECT_INTEGER } Dialect;

/* Both interpreters reach a whole line with one index register. */
enum { MAX_LINE_TOKENS = 251, MAX_APPLESOFT_TOKENS = 250 };

/* NEW and DOS each leave a spare byte after a program; more than that is somebody's code. */
enum { SPARE_BYTES = 2 };

typedef struct {
    uint16_t number;
    uint8_t size;
    uint8_t *tokens; /* without the byte that ends the line */
} CopiedLine;

typedef struct {
    Dialect dialect;
    LIST_OF(CopiedLine) lines;
    size_t token_count;
    Buffer tail; /* what follows the last line: some programs keep machine code there */
} ProgramCopy;

const char *dialect_name(Dialect dialect);
unsigned dialect_last_line(Dialect dialect);

/* Adds a line at the end, whatever its number. */
void program_copy_add(ProgramCopy *program, uint16_t number, const uint8_t *tokens, size_t size);

/* As typing does: in its place by number, instead of any that is there. No tokens delete it. */
void program_copy_enter(ProgramCopy *program, uint16_t number, const uint8_t *tokens, size_t size);

/* The index of the first line whose number is not less. The lines must be in order. */
size_t program_copy_find(const ProgramCopy *program, unsigned number);
bool program_copy_check_order(const ProgramCopy *program, Fault *fault);

/* The room that it takes in memory, and its bytes as they would lie from `address`. */
size_t program_copy_size(const ProgramCopy *program);
Buffer program_copy_bytes(const ProgramCopy *program, uint16_t address);

bool program_copy_from_memory(ProgramCopy *program, Dialect dialect, const uint8_t memory[0x10000],
                              Fault *fault);
void program_copy_free(ProgramCopy *program);

#endif
