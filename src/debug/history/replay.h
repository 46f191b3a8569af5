/* Moving about in history, and searching it. Breakpoints, echo and the trace stay quiet. */
#ifndef DEBUG_HISTORY_REPLAY_H
#define DEBUG_HISTORY_REPLAY_H

#include "debug/history/history.h"

/* What a search looks for. `matches` is asked at moments between instructions, when the machine's
   signals hold what the instruction and the inputs just before have touched. */
typedef struct {
    void *context;
    bool (*matches)(void *context);
    /* Sets the traps that mark the moments to ask about. If NULL, it is asked about them all. */
    void (*arm)(void *context, Machine *machine);
    bool (*interrupted)(void *context);
    bool includes_present;
    bool only_looks; /* come back to the present afterwards */
} Query;

typedef enum { SEARCH_FOUND, SEARCH_RAN_OUT, SEARCH_INTERRUPTED } SearchResult;

/* Goes to the `count`th match before the present, or to the oldest moment when there are not so
   many. The match is the last thing that `matches` was asked about. An interrupted search leaves
   the machine where it was. */
SearchResult replay_back_to_match(History *history, const Query *query, uint64_t count);

/* Only looks: moves `cycle` back to the last match that is not after it. */
SearchResult replay_find_match(History *history, const Query *query, uint64_t *cycle);

/* Goes to the first moment at or after a cycle of the past, or of a future that is still kept. */
void replay_go_to(History *history, uint64_t cycle);

typedef struct {
    void *context;
    void (*step)(void *context); /* must call cpu_step once */
    /* Called once it has been applied. */
    void (*input)(void *context, const Input *input, const uint8_t *data, Registers before);
} ReplayObserver;

/* Replays from the first moment at or after `start`, whose cycle it returns, to the one at `end`,
   and comes back. The inputs of a moment go with the step before them. */
uint64_t replay_observe(History *history, uint64_t start, uint64_t end,
                        const ReplayObserver *observer);

/* Goes forward to a moment, or to the `count`th match before it, counting one at the present. A
   count of 0 never comes. */
void replay_forward(History *history, Moment end, const Query *query, uint64_t count);

#endif
