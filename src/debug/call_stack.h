/* The calls that have not returned, and the moment at which one does. */
#ifndef DEBUG_CALL_STACK_H
#define DEBUG_CALL_STACK_H

#include "machine/cpu.h"

typedef struct {
    CallKind kind;
    uint16_t entry; /* what was called */
    uint16_t site;  /* the JSR or BRK, or the instruction that was interrupted */
    uint16_t return_to;
    uint8_t level;                  /* S before the call */
    uint16_t entry_page, site_page; /* as in CallNote */
    bool is_aux;                    /* its return address is on the IIe's auxiliary stack */
    NotedPointer c_sp;
} Frame;

enum { MAX_FRAMES = 128 };

/* The call last made with S at `level`, on the stack in use. */
Frame call_frame_at(const MachineState *state, uint8_t level);

/* Its two ends, with the banks that they were in. */
Place frame_entry(const Machine *machine, const Frame *frame);
Place frame_site(const Machine *machine, const Frame *frame);

/* Innermost first. On a IIe, those on the stack in use and then those on the other. */
size_t call_stack(const MachineState *state, Frame frames[MAX_FRAMES]);

/* On a spare machine: ends the subroutine that the CPU has just entered. */
void call_return_at_once(MachineState *state);

/* How far an instruction lowered S. One that loads S never wraps it round. */
int stack_growth(const Step *step, const Registers *after);
bool step_is_call(const Step *step);

/* Follows a call by the stack pointer, since JSR and RTS need not pair up. */
typedef struct {
    uint16_t entry, return_to;
    int depth;          /* bytes on the stack, its return address included */
    bool in_inner_call; /* one made after it pulled its own return address */
    int inner_depth;
    bool has_one_exit; /* nothing but reaching `return_to` ends it */
    bool is_aux;
} CallWatch;

CallWatch call_watch_begin(const Frame *frame, const MachineState *state);
bool call_watch_has_returned(CallWatch *watch, const Step *step, const MachineState *state);

#endif
