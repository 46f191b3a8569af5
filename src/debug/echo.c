#include "debug/echo.h"

#include "machine/cpu.h"
#include "symbols/firmware.h"
#include "video/text_page.h"

/* The 80-column firmware's entries. The last holds the low byte of one. */
enum { BASICINT = 0xC300, BASICOUT = 0xC307, PASCAL_WRITE_OFFSET = 0xC30F };

/* A column and a row follow it. */
enum { PASCAL_GOTOXY = 0x1E };

static uint16_t pascal_write(const Machine *machine)
{
    return BASICINT + machine->rom->internal[PASCAL_WRITE_OFFSET - SLOT_ROM_START];
}

void echo_visit_entries(const Debugger *debugger, void (*visit)(void *, uint16_t), void *context)
{
    visit(context, COUT1);
    if (debugger->machine->model == MODEL_APPLE2E) {
        visit(context, BASICINT);
        visit(context, BASICOUT);
        visit(context, pascal_write(debugger->machine));
    }
}

static void echo_from_monitor(const Debugger *debugger, uint8_t code)
{
    if (!(debugger_mapped(debugger) & PACKAGE_MONITOR))
        return;
    uint8_t mask = code < 0x80 ? 0xFF : machine_byte(debugger->machine, INVFLG);
    if (code == (KEY_RETURN | 0x80))
        debugger->echo(debugger->echo_context, '\n');
    else if (code < 0x80 || code >= 0xA0)
        debugger->echo(debugger->echo_context, screen_code_char(code & mask, CHARSET_APPLE2));
}

static void echo_ascii(const Debugger *debugger, uint8_t code)
{
    if (code == KEY_RETURN)
        debugger->echo(debugger->echo_context, '\n');
    else if (code >= ' ' && code != KEY_DELETE)
        debugger->echo(debugger->echo_context, (char)code);
}

/* After PR#3 the first character comes in by the entry that turns the firmware on. */
static bool enters_80_columns(const Machine *machine, uint16_t pc)
{
    return pc / PAGE_BYTES == BASICINT / PAGE_BYTES && iie_shows_internal_rom(machine, pc) &&
           (pc == BASICINT ? machine_peek_word(machine, CSW) == BASICINT
                           : pc == BASICOUT || pc == pascal_write(machine));
}

void echo_note(const Debugger *debugger, int *skips)
{
    Machine *machine = debugger->machine;
    const Registers *cpu = &machine->state.cpu;
    if ((cpu->pc != COUT1 && !enters_80_columns(machine, cpu->pc)) || cpu_interrupt_is_due(machine))
        return;
    machine->signals.activity++;
    if (!debugger->echo)
        return;
    if (cpu->pc == COUT1)
        echo_from_monitor(debugger, cpu->a);
    else if (*skips > 0)
        --*skips;
    else if (cpu->pc == pascal_write(machine) && (cpu->a & 0x7F) == PASCAL_GOTOXY)
        *skips = 2;
    else
        echo_ascii(debugger, cpu->a & 0x7F);
}
