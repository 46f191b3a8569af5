/* Integer BASIC at work: its lines, variables and stacks in memory, which are laid out alike in
   Apple's and in ours. Nothing in them is trusted. */
#ifndef BASIC_INTEGER_MEMORY_H
#define BASIC_INTEGER_MEMORY_H

#include "basic/frames.h"
#include "basic/program.h"
#include "basic/variables.h"

/* These do for Integer BASIC what their namesakes do for Applesoft. */
ProgramCursor integer_program_begin(const uint8_t memory[0x10000]);
bool integer_program_next(ProgramCursor *cursor, BasicLine *line, Fault *fault);
bool integer_program_current_line(const uint8_t memory[0x10000], BasicLine *line);
size_t integer_program_add_text(Text *text, const uint8_t memory[0x10000], const BasicLine *line,
                                uint16_t mark, size_t *mark_length);
uint16_t integer_program_statement_end(const uint8_t memory[0x10000], const BasicLine *line);

VariableCursor integer_variables_begin(const uint8_t memory[0x10000]);
bool integer_variables_next(VariableCursor *cursor, BasicVariable *variable, Fault *fault);

/* The loops, and then the GOSUBs. They have a stack each, which does not tell how they nest. */
size_t integer_frames(const MachineState *state, BasicFrame frames[MAX_BASIC_FRAMES]);

/* The word whose low byte is at that address of a stack, such as a frame's step or limit. */
uint16_t integer_stacked(const uint8_t memory[0x10000], unsigned address);

#endif
