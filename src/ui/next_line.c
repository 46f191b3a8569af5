#include "ui/next_line.h"

#include "debug/basic/basic_state.h"
#include "debug/saved_caller.h"
#include "explain/explanation.h"

#include <string.h>

enum { SPARE_FOR_CLAUSE = 14 };

/* What fits in `room` columns: whole words, and whole clauses where that wastes little. */
static size_t fit(const char *text, int room)
{
    size_t length = canvas_fit(text, strlen(text), room, true);
    for (size_t end = length; end > 0 && end + SPARE_FOR_CLAUSE > length; end--)
        if (text[end - 1] == ';')
            return end;
    return length;
}

static void add_statement(const Debugger *debugger, Text *text)
{
    const uint8_t *memory = machine_ram(debugger->machine);
    BasicLine line;
    uint16_t reached = 0;
    if (!basic_at_statement(debugger) || !basic_current_line(debugger, &line, &reached)) {
        text_add(text, "The rest of this statement");
        return;
    }
    const Interpreter *basic = basic_interpreter(debugger);
    line.text = MIN(MAX(reached, line.text), line.end);
    line.end = basic->statement_end(memory, &line);
    size_t unused = 0;
    basic->add_text(text, memory, &line, 0, &unused);
}

static void describe_next(const Ui *ui, Text *text)
{
    text_clear(text);
    if (ui->focus.is_waiting) {
        text_add(text, "The Apple waits for a key. A line that starts with ] is typed on it.");
    } else if (ui->focus.kind == FOCUS_BASIC && ui->session->step_unit == UNIT_BASIC &&
               !prompt_call_has_returned(ui->session->debugger->world)) {
        add_statement(ui->session->debugger, text);
        text_add(text, "   (/step goes into its 6502 code)");
    } else {
        Explanation explanation;
        explain_next(ui->session->debugger, &explanation);
        *text = explanation.brief;
    }
}

void next_line_draw(const Ui *ui, Rect rect)
{
    static const char label[] = "Next: ";
    if (rect.height == 0 || ui->live.is_shown || ui->session->hides_answers)
        return;
    Text text;
    describe_next(ui, &text);
    const char *rest = text.chars;
    for (int row = 0; row < rect.height && *rest; row++) {
        Pen pen = pen_at(rect, row);
        pen_add(&pen, INK_QUIET, "%-*s", (int)strlen(label), row == 0 ? label : "");
        size_t length = strlen(rest);
        bool fits = text_width(rest, length) <= pen_room(&pen);
        bool is_cut = !fits && row == rect.height - 1;
        if (!fits)
            length = fit(rest, pen_room(&pen) - is_cut);
        pen_write(&pen, INK_COMMENT, rest, length);
        if (is_cut)
            pen_add(&pen, INK_COMMENT, "%lc", (wint_t)canvas_ellipsis());
        for (rest += length; *rest == ' ';)
            rest++;
    }
}
