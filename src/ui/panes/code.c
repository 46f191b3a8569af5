/* The code around PC: its source if there is any, or else disassembled. */
#include "ui/panes/panes.h"

#include "base/allowed_files.h"
#include "debug/breakpoints.h"
#include "debug/check/coverage.h"
#include "debug/hits.h"
#include "debug/listing.h"
#include "debug/saved_caller.h"
#include "formats/debug/debug_info.h"
#include "machine/io.h"
#include "symbols/sources.h"
#include "symbols/symbols.h"
#include "ui/live.h"

enum { MNEMONIC_COLUMN = 17, WIDTH_FOR_BYTES = 34, EMPTY_ROWS_KEPT = 4 };

uint16_t code_pane_place(const Ui *ui)
{
    return ui->code.selected == NO_ADDRESS ? listing_here(ui->session->debugger).address
                                           : (uint16_t)ui->code.selected;
}

static ListCursor place_cursor(const Ui *ui)
{
    const Debugger *debugger = ui->session->debugger;
    return ui->code.selected == NO_ADDRESS ? listing_here(debugger)
                                           : listing_start(debugger, code_pane_place(ui));
}

static ListCursor look_back(Ui *ui, ListCursor target, int lines)
{
    recent_update(&ui->recent, ui->session->debugger);
    return listing_back(ui->session->debugger, target, lines, ui->recent.ran);
}

void code_pane_move(Ui *ui, bool down)
{
    const Debugger *debugger = ui->session->debugger;
    ListCursor cursor = place_cursor(ui);
    uint16_t from = cursor.address;
    if (down) {
        listing_next_row(debugger, &cursor);
    } else {
        /* From some way back, since a short look is easily misled. */
        ListCursor earlier = look_back(ui, cursor, 8);
        for (cursor.address = from - 1; earlier.address < from;
             listing_next_row(debugger, &earlier))
            cursor = earlier;
    }
    ui->code.selected = cursor.address;
    ui->focus.kind = FOCUS_CODE;
}

Ink code_pane_begin_row(Ui *ui, Pen *pen, uint16_t address, uint16_t size)
{
    Debugger *debugger = ui->session->debugger;
    const Breakpoint *breakpoint = breakpoint_at(debugger, BREAK_ADDRESS, address);
    bool is_current =
        (uint16_t)(listing_here(debugger).address - address) < size && !ui->live.is_shown;
    if (pen->row >= 0 && pen->row < MIN(pen->rect.height, MAX_PANE_ROWS))
        ui->code.row_addresses[pen->row] = address;
    if (breakpoint)
        pen_text(pen, INK_ERROR, canvas_bullet(breakpoint->enabled));
    pen->column = 1;
    bool is_selected =
        ui->code.selected != NO_ADDRESS && (uint16_t)(ui->code.selected - address) < size;
    Ink ink = is_current ? INK_CURRENT : is_selected ? INK_SELECTED : INK_PLAIN;
    Covered covered = coverage_at(debugger, address, size);
    Ink mark_ink = covered > COVERED_WHOLLY ? INK_WARNING : INK_PLAIN;
    pen_add(pen, is_current ? ink : mark_ink, "%c", is_current ? '>' : COVERED_MARKS[covered]);
    pen_add(pen, ink, "%04X ", address);
    return ink;
}

/* A program in RAM that uses one of the firmware's variables more often has its own use for that
   address, or lacks a #. Then the number says more than the name. */
static bool name_is_doubtful(const Debugger *debugger, const Listed *listed)
{
    const Symbol *symbol = symbols_near(debugger->symbols, listed->words.number);
    return symbol && !(symbol->package & (PACKAGE_USER | PACKAGES_OF_SYSTEMS)) &&
           listed->words.number < IO_START &&
           !machine_is_rom(debugger->machine, listed->instruction.address);
}

void code_pane_add_words(const Debugger *debugger, const Listed *listed, Text *text)
{
    Text name;
    text_clear(&name);
    bool named = listing_add_operand_name(debugger, listed, &name);
    bool is_doubtful =
        named && (listed->data.kind == DATA_BYTES || name_is_doubtful(debugger, listed));
    const char *operand = named && !is_doubtful ? name.chars : NULL;
    if (listed->data.size) {
        data_row_add_words(&listed->data, operand, text);
    } else {
        text_add(text, "%s ", listed->words.mnemonic);
        disassembly_add_operand(text, &listed->words, operand);
    }
    if (is_doubtful)
        text_add(text, " ; %s", name.chars);
}

static bool is_empty(const Debugger *debugger, uint16_t address, int count)
{
    for (int i = 0; i < count; i++)
        if (machine_peek(debugger->machine, (uint16_t)(address + i)) != 0)
            return false;
    return true;
}

static void draw_instruction(Ui *ui, Pen *pen, const Listed *listed)
{
    const Instruction *instruction = &listed->instruction;
    Ink ink = code_pane_begin_row(ui, pen, instruction->address, 1);
    if (ink == INK_PLAIN && is_empty(ui->session->debugger, instruction->address, 2))
        ink = INK_QUIET;
    if (pen->rect.width >= WIDTH_FOR_BYTES && !listed->data.size) {
        for (int i = 0; i < instruction->length; i++)
            pen_add(pen, ink, "%02X ", instruction->bytes[i]);
        pen_pad(pen, ink, MNEMONIC_COLUMN);
    }
    Text words;
    text_clear(&words);
    code_pane_add_words(ui->session->debugger, listed, &words);
    pen_text(pen, ink, words.chars);
    if (ink == INK_CURRENT)
        pen_pad(pen, ink, pen->rect.width);
}

