#include "debug/boot.h"

#include "debug/run.h"

/* A ROM that never asks for a key is left where this many cycles take it. */
enum { BOOT_CYCLES = 30000000 };

/* A disk gets more for as long as it is being read, up to a point. */
enum { DISK_BOOT_STEP = 5000000, MAX_DISK_BOOT_CYCLES = 300000000 };

typedef struct {
    Host host; /* the front end's */
    bool was_interrupted;
} Boot;

static bool boot_is_interrupted(void *context)
{
    Boot *boot = context;
    boot->was_interrupted = boot->was_interrupted || boot->host.interrupted(boot->host.context);
    return boot->was_interrupted;
}

/* Flat out; but under a trace or a costly condition that is still slow enough to want stopping. */
static uint64_t pace_boot(void *context, uint64_t cycles_run)
{
    return cycles_run > 0 && boot_is_interrupted(context) ? 0 : CYCLES_PER_SECOND;
}

Stop debugger_boot(Debugger *debugger)
{
    Boot boot = {debugger->host, false};
    void (*echo)(void *, char) = debugger->echo;
    uint64_t cycles_allowed = debugger->cycles_allowed;
    debugger->host = (Host){&boot, pace_boot, boot_is_interrupted};
    debugger->echo = NULL;
    debugger->cycles_allowed = UINT64_MAX;
    const MachineState *state = &debugger->machine->state;
    uint64_t started = state->cycles;
    Goal goal = {.on_key_wait = WAIT_STOPS, .is_new_place = true, .cycle_limit = BOOT_CYCLES};
    Stop stop = debugger_run(debugger, &goal);
    goal.cycle_limit = DISK_BOOT_STEP;
    while (stop.reason == STOP_INTERRUPTED && !boot.was_interrupted &&
           state->cycles - started < MAX_DISK_BOOT_CYCLES &&
           state->cycles - MAX(state->disk.used_at, state->blocks.used_at) < DISK_BOOT_STEP)
        stop = debugger_run(debugger, &goal);
    debugger_note_before(debugger);
    debugger->host = boot.host;
    debugger->echo = echo;
    debugger->cycles_allowed = cycles_allowed;
    return stop;
}
