/* /list: code with its symbols, or its source. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/report.h"
#include "symbols/sources.h"
#include "debug/places.h"
#include "machine/machine.h"

enum { LIST_LINES = 20, NO_END = -1 };

static void list_code(Session *session, ListCursor cursor, int last)
{
    const Debugger *debugger = session->debugger;
    unsigned start = cursor.address;
    for (int lines = 0; last == NO_END ? lines < LIST_LINES : cursor.address <= last; lines++) {
        const Symbol *symbol = symbols_at(debugger->symbols, cursor.address);
        if (symbol) {
            output_line(&session->output, STYLE_HEADING, "%s:", symbol->name);
            lines++;
        }
        Listed listed = listing_read_on(debugger, &cursor);
        Text effect;
        text_clear(&effect);
        if (listed.instruction.address == debugger->machine->state.cpu.pc)
            listing_add_effect(debugger, &listed, &effect);
        else if (!listed.is_sweet16 &&
                 instruction_opcode(&listed.instruction)->opcode_class != OPCODE_DOCUMENTED)
            text_add(&effect, "undocumented");
        report_instruction(session, STYLE_PLAIN, &listed, effect.chars);
        if (cursor.address < start && last != NO_END)
            break;
        start = cursor.address;
    }
    session->monitor.pc = cursor.address;
    session->listing_sweet16 = cursor.in_sweet16;
}

static bool list_source(Session *session, Location location)
{
    Sources *sources = session->debugger->sources;
    uint16_t address = location.place.address;
    const LineSpan *span =
        location.span ? location.span : debugger_source_at(session->debugger, address);
    if (!span)
        return FAIL(&session->fault, "there is no source for $%04X", address);
    const char *name = sources->files.items[span->file].name;
    if (!sources_line(sources, span->file, span->line))
        return FAIL(&session->fault, "cannot read line %u of %s", span->line, name);
    output_line(&session->output, STYLE_HEADING, "%s", name);
    uint32_t first = sources_lead_in(sources, span);
    const char *line = NULL;
    for (uint32_t number = first;
         number < first + LIST_LINES - 1 && (line = sources_line(sources, span->file, number));
         number++) {
        const LineSpan *code = sources_span_of_line(sources, span->file, number);
        output_add(&session->output, STYLE_QUIET, "%4u ", number);
        output_add(&session->output, STYLE_QUIET, code ? "%04X " : "     ",
                   code ? code->address : 0);
        output_text(&session->output, STYLE_PLAIN, line);
        output_end_line(&session->output);
        if (code)
            session->monitor.pc = (uint16_t)(code->address + code->size);
    }
    return true;
}

bool command_list(Session *session, const char *arguments)
{
    const char *after = arguments;
    bool is_sweet16 = scan_keyword(&after, "sweet16");
    bool is_source = !is_sweet16 && scan_keyword(&after, "source") && (!*after || is_blank(*after));
    if (is_source || (is_sweet16 && (!*after || is_blank(*after))))
        arguments = after;
    Location location = {.place = mapped_place(session->monitor.pc)};
    if (session->listing_end.address == session->monitor.pc)
        location.place = session->listing_end;
    Place last = {0};
    bool has_place = argument_is_next(&arguments);
    if (has_place && !argument_location(session, &arguments, &location))
        return false;
    bool has_last = scan_char(&arguments, '.');
    if ((has_last && !argument_place(session, &arguments, &last)) ||
        !argument_end(session, arguments))
        return false;
    uint16_t first = location.place.address;
    if (has_last && last.address < first)
        return FAIL(&session->fault, "the range runs backwards, from $%04X to $%04X", first,
                    last.address);
    if (!location.span && location.place.bank == BANK_MAPPED &&
        !debugger_shows(session->debugger, location.place))
        output_line(&session->output, STYLE_WARNING,
                    "warning: that code is not in memory now; this is what is at $%04X", first);

    debugger_look_at(session->debugger, place_in(location.place.bank, first));
    bool listed = true;
    if (is_source || location.span) {
        listed = list_source(session, location);
    } else {
        ListCursor cursor = has_place ? listing_start(session->debugger, first)
                                      : (ListCursor){first, session->listing_sweet16};
        cursor.in_sweet16 |= is_sweet16;
        list_code(session, cursor, has_last ? last.address : NO_END);
    }
    debugger_look_back(session->debugger);
    session->listing_end = place_in(location.place.bank, session->monitor.pc);
    return listed;
}
