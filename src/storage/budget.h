/* Keeping the session within memory. A disk or tape that has been put away is kept so that history
   can go back to it. Past a budget, history is cut at the oldest of them, and that one is freed. */
#ifndef STORAGE_BUDGET_H
#define STORAGE_BUDGET_H

#include "session/session.h"

/* After a disk or a tape has gone in or out. */
void budget_trim(Session *session);

/* Whether `size` bytes can be had, if need be by giving up the media that only history wants. */
bool budget_make_room(Session *session, size_t size);

/* Gives up all of history, and those media with it. */
void budget_free_all(Session *session);

/* After each line. False, with the fault set, if memory ran out during it. */
bool budget_check(Session *session);

#endif
