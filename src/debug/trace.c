#include "debug/trace.h"

#include "isa/disassemble.h"
#include "machine/cpu.h"
#include "machine/machine.h"
#include "symbols/symbols.h"

#include <inttypes.h>

enum { REGISTERS_COLUMN = 33 };

void trace_add_registers(Text *text, const Registers *registers)
{
    text_add(text, " A=%02X X=%02X Y=%02X P=%02X S=%02X", registers->a, registers->x, registers->y,
             registers->p, registers->s);
}

void trace_add_line(Text *text, const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    if (cpu_interrupt_is_due(machine)) {
        text_add(text, "%04X-   (%s)", pc, machine->state.interrupts.nmi ? "NMI" : "IRQ");
    } else {
        Instruction instruction = machine_instruction(machine, pc, false);
        Disassembly words = disassemble(&instruction, false);
        disassembly_add_line(text, &instruction, &words);
    }
    text_pad(text, REGISTERS_COLUMN);
    trace_add_registers(text, &machine->state.cpu);
    text_add(text, " %" PRIu64, machine_uptime(machine));
    const Symbol *symbol = symbols_at(debugger->symbols, pc);
    if (symbol)
        text_add(text, " %s", symbol->name);
}

char flag_letter(uint8_t flags, int bit)
{
    return ((flags >> bit & 1) ? "CZID--VN" : "czid--vn")[bit];
}
