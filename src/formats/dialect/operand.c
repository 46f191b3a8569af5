/* An instruction's operand: its addressing mode, and where it ends. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"
#include "isa/opcodes.h"

#include <ctype.h>
#include <string.h>

static bool starts_number(char first)
{
    return first == '$' || first == '#' || first == '%' || isdigit((unsigned char)first);
}

/* Old assemblers need no ; before a comment. But what looks like more operand is a mistake. */
bool end_operand(Rewriter *rewriter, const char *cursor)
{
    bool is_apart = is_blank(*cursor) || is_blank(cursor[-1]);
    if (statement_is_over(cursor))
        return true;
    char next = scan_blanks(&cursor);
    if (strchr("xXyY", next) && statement_is_over(cursor + 1))
        return FAIL(rewriter->fault, "a comma is missing before the %c", next);
    bool is_number = next == ',' || starts_number(next);
    Syntax syntax = rewriter->habits.syntax;
    bool is_comment = is_apart && (syntax == SYNTAX_BOOK || syntax == SYNTAX_MERLIN) &&
                      (!is_number || (syntax == SYNTAX_MERLIN && is_blank(cursor[-2])));
    return is_comment ||
           FAIL(rewriter->fault, "%.20s is left over; a comment starts with a semicolon", cursor);
}

/* Where an operand may be left out, "* WORDS" is no use of the program counter. */
bool is_star_comment(const char *operand)
{
    return *operand == '*' && isalpha((unsigned char)operand[strspn(operand, "* \t")]);
}

/* On either CPU: ca65 says if the one in use lacks it. */
static bool has_mode(Word name, Mode mode)
{
    for (int byte = 0; byte < 256; byte++) {
        const Opcode *opcode = opcode_of(CPU_65C02, (uint8_t)byte);
        if (opcode->mode == mode && opcode->opcode_class == OPCODE_DOCUMENTED &&
            word_is(name, opcode->mnemonic))
            return true;
    }
    return false;
}

static bool add_index(Rewriter *rewriter, const char **cursor, Text *out)
{
    if (!scan_char(cursor, ','))
        return true;
    bool is_x = scan_keyword(cursor, "x");
    text_add(out, is_x ? ",x" : ",y");
    return is_x || scan_keyword(cursor, "y") || FAIL(rewriter->fault, "the index is X or Y");
}

/* Not (A+B)*2. */
static bool is_indirect(const char *operand)
{
    const char *after = strchr(operand, ')');
    if (*operand != '(' || !after)
        return *operand == '(';
    return !after[1] || !strchr("+-*/&|)", after[1]);
}

/* Easy6502 puts the text of a define in place of its name. */
static const char *defined_text(const Rewriter *rewriter, const char *operand)
{
    const SourceText *source = &rewriter->translation->files.items[0];
    size_t length = label_length(operand);
    for (size_t i = 0; length > 0 && i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        if (scan_keyword(&line, "define") && scan_blanks(&line) && label_length(line) == length &&
            memcmp(line, operand, length) == 0)
            return line + length + strspn(line + length, " \t");
    }
    return operand;
}

/* $0012 and 0018 are absolute addresses to Easy6502, if the instruction has that form. */
static bool is_written_wide(const Rewriter *rewriter, const Statement *statement)
{
    if (!rewriter->habits.suits_easy6502)
        return false;
    const char *text = defined_text(rewriter, statement->operand);
    if ((*text == '$' ? name_length(text + 1) + 1 : strspn(text, "0123456789")) < 4)
        return false;
    bool is_indexed = strcspn(statement->operand, ",") < statement_length(statement->operand);
    return !has_mode(statement->name, MODE_RELATIVE) &&
           !(is_indexed && (word_is(statement->name, "stx") || word_is(statement->name, "sty")));
}

bool add_operand(Rewriter *rewriter, const Statement *statement, Text *out)
{
    const char *cursor = statement->operand;
    Word name = statement->name;
    bool is_forced = name.start[name.length] == ':' && scan_char(&cursor, ':');
    if (statement_is_over(cursor) || (has_mode(name, MODE_ACCUMULATOR) && is_star_comment(cursor)))
        return true;
    if (has_mode(name, MODE_IMPLIED))
        return (!starts_number(*cursor) && end_operand(rewriter, cursor)) ||
               FAIL(rewriter->fault, "%.*s takes no operand", WORD_ARGUMENTS(name));
    if (has_mode(name, MODE_ACCUMULATOR) && word_is((Word){cursor, strcspn(cursor, " \t;")}, "a")) {
        text_add_char(out, 'a');
        return end_operand(rewriter, cursor + 1);
    }
    scan_blanks(&cursor);
    const Variable *constant = find_variable(rewriter, (Word){cursor, label_length(cursor)});
    if (*cursor == '#' || (constant && constant->is_immediate)) {
        text_add_char(out, '#');
        return add_byte_value(rewriter, &cursor, out) && end_operand(rewriter, cursor);
    }
    if (is_indirect(cursor)) {
        cursor++;
        text_add(out, "(0+");
        if (!add_expression(rewriter, &cursor, out) || !add_index(rewriter, &cursor, out))
            return false;
        if (!scan_char(&cursor, ')'))
            return FAIL(rewriter->fault, "a ) is missing");
        text_add_char(out, ')');
    } else {
        /* The 0+ keeps ca65 from taking the parentheses for an indirect address. */
        text_add(out, is_forced || is_written_wide(rewriter, statement) ? "a:0+" : "0+");
        if (!add_expression(rewriter, &cursor, out))
            return false;
    }
    return add_index(rewriter, &cursor, out) && end_operand(rewriter, cursor);
}
