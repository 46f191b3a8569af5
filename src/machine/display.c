#include "machine/display.h"

#include "machine/machine.h"

Display machine_display(const Machine *machine)
{
    const MachineState *state = &machine->state;
    const IieSwitches *iie = &state->iie;
    Display display = {
        .text = state->display.text,
        .mixed = state->display.mixed,
        .page2 = state->display.page2 && !iie->store80,
        .hires = state->display.hires,
        .double_text = iie->col80,
        .double_graphics = iie->col80 && !(state->game.annunciators >> DOUBLE_RES_ANNUNCIATOR & 1),
    };
    if (machine->model == MODEL_APPLE2E)
        display.charset = iie->altchar ? CHARSET_ALTERNATE : CHARSET_PRIMARY;
    return display;
}
