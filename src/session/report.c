#include "session/report.h"

#include "base/scan.h"
#include "debug/basic/basic_expression.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/check/arrival.h"
#include "debug/check/observer.h"
#include "debug/expression/value_text.h"
#include "debug/history/rewind.h"
#include "debug/places.h"
#include "debug/saved_caller.h"
#include "debug/trace.h"
#include "formats/debug/debug_info.h"
#include "session/basic_report.h"
#include "symbols/sources.h"
#include "symbols/symbols.h"

#include <inttypes.h>
#include <string.h>

enum { MNEMONIC_COLUMN = 20, COMMENT_COLUMN = 36 };

static void add_access(const Session *session, const WatchHit *hit, Text *text)
{
    debugger_add_place(session->debugger, hit->place, text);
    if (hit->is_write)
        text_add(text, " written, $%02X -> $%02X, ", hit->old_value, hit->value);
    else
        text_add(text, " read, $%02X, ", hit->value);
}

static void add_watch_hit(const Session *session, const Breakpoint *watch, const Stop *stop,
                          Text *text)
{
    text_add(text, "Watchpoint %u: ", stop->breakpoint);
    if (!c_watch_add_hit(session->debugger, &watch->c_watch, watch->first, stop, text))
        add_access(session, &stop->hit, text);
    text_add(text, "%s", stop->hit.by_host ? "from the prompt" : "by ");
    if (stop->hit.by_host)
        return;
    debugger_add_place(session->debugger, stop->accessed_by, text);
    c_add_whereabouts(session->debugger, text);
}

static void add_failed_condition(const Session *session, const Expression *condition, Text *text)
{
    Fault fault;
    int64_t value = 0;
    if (condition->debugger &&
        !expression_evaluate(condition, session_machine(session), &value, &fault))
        text_add(text, "; in its condition, %s", fault.message);
    else
        text_add(text, "; its condition divides by zero");
}

static void add_breakpoint(Session *session, const Stop *stop, Text *text)
{
    const Breakpoint *breakpoint =
        breakpoints_find(session->debugger->breakpoints, stop->breakpoint);
    if (breakpoint->kind == BREAK_WATCH) {
        add_watch_hit(session, breakpoint, stop, text);
    } else if (breakpoint->kind == BREAK_ADDRESS) {
        text_add(text, "Breakpoint %u at ", stop->breakpoint);
        symbols_add_place(session->debugger->symbols, stop->hit.place.address, text);
    } else if (breakpoint->kind == BREAK_BASIC_LINE) {
        text_add(text, "Breakpoint %u at line %u", stop->breakpoint, breakpoint->first);
    } else if (breakpoint->kind == BREAK_BASIC_VARIABLE) {
        text_add(text, "Watchpoint %u: ", stop->breakpoint);
        basic_add_change(session->debugger, breakpoint, text);
    } else {
        text_add(text, "Breakpoint %u: ", stop->breakpoint);
        basic_add_error(session->debugger, text);
    }
    const char *condition = breakpoint->condition_text;
    if (stop->condition_failed && breakpoint->condition) {
        add_failed_condition(session, breakpoint->condition, text);
    } else if (stop->condition_failed) {
        text_add(text, "; its condition has no value ");
        value_add(session->debugger, &condition, "", text);
    }
}

static void add_return(const Debugger *debugger, Text *text)
{
    int called = prompt_call_target(debugger->world);
    text_add(text, "Returned to the prompt");
    if (called >= 0) {
        text_add(text, " from ");
        symbols_add_place(debugger->symbols, (uint16_t)called, text);
    }
}

static const char *reason_words(StopReason reason)
{
    switch (reason) {
    case STOP_BRK: return "Stopped before a BRK";
    case STOP_HALT: return "Stopped before an opcode that halts the CPU";
    case STOP_SELF_JUMP: return "Stopped in a jump to itself";
    case STOP_KEY_WAIT: return "Waiting for a key";
    case STOP_MINIASM: return "The program called the mini-assembler";
    case STOP_INTERRUPTED: return "Interrupted";
    case STOP_TAPE_END: return "Waiting for the cassette";
    case STOP_NO_BOOT: return "The boot ROM finds no disk that it can read in drive 1";
    case STOP_HISTORY_START: return "No more history: this is the oldest moment recorded";
    default: return NULL;
    }
}

