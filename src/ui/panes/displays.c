/* What /display has been asked to show. */
#include "ui/panes/panes.h"

#include "debug/expression/value_text.h"

#include <string.h>

static void draw(Ui *ui, Rect rect, Text *detail)
{
    const Debugger *debugger = ui->session->debugger;
    const Displayed *displays = ui->session->displays.items;
    size_t count = ui->session->displays.count;
    if (ui->live.is_shown) {
        text_add(detail, "shown at a stop");
        return;
    }
    for (int row = 0; row < rect.height && (size_t)row < count; row++) {
        Text value;
        text_clear(&value);
        const char *cursor = displays[row].text;
        bool is_known = value_add(debugger, &cursor, "", &value);
        Pen pen = pen_at(rect, row);
        pen_add(&pen, INK_QUIET, " %u ", displays[row].number);
        pen_add(&pen, INK_NAME, "%s = ", displays[row].text);
        /* The bits go before anything is cut short. */
        const char *bits = *displays[row].text == ']' ? NULL : strstr(value.chars, "  %");
        bool drops_bits = bits && (int)value.length > pen_room(&pen);
        pen_write(&pen, is_known ? INK_PLAIN : INK_QUIET, value.chars,
                  drops_bits ? (size_t)(bits - value.chars) : value.length);
    }
    if (count > (size_t)rect.height)
        text_add(detail, "more with /display");
}

const Pane displays_pane = {"Display", draw, NULL};
