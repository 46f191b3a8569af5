#include "session/poke.h"

#include "debug/hits.h"
#include "machine/machine.h"
#include "session/report.h"

static void remark_on_rom(Session *session, uint16_t address)
{
    const Machine *machine = session_machine(session);
    if (address < SLOT_ROM_START || machine_is_writable(machine, address) ||
        session->rom_store_reported)
        return;
    session->rom_store_reported = true;
    if (machine_keeps_stores(machine, address))
        session_remark(session, "$%04X is not RAM: the store goes behind the ROM, to %s:%04X",
                       address, bank_name(machine_write_place(machine, address).bank), address);
    else
        session_remark(session, "$%04X is not RAM: what is stored there is lost", address);
}

void session_poke(Session *session, uint16_t address, const uint8_t *bytes, size_t count)
{
    session_poke_place(session, mapped_place(address), bytes, count);
}

void session_poke_place(Session *session, Place place, const uint8_t *bytes, size_t count)
{
    Machine *machine = session_machine(session);
    if (place.bank == BANK_MAPPED)
        remark_on_rom(session, place.address);
    debugger_poke_place(session->debugger, place, bytes, count);
    Stop stop;
    Breakpoint *hit = hit_by_watch(session->debugger, HITS_OF_LOOK, &stop);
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
