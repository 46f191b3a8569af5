/* Commands that go back, or look back. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "commands/pictures.h"
#include "debug/expression/machine_values.h"
#include "debug/history/rewind.h"
#include "debug/history/slice.h"
#include "debug/places.h"
#include "debug/trace.h"
#include "session/arguments.h"
#include "session/places.h"
#include "session/report.h"
#include "session/requirements.h"
#include "session/running.h"
#include "session/why_report.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_HISTORY = 16, LONGEST_HISTORY = 1000000, MOST_BYTES_ASKED = 8 };

bool command_back(Session *session, const char *arguments)
{
    Unit unit = UNIT_INSTRUCTION;
    uint64_t count = 1;
    if (!argument_steps(session, arguments, &unit, &count))
        return false;
    running_report(session, rewind_steps(session->debugger, unit, count));
    return true;
}

bool command_reverse(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments))
        return false;
    running_report(session, rewind_to_breakpoint(session->debugger));
    return true;
}

bool command_who(Session *session, const char *arguments)
{
    Place place;
    if (!argument_place(session, &arguments, &place) || !argument_end(session, arguments))
        return false;
    report_last_write(session, place, 0);
    return true;
}

static bool go_to_row(Session *session, const char *arguments)
{
    const History *history = session->debugger->history;
    uint64_t row = 0;
    if (!argument_decimal(session, &arguments, "a row's number", &row) ||
        !argument_end(session, arguments))
        return false;
    if (history->bookmarks.count == 0)
        return FAIL(&session->fault, "there is no answer to go back by; ask first, as in /why A");
    if (row == 0 || row > history->bookmarks.count)
        return FAIL(&session->fault, "the last answer has rows 1 to %zu", history->bookmarks.count);
    if (history->bookmarks.items[row - 1] == NO_CYCLE)
        return FAIL(&session->fault, "that moment is gone: you have changed something before it");
    running_report(session, rewind_to_cycle(session->debugger, history->bookmarks.items[row - 1]));
    return true;
}

/* Each of these three fills in the question, and says in `subject` what the value is. */
static bool ask_of_dot(Session *session, const char *cursor, Question *question, Text *subject)
{
    Dot dot;
    if (!require_apple(session, "display") || !dot_read_coordinates(session, cursor, &dot))
        return false;
    Place place = dot_place(dot);
    question->range = (Range){place.address, place.address, place.bank};
    question->bits = dot_mask(dot);
    question->from_last_change = true;
    dot_add_description(session_machine(session), dot, subject);
    return true;
}

static bool ask_of_flag(Session *session, const char *cursor, Question *question, Text *subject)
{
    char letter = (char)toupper((unsigned char)scan_blanks(&cursor));
    question->in = IN_P;
    if (!scan_flag(&cursor, &question->bits, &session->fault))
        return false;
    text_add(subject, "flag(%c) is %d", letter,
             (session_machine(session)->state.cpu.p & question->bits) != 0);
    return argument_end(session, cursor);
}

static bool ask_of_memory(Session *session, const char *cursor, Question *question, Text *subject)
{
    const Machine *machine = session_machine(session);
    Range *range = &question->range;
    /* [ADDR] is how /print and /set name that byte. */
    bool has_bracket = scan_char(&cursor, '[');
    CName name = c_name_at(&(CScope){.debugger = session->debugger}, cursor);
    const char *start = cursor;
    bool is_variable = name.variable && name.length == word_length(cursor);
    if (!argument_range(session, &cursor, range))
        return false;
    if (is_variable && name.variable->size > 0)
        range->last = (uint16_t)MIN(range->first + name.variable->size - 1U, UINT16_MAX);
    if (has_bracket && !scan_char(&cursor, ']'))
        return FAIL_AT(&session->fault, cursor, "a ] is missing");
    if (range_size(*range) > MOST_BYTES_ASKED)
        return FAIL(&session->fault, "/why follows at most %d bytes at once; those are %04X.%04X",
                    MOST_BYTES_ASKED, range->first, range->last);
    if (is_variable)
        text_add(subject, "$%04X %.*s", range->first, (int)name.length, start);
    else
        debugger_add_place(session->debugger, place_in(range->bank, range->first), subject);
    text_add(subject, " is");
    for (unsigned at = range->first; at <= range->last; at++) {
        Place place = place_in(range->bank, at);
        if (physical_address(machine, place) >= PHYSICAL_ROM)
            return FAIL(&session->fault, "$%04X is %s, so no instruction put its value there", at,
                        at < SLOT_ROM_START ? "hardware" : "in ROM");
        text_add(subject, " $%02X", machine_peek_place(machine, place));
    }
    return argument_end(session, cursor);
}

