/* The calls that led here, with BASIC's frames where they lie among them. */
#include "session/views.h"

#include "basic/addresses.h"
#include "debug/backtrace.h"
#include "debug/basic/basic_state.h"
#include "debug/c/values.h"
#include "debug/call_stack.h"
#include "debug/places.h"
#include "formats/debug/debug_info.h"
#include "symbols/sources.h"
#include "symbols/symbols.h"

#include <stdlib.h>

enum { WIDE_COLUMN = 30 };

static void add_arguments(const View *view, size_t number)
{
    CFrames frames;
    c_frames_of(view->debugger, &frames);
    const CFrame *frame = frames.items;
    while (frame < frames.items + frames.count && frame->number != number)
        frame++;
    if (frame == frames.items + frames.count)
        return;
    CValues values = c_values_of(view->debugger, frame);
    Text text;
    text_clear(&text);
    for (size_t i = 0; i < values.count && values.items[i].variable->is_argument; i++) {
        text_add(&text, "%s%s=", i ? ", " : "  ", values.items[i].variable->name);
        c_value_add_text(view->debugger, &values.items[i], false, &text);
    }
    output_text(view->output, STYLE_PLAIN, text.chars);
    free(values.items);
}

static void add_source_line(const View *view, size_t number, Place place)
{
    debugger_look_at(view->debugger, place);
    const LineSpan *span = view->rows ? NULL : debugger_source_at(view->debugger, place.address);
    debugger_look_back(view->debugger);
    if (span)
        output_add(view->output, STYLE_QUIET, "  %s:%u",
                   path_last_part(view->debugger->sources->files.items[span->file].name),
                   span->line);
    add_arguments(view, number);
    output_end_line(view->output);
}

static void show_call(const View *view, size_t number, const Level *level)
{
    const Frame *frame = &level->call;
    static const char *const verbs[] = {[CALL_JSR] = "JSR",
                                        [CALL_BRK] = "BRK",
                                        [CALL_IRQ] = "IRQ",
                                        [CALL_NMI] = "NMI",
                                        [CALL_PROMPT] = "G"};
    Text text;
    text_clear(&text);
    if (frame->kind == CALL_PROMPT)
        text_add(&text, "the prompt");
    else
        debugger_add_place(view->debugger, level->place, &text);
    text_pad(&text, view->rows ? 0 : WIDE_COLUMN);
    output_add(view->output, STYLE_QUIET, "#%-2zu ", number);
    output_text(view->output, STYLE_PLAIN, text.chars);
    output_add(view->output, STYLE_QUIET, " %s ", verbs[frame->kind]);
    text_clear(&text);
    debugger_look_at(view->debugger, level->entry);
    const Symbol *symbol = symbols_at(view->debugger->symbols, frame->entry);
    debugger_look_back(view->debugger);
    if (symbol)
        text_add(&text, "%s", symbol->name);
    else
        debugger_add_place(view->debugger, level->entry, &text);
    output_text(view->output, STYLE_PLAIN, text.chars);
    if (frame->kind != CALL_PROMPT)
        add_source_line(view, number, level->place);
    output_end_line(view->output);
}

static void show_basic_frame(const View *view, const BasicFrame *frame)
{
    Text text;
    text_clear(&text);
    if (frame->is_loop)
        basic_interpreter(view->debugger)->add_loop(view->debugger, frame, &text);
    else
        text_add(&text, "GOSUB");
    if (frame->line >> 8 == DIRECT_MODE)
        text_add(&text, " in the typed line");
    else
        text_add(&text, " in line %u", frame->line);
    output_line(view->output, STYLE_HEADING, "    %s", text.chars);
}

static void show_position(const View *view, const Level *level)
{
    Text text;
    text_clear(&text);
    debugger_add_place(view->debugger, level->place, &text);
    if (level->kind != LEVEL_PC) {
        output_line(view->output, STYLE_HEADING, "    SWEET16 %s %s",
                    level->kind == LEVEL_SWEET16_CALL ? "BS at" : "at", text.chars);
        return;
    }
    output_add(view->output, STYLE_QUIET, "#0  ");
    output_text(view->output, STYLE_PLAIN, text.chars);
    add_source_line(view, 0, level->place);
}

void view_calls(const View *view)
{
    Backtrace backtrace;
    backtrace_of(view->debugger, &backtrace);
    size_t calls = 0;
    for (const Level *level = backtrace.levels; level < backtrace.levels + backtrace.count;
         level++) {
        if (level->kind == LEVEL_CALL)
            show_call(view, ++calls, level);
        else if (level->kind == LEVEL_BASIC)
            show_basic_frame(view, &level->basic);
        else
            show_position(view, level);
    }
}
