#include "debug/history/history.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

/* A snapshot with its summary is 90K. The snapshots, the media and what was written to them share
   the budget, of which large media can take only so much. The log comes on top. */
enum { SNAPSHOT_INTERVAL = 2000000, FEWEST_SNAPSHOTS = 16, MAX_LOG_SIZE = 8 << 20 };
enum { BUDGET = 32 << 20, MEDIA_SHARE = 22 << 20 };

/* Gaps this near the present are all worth the same to keep short. */
static const double NEAR_CYCLES = 500e6;

#define NO_POKE UINT64_MAX

static uint64_t log_end(const History *history)
{
    return history->log_start + history->log.count;
}

static uint8_t *log_at(const History *history, uint64_t position)
{
    return history->log.items + (position - history->log_start);
}

static Input input_at(const History *history, uint64_t position)
{
    assert(position >= history->log_start && position + sizeof(Input) <= log_end(history));
    Input input;
    memcpy(&input, log_at(history, position), sizeof input);
    return input;
}

static bool is_after(Moment a, Moment b)
{
    return a.cycle > b.cycle || (a.cycle == b.cycle && a.input > b.input);
}

Moment history_now(const History *history)
{
    return (Moment){history->world->machine.state.cycles, history->next_input};
}

Moment history_oldest(const History *history)
{
    return history->snapshots.items[0]->moment;
}

bool history_has_future(const History *history)
{
    return history->next_input < log_end(history);
}

Input history_next_input(const History *history, const uint8_t **data)
{
    *data = log_at(history, history->next_input + sizeof(Input));
    return input_at(history, history->next_input);
}

void history_save(const History *history, Snapshot *snapshot)
{
    snapshot->moment = history_now(history);
    const Machine *machine = &history->world->machine;
    if (!snapshot->machine)
        snapshot->machine = alloc_zeroed(machine_state_size(machine));
    machine_save_state(machine, snapshot->machine);
    snapshot->callers = history->world->callers;
    media_hold(&history->world->machine.media, &snapshot->changes);
}

void history_release(const History *history, Snapshot *snapshot)
{
    media_release(&history->world->machine.media, &snapshot->changes);
    free(snapshot->machine);
    free(snapshot->summary);
    *snapshot = (Snapshot){0};
}

void history_restore(History *history, const Snapshot *snapshot)
{
    machine_restore_state(&history->world->machine, snapshot->machine);
    history->world->callers = snapshot->callers;
    media_return_to(&history->world->machine.media, snapshot->changes);
    history->next_input = snapshot->moment.input;
    history->next_snapshot = snapshot->moment.cycle;
    history->last_poke = NO_POKE;
    history->generation++;
    machine_clear_signals(&history->world->machine);
}

size_t history_snapshot_before(const History *history, Moment moment)
{
    assert(history->snapshots.count > 0);
    size_t index = history->snapshots.count - 1;
    while (index > 0 && is_after(history->snapshots.items[index]->moment, moment))
        index--;
    return index;
}

uint64_t history_skip_back(const History *history, const Summary *wanted, uint64_t end)
{
    Snapshot *const *items = history->snapshots.items;
    size_t after = history->snapshots.count;
    while (after > 0 && items[after - 1]->moment.cycle >= end)
        after--;
    /* A snapshot's own moment shows the last write before it and the first instruction after it,
       so it is passed only with the stretches on both sides. */
    while (after > 0 && after < history->snapshots.count &&
           !summaries_meet(items[after]->summary, wanted))
        end = items[--after]->moment.cycle + 1;
    return end;
}

size_t history_footprint(const History *history)
{
    return history->snapshots.count *
           (sizeof(Snapshot) + sizeof(Summary) + machine_state_size(&history->world->machine));
}

static void drop_snapshots(History *history, size_t first, size_t count)
{
    Snapshot **items = history->snapshots.items;
    for (size_t i = first; i < first + count; i++) {
        history_release(history, items[i]);
        free(items[i]);
    }
    history->snapshots.count -= count;
    memmove(items + first, items + first + count,
            (history->snapshots.count - first) * sizeof(Snapshot *));
}

/* Dropping a snapshot leaves a gap, and a gap matters less the further it is from the present. This
   drops the one whose gap would matter least. */
static void thin_out(History *history)
{
    Snapshot **items = history->snapshots.items;
    uint64_t now = history_now(history).cycle;
    size_t cheapest = 1;
    double least = 0;
    for (size_t i = 1; i + 1 < history->snapshots.count; i++) {
        uint64_t cycle = items[i]->moment.cycle;
        double gap = (double)(items[i + 1]->moment.cycle - items[i - 1]->moment.cycle);
        double cost = gap / ((double)(MAX(cycle, now) - MIN(cycle, now)) + NEAR_CYCLES);
        if (i == 1 || cost < least) {
            cheapest = i;
            least = cost;
        }
    }
    summary_merge(items[cheapest + 1]->summary, items[cheapest]->summary);
    drop_snapshots(history, cheapest, 1);
}

static bool is_over_budget(const History *history)
{
    const Media *media = &history->world->machine.media;
    size_t originals = 0;
    for (size_t i = 0; i < media->all.count; i++)
        originals += media->all.items[i]->size;
    return history_footprint(history) + media->footprint > BUDGET - MIN(originals, MEDIA_SHARE);
}

