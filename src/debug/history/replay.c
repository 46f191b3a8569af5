#include "debug/history/replay.h"

#include "machine/cpu.h"

#include <stdlib.h>
#include <string.h>

/* Most searches end near the present, so each looks at a window that grows from there. */
enum { FIRST_WINDOW = 64, WINDOW_GROWTH = 32, LONGEST_WINDOW = 1 << 23 };
enum { WINDOW_AFTER_SKIP = 1 << 21 };

typedef struct {
    History *history;
    Machine *machine;
    const Query *query;
    Moment present;
    uint8_t traps[MEMORY_SIZE]; /* the debugger's, while the query's are in their place */
    Snapshot at_present, at_window;
    bool may_skip;
    Summary wanted; /* by the query's traps */
} Replay;

static Replay *begin(History *history, const Query *query)
{
    Replay *replay = alloc_zeroed(sizeof *replay);
    Machine *machine = &history->world->machine;
    replay->history = history;
    replay->machine = machine;
    replay->query = query;
    replay->present = history_now(history);
    history_save(history, &replay->at_present);
    memcpy(replay->traps, machine->traps, MEMORY_SIZE);
    for (size_t address = 0; address < MEMORY_SIZE; address++)
        machine->traps[address] &= TRAPS_OF_HARDWARE;
    machine->signals.wants_polls = machine->signals.wants_clicks = false;
    if (query->arm) {
        query->arm(query->context, machine);
        replay->may_skip = summary_of_traps(machine, &replay->wanted);
    }
    return replay;
}

static void conclude(Replay *replay)
{
    memcpy(replay->machine->traps, replay->traps, MEMORY_SIZE);
    machine_clear_signals(replay->machine);
    history_release(replay->history, &replay->at_present);
    history_release(replay->history, &replay->at_window);
    free(replay);
}

/* One instruction, and unless `singly` as many more as raise no signal. */
static void advance(Replay *replay, uint64_t cycle_limit, bool singly)
{
    Machine *machine = replay->machine;
    Step step;
    machine_clear_signals(machine);
    if (singly)
        cpu_step(machine, &step);
    else
        cpu_advance(machine, MIN(cycle_limit, history_next_stop(replay->history)), &step);
    history_pass(replay->history, replay->present.input);
}

/* To the first moment at or after `cycle`. */
static void seek(Replay *replay, uint64_t cycle)
{
    History *history = replay->history;
    /* From a snapshot before that cycle if there is one, so that the signals are whole. */
    Moment before = {cycle - (cycle > 0), replay->present.input};
    history_restore(history, history->snapshots.items[history_snapshot_before(history, before)]);
    history_pass(history, replay->present.input);
    while (history_now(history).cycle < cycle)
        advance(replay, cycle, false);
}

static bool matches_now(const Replay *replay)
{
    const Query *query = replay->query;
    return (query->includes_present ||
            history_now(replay->history).cycle < replay->present.cycle) &&
           query->matches(query->context);
}

/* Counts matches from this moment until before `end`, and stops at the one numbered `wanted`. */
static uint64_t count_matches(Replay *replay, uint64_t end, uint64_t wanted)
{
    uint64_t count = 0;
    for (uint64_t cycle; (cycle = history_now(replay->history).cycle) < end;) {
        if ((matches_now(replay) && ++count == wanted) || cycle >= replay->present.cycle)
            break;
        advance(replay, MIN(end, replay->present.cycle), !replay->query->arm);
    }
    return count;
}

static SearchResult search(Replay *replay, uint64_t from, uint64_t count)
{
    History *history = replay->history;
    const Query *query = replay->query;
    uint64_t oldest = history_oldest(history).cycle;
    uint64_t window = FIRST_WINDOW;
    for (uint64_t end = from + 1; end > oldest;) {
        if (query->interrupted(query->context))
            return SEARCH_INTERRUPTED;
        if (replay->may_skip) {
            uint64_t skipped_to = history_skip_back(history, &replay->wanted, end);
            window = skipped_to < end ? MIN(window, WINDOW_AFTER_SKIP) : window;
            end = skipped_to;
        }
        uint64_t start = end - MIN(window, end - oldest);
        seek(replay, start);
        Signals signals = replay->machine->signals;
        history_save(history, &replay->at_window);
        uint64_t found = count_matches(replay, end, 0);
        if (found >= count) {
            history_restore(history, &replay->at_window);
            replay->machine->signals = signals;
            count_matches(replay, end, found - count + 1);
            return SEARCH_FOUND;
        }
        count -= found;
        end = start;
        window = MIN(window * WINDOW_GROWTH, LONGEST_WINDOW);
    }
    seek(replay, oldest);
    return SEARCH_RAN_OUT;
}

SearchResult replay_back_to_match(History *history, const Query *query, uint64_t count)
{
    Replay *replay = begin(history, query);
    SearchResult result = search(replay, replay->present.cycle, count);
    if (result == SEARCH_INTERRUPTED || query->only_looks)
        history_restore(history, &replay->at_present);
    conclude(replay);
    return result;
}

SearchResult replay_find_match(History *history, const Query *query, uint64_t *cycle)
{
    Replay *replay = begin(history, query);
    SearchResult result = search(replay, *cycle, 1);
    if (result == SEARCH_FOUND)
        *cycle = history_now(history).cycle;
    history_restore(history, &replay->at_present);
    conclude(replay);
    return result;
}

void replay_go_to(History *history, uint64_t cycle)
{
    static const Query nothing;
    Replay *replay = begin(history, &nothing);
    replay->present.input = UINT64_MAX;
    seek(replay, cycle);
    conclude(replay);
}

static void observe_inputs(const Replay *replay, const ReplayObserver *observer)
{
    History *history = replay->history;
    while (history->next_input < replay->present.input) {
        const uint8_t *data = NULL;
        Input input = history_next_input(history, &data);
        if (input.cycle > history_now(history).cycle)
            return;
        Registers before = replay->machine->state.cpu;
        history_pass(history, history->next_input + 1);
        observer->input(observer->context, &input, data, before);
    }
}

uint64_t replay_observe(History *history, uint64_t start, uint64_t end,
                        const ReplayObserver *observer)
{
    static const Query nothing;
    Replay *replay = begin(history, &nothing);
    if (start > history_oldest(history).cycle)
        seek(replay, start);
    else
        history_restore(history, history->snapshots.items[0]);
    start = history_now(history).cycle;
    for (observe_inputs(replay, observer); history_now(history).cycle < end;
         observe_inputs(replay, observer))
        observer->step(observer->context);
    history_restore(history, &replay->at_present);
    conclude(replay);
    return start;
}

void replay_forward(History *history, Moment end_moment, const Query *query, uint64_t count)
{
    Replay *replay = begin(history, query);
    replay->present = end_moment;
    history_pass(history, end_moment.input);
    count_matches(replay, end_moment.cycle, count);
    conclude(replay);
}
