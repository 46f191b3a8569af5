/* /list: code with its symbols, or its source. /data and /code say which bytes are which. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/data/marks.h"
#include "debug/data/mli.h"
#include "debug/places.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/report.h"
#include "symbols/sources.h"

enum { LIST_LINES = 20, NO_END = -1, PARAMETER_COLUMN = 26 };

/* Below the call's last row. Returns the lines that they take. */
static int list_mli_parameters(Session *session, uint16_t site)
{
    Text text;
    text_clear(&text);
    mli_add_parameters(session->debugger, site, &text);
    if (text.length > 0)
        output_line(&session->output, STYLE_QUIET, "%*s; %s", PARAMETER_COLUMN, "", text.chars);
    return text.length > 0;
}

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
        else if (!listed.is_sweet16 && !listed.data.size &&
                 instruction_opcode(&listed.instruction)->opcode_class != OPCODE_DOCUMENTED)
            text_add(&effect, "undocumented");
        report_instruction(session, STYLE_PLAIN, &listed, effect.chars);
        if (listed.data.in_mli_call == MLI_POINTER_AT)
            lines += list_mli_parameters(session, listed.instruction.address - MLI_POINTER_AT);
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
    for (uint32_t number = first, shown = 1;
         shown < LIST_LINES && (line = sources_line(sources, span->file, number)); number++) {
        if (sources_omits(sources, span->file, number))
            continue;
        shown++;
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

static void list_marks(Session *session)
{
    static const char *const kinds[] = {"", "code", "bytes", "words", "text"};
    const DataMarks *marks = &session->debugger->data_marks;
    if (marks->count == 0)
        output_line(&session->output, STYLE_PLAIN, "Nothing is marked; /data RANGE marks data");
    for (size_t i = 0; i < marks->count; i++) {
        Range range = marks->items[i].range;
        output_line(&session->output, STYLE_PLAIN, "%s%s%04X.%04X %s", bank_name(range.bank),
                    range.bank == BANK_MAPPED ? "" : ":", range.first, range.last,
                    kinds[marks->items[i].kind]);
    }
}

bool command_data(Session *session, const char *arguments)
{
    if (!argument_is_next(&arguments)) {
        list_marks(session);
        return true;
    }
    Range range;
    const char *start = arguments;
    if (!argument_range(session, &arguments, &range))
        return false;
    widen_to_symbol(session, start, &range);
    int form =
        argument_is_next(&arguments) ? argument_choice(session, &arguments, "bytes words text") : 0;
    if (form < 0 || !argument_end(session, arguments))
        return false;
    data_mark(session->debugger, range, (DataKind)(DATA_BYTES + form));
    return true;
}

bool command_code(Session *session, const char *arguments)
{
    Range range;
    scan_blanks(&arguments);
    const char *start = arguments;
    if (!argument_range(session, &arguments, &range) || !argument_end(session, arguments))
        return false;
    widen_to_symbol(session, start, &range);
    data_mark(session->debugger, range, DATA_CODE);
    return true;
}
