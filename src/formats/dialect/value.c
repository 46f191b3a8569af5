/* Numbers and expressions. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MAX_NESTING = 32, HIGH_BIT = 0x80 };

static bool is_merlin(const Rewriter *rewriter)
{
    return rewriter->habits.syntax == SYNTAX_MERLIN;
}

/* $FF, 0xFF or 0FFH; %101 or 101B; dasm's octal 017; else decimal. */
static bool add_number(Rewriter *rewriter, const char **cursor, Text *out)
{
    const char *start = *cursor;
    const char *digits = start + (*start == '$' || *start == '%');
    const char *end = *cursor = digits + name_length(digits);
    int base = *start == '$' ? 16 : (*start == '%' ? 2 : 10);
    int last = tolower((unsigned char)end[-1]);
    if (base == 10 && strncasecmp(digits, "0x", 2) == 0) {
        base = 16;
        digits += 2;
    } else if (base == 10 && (last == 'h' || last == 'b')) {
        base = last == 'h' ? 16 : 2;
        end--;
    } else if (base == 10 && *digits == '0' && rewriter->habits.syntax == SYNTAX_DASM) {
        base = 8;
    }
    int64_t value = 0;
    bool good = digits < end;
    for (const char *at = digits; good && at < end; at++) {
        good = *at == '_' || (hex_digit(*at) >= 0 && hex_digit(*at) < base && value < 1 << 24);
        value = *at == '_' ? value : value * base + hex_digit(*at);
    }
    int length = (int)MIN(*cursor - start, 40);
    if (!good && starts_with(start, "$#"))
        return FAIL(rewriter->fault, "the # comes first: write #$%.*s", (int)name_length(start + 2),
                    start + 2);
    if (!good && base != 8 && *start != '$' && *start != '%' && is_hex_word(start, (size_t)length))
        return FAIL(rewriter->fault, "numbers are decimal here; for hex, write $%.*s", length,
                    start);
    text_add(out, "%lld", (long long)value);
    return good || FAIL(rewriter->fault, "%.*s is not a number", length, start);
}

/* The closing quote may be left off. In Merlin, "A" has its high bit set and 'A' has not. */
static bool add_letter(Rewriter *rewriter, const char **cursor, Text *out)
{
    char quote = *(*cursor)++;
    unsigned char letter = (unsigned char)**cursor;
    if (letter == '\0' || letter >= HIGH_BIT)
        return FAIL(rewriter->fault, "a character of ASCII must follow the %c", quote);
    *cursor += (*cursor)[1] == quote ? 2 : 1;
    if (quote == '"' && rewriter->habits.syntax == SYNTAX_BOOK && !rewriter->habits.looks_modern)
        warn_of_guess(rewriter, "the letter's top bit is clear here, and Merlin would set it; "
                                "write 'A' or 'A'+$80");
    text_add(out, "%d", letter | (quote == '"' && is_merlin(rewriter) ? HIGH_BIT : 0));
    return true;
}

/* The higher an operator's rank, the tighter it binds. Merlin works from left to right. */
typedef struct {
    const char *text, *spelling; /* the source's, and ca65's */
    int rank, dasm_rank;
    Syntax only; /* PLAIN if every dialect has it */
} Operator;

enum { LAST_COMPARING_RANK = 3 };

static const Operator operators[] = {
    {"||", "||", 1, 1, SYNTAX_PLAIN},  {"&&", "&&", 2, 2, SYNTAX_PLAIN},
    {"<<", "<<", 5, 8, SYNTAX_PLAIN},  {">>", ">>", 5, 8, SYNTAX_PLAIN},
    {"<=", "<=", 3, 7, SYNTAX_PLAIN},  {">=", ">=", 3, 7, SYNTAX_PLAIN},
    {"==", "=", 3, 6, SYNTAX_PLAIN},   {"!=", "<>", 3, 6, SYNTAX_PLAIN},
    {"<", "<", 3, 7, SYNTAX_PLAIN},    {">", ">", 3, 7, SYNTAX_PLAIN},
    {"=", "=", 3, 6, SYNTAX_PLAIN},    {"|", "|", 4, 3, SYNTAX_PLAIN},
    {"^", "^", 5, 4, SYNTAX_PLAIN},    {"&", "&", 5, 5, SYNTAX_PLAIN},
    {"+", "+", 4, 9, SYNTAX_PLAIN},    {"-", "-", 4, 9, SYNTAX_PLAIN},
    {"*", "*", 5, 10, SYNTAX_PLAIN},   {"/", "/", 5, 10, SYNTAX_PLAIN},
    {"%", ".mod", 5, 10, SYNTAX_DASM}, {".", "|", 0, 0, SYNTAX_MERLIN},
    {"!", "^", 0, 0, SYNTAX_MERLIN},
};

static bool add_nested(Rewriter *rewriter, const char **cursor, Text *out, int depth,
                       const Operator *before);

