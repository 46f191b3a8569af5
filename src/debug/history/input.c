#include "debug/history/input.h"

#include "machine/cpu.h"

#include <string.h>

static void push_call(World *world)
{
    Machine *machine = &world->machine;
    Registers *cpu = &machine->state.cpu;
    uint16_t pushed = world->callers.programs[world->callers.count - 1].mark;
    machine->state.calls[machine->state.iie.altzp][cpu->s] = (CallNote){
        cpu->pc,
        pushed,
        (uint16_t)(machine_read_address(machine, cpu->pc) / PAGE_BYTES),
        (uint16_t)(machine_read_address(machine, pushed) / PAGE_BYTES),
        CALL_PROMPT,
        {machine_peek_word(machine, machine->c_sp_address), (uint8_t)(machine->c_sp_address + 1)}};
    machine_poke(machine, STACK_PAGE + cpu->s--, (uint8_t)(pushed >> 8));
    machine_poke(machine, STACK_PAGE + cpu->s--, (uint8_t)pushed);
}

static void redirect(World *world, const uint8_t *data)
{
    Redirection redirection;
    memcpy(&redirection, data, sizeof redirection);
    world->machine.state.cpu = redirection.registers;
    world->machine.state.cpu.p |= FLAGS_ALWAYS_SET;
    world->callers = redirection.callers;
}

static void seek_tape(Deck *deck, const uint8_t *data)
{
    uint32_t position = 0;
    memcpy(&position, data, sizeof position);
    deck_seek(deck, position);
}

void input_apply(World *world, const Input *input, const uint8_t *data)
{
    Machine *machine = &world->machine;
    MachineState *state = &machine->state;
    Step step;
    switch ((InputKind)input->kind) {
    case INPUT_POKE:
        for (uint32_t i = 0; i < input->size; i++)
            machine_poke_place(machine,
                               place_plus(machine->model, place_in(input->bank, input->address), i),
                               data[i]);
        break;
    case INPUT_REGISTERS: redirect(world, data); break;
    case INPUT_CALL:
        redirect(world, data);
        push_call(world);
        break;
    case INPUT_KEYS: keyboard_type(&state->keyboard, data, input->size, state->cycles); break;
    case INPUT_PADDLE: state->game.paddles[input->address] = data[0]; break;
    case INPUT_BUTTON: state->game.buttons[input->address] = data[0]; break;
    case INPUT_IRQ: cpu_set_irq(machine, IRQ_FROM_PROMPT, true); break;
    case INPUT_NMI: cpu_raise_nmi(machine); break;
    case INPUT_RESET:
        world->callers.count = 0;
        state->keyboard.count = 0;
        memset(state->calls, 0, sizeof state->calls);
        cpu_reset(machine, &step);
        break;
    case INPUT_POWER:
        world->callers.count = 0;
        machine_power_on(machine);
        break;
    case INPUT_DISK: state->disk.drives[data[0]].medium = input->address; break;
    case INPUT_TAPE: deck_insert(&state->deck, &machine->media, input->address); break;
    case INPUT_TAPE_SEEK: seek_tape(&state->deck, data); break;
    case INPUT_TAPE_WRITE:
        deck_write_record(&state->deck, &machine->media, data, input->size);
        break;
    }
}
