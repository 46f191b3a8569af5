/* Merlin's macros and loops. Arguments are put in as text, which ca65's own macros cannot do. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <string.h>

enum { MAX_ARGUMENTS = 8 };

static const char *body_line(const Rewriter *rewriter, const Macro *macro, uint32_t index)
{
    return translation_line(rewriter->translation, (SourcePlace){macro->file, index + 1});
}

static bool same_name(Word one, Word other)
{
    return one.length == other.length && memcmp(one.start, other.start, one.length) == 0;
}

const Macro *find_macro(const Rewriter *rewriter, Word name)
{
    for (size_t i = rewriter->macros.count; i-- > 0;)
        if (same_name(rewriter->macros.items[i].name, name))
            return &rewriter->macros.items[i];
    return NULL;
}

/* One that begins inside another shares its end. */
bool define_macro(Rewriter *rewriter, Word name)
{
    if (rewriter->expanding)
        return true;
    if (name.length == 0)
        return FAIL(rewriter->fault, "a macro's name is missing before MAC");
    size_t first = rewriter->macros.count;
    Macro macro = {name, rewriter->place.file, rewriter->place.line, 0};
    LIST_ADD(rewriter->macros, macro);
    size_t count = rewriter->translation->files.items[macro.file].lines.count;
    for (uint32_t index = macro.first; index < count; index++) {
        Statement statement = statement_split(body_line(rewriter, &macro, index), SYNTAX_MERLIN);
        if (statement.operation == DO_MACRO)
            LIST_ADD(rewriter->macros, ((Macro){statement.label, macro.file, index + 1, 0}));
        if (statement.operation != DO_END_MACRO)
            continue;
        for (size_t i = first; i < rewriter->macros.count; i++)
            rewriter->macros.items[i].end = index + 1;
        rewriter->place.line = index + 1;
        return true;
    }
    return FAIL(rewriter->fault, "this macro has no <<< or EOM to end it");
}

static bool has_label(const Rewriter *rewriter, const Macro *body, Word label, bool takes_equates)
{
    for (uint32_t index = body->first; index < body->end; index++) {
        Statement statement = statement_split(body_line(rewriter, body, index), SYNTAX_MERLIN);
        if (same_name(statement.label, label) && (takes_equates || statement.operation != DO_EQU))
            return true;
    }
    return false;
}

bool macro_has_label(const Rewriter *rewriter, Word label)
{
    return rewriter->expanding && has_label(rewriter, rewriter->expanding, label, true);
}

void begin_loop(Rewriter *rewriter, const char *count)
{
    Macro *loop = &rewriter->loop;
    loop->file = rewriter->expanding ? rewriter->expanding->file : rewriter->place.file;
    loop->first = rewriter->expanding ? rewriter->macro_line + 1 : rewriter->place.line;
    size_t lines = rewriter->translation->files.items[loop->file].lines.count;
    for (loop->end = loop->first; loop->end < lines;)
        if (statement_split(body_line(rewriter, loop, loop->end++), SYNTAX_MERLIN).operation ==
            DO_END_REPEAT)
            break;
    rewriter->loops++;
    rewriter->loop_expansion = rewriter->expansions;
    emit(rewriter, ".repeat %s, " LOOP_PASS, count);
}

bool loop_has_label(const Rewriter *rewriter, Word label)
{
    if (rewriter->loop.end == 0)
        return false;
    if (rewriter->expanding && rewriter->expansion > rewriter->loop_expansion)
        return has_label(rewriter, rewriter->expanding, label, *label.start != ']');
    return strchr(":]", *label.start) && has_label(rewriter, &rewriter->loop, label, false);
}

/* They are parted by semicolons, and end at a blank. */
static size_t split_arguments(const char *cursor, Word arguments[MAX_ARGUMENTS])
{
    size_t count = 0;
    for (bool more = !statement_is_over(cursor); more && count < MAX_ARGUMENTS;) {
        scan_blanks(&cursor);
        const char *start = cursor;
        for (; *cursor && *cursor != ';' && !is_blank(*cursor); cursor++)
            if ((*cursor == '"' || *cursor == '\'') && strchr(cursor + 1, *cursor))
                cursor = strchr(cursor + 1, *cursor);
        arguments[count++] = (Word){start, (size_t)(cursor - start)};
        more = *cursor == ';';
        cursor += more;
    }
    return count;
}

/* ]1 to ]8 are the arguments, and ]0 their number. */
static void substitute(const char *line, const Word *arguments, size_t count, Text *out)
{
    text_clear(out);
    for (; *line; line++) {
        size_t number = *line == ']' ? (size_t)(line[1] - '0') : SIZE_MAX;
        if (number == 0)
            text_add(out, "%zu", count);
        else if (number <= count)
            text_add(out, "%.*s", WORD_ARGUMENTS(arguments[number - 1]));
        else
            text_add_char(out, *line);
        line += number <= count;
    }
}

bool expand_macro(Rewriter *rewriter, const Macro *macro, const char *arguments)
{
    Word words[MAX_ARGUMENTS];
    size_t count = split_arguments(arguments, words);
    Macro own = *macro;
    const Macro *outer = rewriter->expanding;
    unsigned outer_expansion = rewriter->expansion;
    rewriter->expanding = &own;
    rewriter->expansion = ++rewriter->expansions;
    rewriter->depth++;
    bool good = true;
    for (uint32_t index = own.first; good && index < own.end; index++) {
        Text line;
        rewriter->macro_line = index;
        substitute(body_line(rewriter, &own, index), words, count, &line);
        good = rewrite_line(rewriter, line.chars);
    }
    rewriter->depth--;
    rewriter->expanding = outer;
    rewriter->expansion = outer_expansion;
    return good;
}
