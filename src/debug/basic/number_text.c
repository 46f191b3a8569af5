#include "debug/basic/number_text.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "isa/opcodes.h"
#include "machine/cpu.h"
#include "machine/machine.h"
#include "symbols/built_in.h"
#include "symbols/firmware.h"

#include <stdlib.h>
#include <string.h>

enum { CALLER = 0x300, MAX_FOUT_CYCLES = 1000000, LONGEST_NUMBER = 20, ALL_DIGITS = 200 };

void number_add_printed(const Debugger *debugger, BasicNumber number, Text *text)
{
    const Firmware *firmware = debugger->firmware;
    Machine *machine =
        machine_spare(debugger->machine, (firmware->packages & PACKAGE_APPLESOFT)
                                             ? &firmware->rom
                                             : built_in_images[FIRMWARE_APPLESOFT].rom);
    machine_power_on(machine);
    MachineState *state = &machine->state;
    number = number_normalized(number);
    number_to_unpacked(number, &state->memory[FAC]);
    state->memory[FAC_GUARD] = number.guard;
    const uint8_t call[] = {OP_JSR, FOUT & 0xFF, FOUT >> 8, OP_BRK};
    memcpy(&state->memory[CALLER], call, sizeof call);
    state->cpu = (Registers){.pc = CALLER, .p = FLAGS_ALWAYS_SET, .s = 0xFF};
    cpu_run(machine, state->cycles + MAX_FOUT_CYCLES);
    /* FOUT itself overflows on the very largest numbers. */
    if (state->cpu.pc == CALLER + sizeof call - 1 && state->cpu.y <= 1)
        text_add(text, "%.*s", LONGEST_NUMBER,
                 (const char *)&state->memory[state->cpu.y << 8 | state->cpu.a]);
    else
        text_add(text, "%.9G", number_value(number));
    free(machine);
}

void number_add_exact(double value, Text *text)
{
    text_add(text, "%.*G", ALL_DIGITS, value);
}

bool number_scan(const char **cursor, double *value, Fault *fault)
{
    scan_char(cursor, '#');
    char *end = NULL;
    *value = strtod(*cursor, &end);
    if (end == *cursor || end != *cursor + strspn(*cursor, "0123456789.eE+-"))
        return FAIL_AT(fault, *cursor, "a decimal number is needed here, such as -1.5 or 6.02E23");
    *cursor = end;
    return true;
}
