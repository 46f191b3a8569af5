#include "session/poke.h"

#include "debug/hits.h"
#include "machine/machine.h"
#include "session/report.h"

void session_poke(Session *session, uint16_t address, const uint8_t *bytes, size_t count)
{
    Machine *machine = session_machine(session);
    if (address >= SLOT_ROM_START && !machine_is_writable(machine, address) &&
        !session->rom_store_reported) {
        session->rom_store_reported = true;
        session_remark(session, "$%04X is not RAM: what is stored there is lost", address);
    }
    debugger_poke(session->debugger, address, bytes, count);
    Stop stop;
    Breakpoint *hit = hit_by_watch(session->debugger, &stop);
    machine_clear_signals(machine);
    if (hit && hit->number != session->watch_reported) {
        hit->hits++;
        session->watch_reported = hit->number;
        report_reason(session, &stop);
    }
}

void session_poke_word(Session *session, uint16_t address, size_t value)
{
    session_poke(session, address, (uint8_t[]){(uint8_t)value, (uint8_t)(value >> 8)}, 2);
}
