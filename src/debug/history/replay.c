#include "debug/history/replay.h"

#include "machine/cpu.h"

#include <stdlib.h>
#include <string.h>

/* Most searches end near the present, so each looks at a window that grows from there. */
enum { FIRST_WINDOW = 64, WINDOW_GROWTH = 32, LONGEST_WINDOW = 1 << 23 };

typedef struct {
    History *history;
    Machine *machine;
    const Probe *probe;
    Moment present;
    uint8_t traps[MEMORY_SIZE]; /* the debugger's, while the probe's are in their place */
    Snapshot at_present, at_window;
} Replay;

static Replay *begin(History *history, const Probe *probe)
{
    Replay *replay = alloc_zeroed(sizeof *replay);
    Machine *machine = &history->world->machine;
    replay->history = history;
    replay->machine = machine;
    replay->probe = probe;
    replay->present = history_now(history);
    history_save(history, &replay->at_present);
    memcpy(replay->traps, machine->traps, MEMORY_SIZE);
    for (size_t address = 0; address < MEMORY_SIZE; address++)
        machine->traps[address] &= TRAPS_OF_HARDWARE;
    machine->signals.wants_polls = machine->signals.wants_clicks = false;
    if (probe->arm)
        probe->arm(probe->context, machine);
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
    const Probe *probe = replay->probe;
    return (probe->includes_present ||
            history_now(replay->history).cycle < replay->present.cycle) &&
           probe->matches(probe->context);
}

/* Counts matches from this moment until before `end`, and stops at the one numbered `wanted`. */
static uint64_t count_matches(Replay *replay, uint64_t end, uint64_t wanted)
{
    uint64_t count = 0;
    for (uint64_t cycle; (cycle = history_now(replay->history).cycle) < end;) {
        if ((matches_now(replay) && ++count == wanted) || cycle >= replay->present.cycle)
            break;
        advance(replay, MIN(end, replay->present.cycle), !replay->probe->arm);
    }
    return count;
}

static SearchResult search(Replay *replay, uint64_t count)
{
    History *history = replay->history;
    const Probe *probe = replay->probe;
    uint64_t oldest = history_oldest(history).cycle;
    uint64_t window = FIRST_WINDOW;
    for (uint64_t end = replay->present.cycle + 1; end > oldest;) {
        if (probe->interrupted(probe->context))
            return SEARCH_INTERRUPTED;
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

SearchResult replay_back_to_match(History *history, const Probe *probe, uint64_t count)
{
    Replay *replay = begin(history, probe);
    SearchResult result = search(replay, count);
    if (result == SEARCH_INTERRUPTED || probe->only_looks)
        history_restore(history, &replay->at_present);
    conclude(replay);
    return result;
}

void replay_forward(History *history, Moment end_moment, const Probe *probe)
{
    Replay *replay = begin(history, probe);
    replay->present = end_moment;
    count_matches(replay, end_moment.cycle, 0);
    conclude(replay);
}
