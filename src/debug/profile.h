/* Cycles by routine and by BASIC line. */
#ifndef DEBUG_PROFILE_H
#define DEBUG_PROFILE_H

#include "base/alloc.h"
#include "debug/call_stack.h"
#include "debug/debugger.h"

typedef struct {
    uint64_t own, with_callees, calls;
    uint32_t active; /* how many times it is on the stack, so that recursion counts once */
    uint64_t since;
} RoutineCost;

/* Routines go by their physical address. After them comes code outside any call. */
enum { PROFILE_TOP_LEVEL = PHYSICAL_SIZE, PROFILE_ROUTINES };

typedef struct {
    uint32_t routine;
    CallWatch watch;
    int base; /* the stack's depth before the call */
} ProfileFrame;

typedef struct Profile {
    bool is_on;
    uint64_t total;
    RoutineCost *routines; /* NULL until it is first turned on */
    uint64_t *lines;       /* by BASIC line number */
    int depth;
    size_t frame_count;
    ProfileFrame frames[MAX_FRAMES];
} Profile;

/* Starts from nothing. */
void profile_start(Profile *profile);
void profile_free(Profile *profile);

/* The figures are whole only between runs. */
void profile_begin_run(Debugger *debugger);
void profile_end_run(Debugger *debugger);

/* cpu_step and cpu_advance, counted. The second goes on past calls and returns, unless the
   machine has a fence on its stack. */
void profile_step(Debugger *debugger, Step *step);
bool profile_advance(Debugger *debugger, uint64_t deadline, Step *step);

#endif
