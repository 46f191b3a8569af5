/* What the main pane shows. It stays on the user's work while the firmware only waits. */
#include "ui/panes/panes.h"

#include "basic/addresses.h"
#include "basic/program.h"
#include "debug/basic/basic_state.h"
#include "debug/call_stack.h"
#include "debug/key_wait.h"
#include "debug/run.h"
#include "debug/saved_caller.h"
#include "isa/opcodes.h"

/* DOS and ProDOS lie above this. */
enum { SYSTEM_START = 0x9600 };

static bool is_users(const Machine *machine, uint16_t address)
{
    return machine->model == MODEL_BARE ||
           (address < SYSTEM_START && (address < CHRGET || address >= RND_SEED));
}

static bool has_basic_program(const Debugger *debugger)
{
    const Interpreter *basic = basic_interpreter(debugger);
    if (!basic)
        return false;
    ProgramCursor cursor = basic->program_begin(machine_ram(debugger->machine));
    BasicLine line;
    Fault ignored;
    return basic->program_next(&cursor, &line, &ignored);
}

static void show_code(Ui *ui, int selected)
{
    ui->focus.kind = FOCUS_CODE;
    ui->code.selected = selected;
}

static void note_code(Ui *ui, uint16_t address)
{
    ui->focus.home = address;
    ui->focus.prefers_basic = false;
}

static void show_basic(Ui *ui)
{
    ui->focus.kind = FOCUS_BASIC;
    ui->focus.prefers_basic = true;
}

static void show_latest_work(Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    int home = ui->focus.home;
    bool has_code = home != NO_ADDRESS && machine_peek(debugger->machine, (uint16_t)home) != OP_BRK;
    if (has_basic_program(debugger) && (ui->focus.prefers_basic || !has_code))
        show_basic(ui);
    else if (has_code)
        show_code(ui, home);
    else
        ui->focus.kind = FOCUS_NOTHING;
}

/* The innermost call from the user's code, or NO_ADDRESS. */
static int users_call(const Machine *machine)
{
    Frame frames[MAX_FRAMES];
    size_t count = call_stack(&machine->state, frames);
    for (size_t i = 0; i < count && frames[i].kind != CALL_PROMPT; i++)
        if (frames[i].kind == CALL_JSR && is_users(machine, frames[i].site))
            return frames[i].site;
    return NO_ADDRESS;
}

static bool is_waiting(const Debugger *debugger)
{
    const MachineState *state = &debugger->machine->state;
    return debugger_has_stopped_for(debugger, STOP_KEY_WAIT) ||
           (debugger_has_stopped_for(debugger, STOP_INTERRUPTED) && debugger->key_wait->waiting) ||
           (debugger->rest.valid && debugger->rest.cycle == state->cycles &&
            debugger->rest.registers.pc == state->cpu.pc);
}

static void follow_return(Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    const Machine *machine = debugger->machine;
    uint16_t called = (uint16_t)prompt_call_target(debugger->world);
    if (!machine_is_rom(machine, called))
        note_code(ui, called);
    if (ui->has_stepped && !machine_is_rom(machine, machine->state.previous_pc))
        show_code(ui, machine->state.previous_pc);
    else
        show_latest_work(ui);
}

/* The user did not ask for this place in the firmware: it is only where the run happened to end. */
static void follow_chance_stop(Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    int call = users_call(debugger->machine);
    ui->focus.is_waiting = is_waiting(debugger);
    if (call != NO_ADDRESS) {
        note_code(ui, (uint16_t)call);
        show_code(ui, call);
    } else if (basic_is_running(debugger) && has_basic_program(debugger)) {
        show_basic(ui);
        ui->session->step_unit = UNIT_BASIC;
    } else if (ui->focus.is_waiting) {
        show_latest_work(ui);
    }
}

void focus_follow_machine(Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    uint16_t pc = debugger->machine->state.cpu.pc;
    show_code(ui, NO_ADDRESS);
    ui->basic.selected = NO_ADDRESS;
    ui->focus.is_waiting = false;
    if (prompt_call_has_returned(debugger->world))
        follow_return(ui);
    else if (basic_at_statement(debugger) && ui->session->step_unit == UNIT_BASIC)
        show_basic(ui);
    else if (is_users(debugger->machine, pc))
        note_code(ui, pc);
    else if (machine_is_rom(debugger->machine, pc) &&
             (is_waiting(debugger) || debugger_has_stopped_for(debugger, STOP_INTERRUPTED)))
        follow_chance_stop(ui);
}

void focus_on_code(Ui *ui, uint16_t address)
{
    note_code(ui, address);
    show_code(ui, address);
}

void focus_on_program(Ui *ui)
{
    ui->focus.prefers_basic = true;
    if (ui->focus.is_waiting || prompt_call_has_returned(ui->session->debugger->world))
        show_latest_work(ui);
}

PaneId focus_main_pane(const Ui *ui)
{
    bool is_beside = ui->is_pinned && ui->side == PANE_BASIC;
    return ui->focus.kind == FOCUS_BASIC && !is_beside && !ui->live.is_shown ? PANE_BASIC
                                                                             : PANE_CODE;
}
