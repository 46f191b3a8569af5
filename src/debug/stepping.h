/* What a run is for, and whether it has got there. */
#ifndef DEBUG_STEPPING_H
#define DEBUG_STEPPING_H

#include "debug/call_stack.h"
#include "debug/debugger.h"
#include "debug/unit.h"
#include "machine/cpu.h"

typedef struct Expression Expression;

typedef enum { GOAL_NONE, GOAL_STEP, GOAL_NEXT, GOAL_FINISH, GOAL_UNTIL, GOAL_CYCLES } GoalKind;
typedef enum { WAIT_GOES_ON, WAIT_STOPS, WAIT_STOPS_AT_PROMPT } WaitRule;

typedef struct {
    GoalKind kind;
    Unit unit;
    uint64_t count;              /* of steps, or of cycles */
    Place place;                 /* for GOAL_UNTIL, unless there is a condition */
    const Expression *condition; /* which is tried after each instruction */
    const char *basic_condition; /* or one in BASIC, tried between statements */
    WaitRule on_key_wait;
    bool is_new_place;    /* a breakpoint or BRK at PC has not had its stop yet */
    uint64_t cycle_limit; /* 0 for none; the run is interrupted there */
} Goal;

typedef struct {
    Goal goal;
    bool skips_firmware;
    uint64_t started;
    bool has_traps;       /* on all that the condition reads, so that it need not be tried always */
    uint64_t cycles_test; /* what the condition compares CYCLES with */
    bool in_call;
    CallWatch call;
    int level;      /* for /next: R12, or the count of GOSUBs, that it must come back to */
    int leaving_to; /* where RTN will go on in 6502 code, or -1 */
} Stepper;

/* Whether the machine is at the start of one such step. */
bool unit_starts_here(Debugger *debugger, Unit unit);

/* Whether a step of that unit from here should pass over the firmware. */
bool unit_skips_firmware(const Debugger *debugger, Unit unit);

Stepper stepper_begin(Debugger *debugger, const Goal *goal);
void stepper_end(const Stepper *stepper, Debugger *debugger);

/* Whether cpu_run may be used from here, given traps at the addresses that the second names. Within
   a call it may, up to a fence on the stack, which this sets. */
bool stepper_lets_run(const Stepper *stepper, Machine *machine);
void stepper_visit_ends(const Stepper *stepper, const Debugger *debugger,
                        void (*visit)(void *, uint16_t), void *context);

/* The cycle at which cpu_run has to come back. */
uint64_t stepper_deadline(const Stepper *stepper, const Machine *machine);

/* `step` is NULL after cpu_run. */
bool stepper_is_done(Stepper *stepper, Debugger *debugger, const Step *step);

#endif
