/* The tokenised program in memory. Nothing in it is trusted. */
#ifndef BASIC_PROGRAM_H
#define BASIC_PROGRAM_H

#include "base/text.h"

#include <stdint.h>

typedef struct {
    uint16_t number;
    uint16_t text; /* the address of its first token */
    uint16_t end;  /* the address of its closing zero */
} BasicLine;

typedef struct {
    const uint8_t *memory;
    uint16_t next;
    bool damaged;
} ProgramCursor;

ProgramCursor program_begin(const uint8_t memory[0x10000]);

/* False at the end, or with `damaged` and the fault set. Links only lead upwards, so it ends. */
bool program_next(ProgramCursor *cursor, BasicLine *line, Fault *fault);

/* The line that TXTPTR is in: one of the program's, or the typed one, whose number is 0. */
bool program_current_line(const uint8_t memory[0x10000], BasicLine *line);

/* Whether it lies in the input buffer, and not in the program. */
bool line_is_typed(const BasicLine *line);

/* The address of the colon that ends the statement at `text`, or else `end`. */
uint16_t program_statement_end(const uint8_t memory[0x10000], const BasicLine *line);

/* Adds a line's text with its keywords spelt out. Returns where in `text` the byte at `mark`
   begins and, in `mark_length`, how long it is; the end of the line if it is not there. */
size_t program_add_text(Text *text, const uint8_t memory[0x10000], const BasicLine *line,
                        uint16_t mark, size_t *mark_length);

/* Words get a blank on each side where they would run into their neighbours; signs get none.
   The line began at `start` in `text`. */
bool program_wants_blank_before(const Text *text, size_t start, uint8_t token);
bool program_wants_blank_after(uint8_t token, uint8_t next);

#endif
