/* Which bytes of RAM have been set since the power came on.

   RAM starts as zeros, so only a zero is ever in doubt. An observed run notes the stores that it
   sees. All others, such as a load or those of a run with checks off, are found by replaying
   history, and only when a byte is still in doubt. */
#ifndef DEBUG_CHECK_WRITTEN_H
#define DEBUG_CHECK_WRITTEN_H

#include "debug/check/observer.h"
#include "machine/machine.h"

/* Before the others, and again after an input. */
void written_begin(Debugger *debugger);

static inline bool written_is_in_doubt(const Written *written, const Machine *machine,
                                       uint16_t address)
{
    uint32_t physical = machine_read_address(machine, address);
    return physical < PHYSICAL_ROM && machine->state.memory[physical] == 0 &&
           !written->times[physical] && !written->is_unknown;
}

/* Of the byte that the CPU reads there now. It leaves the machine as it was. */
bool written_is_unset(Debugger *debugger, uint16_t address);

/* Whether history begins too late to tell, as it does after a snapshot is loaded. */
bool written_is_unknown(Debugger *debugger);

#endif
