/* The calls of C functions that have not returned, and where each has its variables.

   The CPU notes cc65's stack pointer at every call (see CallNote). So a frame's place is known
   whatever has been pushed since, and after going back as well. */
#ifndef DEBUG_C_FRAMES_H
#define DEBUG_C_FRAMES_H

#include "debug/c/functions.h"
#include "debug/call_stack.h"

typedef struct {
    unsigned number; /* as /stack counts, in which assembly routines have numbers too */
    const CFunction *function;
    uint16_t pc; /* in all but frame 0, of the call that it has made */
    bool has_base;
    uint16_t base, sp;
    bool owns_registers; /* nothing that it has called can have taken the register variables */
} CFrame;

/* Innermost first. They are good until symbols are next loaded. */
typedef struct {
    size_t count;
    CFrame items[MAX_FRAMES + 1];
} CFrames;

void c_frames_of(const Debugger *debugger, CFrames *frames);

/* Whether a C program has been loaded with its debug file. */
bool c_is_loaded(const Debugger *debugger);

/* Whether "the variables" are a C program's, and not BASIC's. */
bool c_is_current(const Debugger *debugger);

/* Names mean this frame's variables until the machine next runs or goes back. */
void c_frame_choose(Debugger *debugger, unsigned number);

/* The index of that frame, else 0. */
size_t c_frame_chosen(const Debugger *debugger, const CFrames *frames);

/* The line of the C file that an address is in, or 0. */
uint32_t c_line_at(const Debugger *debugger, uint16_t address);

#endif
