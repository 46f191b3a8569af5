#include "machine/bus.h"

#include "machine/io.h"
#include "machine/memory_map.h"

static void report(Signals *signals, WatchHit hit)
{
    signals->events |= EVENT_WATCH_HIT;
    if (signals->watch_hit_count < MAX_WATCH_HITS)
        signals->watch_hits[signals->watch_hit_count++] = hit;
}

uint8_t bus_read(Machine *machine, uint16_t address, uint64_t cycle)
{
    uint8_t traps = machine->traps[address];
    uint8_t value =
        (traps & TRAP_IO) ? io_read(machine, address, cycle) : machine->state.memory[address];
    if (traps & TRAP_WATCH_READ)
        report(&machine->signals, (WatchHit){address, value, value, false, false});
    return value;
}

void bus_write(Machine *machine, uint16_t address, uint8_t value, uint64_t cycle)
{
    uint8_t traps = machine->traps[address];
    if (traps & TRAP_WATCH_WRITE)
        report(&machine->signals,
               (WatchHit){address, value, machine_peek(machine, address), true, false});
    if (!(traps & TRAP_NOT_RAM))
        machine->state.memory[address] = value;
    else if (address < SLOT_ROM_START)
        io_write(machine, address, value, cycle);
    else
        memory_map_write(machine, address, value);
}
