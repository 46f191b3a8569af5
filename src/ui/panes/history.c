/* The instructions that have just run, the latest last, each with the registers that it left. */
#include "ui/panes/panes.h"

enum { REGISTERS_WIDTH = 15, WIDEST = 50 };

static void draw_register(Pen *pen, char name, uint8_t value, uint8_t before)
{
    pen_add(pen, value != before ? INK_STRONG : INK_QUIET, " %c=%02X", name, value);
}

static void draw_step(const Debugger *debugger, Pen *pen, const RecentStep *step,
                      const Registers *before)
{
    Listed listed = {.instruction = step->instruction,
                     .words = disassemble(&step->instruction, false)};
    Text words;
    text_clear(&words);
    code_pane_add_words(debugger, &listed, &words);
    Pen left = *pen;
    left.rect.width = pen->column = MIN(pen->rect.width, WIDEST) - REGISTERS_WIDTH;
    pen_add(&left, INK_NAME, " %04X ", step->instruction.address);
    pen_text(&left, INK_PLAIN, words.chars);
    draw_register(pen, 'A', step->after.a, before->a);
    draw_register(pen, 'X', step->after.x, before->x);
    draw_register(pen, 'Y', step->after.y, before->y);
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    if (ui->live.is_shown) {
        text_add(detail, "shown at a stop");
        return;
    }
    recent_update(&ui->recent, ui->session->debugger);
    int rows = (int)MIN(MIN(ui->recent.count, RECENT_STEPS), (size_t)rect.height);
    for (int age = 0; age < rows; age++) {
        const RecentStep *step = recent_step(&ui->recent, (size_t)age);
        const RecentStep *earlier = recent_step(&ui->recent, (size_t)age + 1);
        Pen pen = pen_at(rect, rows - 1 - age);
        draw_step(ui->session->debugger, &pen, step, earlier ? &earlier->after : &step->after);
    }
    text_add(detail, ui->recent.omits_firmware ? "outside the firmware" : "latest last");
}

const Pane history_pane = {"History", draw, NULL};