static bool add_term(Rewriter *rewriter, const char **cursor, Text *out, int depth)
{
    while (scan_blanks(cursor) && strchr("-+~<>", **cursor))
        text_add(out, " %c", *(*cursor)++);
    char first = **cursor;
    Word label = {*cursor, label_length(*cursor)};
    if (label.length > 0) {
        const Variable *constant = rewriter->is_fixed ? find_variable(rewriter, label) : NULL;
        rewriter->is_fixed = constant && constant->is_fixed;
        add_label(rewriter, label, out);
        *cursor += label.length;
        return true;
    }
    if (first == '*' || (first == '$' && !is_name_char((*cursor)[1]) && (*cursor)[1] != '#')) {
        ++*cursor;
        rewriter->is_fixed = false;
        text_add_char(out, '*');
        return true;
    }
    if (first == '$' || first == '%' || isdigit((unsigned char)first))
        return add_number(rewriter, cursor, out);
    if (first == '"' || first == '\'')
        return add_letter(rewriter, cursor, out);
    if (first && strchr("([{", first) && depth < MAX_NESTING) {
        char closing = (char)(first == '(' ? ')' : first + 2);
        ++*cursor;
        return add_nested(rewriter, cursor, out, depth + 1, NULL) &&
               (scan_char(cursor, closing) || FAIL(rewriter->fault, "a %c is missing", closing));
    }
    if (statement_is_over(*cursor))
        return FAIL(rewriter->fault, "a number or a label is missing");
    return FAIL(rewriter->fault, "a number or a label is expected at %.20s", *cursor);
}

static const Operator *scan_operator(const Rewriter *rewriter, const char **cursor)
{
    const char *at = *cursor;
    scan_blanks(&at);
    for (const Operator *each = operators; each < operators + COUNT_OF(operators); each++) {
        if (starts_with(at, each->text) &&
            (each->only == SYNTAX_PLAIN || each->only == rewriter->habits.syntax)) {
            *cursor = at + strlen(each->text);
            return each;
        }
    }
    return NULL;
}

/* Whether the operand could go on from an operator to its very end, with no words after it. */
static bool is_all_arithmetic(Rewriter *rewriter, const char *cursor)
{
    while (scan_operator(rewriter, &cursor)) {
        Text ignored;
        text_clear(&ignored);
        if (!add_term(rewriter, &cursor, &ignored, 1))
            return false;
    }
    return statement_is_over(cursor) || scan_char(&cursor, ',') || scan_char(&cursor, ')');
}

/* Where a comment needs no semicolon, it may start with what looks like an operator. A wide gap
   before it and words after it are the signs; with only one of them, this is a guess. */
static bool starts_comment(Rewriter *rewriter, const char *cursor)
{
    if (!is_blank(*cursor) || (!is_merlin(rewriter) && rewriter->habits.syntax != SYNTAX_BOOK))
        return false;
    bool is_apart = *cursor == '\t' || is_blank(cursor[1]);
    bool has_words = !is_all_arithmetic(rewriter, cursor);
    if (is_apart == has_words)
        return has_words;
    char sign = scan_blanks(&cursor);
    bool is_comment = !strchr("+-/&|", sign) || (has_words && !is_blank(cursor[1]));
    warn_of_guess(rewriter, is_comment ? "what follows the blank is taken for a comment; if it is "
                                         "arithmetic, take out the blanks"
                                       : "what follows the blank is taken for arithmetic; if it "
                                         "is a comment, put a ; before it");
    return is_comment;
}

static bool binds_tighter(Rewriter *rewriter, const Operator *next, const Operator *before)
{
    bool in_ca65 = next->rank > before->rank;
    bool in_dasm = next->dasm_rank > before->dasm_rank;
    Syntax syntax = rewriter->habits.syntax;
    if (syntax == SYNTAX_BOOK && (in_ca65 || in_dasm) && before->rank > LAST_COMPARING_RANK)
        warn_of_guess(rewriter, "assemblers differ in which operator comes first; ca65's order is "
                                "used here, and parentheses would settle it");
    return syntax == SYNTAX_DASM ? in_dasm : in_ca65 && syntax != SYNTAX_MERLIN;
}

/* In parentheses. It stops at an operator that binds no tighter than the one `before`. */
static bool add_nested(Rewriter *rewriter, const char **cursor, Text *out, int depth,
                       const Operator *before)
{
    Text value;
    text_clear(&value);
    if (!add_term(rewriter, cursor, &value, depth))
        return false;
    for (;;) {
        const char *after = *cursor;
        const Operator *next = scan_operator(rewriter, &after);
        if (!next || (depth == 0 && starts_comment(rewriter, *cursor)) ||
            (before && !binds_tighter(rewriter, next, before)))
            break;
        *cursor = after;
        Text left = value;
        text_set(&value, "(%s)%s", left.chars, next->spelling);
        if (!add_nested(rewriter, cursor, &value, depth, next))
            return false;
    }
    text_add(out, "(%s)", value.chars);
    return out->length < TEXT_CAPACITY / 2 || FAIL(rewriter->fault, "the operand is too long");
}

/* A leading < or > takes a byte of all that follows, where ca65's and dasm's take one of the first
   term. */
bool add_expression(Rewriter *rewriter, const char **cursor, Text *out)
{
    char first = scan_blanks(cursor);
    Syntax syntax = rewriter->habits.syntax;
    if (first && strchr("<>/", first) && syntax != SYNTAX_WEB && syntax != SYNTAX_DASM) {
        text_add_char(out, first == '<' ? '<' : '>');
        ++*cursor;
    }
    return add_nested(rewriter, cursor, out, 0, NULL);
}

/* Merlin takes the low byte of any value; the others, of a negative one. */
bool add_byte_value(Rewriter *rewriter, const char **cursor, Text *out)
{
    scan_char(cursor, '#');
    if (is_merlin(rewriter) || scan_blanks(cursor) == '-')
        text_add(out, "< ");
    return add_expression(rewriter, cursor, out);
}
