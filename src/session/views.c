#include "session/views.h"

#include "basic/addresses.h"
#include "machine/machine.h"

void view_add_field(const View *view, unsigned address, unsigned count, const char *text)
{
    bool changed = debugger_has_changed(view->debugger, address, count);
    output_text(view->output, changed ? STYLE_CHANGED : STYLE_PLAIN, text);
    output_text(view->output, STYLE_PLAIN, changed && view->rows == 0 ? "*" : " ");
}

void view_add_string(const uint8_t *memory, unsigned descriptor, Text *text)
{
    uint16_t start = word_at(memory, descriptor + 1);
    text_add_char(text, '"');
    for (unsigned i = 0; i < memory[(uint16_t)descriptor]; i++) {
        uint8_t byte = memory[(uint16_t)(start + i)];
        if (byte < 0x80)
            text_add(text, byte ? "%c" : "^@", byte);
        else
            text_add(text, "\\x%02X", byte);
    }
    text_add_char(text, '"');
}
