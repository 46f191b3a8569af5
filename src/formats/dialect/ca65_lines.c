/* ca65's own lines pass as they are, but for those that say where the bytes go. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <string.h>

/* The operand of .segment, as in "MINE": zeropage. */
static bool is_marked_zero_page(const char *operand)
{
    operand += strcspn(operand, ":");
    return scan_char(&operand, ':') &&
           (scan_keyword(&operand, "zeropage") || scan_keyword(&operand, "zp"));
}

static void note_segment(Translation *translation, const char *operand)
{
    size_t length = *operand == '"' ? name_length(++operand) : 0;
    for (size_t i = 0; i < translation->segments.count; i++)
        if (strlen(translation->segments.items[i].name) == length &&
            strncmp(translation->segments.items[i].name, operand, length) == 0)
            return;
    if (length > 0)
        LIST_ADD(translation->segments,
                 ((LinkedSegment){alloc_text(operand, length), is_marked_zero_page(operand)}));
}

static void note_content(Rewriter *rewriter, const Statement *statement)
{
    bool is_call = statement->operation == DO_UNKNOWN && *statement->name.start != '.';
    bool is_lone_call =
        statement->operation == DO_NOTHING && statement->label.length > 0 && !statement->has_colon;
    if (statement->operation == DO_INSTRUCTION || is_call || is_lone_call)
        note_code(rewriter);
    else if (statement->operation == DO_RESERVE && !strchr(statement->operand, ','))
        current_piece(rewriter)->has_space = true;
    else if (statement->operation >= DO_BYTES || statement->operation == DO_RESERVE ||
             word_is(statement->name, ".incbin") || word_is(statement->name, ".dword") ||
             word_is(statement->name, ".lobytes") || word_is(statement->name, ".hibytes"))
        note_data(rewriter);
}

static bool is_for_variables(const Statement *statement)
{
    const char *operand = statement->operand;
    return word_is(statement->name, ".zeropage") || word_is(statement->name, ".bss") ||
           starts_with(operand, "\"ZEROPAGE\"") || starts_with(operand, "\"BSS\"") ||
           is_marked_zero_page(operand);
}

/* The lines of a macro's definition, or of a .struct, make nothing where they stand. */
static void note_definition(Rewriter *rewriter, Word name)
{
    if (word_is(name, ".macro") || word_is(name, ".mac") || word_is(name, ".struct") ||
        word_is(name, ".enum") || word_is(name, ".union"))
        rewriter->definitions++;
    else if (word_is(name, ".endmacro") || word_is(name, ".endmac") ||
             word_is(name, ".endstruct") || word_is(name, ".endenum") || word_is(name, ".endunion"))
        rewriter->definitions--;
}

bool rewrite_ca65_line(Rewriter *rewriter, const char *line)
{
    Text text;
    text_set(&text, "%.*s", (int)statement_length(line), line);
    text_trim_end(&text);
    Statement statement = statement_split(text.chars, SYNTAX_CA65);
    note_definition(rewriter, statement.name);
    if (rewriter->definitions == 0)
        note_content(rewriter, &statement);
    if (rewriter->definitions == 0 && names_segment(statement.name))
        change_segment(rewriter, is_for_variables(&statement));
    if (rewriter->definitions == 0 && word_is(statement.name, ".popseg"))
        change_segment(rewriter, false);
    if (word_is(statement.name, ".segment"))
        note_segment(rewriter->translation, statement.operand);
    bool is_aligned = word_is(statement.name, ".align");
    rewriter->translation->needs_alignment |= is_aligned && rewriter->habits.keeps_bytes_together;
    is_aligned &= !rewriter->habits.keeps_bytes_together && !strchr(statement.operand, ',');
    bool is_origin = statement.operation == DO_ORG && *statement.operand &&
                     rewriter->definitions == 0 && !word_is(statement.name, "org");
    if (!is_aligned && !is_origin && !word_is(statement.name, ".include")) {
        emit(rewriter, "%s", text.chars);
        return true;
    }
    emit(rewriter, "%.*s", (int)(statement.name.start - text.chars), text.chars);
    bool is_done = true;
    if (is_aligned)
        emit_alignment(rewriter, statement.operand);
    else if (is_origin)
        emit_origin(rewriter, statement.operand);
    else if (!rewrite_included(rewriter, statement.operand, &is_done))
        return false;
    if (!is_done)
        emit(rewriter, "%s", statement.name.start);
    return true;
}
