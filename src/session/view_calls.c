/* The calls that led here, with BASIC's frames where they lie among them. */
#include "session/views.h"

#include "basic/addresses.h"
#include "basic/frames.h"
#include "basic/variables.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/number_text.h"
#include "debug/call_stack.h"
#include "formats/debug/debug_info.h"
#include "symbols/sources.h"
#include "symbols/symbols.h"

enum { WIDE_COLUMN = 30, MOST_SWEET16_CALLS = 16 };

static void add_source_line(const View *view, uint16_t address)
{
    const LineSpan *span = view->rows ? NULL : debugger_source_at(view->debugger, address);
    if (span)
        output_add(view->output, STYLE_QUIET, "  %s:%u",
                   path_last_part(view->debugger->sources->files.items[span->file].name),
                   span->line);
    output_end_line(view->output);
}

static void show_call(const View *view, size_t number, const Frame *frame)
{
    static const char *const verbs[] = {[CALL_JSR] = "JSR",
                                        [CALL_BRK] = "BRK",
                                        [CALL_IRQ] = "IRQ",
                                        [CALL_NMI] = "NMI",
                                        [CALL_PROMPT] = "G"};
    const Symbols *symbols = view->debugger->symbols;
    Text text;
    text_clear(&text);
    if (frame->kind == CALL_PROMPT)
        text_add(&text, "the prompt");
    else
        symbols_add_place(symbols, frame->site, &text);
    text_pad(&text, view->rows ? 0 : WIDE_COLUMN);
    output_add(view->output, STYLE_QUIET, "#%-2zu ", number);
    output_text(view->output, STYLE_PLAIN, text.chars);
    output_add(view->output, STYLE_QUIET, " %s ", verbs[frame->kind]);
    text_clear(&text);
    const Symbol *symbol = symbols_at(symbols, frame->entry);
    if (symbol)
        text_add(&text, "%s", symbol->name);
    else
        symbols_add_place(symbols, frame->entry, &text);
    output_text(view->output, STYLE_PLAIN, text.chars);
    if (frame->kind != CALL_PROMPT)
        add_source_line(view, frame->site);
    output_end_line(view->output);
}

static void add_loop(const View *view, const BasicFrame *frame, Text *text)
{
    const uint8_t *memory = machine_ram(view->debugger->machine);
    BasicVariable variable;
    variable_read_name(memory, (uint16_t)(frame->variable - NAME_SIZE), &variable);
    /* The step is stacked without its sign, which follows it as 1, 0 or -1. */
    BasicNumber step = number_from_unpacked(&memory[frame->step], 0);
    text_add(text, "FOR %s=", variable.name);
    number_add_printed(view->debugger, number_from_packed(&memory[frame->variable]), text);
    text_add(text, " TO ");
    number_add_printed(view->debugger, number_from_packed(&memory[frame->limit]), text);
    text_add(text, " STEP ");
    step.mantissa |= 0x80000000U;
    number_add_printed(view->debugger, step, text);
}

static void show_basic_frame(const View *view, const BasicFrame *frame)
{
    Text text;
    text_clear(&text);
    if (frame->is_loop)
        add_loop(view, frame, &text);
    else
        text_add(&text, "GOSUB");
    if (frame->line >> 8 == DIRECT_MODE)
        text_add(&text, " in the typed line");
    else
        text_add(&text, " in line %u", frame->line);
    output_line(view->output, STYLE_HEADING, "    %s", text.chars);
}

static void show_sweet16_calls(const View *view)
{
    const Machine *machine = view->debugger->machine;
    int place = sweet16_next_address(machine);
    for (int depth = 0; place >= 0 && depth < MOST_SWEET16_CALLS;
         place = sweet16_caller(machine, depth++)) {
        Text text;
        text_clear(&text);
        symbols_add_place(view->debugger->symbols, (uint16_t)place, &text);
        output_line(view->output, STYLE_HEADING, "    SWEET16 %s %s", depth ? "BS at" : "at",
                    text.chars);
    }
}

void view_calls(const View *view)
{
    Debugger *debugger = view->debugger;
    const MachineState *state = &debugger->machine->state;
    Text text;
    text_clear(&text);
    symbols_add_place(debugger->symbols, state->cpu.pc, &text);
    output_add(view->output, STYLE_QUIET, "#0  ");
    output_text(view->output, STYLE_PLAIN, text.chars);
    add_source_line(view, state->cpu.pc);
    if (sweet16_at_instruction(debugger))
        show_sweet16_calls(view);

    Frame calls[MAX_FRAMES];
    BasicFrame basic[MAX_BASIC_FRAMES];
    size_t call_count = call_stack(state, calls);
    size_t basic_count = basic_is_mapped(debugger) ? basic_frames(state, basic) : 0;
    size_t next_basic = 0;
    for (size_t i = 0; i < call_count; i++) {
        while (next_basic < basic_count && basic[next_basic].address < STACK_PAGE + calls[i].level)
            show_basic_frame(view, &basic[next_basic++]);
        show_call(view, i + 1, &calls[i]);
        /* What lies beneath G was only interrupted: it did not lead here. */
        if (calls[i].kind == CALL_PROMPT)
            return;
    }
    while (next_basic < basic_count)
        show_basic_frame(view, &basic[next_basic++]);
}
