#include "debug/backtrace.h"

#include "debug/basic/basic_state.h"

#include <assert.h>

static void add(Backtrace *backtrace, Level level)
{
    assert(backtrace->count < COUNT_OF(backtrace->levels));
    backtrace->levels[backtrace->count++] = level;
}

static void add_sweet16_levels(const Machine *machine, Backtrace *backtrace)
{
    int address = sweet16_next_address(machine);
    for (int depth = 0; address >= 0 && depth < MAX_SWEET16_LEVELS;
         address = sweet16_caller(machine, depth++))
        add(backtrace, (Level){.kind = depth ? LEVEL_SWEET16_CALL : LEVEL_SWEET16_PC,
                               .place = mapped_place((unsigned)address)});
}

void backtrace_of(const Debugger *debugger, Backtrace *backtrace)
{
    const Machine *machine = debugger->machine;
    backtrace->count = 0;
    add(backtrace, (Level){.kind = LEVEL_PC, .place = mapped_place(machine->state.cpu.pc)});
    if (sweet16_at_instruction(debugger))
        add_sweet16_levels(machine, backtrace);

    Frame calls[MAX_FRAMES];
    BasicFrame basic[MAX_BASIC_FRAMES];
    size_t call_count = call_stack(&machine->state, calls);
    size_t basic_count = basic_open_frames(debugger, basic);
    size_t next = 0;
    for (const Frame *call = calls; call < calls + call_count; call++) {
        while (!call->is_aux && next < basic_count &&
               basic[next].address < STACK_PAGE + call->level)
            add(backtrace, (Level){.kind = LEVEL_BASIC, .basic = basic[next++]});
        add(backtrace, (Level){LEVEL_CALL, frame_site(machine, call), frame_entry(machine, call),
                               .call = *call});
        /* What lies beneath G was only interrupted: it did not lead here. */
        if (call->kind == CALL_PROMPT)
            return;
    }
    while (next < basic_count)
        add(backtrace, (Level){.kind = LEVEL_BASIC, .basic = basic[next++]});
}
