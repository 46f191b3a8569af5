/* Tells the dialects apart by their content. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { EASY_DISPLAY = 0x200, PAGE_3 = 0x300, EASY_RANDOM = 0xFE, EASY_KEY = 0xFF };

const char *without_line_number(const char *line)
{
    scan_blanks(&line);
    line += strspn(line, "0123456789");
    return line + (*line == ' ');
}

static bool is_numbered(const SourceText *source)
{
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        if (scan_blanks(&line) && !isdigit((unsigned char)*line))
            return false;
    }
    return true;
}

static Syntax sign_of(const Statement *statement)
{
    Word label = statement->label;
    bool is_merlin_label = label.length > 0 && (*label.start == ':' || *label.start == ']');
    if (statement->sign >= SYNTAX_CA65)
        return statement->sign;
    if (is_merlin_label)
        return SYNTAX_MERLIN;
    bool is_bare = label.length > 0 && !statement->has_colon && *statement->name.start != '=';
    return is_bare ? MAX(SYNTAX_BOOK, statement->sign) : statement->sign;
}

/* Whether a line that any dialect might have would be better left to ca65 as it is. */
static bool suits_ca65(const char *line)
{
    size_t length = statement_length(line);
    const char *unnamed = strstr(line, " :");
    return strcspn(line, ".=@") < length || *line == ':' || (unnamed && unnamed < line + length);
}

bool names_segment(Word name)
{
    static const char *const names[] = {".segment", ".code", ".data",
                                        ".rodata",  ".bss",  ".zeropage"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (word_is(name, names[i]))
            return true;
    return false;
}

Habits habits_of(const SourceText *source)
{
    Habits habits = {.is_numbered = is_numbered(source)};
    habits.syntax = habits.is_numbered ? SYNTAX_BOOK : SYNTAX_PLAIN;
    bool prefers_ca65 = false;
    bool has_quoted_letter = false;
    bool has_star_origin = false;
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        Statement statement =
            statement_split(habits.is_numbered ? without_line_number(line) : line, SYNTAX_PLAIN);
        habits.syntax = MAX(habits.syntax, sign_of(&statement));
        habits.is_unindented |= statement.operation == DO_INSTRUCTION && !statement.is_indented &&
                                statement.label.length == 0;
        bool moves_code = word_is(statement.name, ".reloc") ||
                          (statement.operation == DO_ORG && statement_is_over(statement.operand));
        habits.keeps_bytes_together |= moves_code || names_segment(statement.name);
        habits.is_unchecked |= moves_code || word_is(statement.name, ".localchar");
        bool is_star_origin = *statement.name.start == '*';
        has_star_origin |= is_star_origin;
        prefers_ca65 |= !is_star_origin && suits_ca65(line);
        has_quoted_letter |=
            statement.operation == DO_INSTRUCTION && starts_with(statement.operand, "#\"");
        habits.looks_modern |=
            statement.has_colon || *statement.name.start == '.' || is_star_origin;
    }
    /* #"A" is $C1 to the Apple's assemblers, and $41 to later ones. ca65 refuses it. */
    if (has_quoted_letter)
        habits.syntax = MAX(habits.syntax, habits.looks_modern ? SYNTAX_BOOK : SYNTAX_MERLIN);
    habits.suits_easy6502 =
        habits.syntax == SYNTAX_WEB || (habits.syntax == SYNTAX_PLAIN && !prefers_ca65);
    /* Books have *= too, and their rules allow all that Easy6502 does. */
    if (habits.syntax == SYNTAX_PLAIN)
        habits.syntax = has_star_origin ? SYNTAX_BOOK : (prefers_ca65 ? SYNTAX_CA65 : SYNTAX_WEB);
    return habits;
}

bool uses_easy6502_devices(const Statement *statement)
{
    const char *cursor = statement->operand;
    bool is_defined = statement->operation == DO_DEFINE;
    if (is_defined)
        cursor += word_length(cursor);
    uint64_t address = 0;
    if (!scan_char(&cursor, '$') || !scan_number(&cursor, 16, &address))
        return false;
    if (address == EASY_RANDOM || address == EASY_KEY)
        return is_defined || word_is(statement->name, "lda");
    /* An Apple's own programs go at $300, and its text page is at $400. */
    return address >= EASY_DISPLAY && address < PAGE_3 &&
           (is_defined || toupper((unsigned char)*statement->name.start) == 'S');
}
