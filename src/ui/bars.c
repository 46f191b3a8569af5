#include "ui/bars.h"

#include "debug/key_wait.h"
#include "debug/trace.h"
#include "ui/panes/panes.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    const char *key, *action;
    int need; /* those with the least go first when there is no room */
} KeyHint;

static void draw_register(Pen *pen, const char *name, unsigned value, unsigned before)
{
    pen_add(pen, INK_NAME, " %s=", name);
    pen_add(pen, value != before ? INK_CHANGED : INK_STRONG, "%02X", value);
}

static void draw_running(const Ui *ui, Pen *pen)
{
    const Session *session = ui->session;
    if (ui->live.progress.length > 0) {
        pen_text(pen, INK_KEY, " WORKING ");
        pen_add(pen, INK_PLAIN, " %s", ui->live.progress.chars);
        return;
    }
    pen_text(pen, INK_KEY, " RUNNING ");
    if (session->speed > 0)
        pen_add(pen, INK_PLAIN, " at %.4g MHz", session->speed * CYCLES_PER_SECOND / 1e6);
    else
        pen_text(pen, INK_PLAIN, " at full speed");
    if (pen->rect.height > 1)
        *pen = pen_at(pen->rect, 1);
    if (session->debugger->key_wait->waiting)
        pen_text(pen, INK_QUIET, " waiting for a key");
}

void bar_draw_registers(const Ui *ui, Rect rect)
{
    const Debugger *debugger = ui->session->debugger;
    const Registers *cpu = &debugger->machine->state.cpu;
    const Registers *before = &debugger->before.registers;
    Pen pen = pen_at(rect, 0);
    if (ui->live.is_shown) {
        draw_running(ui, &pen);
        return;
    }
    pen_text(&pen, INK_NAME, " PC=");
    pen_add(&pen, INK_STRONG, "%04X ", cpu->pc);
    draw_register(&pen, "A", cpu->a, before->a);
    draw_register(&pen, "X", cpu->x, before->x);
    draw_register(&pen, "Y", cpu->y, before->y);
    draw_register(&pen, "P", cpu->p, before->p);
    draw_register(&pen, "S", cpu->s, before->s);
    if (rect.height > 1)
        pen = pen_at(rect, 1);
    pen.column += rect.height > 1 ? 1 : 2;
    for (int bit = 7; bit >= 0; bit--) {
        Ink steady = (cpu->p & ~FLAGS_ALWAYS_SET) >> bit & 1 ? INK_STRONG : INK_QUIET;
        pen_add(&pen, ((cpu->p ^ before->p) >> bit & 1) ? INK_CHANGED : steady, "%c",
                flag_letter(cpu->p, bit));
    }
    Text cycles;
    text_set(&cycles, "%" PRIu64 " ", machine_uptime(debugger->machine));
    Text cost;
    text_set(&cost, "%+" PRId64 "  ", debugger->machine->signals.elapsed);
    int width = (int)(cycles.length + strlen("cycle "));
    if (debugger->machine->signals.elapsed == 0 ||
        pen.column + 2 + width + (int)cost.length > rect.width)
        text_clear(&cost);
    pen.column = MAX(pen.column + 2, rect.width - width - (int)cost.length);
    pen_text(&pen, INK_QUIET, cost.chars);
    pen_text(&pen, INK_NAME, "cycle ");
    pen_text(&pen, INK_PLAIN, cycles.chars);
}

static bool has_more_above(const Ui *ui)
{
    Rect output = ui->layout.output;
    return console_fresh_rows(&ui->console, output.width, output.height + 1) > output.height;
}

void bar_draw_status(const Ui *ui, Rect rect)
{
    static const char *const units[] = {"", "SWEET16", "BASIC", "source line"};
    const Console *console = &ui->console;

    Text note;
    text_clear(&note);
    if (console->scrolled > 0)
        text_add(&note, " %d more below: PgDn ", console->scrolled);
    else if (has_more_above(ui))
        text_add(&note, " more above: PgUp ");
    else if (console_has_folded(console))
        text_add(&note, " all that it printed: PgUp ");
    else if (ui->session->step_unit != UNIT_INSTRUCTION && !ui->live.is_shown)
        text_add(&note, " F7 steps by %s ", units[ui->session->step_unit]);
    Pen pen = pen_at(rect, 0);
    pen.column = MAX(rect.width - (int)note.length - 1, 0);
    pen_text(&pen, INK_WARNING, note.chars);

    pen =
        pen_at((Rect){rect.top, rect.left + 1, rect.height, rect.width - (int)note.length - 3}, 0);
    if (ui->layout.panes[PANE_BASIC].height == 0 && !ui->live.is_shown)
        basic_draw_current_line(ui, &pen);
}

static int width_of(const KeyHint *hints, size_t count, int need)
{
    int width = -1;
    for (size_t i = 0; i < count; i++)
        if (hints[i].need >= need)
            width += (int)(strlen(hints[i].key) + strlen(hints[i].action)) + 2;
    return width;
}

static void draw_hints(Rect rect, const KeyHint *hints, size_t count)
{
    int need = 0;
    int most = 0;
    for (size_t i = 0; i < count; i++)
        most = MAX(most, hints[i].need);
    while (need < most && width_of(hints, count, need) > rect.width)
        need++;
    int gap = rect.width - width_of(hints, count, need) > (int)count ? 2 : 1;
    Pen pen = pen_at(rect, 0);
    for (size_t i = 0; i < count; i++) {
        if (hints[i].need < need)
            continue;
        pen_text(&pen, INK_KEY, hints[i].key);
        pen_add(&pen, INK_PLAIN, " %s", hints[i].action);
        pen.column += gap;
    }
}

void bar_draw_keys(const Ui *ui, Rect rect)
{
    static const KeyHint stopped[] = {
        {"F1", "Help", 9},  {"F2", "Pane", 3}, {"F3", "Unit", 1}, {"F4", "Zoom", 8},
        {"F5", "Run", 6},   {"F6", "Back", 5}, {"F7", "Step", 7}, {"F8", "Over", 4},
        {"F9", "Break", 2}, {"F10", "Out", 0},
    };
    static const KeyHint running[] = {
        {"Ctrl-]", "Stop", 3},
        {"Ctrl-C twice", "Stop", 2},
        {"F2", "Pane", 0},
        {"F4", "Zoom", 1},
    };
    static const KeyHint assembling[] = {
        {"Return", "on an empty line leaves", 3},
        {"300:", "Address", 2},
        {"$", "Monitor line", 1},
        {"F1", "Help", 0},
    };
    static const KeyHint scrolled[] = {
        {"PgUp", "Older", 1}, {"PgDn", "Newer", 2}, {"Ctrl-L", "Back to the panes", 0}};
    static const KeyHint overflowing[] = {{"PgUp", "More above", 1},
                                          {"Ctrl-L", "Back to the panes", 0}};
    if (ui->live.is_shown)
        draw_hints(rect, running, COUNT_OF(running));
    else if (ui->console.scrolled > 0)
        draw_hints(rect, scrolled, COUNT_OF(scrolled));
    else if (ui->layout.status.height == 0 && has_more_above(ui))
        draw_hints(rect, overflowing, COUNT_OF(overflowing));
    else if (ui->session->assembling)
        draw_hints(rect, assembling, COUNT_OF(assembling));
    else
        draw_hints(rect, stopped, COUNT_OF(stopped));
}
