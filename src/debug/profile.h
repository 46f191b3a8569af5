/* Cycles by routine and by BASIC line. */
#ifndef DEBUG_PROFILE_H
#define DEBUG_PROFILE_H

#include "base/alloc.h"
#include "debug/call_stack.h"
#include "debug/debugger.h"

typedef struct {
    Place place;
    uint32_t next; /* another overlay's routine at the same physical address, or 0 */
    uint64_t own, with_callees, calls;
    uint32_t active; /* how many times it is on the stack, so that recursion counts once */
    uint64_t since;
} RoutineCost;

/* The first routine stands for code outside any call. */
enum { PROFILE_TOP_LEVEL = 0 };

typedef struct {
    uint32_t routine;
    CallWatch watch;
    int base; /* the stack's depth before the call */
} ProfileFrame;

typedef struct Profile {
    bool is_on;
    uint64_t total;
    LIST_OF(RoutineCost) routines;
    uint32_t *routine_at; /* by physical address: the first of a chain, or 0 */
    uint64_t *lines;      /* by BASIC line number */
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
