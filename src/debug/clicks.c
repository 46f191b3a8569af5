#include "debug/clicks.h"

#include "machine/cassette.h"
#include "machine/machine.h"
#include "machine/signals.h"

enum { MAX_CLICKS = 1 << 24 };

void clicks_begin(Clicks *clicks, const MachineState *state)
{
    clicks->is_on = true;
    clicks->first_level = state->speaker;
    clicks->start = state->cycles;
    clicks->end = state->cycles + (uint64_t)MAX_TAPE_SECONDS * CYCLES_PER_SECOND;
    clicks->times.count = 0;
}

void clicks_cut(Clicks *clicks, uint64_t cycle)
{
    while (clicks->times.count > 0 &&
           clicks->start + clicks->times.items[clicks->times.count - 1] >= cycle)
        clicks->times.count--;
}

void clicks_note(Clicks *clicks, const Machine *machine, uint64_t since)
{
    clicks_cut(clicks, since);
    uint64_t cycle = machine->signals.clicked_at;
    /* An instruction that touches the speaker twice makes no sound. */
    bool level = clicks->first_level ^ (clicks->times.count & 1);
    if (!(machine->signals.events & EVENT_CLICK) || level == machine->state.speaker ||
        cycle < clicks->start || cycle >= clicks->end)
        return;
    LIST_ADD(clicks->times, (uint32_t)(cycle - clicks->start));
    if (clicks->times.count == MAX_CLICKS)
        clicks->end = cycle;
}
