#include "debug/check/written.h"

#include "debug/history/replay.h"

#include <string.h>

void written_begin(Debugger *debugger)
{
    Written *written = &debugger->observer->written;
    uint64_t powered_at = debugger->machine->state.powered_at;
    if (written->times && written->powered_at == powered_at)
        return;
    if (written->times)
        memset(written->times, 0, PHYSICAL_ROM * sizeof *written->times);
    else
        written->times = alloc_zeroed(PHYSICAL_ROM * sizeof *written->times);
    *written = (Written){written->times, .whole_to = powered_at, .powered_at = powered_at};
}

bool written_is_unknown(Debugger *debugger)
{
    written_begin(debugger);
    Written *written = &debugger->observer->written;
    written->is_unknown |= history_oldest(debugger->history).cycle > written->whole_to;
    return written->is_unknown;
}

static void watch_all(void *context, Machine *machine)
{
    (void)context;
    for (size_t address = 0; address < MEMORY_SIZE; address++)
        machine->traps[address] |= TRAP_WATCH_WRITE;
}

static bool never(void *context)
{
    (void)context;
    return false;
}

static void catch_up(Debugger *debugger)
{
    Written *written = &debugger->observer->written;
    History *history = debugger->history;
    Machine *machine = debugger->machine;
    Moment now = history_now(history);
    uint64_t generation = history->generation;
    Signals signals = machine->signals;
    Snapshot present = {0};
    history_save(history, &present);

    /* From before that cycle, since stores from the prompt take no time. */
    Moment start = {written->whole_to, 0};
    history_restore(history, history->snapshots.items[history_snapshot_before(history, start)]);
    machine->write_times = written->times;
    replay_forward(history, now, &(Query){.matches = never, .arm = watch_all}, 0);
    machine->write_times = NULL;

    history_restore(history, &present);
    history_release(history, &present);
    history->generation = generation;
    machine->signals = signals;
    written->whole_to = now.cycle;
}

bool written_is_unset(Debugger *debugger, uint16_t address)
{
    const Written *written = &debugger->observer->written;
    if (!written_is_in_doubt(written, debugger->machine, address) || written_is_unknown(debugger))
        return false;
    catch_up(debugger);
    return written_is_in_doubt(written, debugger->machine, address);
}
