/* Makes breakpoints from text, and keeps them on their symbols and source lines across a rebuild.
 */
#ifndef DEBUG_BREAKPOINT_RESOLUTION_H
#define DEBUG_BREAKPOINT_RESOLUTION_H

#include "debug/breakpoints.h"
#include "debug/location.h"

/* Fills in where a BREAK_ADDRESS or BREAK_WATCH is. */
bool breakpoint_read_place(const ReadContext *context, const char **cursor, Breakpoint *breakpoint);

/* For its condition and its log, in which C names are those of the function that it is in. */
ReadContext breakpoint_context(const ReadContext *context, const Breakpoint *breakpoint);

bool breakpoint_read_condition(const ReadContext *context, const char **cursor,
                               Breakpoint *breakpoint);
bool breakpoint_read_log(const ReadContext *context, const char **cursor, Breakpoint *breakpoint);

/* For one from a snapshot, which holds neither its copies nor its C variable. */
void breakpoint_complete(const Debugger *debugger, Breakpoint *breakpoint);

typedef enum { RESOLVED_ELSEWHERE, RESOLVED_AGAIN, RESOLVED_NOWHERE } Resolution;

/* What a rebuild did to one breakpoint. One that is resolved nowhere is disabled. */
typedef struct {
    const Breakpoint *breakpoint;
    Resolution resolution;
    uint16_t old_address;
    const char *lost; /* the text that no longer has a meaning */
} BreakpointChange;

typedef LIST_OF(BreakpointChange) BreakpointChanges;

/* Called before the symbols change, and after. The caller frees the list. */
void breakpoints_note_names(const Debugger *debugger);
BreakpointChanges breakpoints_resolve_again(const Debugger *debugger);

#endif
