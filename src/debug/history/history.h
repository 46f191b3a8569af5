/* The past, as snapshots and a log of inputs. Any moment is a snapshot and a replay away.

       snapshots   S0------------S1------S2--S3-S4-- now
       log           key  poke       key        disk

   Change the machine only by history_record. A run calls history_depart, runs no further than
   history_next_stop, and calls history_arrive. replay.h goes back, and searches.

   Each snapshot has a summary of what was written and run since the one before. The machine's own
   summary covers at least the stretch since the last. */
#ifndef DEBUG_HISTORY_HISTORY_H
#define DEBUG_HISTORY_HISTORY_H

#include "base/alloc.h"
#include "base/buffer.h"
#include "debug/history/input.h"
#include "machine/summary.h"

/* A moment between instructions. `input` counts the bytes of log applied since the start. */
typedef struct {
    uint64_t cycle, input;
} Moment;

typedef struct {
    Moment moment;
    void *machine; /* from machine_save_state */
    SavedCallers callers;
    Changes *changes; /* to the media */
    Summary *summary; /* of the stretch since the snapshot before; only in History's own */
} Snapshot;

typedef struct History {
    World *world;
    LIST_OF(Snapshot *) snapshots; /* oldest first; never empty */
    Buffer log;                    /* each Input, followed by its data */
    uint64_t log_start;            /* how many bytes have been dropped from its front */
    uint64_t next_input;
    uint64_t last_poke;     /* where the latest record is, if more bytes may join it */
    uint64_t next_snapshot; /* the cycle at which to think of another */
    uint64_t generation;    /* counts inputs and jumps in time */
    /* Cycles that the user may ask to go to. One whose future has been dropped is NO_CYCLE. */
    LIST_OF(uint64_t) bookmarks;
} History;

#define NO_CYCLE UINT64_MAX

void history_init(History *history, World *world);
void history_free(History *history);

Moment history_now(const History *history);
Moment history_oldest(const History *history);

/* Changes the machine, and makes this the start of a new future. */
void history_record(History *history, Input input, const void *data);

/* Takes a snapshot of the present, unless there is one. */
void history_mark(History *history);

/* Drops the past up to that place in the log, or as little more as it can. */
void history_forget_before(History *history, uint64_t input);

/* For each medium that goes in or out in the log, by number: sets the place just after it is last
   taken out, or UINT64_MAX if it never is. */
void history_find_media(const History *history, uint64_t *last_uses);

/* A run calls these around its instructions, and goes no further than history_next_stop. */
void history_depart(History *history);
void history_arrive(History *history);
uint64_t history_next_stop(const History *history);

/* Whether inputs recorded earlier are still to be replayed. */
bool history_has_future(const History *history);

/* The first of those, and its data. */
Input history_next_input(const History *history, const uint8_t **data);

/* Arrives and departs at once, but applies no input from `input_limit` on. */
void history_pass(History *history, uint64_t input_limit);

/* The index of the last snapshot that is not after `moment`, or else 0. */
size_t history_snapshot_before(const History *history, Moment moment);

/* The latest cycle, up to `end`, before which a moment could show anything of `wanted`. */
uint64_t history_skip_back(const History *history, const Summary *wanted, uint64_t end);

/* What the snapshots take, in bytes. */
size_t history_footprint(const History *history);

/* `snapshot` is all zeros, or has been saved to before. It must be released. */
void history_save(const History *history, Snapshot *snapshot);
void history_restore(History *history, const Snapshot *snapshot);
void history_release(const History *history, Snapshot *snapshot);

#endif
