#include "ui/next_line.h"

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

void next_line_draw(const Ui *ui, Rect rect)
{
    static const char label[] = "Next: ";
    if (rect.height == 0 || ui->live.is_shown || ui->session->hides_answers)
        return;
    Explanation explanation;
    explain_next(ui->session->debugger, &explanation);
    const char *rest = explanation.brief.chars;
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
