/* Memory in hex and as text, where the user or the program last was. */
#include "ui/panes/panes.h"

#include "symbols/symbols.h"

enum { SHORT_ROW = 8, USUAL_ROWS = 12, LEAST_ROWS_WITH_STACK = 6 };

static void draw_row(const Debugger *debugger, Pen *pen, uint16_t start, int count)
{
    const Machine *machine = debugger->machine;
    pen_add(pen, INK_NAME, " %04X", start);
    for (int i = 0; i < count; i++) {
        uint16_t address = (uint16_t)(start + i);
        bool changed = debugger_has_changed(debugger, address, 1);
        pen->column++;
        pen_add(pen, changed ? INK_CHANGED : INK_PLAIN, "%02X", machine_peek(machine, address));
    }
    pen->column += 2;
    for (int i = 0; i < count; i++) {
        int character = machine_peek(machine, (uint16_t)(start + i)) & 0x7F;
        pen_add(pen, INK_QUIET, "%c", character >= ' ' && character <= '~' ? character : '.');
    }
}

static int bytes_a_row(Rect rect)
{
    return rect.width >= 7 + 2 * SHORT_ROW * 4 ? 2 * SHORT_ROW : SHORT_ROW;
}

/* Where one pane shows at a time, the last row is the stack's, so that steps need not flip
   panes. */
static int memory_rows(const Ui *ui, Rect rect)
{
    return rect.height -
           (ui->layout.panes[PANE_STACK].height == 0 && rect.height >= LEAST_ROWS_WITH_STACK);
}

void memory_pane_show(Ui *ui, uint16_t address)
{
    ui->memory.address = address;
    ui->memory.written_count = ui->memory.next_written = 0;
}

void memory_pane_scroll(Ui *ui, int rows)
{
    int top = ui->memory.top + rows * bytes_a_row(ui->layout.panes[PANE_MEMORY]);
    ui->memory.top = (uint16_t)MAX(MIN(top, MEMORY_SIZE - 1), 0);
    memory_pane_show(ui, ui->memory.top);
}

static void note_written(MemoryPane *pane, uint16_t start, int count, size_t rows)
{
    for (size_t i = 0; i < MIN(pane->written_count, rows); i++)
        if (pane->written[i] / count == start / count)
            return;
    size_t slot = pane->next_written++ % rows;
    pane->written[slot] = pane->address = pane->top = start;
    pane->written_count = MAX(pane->written_count, slot + 1);
}

bool memory_pane_follow(Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    const Machine *machine = debugger->machine;
    MemoryPane *pane = &ui->memory;
    Rect rect = ui->layout.panes[PANE_MEMORY];
    int count = bytes_a_row(rect);
    rect.height = memory_rows(ui, rect);
    int shown_end = pane->top + rect.height * count;
    size_t rows = (size_t)(rect.height > 0 ? MIN(rect.height, MAX_PANE_ROWS) : USUAL_ROWS);
    bool stays = ui->is_pinned && ui->side == PANE_MEMORY;
    size_t found = 0;
    for (int at = 0; at < (machine->model == MODEL_BARE ? MEMORY_SIZE : IO_START) && found < rows;
         at += count) {
        if (at >> 8 == STACK_PAGE >> 8 ||
            !debugger_has_changed(debugger, (unsigned)at, (unsigned)count))
            continue;
        found++;
        if (!stays && (pane->written_count > 0 || at < pane->top || at >= shown_end))
            note_written(pane, (uint16_t)at, count, rows);
    }
    return found > 0;
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    const Debugger *debugger = ui->session->debugger;
    MemoryPane *pane = &ui->memory;
    int count = bytes_a_row(rect);
    if (memory_rows(ui, rect) < rect.height) {
        Pen pen = pen_at(rect, rect.height - 1);
        stack_draw_row(debugger, &pen, 0);
        pen.column += debugger->machine->state.cpu.s != 0xFF;
        pen_text(&pen, INK_QUIET, " stack");
        rect.height--;
    }
    int size = MIN(rect.height * count, MEMORY_SIZE);
    if (pane->address < pane->top || pane->address >= pane->top + size)
        pane->top = pane->address;
    pane->top = (uint16_t)MIN(pane->top / count * count, MEMORY_SIZE - size);
    for (int row = 0; row < (pane->written_count ? (int)pane->written_count : size / count);
         row++) {
        Pen pen = pen_at(rect, row);
        int start =
            pane->written_count ? pane->written[row] / count * count : pane->top + row * count;
        draw_row(debugger, &pen, (uint16_t)start, count);
    }
    if (pane->written_count)
        text_add(detail, "lately written");
    else
        symbols_add_place(debugger->symbols, pane->address, detail);
}

const Pane memory_pane = {"Memory", draw, NULL};
