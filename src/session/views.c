#include "session/views.h"

#include "machine/machine.h"

void view_add_field(const View *view, unsigned address, unsigned count, const char *text)
{
    bool changed = debugger_has_changed(view->debugger, address, count);
    output_text(view->output, changed ? STYLE_CHANGED : STYLE_PLAIN, text);
    output_text(view->output, STYLE_PLAIN, changed && view->rows == 0 ? "*" : " ");
}