static void take_snapshot(History *history)
{
    while (history->snapshots.count > FEWEST_SNAPSHOTS && is_over_budget(history))
        thin_out(history);
    size_t index =
        history->snapshots.count ? history_snapshot_before(history, history_now(history)) + 1 : 0;
    Snapshot *snapshot = alloc_zeroed(sizeof *snapshot);
    history_save(history, snapshot);
    snapshot->summary = alloc_zeroed(sizeof(Summary));
    if (index < history->snapshots.count) {
        /* It splits a stretch, and both parts get the summary of the whole. */
        *snapshot->summary = *history->snapshots.items[index]->summary;
    } else {
        summary_take(&history->world->machine, snapshot->summary);
        summary_begin(&history->world->machine);
    }
    LIST_RESERVE(history->snapshots, history->snapshots.count + 1);
    Snapshot **items = history->snapshots.items;
    memmove(items + index + 1, items + index,
            (history->snapshots.count++ - index) * sizeof(Snapshot *));
    items[index] = snapshot;
    history->last_poke = NO_POKE;
}

void history_init(History *history, World *world)
{
    *history = (History){.world = world};
    take_snapshot(history);
}

void history_free(History *history)
{
    drop_snapshots(history, 0, history->snapshots.count);
    free(history->snapshots.items);
    free(history->log.items);
    free(history->bookmarks.items);
}

static void forget_future(History *history)
{
    size_t kept = history_snapshot_before(history, history_now(history)) + 1;
    if (kept < history->snapshots.count)
        summary_put_back(&history->world->machine, history->snapshots.items[kept]->summary);
    drop_snapshots(history, kept, history->snapshots.count - kept);
    history->log.count = history->next_input - history->log_start;
    for (size_t i = 0; i < history->bookmarks.count; i++)
        if (history->bookmarks.items[i] > history_now(history).cycle)
            history->bookmarks.items[i] = NO_CYCLE;
}

void history_mark(History *history)
{
    Moment now = history_now(history);
    if (is_after(now, history->snapshots.items[history_snapshot_before(history, now)]->moment))
        take_snapshot(history);
}

void history_forget_before(History *history, uint64_t input)
{
    /* Some go before the new one is taken, since memory may be short. */
    size_t last = history_snapshot_before(history, history_now(history));
    size_t first = 0;
    while (first < last && history->snapshots.items[first]->moment.input < input)
        first++;
    drop_snapshots(history, 0, first);
    if (history_oldest(history).input < input) {
        history_mark(history);
        drop_snapshots(history, 0, history_snapshot_before(history, history_now(history)));
    }
    uint64_t start = history_oldest(history).input;
    size_t kept = log_end(history) - start;
    if (kept > 0)
        memmove(history->log.items, log_at(history, start), kept);
    history->log.count = kept;
    history->log_start = start;
}

void history_find_media(const History *history, uint64_t *last_uses)
{
    for (uint64_t at = history->log_start, end; at < log_end(history); at = end) {
        Input input = input_at(history, at);
        end = at + sizeof input + input.size;
        if (input.kind != INPUT_DISK && input.kind != INPUT_TAPE)
            continue;
        MediumChange change;
        memcpy(&change, log_at(history, at + sizeof input), sizeof change);
        last_uses[change.outgoing] = end;
        last_uses[input.address] = UINT64_MAX;
    }
}

/* The Monitor stores a byte at a time, and a header for each would fill the log. */
static bool join_last_poke(History *history, const Input *input)
{
    if (input->kind != INPUT_POKE || history->last_poke == NO_POKE)
        return false;
    Input last = input_at(history, history->last_poke);
    if (last.cycle != input->cycle || last.bank != input->bank || last.is_load != input->is_load ||
        last.address + last.size != input->address)
        return false;
    last.size += input->size;
    memcpy(log_at(history, history->last_poke), &last, sizeof last);
    return true;
}

void history_record(History *history, Input input, const void *data)
{
    forget_future(history);
    /* This is where history runs out: the older half of the log goes, and all that came before. */
    if (history->log.count > MAX_LOG_SIZE)
        history_forget_before(history, history->log_start + MAX_LOG_SIZE / 2);
    input.cycle = history_now(history).cycle;
    if (!join_last_poke(history, &input)) {
        history->last_poke = input.kind == INPUT_POKE ? log_end(history) : NO_POKE;
        buffer_add(&history->log, &input, sizeof input);
    }
    buffer_add(&history->log, data, input.size);
    history->next_input = log_end(history);
    history->generation++;
    input_apply(history->world, &input, data);
}

static inline void apply_due(History *history, bool departing, uint64_t input_limit)
{
    while (history->next_input < MIN(log_end(history), input_limit)) {
        Input input = input_at(history, history->next_input);
        if (input.cycle > history_now(history).cycle || (input.starts_run && !departing))
            break;
        input_apply(history->world, &input, log_at(history, history->next_input + sizeof input));
        history->next_input += sizeof input + input.size;
        history->generation++;
    }
}

/* Replays call this too, so a stretch that was thinned out fills in again when it is visited. */
static void take_snapshot_if_due(History *history)
{
    Moment now = history_now(history);
    if (now.cycle < history->next_snapshot)
        return;
    const Snapshot *last = history->snapshots.items[history_snapshot_before(history, now)];
    history->next_snapshot = last->moment.cycle + SNAPSHOT_INTERVAL;
    if (now.cycle >= history->next_snapshot) {
        history->next_snapshot = now.cycle + SNAPSHOT_INTERVAL;
        take_snapshot(history);
    }
}

void history_depart(History *history)
{
    apply_due(history, true, UINT64_MAX);
}

void history_arrive(History *history)
{
    take_snapshot_if_due(history);
    apply_due(history, false, UINT64_MAX);
}

void history_pass(History *history, uint64_t input_limit)
{
    take_snapshot_if_due(history);
    apply_due(history, true, input_limit);
}

uint64_t history_next_stop(const History *history)
{
    if (!history_has_future(history))
        return history->next_snapshot;
    return MIN(history->next_snapshot, input_at(history, history->next_input).cycle);
}
