#include "debug/key_wait.h"

#include "isa/opcodes.h"
#include "machine/machine.h"
#include "symbols/firmware.h"

#include <string.h>

enum {
    TIGHT_LOOP_CYCLES = 48,
    MAX_PATIENCE = 1 << 17, /* enough to see a loop with a 16-bit counter come round */
};

void key_wait_reset(KeyWait *wait)
{
    wait->waiting = false;
    wait->looks = 0;
    wait->patience = 0;
}

/* The firmware counts in RNDL and RNDH while it waits, only to make a random number. */
static bool same_memory(const uint8_t *a, const Machine *machine, bool in_firmware)
{
    const uint8_t *b = machine->state.memory;
    size_t counter = zero_page_base(machine->state.iie.altzp) + RNDL;
    size_t rest = in_firmware ? counter + 2 : counter;
    return memcmp(a, b, counter) == 0 &&
           memcmp(a + rest, b + rest, machine_ram_size(machine) - rest) == 0;
}

void key_wait_note_look(KeyWait *wait, const Machine *machine, bool in_firmware)
{
    const MachineState *state = &machine->state;
    bool is_tight = state->cycles - wait->last_look <= TIGHT_LOOP_CYCLES;
    wait->last_look = state->cycles;
    /* BASIC looks for ctrl-C at each statement, and COUT for ctrl-S: neither is waiting. */
    if (in_firmware && !is_tight &&
        machine_opcode(machine, state->previous_pc)->mode == MODE_ABSOLUTE)
        return;
    wait->last_asked = state->cycles;
    if (wait->activity != machine->signals.activity) {
        wait->activity = machine->signals.activity;
        key_wait_reset(wait);
        return;
    }
    if (wait->patience > 0 && same_registers(&wait->registers, &state->cpu) &&
        same_memory(wait->memory, machine, in_firmware)) {
        wait->waiting = true;
        return;
    }
    /* Brent's method: a new model after 1, 2, 4... looks finds a cycle of any length. KEYIN is
       known to be short, and must not pay for a long loop before it. */
    bool enters_keyin = in_firmware && is_tight && wait->registers.pc != state->cpu.pc;
    if (enters_keyin)
        wait->patience = 0;
    if (++wait->looks >= wait->patience) {
        wait->looks = 0;
        wait->patience =
            wait->patience ? wait->patience * (wait->patience < MAX_PATIENCE ? 2 : 1) : 1;
        wait->registers = state->cpu;
        memcpy(wait->memory, state->memory, machine_ram_size(machine));
    }
}