/* Returns the row of `target`, or -1. Draws nothing unless `draws`. */
static int list_from(Ui *ui, Rect rect, ListCursor cursor, ListCursor target, bool draws)
{
    const Debugger *debugger = ui->session->debugger;
    int target_row = -1;
    for (int row = 0; row < rect.height; row++) {
        if (cursor.address == target.address)
            cursor = target;
        const Symbol *symbol = symbols_at(debugger->symbols, cursor.address);
        if (symbol && rect.height > 2) {
            Pen pen = pen_at(rect, row++);
            if (draws)
                pen_add(&pen, INK_NAME, " %s:", symbol->name);
        }
        if (cursor.address == target.address && row < rect.height)
            target_row = row;
        Listed listed = listing_read_on(debugger, &cursor);
        Pen pen = pen_at(rect, row);
        if (draws)
            draw_instruction(ui, &pen, &listed);
    }
    return target_row;
}

static void draw_disassembly(Ui *ui, Rect rect)
{
    const Debugger *debugger = ui->session->debugger;
    ListCursor target = place_cursor(ui);
    ListCursor top = listing_start(debugger, ui->code.top_address);
    int row = list_from(ui, rect, top, target, false);
    /* A third of the pane goes to what lies before, or up to half if that has just run. */
    for (int lines = rect.height / 2;
         lines >= 0 && (row < 0 || row > rect.height - 1 - rect.height / 8); lines--) {
        top = look_back(ui, target, lines);
        if (lines > rect.height / 3 && !ui->recent.ran[top.address])
            continue;
        int kept = ui->code.selected == NO_ADDRESS ? EMPTY_ROWS_KEPT : 0;
        while (top.address + kept < target.address && is_empty(debugger, top.address, kept + 1))
            top.address++;
        row = list_from(ui, rect, top, target, false);
    }
    ui->code.top_address = top.address;
    list_from(ui, rect, top, target, true);
}

/* The next instruction as the CPU sees it, and what it will find. */
static void draw_footer(const Ui *ui, Pen *pen, bool repeats_instruction)
{
    const Debugger *debugger = ui->session->debugger;
    ListCursor here = listing_here(debugger);
    int called = prompt_call_target(debugger->world);
    if (code_pane_place(ui) != here.address || called >= 0) {
        Text place;
        text_clear(&place);
        symbols_add_place(debugger->symbols, called >= 0 ? (uint16_t)called : here.address, &place);
        pen_add(pen, INK_QUIET, called >= 0 ? " Returned from %s" : " PC is at %s", place.chars);
        return;
    }
    Listed listed = listing_next(debugger, &here);
    Text effect;
    Text words;
    text_clear(&effect);
    text_clear(&words);
    if (!ui->session->hides_answers)
        listing_add_effect(debugger, &listed, &effect);
    if (repeats_instruction || effect.length > 0)
        code_pane_add_words(debugger, &listed, &words);
    text_trim_end(&words);
    /* The value matters most, and the instruction is on the screen already. */
    if ((int)(words.length + effect.length + 3) <= pen->rect.width || effect.length == 0)
        pen_add(pen, INK_QUIET, " %s ", words.chars);
    else if ((int)effect.length >= pen->rect.width)
        text_drop_middle(&effect, (size_t)pen->rect.width - 1);
    pen_add(pen, INK_STRONG, " %s", effect.chars);
}

static void draw_welcome(const Ui *ui, Rect rect)
{
    static const struct {
        const char *typed, *words;
    } rows[] = {
        {"", "An Apple II is waiting for you. Its"},
        {"", "screen is beside this; you type at"},
        {"", "the * below. Your code will be here."},
        {"", ""},
        {"", "To write a first 6502 program:"},
        {"/edit", "open an example, and change it"},
        {"/go", "run it"},
        {"F9", "before /go: stop at its start"},
        {"F8", "then step through it"},
        {"", ""},
        {"/learn", "teaches the 6502 from nothing"},
        {"quit", "leaves"},
    };
    enum { INTRODUCTION = 3, EDIT_ROW = 5 };
    const Session *session = ui->session;
    size_t count = session->lessons->is_under_way(session) ? INTRODUCTION : COUNT_OF(rows);
    for (size_t row = 0; row < count; row++) {
        Pen pen = pen_at(rect, (int)row);
        bool lacks_editor = row == EDIT_ROW && files_are_restricted();
        pen_add(&pen, INK_NAME, *rows[row].typed ? " %-7s" : " %s",
                lacks_editor ? "!" : rows[row].typed);
        pen_text(&pen, INK_PLAIN, lacks_editor ? "type it in the mini-assembler" : rows[row].words);
    }
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    Debugger *debugger = ui->session->debugger;
    for (int row = 0; row < MAX_PANE_ROWS; row++)
        ui->code.row_addresses[row] = NO_ADDRESS;
    if (ui->live.is_shown) {
        live_draw_notice(ui, rect);
        return;
    }
    if (ui->focus.kind == FOCUS_NOTHING ||
        (ui->focus.kind == FOCUS_BASIC && ui->focus.is_waiting)) {
        draw_welcome(ui, rect);
        return;
    }
    uint16_t place = code_pane_place(ui);
    const LineSpan *span =
        ui->code.prefers_disassembly ? NULL : debugger_source_at(debugger, place);
    bool has_source = span && sources_line(debugger->sources, span->file, span->line);
    if (rect.height > 3) {
        Pen footer = pen_at(rect, rect.height - 1);
        draw_footer(ui, &footer, has_source);
        rect.height--;
    }
    symbols_add_name(debugger->symbols, place, detail);
    if (has_source) {
        text_add(detail, "%s%s:%u", detail->length ? "  " : "",
                 path_last_part(debugger->sources->files.items[span->file].name), span->line);
        source_draw(ui, rect, span);
    } else {
        draw_disassembly(ui, rect);
    }
}

const Pane code_pane = {"Code", draw, NULL};