/* In batch it goes to standard error, so that the output of a script keeps its lines. */
static void report_arrival(Session *session)
{
    Text text;
    text_clear(&text);
    if (arrival_add(session->debugger, &text))
        output_line(&session->output,
                    session->front_end == FRONT_BATCH ? STYLE_WARNING : STYLE_QUIET, "%s",
                    text.chars);
}

void report_reason(Session *session, const Stop *stop)
{
    Text text;
    text_clear(&text);
    if (stop->reason == STOP_BREAKPOINT) {
        add_breakpoint(session, stop, &text);
    } else if (stop->reason == STOP_CHECK) {
        text_add(&text, "Check: %s", session->debugger->observer->alarm.what.chars);
    } else if (stop->reason == STOP_RETURNED) {
        add_return(session->debugger, &text);
    } else if (reason_words(stop->reason)) {
        text_add(&text, "%s, at ", reason_words(stop->reason));
        symbols_add_place(session->debugger->symbols, stop->pc, &text);
    }
    if (text.length > 0)
        output_line(&session->output, STYLE_HEADING, "%s", text.chars);
    if (stop->reason == STOP_CHECK)
        output_wrapped(&session->output, STYLE_PLAIN, 0,
                       session->debugger->observer->alarm.advice.chars);
    if (stop->reason == STOP_BRK || stop->reason == STOP_HALT)
        report_arrival(session);
}

void report_instruction(Session *session, Style style, const Listed *listed, const char *effect)
{
    Output *output = &session->output;
    Text line;
    text_clear(&line);
    disassembly_add_line(&line, &listed->instruction, &listed->words);
    if (listed->data.size) {
        text_trim_end(&line);
        text_add(&line, "%s", listed->data.size > listed->instruction.length ? ".." : "");
        text_pad(&line, MNEMONIC_COLUMN);
        data_row_add_words(&listed->data, NULL, &line);
    }
    output_end_line(output);
    output_text(output, style, line.chars);

    Text *comment = &output->comment;
    text_add(comment, "%*s; ", (int)(COMMENT_COLUMN - MIN(line.length, COMMENT_COLUMN - 1)), "");
    /* An effect that begins with the address reached has its name already. */
    bool named = !(effect && effect[0] == '$') &&
                 listing_add_operand_name(session->debugger, listed, comment);
    if (effect && *effect)
        text_add(comment, "%s%s", !named ? "" : effect[0] == '=' ? " " : ", ", effect);
    else if (!named)
        text_clear(comment);
}

/* The line, after the comments and labels that lead up to it. */
static void report_source(Session *session, uint16_t address)
{
    Sources *sources = session->debugger->sources;
    const LineSpan *span = debugger_source_at(session->debugger, address);
    if (!span || span->address != address)
        return;
    const char *name = path_last_part(sources->files.items[span->file].name);
    for (uint32_t number = sources_lead_in(sources, span); number <= span->line; number++) {
        const char *line = sources_line(sources, span->file, number);
        const char *start = line ? line : "";
        if (number == span->line || scan_blanks(&start) == ';')
            output_line(&session->output, STYLE_QUIET, "%s:%-4u %s", name, number,
                        line ? line : "(the file cannot be read)");
    }
}

static void report_coming(Session *session, ListCursor cursor)
{
    report_source(session, cursor.address);
    const Symbol *symbol = symbols_at(session->debugger->symbols, cursor.address);
    if (symbol)
        output_line(&session->output, STYLE_PLAIN, "%s:", symbol->name);
    Listed listed = listing_next(session->debugger, &cursor);
    Text effect;
    text_clear(&effect);
    if (!session->hides_answers)
        listing_add_effect(session->debugger, &listed, &effect);
    report_instruction(session, STYLE_PLAIN, &listed, effect.chars);
}

