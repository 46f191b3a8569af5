#include "storage/basic_entry.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "debug/basic/integer_entry.h"
#include "debug/basic/interpreter.h"
#include "storage/basic_memory.h"

enum { LINES_BETWEEN_REPORTS = 1024, MAX_WARNINGS = 10 };

static IntegerEntry *open_if_integer(Session *session, const ProgramCopy *program)
{
    return program->dialect == DIALECT_INTEGER
               ? integer_entry_open(session_machine(session), basic_typing(session->debugger))
               : NULL;
}

static bool enter_line(Session *session, ProgramCopy *program, IntegerEntry *integer,
                       const NumberedLine *line)
{
    Fault *fault = &session->fault;
    Tokens tokens;
    if (line->number > dialect_last_line(program->dialect))
        return FAIL(fault, "the line number is too large: %s's go up to %u",
                    dialect_name(program->dialect), dialect_last_line(program->dialect));
    if (!(integer ? integer_entry_tokenise(integer, line->statements, &tokens, fault)
                  : tokenise(line->statements, basic_typing(session->debugger), &tokens, fault)))
        return false;
    program_copy_enter(program, (uint16_t)line->number, tokens.bytes, tokens.size);
    return program_copy_size(program) < RAM_END ||
           FAIL(fault, "there is not enough memory: by here the program is over 48 KB");
}

/* Typing would take these without a word, but in a file they are more often slips. */
static bool warn_of_edit(Session *session, const char *path, const ProgramCopy *program,
                         const NumberedLine *line)
{
    size_t index = program_copy_find(program, line->number);
    bool exists =
        index < program->lines.count && program->lines.items[index].number == line->number;
    if (exists || !*line->statements)
        output_line(&session->output, STYLE_WARNING, "%s:%zu: warning: %s line %u", path,
                    line->file_line,
                    *line->statements ? "this replaces the earlier" : "a number alone deletes",
                    line->number);
    return exists || !*line->statements;
}

bool basic_entry_tokenise(Session *session, const char *path, const BasicText *text,
                          ProgramCopy *program)
{
    if (!basic_dialect(session, &program->dialect))
        return FAIL(&session->fault, "%s: %s", path, session->fault.message);
    IntegerEntry *integer = open_if_integer(session, program);
    bool good = true;
    size_t warnings = 0;
    for (size_t i = 0; good && i < text->count; i++) {
        if ((i + 1) % LINES_BETWEEN_REPORTS == 0 &&
            !session_progress(session, "Reading", i, text->count)) {
            good = FAIL(&session->fault, "interrupted; nothing was loaded");
            break;
        }
        warnings +=
            warnings < MAX_WARNINGS && warn_of_edit(session, path, program, &text->items[i]);
        if (!enter_line(session, program, integer, &text->items[i]))
            good = FAIL(&session->fault, "%s:%zu: %s", path, text->items[i].file_line,
                        session->fault.message);
    }
    integer_entry_close(integer);
    return good && (program->lines.count > 0 || FAIL(&session->fault, "%s holds no lines", path));
}

/* False if loading the text would not give the line back. */
static bool spell_line(Session *session, IntegerEntry *integer, const CopiedLine *line, Text *text)
{
    Typing typing = basic_typing(session->debugger);
    if (!integer)
        return detokenise(text, line, typing);
    size_t start = text->length;
    integer_add_text(text, line, &typing);
    Tokens again;
    return integer_entry_tokenise(integer, text->chars + start, &again, &session->fault) &&
           again.size == line->size;
}

bool basic_entry_spell(Session *session, const ProgramCopy *program, Buffer *bytes)
{
    IntegerEntry *integer = open_if_integer(session, program);
    bool good = program_copy_check_order(program, &session->fault);
    for (size_t i = 0; good && i < program->lines.count; i++) {
        const CopiedLine *line = &program->lines.items[i];
        Text text;
        text_set(&text, "%u ", line->number);
        if (line->number > dialect_last_line(program->dialect) ||
            !spell_line(session, integer, line, &text))
            good = FAIL(&session->fault, "line %u could not be typed in again", line->number);
        text_add_char(&text, '\n');
        buffer_add(bytes, text.chars, text.length);
    }
    integer_entry_close(integer);
    if (!good) {
        Fault cause = session->fault;
        return FAIL(&session->fault, "%s; a name that ends in .tok saves the program as it is",
                    cause.message);
    }
    if (program->tail.count > SPARE_BYTES)
        output_line(&session->output, STYLE_WARNING,
                    "warning: text leaves out the %zu bytes after the last line; a name that ends "
                    "in .tok keeps them",
                    program->tail.count);
    return true;
}