static bool read_question(Session *session, const char *cursor, Question *question, Text *subject)
{
    static const char *const registers[] = {"A", "X", "Y", "S", "P"};
    if (!argument_is_next(&cursor))
        return FAIL_AT(&session->fault, cursor,
                       "A, X, Y, a flag such as flag(C), an address or a dot's X,Y is needed here");
    /* As in /print, x is the C variable if there is one, and X is the register. */
    bool is_variable = islower((unsigned char)*cursor) &&
                       c_name_at(&(CScope){.debugger = session->debugger}, cursor).variable;
    for (Operand in = IN_A; in <= IN_P && !is_variable; in++) {
        const char *after = cursor;
        if (!scan_word(&after, registers[in - IN_A]))
            continue;
        question->in = in;
        question->bits &= in == IN_P ? ~FLAGS_ALWAYS_SET : UINT8_MAX;
        text_add(subject, "%s is $%02X", registers[in - IN_A],
                 register_value(&session_machine(session)->state.cpu, in));
        return argument_end(session, after);
    }
    const char *after = cursor;
    if (scan_keyword(&after, "flag") && scan_char(&after, '('))
        return ask_of_flag(session, after, question, subject);
    after = cursor + 1;
    if (flag_named(*cursor) && hex_digit(*cursor) >= 0 && !argument_is_next(&after) &&
        !is_variable && !symbols_find(session->debugger->symbols, cursor, 1))
        return FAIL_AT(&session->fault, cursor, "the flag is flag(%c), and the address $0%c",
                       toupper((unsigned char)*cursor), toupper((unsigned char)*cursor));
    bool is_dot = *cursor != ']' && strchr(cursor, ',');
    return (is_dot ? ask_of_dot : ask_of_memory)(session, cursor, question, subject);
}

bool command_why(Session *session, const char *arguments)
{
    /* Alone, either word may be a label. */
    const char *after = arguments;
    if (scan_word(&after, "back") && argument_is_next(&after))
        return go_to_row(session, after);
    after = arguments;
    bool shows_all = scan_word(&after, "all") && argument_is_next(&after);
    Question question = {IN_OPERAND, .bits = UINT8_MAX, .is_unlimited = shows_all};
    Text subject;
    text_clear(&subject);
    const char *asked = shows_all ? after : arguments;
    scan_blanks(&asked);
    if (!read_question(session, asked, &question, &subject))
        return false;
    Answer answer = why_ask(session->debugger, &question);
    output_line(&session->output, STYLE_HEADING,
                "%s. It came from, the latest first:", subject.chars);
    why_report(session, &answer, asked, shows_all);
    free(answer.causes.items);
    return true;
}

static void show_instruction(void *context)
{
    Session *session = context;
    Text text;
    text_clear(&text);
    trace_add_line(&text, session->debugger);
    output_line(&session->output, STYLE_PLAIN, "%s", text.chars);
}

bool command_history(Session *session, const char *arguments)
{
    uint64_t count = USUAL_HISTORY;
    if (!argument_count(session, &arguments, &count) || !argument_end(session, arguments))
        return false;
    if (count > LONGEST_HISTORY)
        return FAIL(&session->fault,
                    "/history shows at most %d instructions; for more, go /back and /trace",
                    LONGEST_HISTORY);
    if (rewind_review(session->debugger, count, show_instruction, session) == SEARCH_RAN_OUT)
        output_line(&session->output, STYLE_QUIET, "That is all the history there is.");
    return true;
}
