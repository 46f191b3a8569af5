#include "session/cpu_advice.h"

#include "machine/cpu.h"

static void advise_of_80_columns(Session *session, const Stop *stop)
{
    Machine *machine = session_machine(session);
    Signals *signals = &machine->signals;
    /* The empty slot may read as a BRK, before which a run stops. */
    signals->called_80_columns |= machine->model == MODEL_APPLE2 &&
                                  stop->pc >> 8 == slot_page(INTERNAL_SLOT) >> 8 &&
                                  !machine_is_rom(machine, stop->pc);
    if (signals->called_80_columns && !session->was_told_of_80_columns) {
        session->was_told_of_80_columns = true;
        output_line(&session->output, STYLE_WARNING,
                    "a2mon: warning: the program called the 80-column firmware in slot 3, which a "
                    "II Plus does not have; try --machine apple2e");
    }
    signals->called_80_columns = false;
}

void cpu_advice_give(Session *session, const Stop *stop)
{
    advise_of_80_columns(session, stop);
    Machine *machine = session_machine(session);
    uint8_t byte = machine->signals.met_65c02_opcode;
    uint16_t address = machine->signals.met_65c02_at;
    machine->signals.met_65c02_opcode = 0;
    /* A run stops before the opcodes that would halt a 6502. */
    if (!byte && stop->reason == STOP_HALT &&
        (machine_opcode(machine, stop->pc)->traits & TRAIT_NEEDS_65C02)) {
        address = stop->pc;
        byte = machine_byte(machine, address);
    }
    bool only_asked = byte == CPU_TEST_OPCODE && stop->reason == STOP_KEY_WAIT;
    if (!byte || only_asked || session->was_told_of_65c02)
        return;
    session->was_told_of_65c02 = true;
    output_line(&session->output, STYLE_WARNING,
                "a2mon: warning: the opcode $%02X at $%04X is the 65C02's %s, and this CPU is a "
                "6502; if the program fails, try --machine apple2e or --cpu 65c02",
                byte, address, opcode_of(CPU_65C02, byte)->mnemonic);
}
