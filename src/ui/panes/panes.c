#include "ui/panes/panes.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/basic_variables.h"
#include "debug/c/frames.h"
#include "debug/history/history.h"
#include "debug/key_wait.h"
#include "isa/opcodes.h"
#include "machine/cpu.h"
#include "machine/io.h"

#include <string.h>
#include <zlib.h>

enum { ARITHMETIC_START = 0xE7A0, ARITHMETIC_END = 0xF10B };

const Pane *const panes[PANE_COUNT] = {
    [PANE_SCREEN] = &screen_pane,       [PANE_MEMORY] = &memory_pane,   [PANE_STACK] = &stack_pane,
    [PANE_NUMBERS] = &numbers_pane,     [PANE_SWEET16] = &sweet16_pane, [PANE_BASIC] = &basic_pane,
    [PANE_VARIABLES] = &variables_pane, [PANE_HISTORY] = &history_pane, [PANE_CODE] = &code_pane,
    [PANE_DISPLAYS] = &displays_pane,
};

unsigned panes_available(const Debugger *debugger)
{
    unsigned available = 0;
    for (PaneId pane = 0; pane < PANE_COUNT; pane++)
        if (!panes[pane]->is_available || panes[pane]->is_available(debugger))
            available |= 1U << pane;
    return available;
}

unsigned panes_live(const Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    bool shows_code = ui->focus.kind == FOCUS_CODE && !ui->focus.is_waiting;
    bool is_running_basic = ui->live.is_shown && basic_is_running(debugger);
    bool is_inside_basic = !ui->live.is_shown && shows_code && basic_is_interpreting(debugger);
    bool is_live[PANE_COUNT] = {
        [PANE_SCREEN] = true,
        [PANE_MEMORY] = true,
        [PANE_STACK] = true,
        [PANE_NUMBERS] = is_inside_basic && basic_interpreter(debugger) == &applesoft_interpreter,
        [PANE_BASIC] = is_inside_basic || is_running_basic,
        [PANE_VARIABLES] =
            c_is_current(debugger) ||
            ((is_inside_basic || is_running_basic || ui->focus.kind == FOCUS_BASIC) &&
             (basic_has_variables(debugger) || basic_is_running(debugger))),
        [PANE_HISTORY] = shows_code && !ui->live.is_shown,
    };
    unsigned live = 0;
    for (PaneId pane = 0; pane < PANE_COUNT; pane++)
        live |= is_live[pane] ? 1U << pane : 0;
    return live & panes_available(debugger);
}

void main_pane_move(Ui *ui, bool down)
{
    if (focus_main_pane(ui) == PANE_BASIC)
        basic_pane_move(ui, down);
    else
        code_pane_move(ui, down);
}

static uint32_t program_crc(const Debugger *debugger)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    const Interpreter *basic = basic_interpreter(debugger);
    basic = basic ? basic : &applesoft_interpreter;
    uint16_t start = basic->program_begin(memory).next;
    uint16_t end = word_at(memory, basic->end_pointer);
    return start < end ? (uint32_t)crc32(0, memory + start, end - start) : 0;
}

PaneMark panes_mark(const Ui *ui)
{
    const Session *session = ui->session;
    const MachineState *state = &session_machine(session)->state;
    return (PaneMark){state->cycles,
                      state->powered_at,
                      session->debugger->history->generation,
                      state->cpu.pc,
                      machine_display(session_machine(session)),
                      program_crc(session->debugger),
                      session->memory_focus_changes,
                      session->code_focus_changes,
                      session->picture_focus_changes};
}

static bool has_written_page(const Debugger *debugger, unsigned size)
{
    Display display = machine_display(debugger->machine);
    const uint8_t *now = machine_ram(debugger->machine);
    const uint8_t *before = debugger->before.memory;
    size_t start = size << display.page2;
    return memcmp(now + start, before + start, size) != 0 ||
           (display.double_text &&
            memcmp(now + PHYSICAL_AUX + start, before + PHYSICAL_AUX + start, size) != 0);
}

static bool has_drawn(const Debugger *debugger)
{
    return debugger->machine->model != MODEL_BARE &&
           (has_written_page(debugger, LOW_PAGE) || debugger->key_wait->waiting);
}

