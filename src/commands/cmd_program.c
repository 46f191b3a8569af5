/* Commands on the BASIC program in memory: listing, renumbering and appending. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "basic/integer.h"
#include "basic/program.h"
#include "basic/renumber.h"
#include "debug/breakpoints.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "storage/basic_memory.h"
#include "storage/loader.h"

#include <stdlib.h>

static bool read_line_range(Session *session, const char *cursor, uint64_t *first, uint64_t *last)
{
    *first = 0;
    *last = UINT16_MAX;
    scan_blanks(&cursor);
    const char *at = cursor;
    if (scan_number(&cursor, 10, first))
        *last = *first;
    if ((scan_char(&cursor, '-') || scan_char(&cursor, ',')) && !scan_number(&cursor, 10, last))
        *last = MAX(*first, UINT16_MAX);
    if (argument_is_next(&cursor))
        return FAIL_AT(&session->fault, cursor, "lines are given in decimal, as in 10 or 10-50");
    return *first <= *last || FAIL_AT(&session->fault, at, "the range of lines runs backwards");
}

static bool list_applesoft(Session *session, uint64_t first, uint64_t last, size_t *count)
{
    ProgramCursor cursor = program_begin(machine_ram(session_machine(session)));
    for (BasicLine line; program_next(&cursor, &line, &session->fault); ++*count) {
        Text text;
        text_clear(&text);
        size_t unused = 0;
        program_add_text(&text, cursor.memory, &line, 0, &unused);
        if (line.number >= first && line.number <= last)
            output_line(&session->output, STYLE_PLAIN, "%u %s", line.number, text.chars);
    }
    return !cursor.damaged;
}

static bool list_integer(Session *session, uint64_t first, uint64_t last, size_t *count)
{
    ProgramCopy program;
    bool is_whole = basic_fetch(session, &program);
    for (; *count < program.lines.count; ++*count) {
        const CopiedLine *line = &program.lines.items[*count];
        Text text;
        text_clear(&text);
        integer_add_text(&text, line, NULL);
        if (line->number >= first && line->number <= last)
            output_line(&session->output, STYLE_PLAIN, "%u %s", line->number, text.chars);
    }
    program_copy_free(&program);
    return is_whole;
}

bool command_program(Session *session, const char *arguments)
{
    uint64_t first = 0;
    uint64_t last = 0;
    size_t count = 0;
    Dialect dialect;
    if (!read_line_range(session, arguments, &first, &last) || !basic_dialect(session, &dialect) ||
        !(dialect == DIALECT_INTEGER ? list_integer : list_applesoft)(session, first, last, &count))
        return false;
    if (count == 0)
        session_remark(session, "There is no program.");
    return true;
}

static bool read_plan(Session *session, const char *cursor, Renumbering *plan)
{
    if (!argument_decimal(session, &cursor, "the first new line number", &plan->start))
        return false;
    scan_char(&cursor, ',');
    const char *at = cursor;
    if (!argument_decimal(session, &cursor, "the step between lines", &plan->step))
        return false;
    if (plan->step == 0)
        return FAIL_AT(&session->fault, at, "the step must be at least 1");
    scan_char(&cursor, ',');
    return read_line_range(session, cursor, &plan->first, &plan->last);
}

static void report_doubts(Session *session, const Doubts *doubts)
{
    for (size_t i = 0; i < doubts->count; i++) {
        const Doubt *doubt = &doubts->items[i];
        if (doubt->is_computed)
            output_line(&session->output, STYLE_WARNING,
                        "warning: line %u works out a line number; see that it is still right",
                        doubt->line);
        else
            output_line(&session->output, STYLE_WARNING,
                        "warning: line %u refers to line %u, which was missing; left as it is",
                        doubt->line, doubt->target);
    }
}

static void move_breakpoints(Session *session, const ProgramCopy *old, const ProgramCopy *new)
{
    Breakpoints *list = session->debugger->breakpoints;
    for (size_t i = 0; i < list->all.count; i++) {
        Breakpoint *each = &list->all.items[i];
        size_t index = program_copy_find(old, each->first);
        if (each->kind == BREAK_BASIC_LINE && index < old->lines.count &&
            old->lines.items[index].number == each->first &&
            new->lines.items[index].number != each->first) {
            each->first = each->last = new->lines.items[index].number;
            session_remark(session, "Breakpoint %u is now at line %u; /back would leave it there",
                           (unsigned)each->number, each->first);
        }
    }
    list->stale = true;
}

/* Integer BASIC's lines keep their lengths, so a run and its variables need not be disturbed. */
static bool store_renumbered(Session *session, const ProgramCopy *program)
{
    if (program->dialect == DIALECT_APPLESOFT) {
        if (!basic_check_room(session, program, NO_ADDRESS))
            return false;
        basic_store(session, program, NO_ADDRESS);
        return true;
    }
    uint16_t start = word_at(machine_ram(session_machine(session)), INTEGER_PP);
    Buffer bytes = program_copy_bytes(program, start);
    session_poke(session, start, bytes.items, bytes.count);
    free(bytes.items);
    return true;
}

bool command_renumber(Session *session, const char *arguments)
{
    Renumbering plan;
    if (!read_plan(session, arguments, &plan))
        return false;
    ProgramCopy old;
    ProgramCopy new = {0};
    Doubts doubts = {0};
    bool done = basic_fetch(session, &old) &&
                (old.lines.count > 0 || FAIL(&session->fault, "there is no program")) &&
                program_renumber(&old, plan, &new, &doubts, &session->fault) &&
                store_renumbered(session, &new);
    if (done) {
        move_breakpoints(session, &old, &new);
        report_doubts(session, &doubts);
        session_remark(session, "Renumbered; the lines now run from %u to %u",
                       new.lines.items[0].number, new.lines.items[new.lines.count - 1].number);
    }
    free(doubts.items);
    program_copy_free(&old);
    program_copy_free(&new);
    return done;
}

bool command_append(Session *session, const char *arguments)
{
    Text path;
    Loadable added;
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments) ||
        !loader_read(session, &(LoadRequest){.path = path.chars, .address = NO_ADDRESS}, &added))
        return false;
    ProgramCopy present = {0};
    ProgramCopy joined = {0};
    bool done = !added.image || FAIL(&session->fault, "%s is not a BASIC program", path.chars);
    done = done && basic_fetch(session, &present) &&
           ((program_join(&present, &added.program, &joined, &session->fault) &&
             basic_check_room(session, &joined, NO_ADDRESS)) ||
            blame_file(session, path.chars));
    if (done) {
        basic_store(session, &joined, NO_ADDRESS);
        session_remark(session, "Added %s; the program now has %zu lines", path.chars,
                       joined.lines.count);
    }
    program_copy_free(&present);
    program_copy_free(&joined);
    loadable_free(&added);
    return done;
}
