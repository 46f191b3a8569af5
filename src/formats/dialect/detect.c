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
    if (statement->sign == SYNTAX_CA65)
        return SYNTAX_CA65;
    if (is_merlin_label)
        return SYNTAX_MERLIN;
    bool is_bare = label.length > 0 && !statement->has_colon && *statement->name.start != '=';
    return is_bare ? MAX(SYNTAX_BOOK, statement->sign) : statement->sign;
}

/* Whether a line that any dialect might have would be better left to ca65 as it is. */
static bool suits_ca65(const char *line)
{
    return strcspn(line, ".=@") < statement_length(line) || *line == ':' || strstr(line, " :");
}

static bool keeps_bytes_together(const Statement *statement)
{
    static const char *const names[] = {".segment", ".code",     ".data", ".rodata",
                                        ".bss",     ".zeropage", ".reloc"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (word_is(statement->name, names[i]))
            return true;
    return statement->operation == DO_ORG && statement_is_over(statement->operand);
}

Habits habits_of(const SourceText *source)
{
    Habits habits = {.is_numbered = is_numbered(source)};
    habits.syntax = habits.is_numbered ? SYNTAX_BOOK : SYNTAX_PLAIN;
    bool prefers_ca65 = false;
    bool has_quoted_letter = false;
    bool looks_modern = false;
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        Statement statement =
            statement_split(habits.is_numbered ? without_line_number(line) : line, SYNTAX_PLAIN);
        habits.syntax = MAX(habits.syntax, sign_of(&statement));
        habits.is_unindented |= statement.operation == DO_INSTRUCTION && !statement.is_indented &&
                                statement.label.length == 0;
        habits.keeps_bytes_together |= keeps_bytes_together(&statement);
        prefers_ca65 |= !statement_is_over(line) && suits_ca65(line);
        has_quoted_letter |=
            statement.operation == DO_INSTRUCTION && starts_with(statement.operand, "#\"");
        looks_modern |= statement.has_colon || *statement.name.start == '.' ||
                        word_is(statement.name, "processor") || *statement.name.start == '*';
    }
    /* #"A" is $C1 to the Apple's assemblers, and $41 to later ones. ca65 refuses it. */
    if (has_quoted_letter)
        habits.syntax = MAX(habits.syntax, looks_modern ? SYNTAX_BOOK : SYNTAX_MERLIN);
    if (habits.syntax == SYNTAX_PLAIN)
        habits.syntax = prefers_ca65 ? SYNTAX_CA65 : SYNTAX_WEB;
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