void report_place(Session *session)
{
    const Machine *machine = session_machine(session);
    Text text;
    text_clear(&text);
    if (basic_at_statement(session->debugger)) {
        basic_report_statement(session);
        return;
    }
    if (session->step_unit == UNIT_BASIC && basic_is_between_statements(session->debugger)) {
        output_line(&session->output, STYLE_PLAIN, "BASIC is about to read a line.");
        return;
    }
    ListCursor here = listing_here(session->debugger);
    /* After a return, PC is in a program that the user was not looking at. */
    if (!prompt_call_has_returned(session->debugger->world))
        report_coming(session, here);
    if (!here.in_sweet16)
        trace_add_registers(&text, &machine->state.cpu);
    for (int number = 0; here.in_sweet16 && number < 8; number++)
        text_add(&text, " R%d=%04X", number, sweet16_register(machine, number));
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
}

static void report_write(Session *session, const Write *write, Text *text)
{
    text_add(text, " was written, $%02X -> $%02X, at cycle %" PRIu64 ", ", write->hit.old_value,
             write->hit.value, write->cycle);
    if (write->hit.by_host) {
        output_line(&session->output, STYLE_PLAIN, "%sfrom the prompt", text->chars);
        return;
    }
    text_add(text, "by ");
    debugger_add_place(session->debugger, write->pc, text);
    output_line(&session->output, STYLE_PLAIN, "%s", text->chars);
    Cpu cpu = session_machine(session)->state.cpu_kind;
    Listed listed = {.instruction =
                         instruction_decode(cpu, write->bytes, write->pc.address, false)};
    listed.words = disassemble(&listed.instruction, false);
    debugger_look_at(session->debugger, write->pc);
    report_instruction(session, STYLE_PLAIN, &listed, NULL);
    debugger_look_back(session->debugger);
}

/* A bare address means the RAM that is read there, or else the RAM that would be written. */
static Place ram_meant_by(const Machine *machine, Place place)
{
    if (place.bank != BANK_MAPPED)
        return place;
    Place read = machine_read_place(machine, place.address);
    Place written = machine_write_place(machine, place.address);
    return !bank_is_rom(read.bank) ? read : !bank_is_rom(written.bank) ? written : place;
}

void report_last_write(Session *session, Place place, uint8_t changed_bits)
{
    place = ram_meant_by(session_machine(session), place);
    Write write;
    SearchResult result = rewind_find_write(session->debugger, place, changed_bits, &write);
    Text text;
    text_clear(&text);
    debugger_add_place(session->debugger, result == SEARCH_FOUND ? write.hit.place : place, &text);
    if (result == SEARCH_FOUND)
        report_write(session, &write, &text);
    else if (result == SEARCH_RAN_OUT)
        output_line(&session->output, STYLE_PLAIN, "Nothing has %s %s as far back as history goes",
                    changed_bits ? "changed this in" : "written", text.chars);
    else
        output_line(&session->output, STYLE_HEADING, "Interrupted");
}

void report_value(Session *session, const char *text)
{
    do {
        size_t length = strcspn(text, "\r");
        output_line(&session->output, STYLE_PLAIN, "%.*s", (int)length, text);
        text += length;
    } while (*text++);
}

void report_log(void *context, const Breakpoint *breakpoint)
{
    Session *session = context;
    debugger_refresh(session->debugger);
    const char *cursor = breakpoint->log;
    do {
        Text text;
        text_clear(&text);
        scan_blanks(&cursor);
        const char *start = cursor;
        value_add(session->debugger, &cursor, ",", &text);
        text_add(&text, "  (%s %u: %.*s", breakpoint_noun(breakpoint), breakpoint->number,
                 (int)(cursor - start), start);
        text_trim_end(&text);
        text_add_char(&text, ')');
        report_value(session, text.chars);
    } while (scan_char(&cursor, ','));
}

void report_display(Session *session, const Displayed *displayed)
{
    Text text;
    text_set(&text, "%u: %s = ", displayed->number, displayed->text);
    const char *cursor = displayed->text;
    value_add(session->debugger, &cursor, "", &text);
    report_value(session, text.chars);
}