static bool has_changed_picture(const Debugger *debugger, Display before)
{
    Display now = machine_display(debugger->machine);
    return memcmp(&now, &before, sizeof now) != 0 ||
           has_written_page(debugger, now.hires ? HIRES_PAGE : LOW_PAGE);
}

/* What the program is doing, or else the pane that is there already. */
static PaneId pane_for_program(Ui *ui, PaneMark mark)
{
    const Debugger *debugger = ui->session->debugger;
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    bool wrote_memory = memory_pane_follow(ui);
    if (ui->focus.kind == FOCUS_BASIC)
        return PANE_SCREEN;
    bool in_basic = basic_is_interpreting(debugger);
    bool shows_picture = viewer_shows_picture(ui->session->viewer, machine);
    /* A picture is dear to send, so a step neither puts it away nor brings it for nothing. */
    bool keeps_picture_as_is = shows_picture && ui->has_stepped;
    if (keeps_picture_as_is &&
        (ui->side == PANE_SCREEN || has_changed_picture(debugger, mark.display)))
        return PANE_SCREEN;
    if (sweet16_is_running(debugger))
        return PANE_SWEET16;
    if (debugger_in_woz_float(debugger) ||
        (in_basic && basic_interpreter(debugger) == &applesoft_interpreter &&
         pc >= ARITHMETIC_START && pc < ARITHMETIC_END))
        return PANE_NUMBERS;
    if (in_basic && (!shows_picture || keeps_picture_as_is))
        return PANE_BASIC;
    if (!shows_picture && ui->session->step_unit == UNIT_SOURCE && c_function_at(debugger, pc) &&
        (debugger->last_stop.reason == STOP_BREAKPOINT || !has_drawn(debugger)))
        return PANE_VARIABLES;
    if (!keeps_picture_as_is &&
        (shows_picture || has_drawn(debugger) || machine_is_rom(machine, pc)))
        return PANE_SCREEN;
    if (wrote_memory || ui->side == PANE_MEMORY)
        return PANE_MEMORY;
    unsigned traits = machine_opcode(machine, machine->state.previous_pc)->traits;
    return (traits & (TRAIT_PUSHES | TRAIT_PULLS | TRAIT_LOADS_S)) ? PANE_STACK : ui->side;
}

static bool affects_screen(const Session *session, uint16_t address)
{
    Display display = viewer_display(session->viewer, session_machine(session));
    Dot dot;
    bool is_shown = dot_of_address(address, display_mode(display), &dot) &&
                    dot.page2 == display.page2 &&
                    (address >= HIRES_PAGE ? display_mode(display) == SHOWS_HIRES
                                           : display_mode(display) != SHOWS_HIRES || display.mixed);
    return is_shown || (address & ~7U) == IO_DISPLAY;
}

void panes_follow(Ui *ui, PaneMark mark)
{
    const Session *session = ui->session;
    PaneMark now = panes_mark(ui);
    PaneId wanted = ui->side;
    if (now.memory_focus_changes != mark.memory_focus_changes) {
        memory_pane_show(ui, session->memory_focus);
        wanted = now.generation != mark.generation && affects_screen(session, session->memory_focus)
                     ? PANE_SCREEN
                     : PANE_MEMORY;
    }
    ui->has_stepped =
        now.cycles != mark.cycles &&
        MAX(now.cycles, mark.cycles) - MIN(now.cycles, mark.cycles) <= MAX_INSTRUCTION_CYCLES;
    /* After going back or switching off, something else may be at that address. */
    if (now.cycles < mark.cycles || now.powered_at != mark.powered_at)
        ui->focus.home = NO_ADDRESS;
    if (now.code_focus_changes != mark.code_focus_changes)
        focus_on_code(ui, session->code_focus);
    if (now.cycles != mark.cycles || now.pc != mark.pc)
        focus_follow_machine(ui);
    if (now.program_crc != mark.program_crc)
        focus_on_program(ui);
    if (now.cycles != mark.cycles)
        wanted = pane_for_program(ui, mark);
    if (now.picture_focus_changes != mark.picture_focus_changes)
        wanted = PANE_SCREEN;
    if (!ui->is_pinned)
        ui->side = (panes_available(session->debugger) >> wanted & 1) ? wanted : PANE_MEMORY;
}
