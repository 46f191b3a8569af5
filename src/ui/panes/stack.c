/* The bytes on top of the stack, and the calls that led here. */
#include "ui/panes/panes.h"

#include "session/views.h"

enum { BYTES_A_ROW = 8 };

void stack_draw_row(const Debugger *debugger, Pen *pen, int row)
{
    const MachineState *state = &debugger->machine->state;
    unsigned start = STACK_PAGE + state->cpu.s + 1U + (unsigned)row * BYTES_A_ROW;
    unsigned end = MIN(start + BYTES_A_ROW, STACK_PAGE + 0x100);
    if (start == end)
        pen_text(pen, INK_QUIET, " empty");
    else
        pen_add(pen, INK_NAME, " %04X", start);
    for (unsigned at = start; at < end; at++) {
        bool is_new = at <= STACK_PAGE + (unsigned)debugger->before.registers.s ||
                      debugger_has_changed(debugger, at, 1);
        pen->column++;
        pen_add(pen, is_new ? INK_CHANGED : INK_PLAIN, "%02X",
                machine_byte(debugger->machine, (uint16_t)at));
    }
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    Debugger *debugger = ui->session->debugger;
    const MachineState *state = &debugger->machine->state;
    int depth = 0xFF - state->cpu.s;
    int rows = MIN((depth + BYTES_A_ROW - 1) / BYTES_A_ROW, MAX(rect.height / 5, 1));
    text_add(detail, "%d byte%s", depth, plural(depth));
    for (int row = 0; row < rows; row++) {
        Pen pen = pen_at(rect, row);
        stack_draw_row(debugger, &pen, row);
    }
    Pen pen = pen_at((Rect){rect.top, rect.left + 1, rect.height, rect.width - 1}, rows);
    Output output = canvas_output(&pen);
    view_calls(&(View){debugger, &output, rect.height});
}

const Pane stack_pane = {"Stack", draw, NULL};
