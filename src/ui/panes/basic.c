/* The BASIC program around the current line, with the interpreter's place marked. */
#include "ui/panes/panes.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/check/coverage.h"
#include "debug/hits.h"

enum { NUMBER_WIDTH = 8 };

typedef struct {
    Text text;
    size_t mark, mark_end;
} Marked;

static Marked spell_out(const Debugger *debugger, const BasicLine *line, bool is_current)
{
    const Interpreter *basic = basic_interpreter(debugger);
    const uint8_t *memory = machine_ram(debugger->machine);
    Marked marked;
    size_t length = 0;
    text_clear(&marked.text);
    uint16_t pointer = MAX(word_at(memory, basic->text_pointer), line->text);
    marked.mark = basic->add_text(&marked.text, memory, line, pointer, &length);
    if (is_current && length == 0) {
        text_add_char(&marked.text, ' ');
        length = 1;
    }
    marked.mark_end = is_current ? marked.mark + length : marked.mark;
    return marked;
}

static void draw_part(Pen *pen, const Marked *marked, size_t start, size_t end)
{
    const char *chars = marked->text.chars;
    size_t mark = MIN(MAX(marked->mark, start), end);
    size_t mark_end = MIN(MAX(marked->mark_end, start), end);
    pen_write(pen, INK_PLAIN, chars + start, mark - start);
    pen_write(pen, INK_CURRENT, chars + mark, mark_end - mark);
    pen_write(pen, INK_PLAIN, chars + mark_end, end - mark_end);
}

static bool find_current(const Debugger *debugger, BasicLine *line)
{
    uint16_t reached = 0;
    return !basic_is_reading_command(debugger) && basic_current_line(debugger, line, &reached);
}

bool basic_draw_current_line(const Ui *ui, Pen *pen)
{
    const Debugger *debugger = ui->session->debugger;
    BasicLine line;
    if (!basic_is_interpreting(debugger) || !find_current(debugger, &line))
        return false;
    Marked marked = spell_out(debugger, &line, true);
    if (line_is_typed(&line))
        pen_add(pen, INK_NAME, " %c", basic_interpreter(debugger)->prompt);
    else
        pen_add(pen, INK_NAME, " %u ", line.number);
    size_t room = (size_t)pen_room(pen);
    size_t start = marked.mark_end + 2 > room ? marked.mark - MIN(marked.mark, room / 2) : 0;
    draw_part(pen, &marked, start, marked.text.length);
    pen_text(pen, INK_PLAIN, " ");
    return true;
}

/* Returns the row after the line. */
static int draw_line(const Ui *ui, Rect rect, int row, const BasicLine *line, bool is_current)
{
    const Debugger *debugger = ui->session->debugger;
    Marked marked = spell_out(debugger, line, is_current);
    bool is_typed = line_is_typed(line);
    Pen pen = pen_at(rect, row);
    const Breakpoint *breakpoint = is_typed || pen_room(&pen) == 0
                                       ? NULL
                                       : breakpoint_at(debugger, BREAK_BASIC_LINE, line->number);
    if (breakpoint)
        pen_text(&pen, INK_ERROR, canvas_bullet(breakpoint->enabled));
    pen.column = 1;
    bool has_run = !is_typed && coverage_of_basic_line(debugger, line) > 0;
    Ink ink = is_current ? INK_STRONG : INK_NAME;
    pen_add(&pen, !is_typed && line->number == ui->basic.selected ? INK_SELECTED : ink,
            is_typed ? "%c%5c" : "%c%5u", is_current ? '>' : COVERED_MARKS[has_run],
            is_typed ? (unsigned)basic_interpreter(debugger)->prompt : line->number);
    size_t at = 0;
    do {
        size_t part = canvas_fit(marked.text.chars + at, marked.text.length - at,
                                 rect.width - NUMBER_WIDTH, true);
        pen = pen_at(rect, row++);
        pen.column = NUMBER_WIDTH;
        draw_part(&pen, &marked, at, at + part);
        at += part;
    } while (at < marked.text.length);
    return row;
}

void basic_pane_move(Ui *ui, bool down)
{
    const Debugger *debugger = ui->session->debugger;
    const Interpreter *basic = basic_interpreter(debugger);
    if (!basic)
        return;
    BasicLine line;
    int from = ui->basic.selected;
    if (from == NO_ADDRESS && find_current(debugger, &line) && !line_is_typed(&line))
        from = line.number;
    ProgramCursor cursor = basic->program_begin(machine_ram(debugger->machine));
    Fault ignored;
    for (bool is_first = true; basic->program_next(&cursor, &line, &ignored); is_first = false) {
        if (down || is_first || line.number < from)
            ui->basic.selected = line.number;
        if (line.number > from)
            break;
    }
}

/* The rows of the program above a line. */
static int rows_before(const Ui *ui, int width, int number)
{
    const Interpreter *basic = basic_interpreter(ui->session->debugger);
    ProgramCursor cursor = basic->program_begin(machine_ram(ui->session->debugger->machine));
    Fault ignored;
    int rows = 0;
    for (BasicLine line; basic->program_next(&cursor, &line, &ignored) && line.number < number;)
        rows = draw_line(ui, (Rect){.width = width}, rows, &line, false);
    return rows;
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    const Debugger *debugger = ui->session->debugger;
    const Interpreter *basic = basic_interpreter(debugger);
    BasicLine current = {0};
    bool has_current = find_current(debugger, &current);
    int row = 0;
    for (int i = 0; i < MAX_PANE_ROWS; i++)
        ui->basic.row_lines[i] = NO_ADDRESS;
    if (!basic) {
        Pen pen = pen_at(rect, 0);
        pen_text(&pen, INK_QUIET, " The ROM now mapped has no BASIC.");
        return;
    }
    int shown = ui->basic.selected;
    if (has_current && !line_is_typed(&current)) {
        shown = shown == NO_ADDRESS ? current.number : shown;
        text_add(detail, "line %u", current.number);
    }
    if (shown != NO_ADDRESS) {
        /* By half pages, so that most steps move only the mark. */
        int page = MAX(rect.height / 2, 1);
        row = -MAX(rows_before(ui, rect.width, shown) - page / 2, 0) / page * page;
    } else if (has_current) {
        row = draw_line(ui, rect, 0, &current, true);
    }
    ProgramCursor cursor = basic->program_begin(machine_ram(debugger->machine));
    Fault fault;
    for (BasicLine line; row < rect.height && basic->program_next(&cursor, &line, &fault);) {
        if (row >= 0 && row < MAX_PANE_ROWS)
            ui->basic.row_lines[row] = line.number;
        row = draw_line(ui, rect, row, &line, has_current && line.text == current.text);
    }
    Pen pen = pen_at(rect, MAX(row, 0));
    if (cursor.damaged)
        pen_text(&pen, INK_ERROR, " Damaged here: /program says how.");
    else if (row == 0)
        pen_text(&pen, INK_QUIET, " No program. Try ]10 PRINT \"HI\"");
}

const Pane basic_pane = {"BASIC", draw, basic_is_mapped};
