#include "debug/history/recent.h"

#include "debug/history/rewind.h"
#include "debug/saved_caller.h"

#include <string.h>

enum { INSTRUCTIONS_REPLAYED = 10000 };

typedef struct {
    Recent *recent;
    const Machine *machine;
} Review;

static void finish_latest(Recent *recent, const Machine *machine)
{
    if (recent->count > 0)
        recent->steps[(recent->count - 1) % RECENT_STEPS].after = machine->state.cpu;
}

static void note(void *context)
{
    const Review *review = context;
    Recent *recent = review->recent;
    uint16_t pc = review->machine->state.cpu.pc;
    recent->ran[pc] = true;
    if (recent->omits_firmware && machine_is_rom(review->machine, pc))
        return;
    finish_latest(recent, review->machine);
    recent->steps[recent->count++ % RECENT_STEPS].instruction =
        machine_instruction(review->machine, pc, false);
}

void recent_update(Recent *recent, Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    if (recent->is_known && recent->cycle == machine->state.cycles &&
        recent->generation == debugger->history->generation)
        return;
    memset(recent, 0, sizeof *recent);
    recent->omits_firmware = !machine_is_rom(machine, machine->state.cpu.pc) ||
                             prompt_call_has_returned(debugger->world);
    recent->generation = debugger->history->generation;
    /* It is over too soon to be worth interrupting, and must not count as a change. */
    Host host = debugger->host;
    debugger->host = unpaced_host;
    rewind_review(debugger, INSTRUCTIONS_REPLAYED, note, &(Review){recent, machine});
    debugger->host = host;
    debugger->history->generation = recent->generation;
    finish_latest(recent, machine);
    recent->is_known = true;
    recent->cycle = machine->state.cycles;
}

const RecentStep *recent_step(const Recent *recent, size_t age)
{
    return age < MIN(recent->count, RECENT_STEPS)
               ? &recent->steps[(recent->count - 1 - age) % RECENT_STEPS]
               : NULL;
}
