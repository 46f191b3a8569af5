/* Keeps breakpoints on the symbols and source lines by which they were set, across a rebuild. */
#ifndef SESSION_BREAKPOINT_RESOLUTION_H
#define SESSION_BREAKPOINT_RESOLUTION_H

#include "session/session.h"

/* A copy of an address or range as typed, from `start` to `end`, if a rebuild could move it: it
   names a symbol of the user's, and nothing that changes as the machine runs. Else NULL. */
char *anchor_text(Session *session, const char *start, const char *end);

typedef struct Anchors Anchors;

/* Called before the symbols change, and after. The second frees `anchors`. */
Anchors *anchors_note(const Session *session);
void anchors_follow(Session *session, Anchors *anchors);

#endif
