/* The panes that show what /fac and /sweet16 print. */
#include "ui/panes/panes.h"

#include "session/views.h"
#include "symbols/firmware.h"

static void draw_view(Ui *ui, Rect rect, void (*view)(const View *))
{
    Pen pen = pen_at((Rect){rect.top, rect.left + 1, rect.height, rect.width - 1}, 0);
    Output output = canvas_output(&pen);
    view(&(View){ui->session->debugger, &output, rect.height});
}

static void draw_numbers(Ui *ui, Rect rect, Text *detail)
{
    (void)detail;
    draw_view(ui, rect, view_numbers);
}

static void draw_sweet16(Ui *ui, Rect rect, Text *detail)
{
    (void)detail;
    draw_view(ui, rect, view_sweet16);
}

static bool has_numbers(const Debugger *debugger)
{
    return debugger_mapped(debugger) & (PACKAGE_APPLESOFT | PACKAGE_WOZ_FLOAT);
}

/* On an Apple it is there even without an interpreter, to say so. */
static bool has_sweet16(const Debugger *debugger)
{
    return debugger->machine->model != MODEL_BARE || sweet16_is_available(debugger);
}

const Pane numbers_pane = {"FAC/ARG", draw_numbers, has_numbers};
const Pane sweet16_pane = {"SWEET16", draw_sweet16, has_sweet16};
