#include "commands/c/variables.h"

#include "base/scan.h"
#include "commands/handlers.h"
#include "session/arguments.h"
#include "session/places.h"
#include "symbols/sources.h"

#include <stdlib.h>
#include <string.h>

static CName name_at(const Session *session, const char *text)
{
    scan_char(&text, '*');
    scan_blanks(&text);
    return c_name_at(&(CScope){.debugger = session->debugger}, text);
}

bool names_c_variable(const Session *session, const char *text)
{
    return name_at(session, text).variable != NULL;
}

bool vars_are_c(const Session *session, const char *arguments)
{
    return c_is_current(session->debugger) || names_c_variable(session, arguments);
}

static void show_value(Session *session, const CValue *value, const char *indent, const char *name)
{
    Text text;
    text_clear(&text);
    c_value_add_text(session->debugger, value, true, &text);
    output_line(&session->output, value->unknown ? STYLE_QUIET : STYLE_PLAIN, "%s%s = %s", indent,
                name, text.chars);
}

static void show_values(Session *session, const CFrame *frame)
{
    CValues values = c_values_of(session->debugger, frame);
    if (!frame && values.count > 0)
        output_line(&session->output, STYLE_HEADING, "Globals and statics");
    for (size_t i = 0; i < values.count; i++)
        show_value(session, &values.items[i], "  ", values.items[i].variable->name);
    free(values.items);
}

static void show_frame(Session *session, const CFrame *frame)
{
    Output *output = &session->output;
    Sources *sources = session->debugger->sources;
    const LineSpan *span = debugger_source_at(session->debugger, frame->pc);
    output_end_line(output);
    output_add(output, STYLE_HEADING, "#%u %s", frame->number, frame->function->name);
    if (span) {
        const char *line = sources_line(sources, span->file, span->line);
        line = line ? line : "";
        scan_blanks(&line);
        output_add(output, STYLE_QUIET, "  %s:%u  %s",
                   path_last_part(sources->files.items[span->file].name), span->line, line);
    }
    output_end_line(output);
    show_values(session, frame);
}

static bool read_variable(Session *session, const char **cursor, CValue *value)
{
    const char *start = *cursor;
    bool has_star = scan_char(cursor, '*');
    scan_blanks(cursor);
    CScope scope = {.debugger = session->debugger};
    CName name = c_name_at(&scope, *cursor);
    if (!c_name_check(&scope, *cursor, &name, &session->fault))
        return false;
    *cursor += name.length;
    *value = c_value_now(session->debugger, name.variable);
    if (**cursor != '[' && !has_star)
        return true;
    /* The expression works out the subscript, and where the element is. */
    Place place;
    *cursor = start;
    if (!c_check_has_elements(name.variable, &session->fault) ||
        !argument_place(session, cursor, &place))
        return false;
    *value = c_element_at(session->debugger, name.variable, place.address);
    return true;
}

bool argument_c_assignment(Session *session, const char **cursor, CAssignment *assignment)
{
    return read_variable(session, cursor, &assignment->value) &&
           (scan_char(cursor, '=') ||
            FAIL_AT(&session->fault, *cursor, "an = is missing, as in %s=#21",
                    assignment->value.variable->name)) &&
           argument_value(session, cursor, &assignment->number) &&
           c_value_accepts(&assignment->value, assignment->number, &session->fault);
}

static bool show_or_set_named(Session *session, const char *arguments)
{
    const char *after = arguments;
    CAssignment assignment;
    if (!read_variable(session, &after, &assignment.value))
        return false;
    if (argument_is_next(&after))
        return argument_c_assignment(session, &arguments, &assignment) &&
               argument_end(session, arguments) &&
               c_value_set(session->debugger, &assignment.value, assignment.number,
                           &session->fault);
    bool is_element = strpbrk(arguments, "[*");
    show_value(session, &assignment.value, "",
               is_element ? arguments : assignment.value.variable->name);
    return true;
}

bool command_c_vars(Session *session, const char *arguments)
{
    if (argument_is_next(&arguments))
        return show_or_set_named(session, arguments);
    CFrames frames;
    c_frames_of(session->debugger, &frames);
    if (frames.count > 0)
        show_frame(session, &frames.items[c_frame_chosen(session->debugger, &frames)]);
    else
        session_remark(session, "No C function is running.");
    show_values(session, NULL);
    return true;
}

static bool read_frame(Session *session, const char **cursor, const CFrames *frames, size_t *index)
{
    enum { UP, DOWN };
    const char *at = *cursor;
    int way = argument_optional_choice(cursor, "up down");
    if (way >= 0) {
        *index = way == UP ? *index + 1 : *index - 1;
        return *index < frames->count || FAIL_AT(&session->fault, at, "this is the %s C frame",
                                                 way == UP ? "outermost" : "innermost");
    }
    uint64_t number = 0;
    if (!argument_decimal(session, cursor, "a frame's number from /stack", &number))
        return false;
    for (*index = 0; *index < frames->count; ++*index)
        if (frames->items[*index].number == number)
            return true;
    return FAIL_AT(&session->fault, at, "that is not a C function's frame; /stack lists them");
}

bool command_frame(Session *session, const char *arguments)
{
    CFrames frames;
    c_frames_of(session->debugger, &frames);
    if (frames.count == 0 && argument_is_next(&arguments))
        return FAIL(&session->fault, "no C function is running; /stack shows the calls");
    if (frames.count == 0) {
        output_line(&session->output, STYLE_QUIET, "No C function is running.");
        return true;
    }
    size_t index = c_frame_chosen(session->debugger, &frames);
    if ((argument_is_next(&arguments) && !read_frame(session, &arguments, &frames, &index)) ||
        !argument_end(session, arguments))
        return false;
    c_frame_choose(session->debugger, frames.items[index].number);
    session->code_focus = frames.items[index].pc;
    session->code_focus_changes++;
    show_frame(session, &frames.items[index]);
    return true;
}
