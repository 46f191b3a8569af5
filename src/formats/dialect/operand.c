/* Names, numbers, expressions and addressing modes. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"
#include "isa/opcodes.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MAX_NESTING = 32, HIGH_BIT = 0x80 };

static bool is_merlin(const Rewriter *rewriter)
{
    return rewriter->habits.syntax == SYNTAX_MERLIN;
}

Variable *find_variable(const Rewriter *rewriter, Word name)
{
    for (size_t i = 0; i < rewriter->variables.count; i++) {
        Variable *variable = &rewriter->variables.items[i];
        if (variable->name.length == name.length &&
            memcmp(variable->name.start, name.start, name.length) == 0)
            return variable;
    }
    return NULL;
}

/* :DONE becomes START@DONE, and each ]LOOP in turn LOOP@1, LOOP@2. ca65 keeps a few letters for
   registers and address sizes, and the mnemonics, so X becomes X_. */
void add_label(const Rewriter *rewriter, Word label, Text *out)
{
    char mark = *label.start;
    bool is_local = mark == ':' || mark == '@';
    bool is_marked = is_local || mark == ']';
    if (is_local)
        text_add(out, "%s@", rewriter->scope.length ? rewriter->scope.chars : "_");
    else if (is_marked && isdigit((unsigned char)label.start[1]))
        text_add_char(out, '_');
    for (size_t i = is_marked; i < label.length; i++)
        text_add_char(out, (char)(is_name_char(label.start[i]) ? label.start[i] : '_'));
    if (mark == ']') {
        const Variable *variable = find_variable(rewriter, label);
        text_add(out, "@%u", variable ? variable->version : 1);
    } else if (macro_has_label(rewriter, label)) {
        text_add(out, "@m%u", rewriter->expansion);
    } else if (is_mnemonic(label) ||
               (label.length == 1 && strchr("axyzfs", tolower((unsigned char)mark)))) {
        text_add_char(out, '_');
    }
}

/* $FF, 0xFF or 0FFH; %101 or 101B; else decimal. */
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
    if (!good && *start != '$' && *start != '%' && is_hex_word(start, (size_t)length))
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
    text_add(out, "%d", letter | (quote == '"' && is_merlin(rewriter) ? HIGH_BIT : 0));
    return true;
}

static bool add_nested(Rewriter *rewriter, const char **cursor, Text *out, int depth);

static bool add_term(Rewriter *rewriter, const char **cursor, Text *out, int depth)
{
    while (scan_blanks(cursor) && strchr("-+~<>", **cursor))
        text_add(out, " %c", *(*cursor)++);
    char first = **cursor;
    Word label = {*cursor, label_length(*cursor)};
    if (label.length > 0) {
        add_label(rewriter, label, out);
        *cursor += label.length;
        return true;
    }
    if (first == '*' || (first == '$' && !is_name_char((*cursor)[1]) && (*cursor)[1] != '#')) {
        ++*cursor;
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
        return add_nested(rewriter, cursor, out, depth + 1) &&
               (scan_char(cursor, closing) || FAIL(rewriter->fault, "a %c is missing", closing));
    }
    if (statement_is_over(*cursor))
        return FAIL(rewriter->fault, "a number or a label is missing");
    return FAIL(rewriter->fault, "a number or a label is expected at %.20s", *cursor);
}

/* ca65's spelling of the operator at the cursor, or NULL. In Merlin, blanks end the operand. */
static const char *scan_operator(const Rewriter *rewriter, const char **cursor)
{
    static const char *const spellings[][2] = {
        {"+", "+"},   {"-", "-"},   {"*", "*"}, {"/", "/"}, {"&", "&"}, {"|", "|"}, {"^", "^"},
        {"<<", "<<"}, {">>", ">>"}, {"=", "="}, {"<", "<"}, {">", ">"}, {".", "|"}, {"!", "^"}};
    const char *at = *cursor;
    scan_blanks(&at);
    if (is_merlin(rewriter) && at > *cursor && (at > *cursor + 1 || !*at || !is_blank(at[1])))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(spellings) - (is_merlin(rewriter) ? 0 : 2); i++) {
        if (starts_with(at, spellings[i][0])) {
            *cursor = at + strlen(spellings[i][0]);
            return spellings[i][1];
        }
    }
    return NULL;
}

/* In parentheses. Merlin works from left to right, with no precedence. */
static bool add_nested(Rewriter *rewriter, const char **cursor, Text *out, int depth)
{
    Text value;
    text_clear(&value);
    if (!add_term(rewriter, cursor, &value, depth))
        return false;
    for (const char *sign; (sign = scan_operator(rewriter, cursor));) {
        Text left = value;
        text_set(&value, is_merlin(rewriter) ? "(%s) %s " : "%s %s ", left.chars, sign);
        if (!add_term(rewriter, cursor, &value, depth))
            return false;
    }
    text_add(out, "(%s)", value.chars);
    return out->length < TEXT_CAPACITY / 2 || FAIL(rewriter->fault, "the operand is too long");
}

/* A leading < or > takes a byte of all that follows, where ca65's takes one of the first term. */
bool add_expression(Rewriter *rewriter, const char **cursor, Text *out)
{
    char first = scan_blanks(cursor);
    if (first && strchr("<>/", first) && rewriter->habits.syntax != SYNTAX_WEB) {
        text_add_char(out, first == '<' ? '<' : '>');
        ++*cursor;
    }
    return add_nested(rewriter, cursor, out, 0);
}

/* Merlin takes the low byte of any value; the others, of a negative one. */
bool add_byte_value(Rewriter *rewriter, const char **cursor, Text *out)
{
    scan_char(cursor, '#');
    if (is_merlin(rewriter) || scan_blanks(cursor) == '-')
        text_add(out, "< ");
    return add_expression(rewriter, cursor, out);
}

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
    bool is_comment = is_apart && rewriter->habits.syntax != SYNTAX_WEB &&
                      (!is_number || (is_merlin(rewriter) && is_blank(cursor[-2])));
    return is_comment ||
           FAIL(rewriter->fault, "%.20s is left over; a comment starts with a semicolon", cursor);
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

/* $0012 is an absolute address to the web's assemblers, if the instruction has that form. */
static bool is_written_wide(const Rewriter *rewriter, const Statement *statement)
{
    const char *operand = statement->operand;
    if (rewriter->habits.syntax != SYNTAX_WEB || *operand != '$' || name_length(operand + 1) < 3)
        return false;
    return !has_mode(statement->name, MODE_RELATIVE) && !word_is(statement->name, "stx") &&
           !word_is(statement->name, "sty");
}

bool add_operand(Rewriter *rewriter, const Statement *statement, Text *out)
{
    const char *cursor = statement->operand;
    Word name = statement->name;
    bool is_forced = name.start[name.length] == ':' && scan_char(&cursor, ':');
    if (statement_is_over(cursor))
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
