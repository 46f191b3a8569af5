#include "formats/dialect/statement.h"

#include "base/alloc.h"
#include "base/scan.h"
#include "isa/mnemonics.h"

#include <ctype.h>
#include <string.h>

static const struct {
    Operation operation;
    Syntax sign;
    const char *names;
} directives[] = {
    {DO_ORG, SYNTAX_PLAIN, ".org"},
    {DO_ORG, SYNTAX_BOOK, "org"},
    {DO_EQU, SYNTAX_BOOK, "equ .equ epz"},
    {DO_DEFINE, SYNTAX_WEB, "define"},
    {DO_RESERVE, SYNTAX_PLAIN, ".res"},
    {DO_RESERVE, SYNTAX_BOOK, "ds .ds ds.b dfs defs rmb .rs .dsb .block .blkb .fill"},
    {DO_ALIGN, SYNTAX_PLAIN, ".align"},
    {DO_ALIGN, SYNTAX_BOOK, "align"},
    {DO_END, SYNTAX_PLAIN, ".end"},
    {DO_END, SYNTAX_BOOK, "end"},
    {DO_BYTES, SYNTAX_PLAIN, ".byte .byt"},
    {DO_BYTES, SYNTAX_BOOK, "db .db byte byt defb defm fcb fcc dc.b .text .ascii .asc"},
    {DO_BYTES, SYNTAX_WEB, "dcb"},
    {DO_BYTES, SYNTAX_MERLIN, "dfb"},
    {DO_BYTES_AND_ZERO, SYNTAX_PLAIN, ".asciiz"},
    {DO_BYTES_AND_ZERO, SYNTAX_BOOK, "asciiz .asciz .null"},
    {DO_WORDS, SYNTAX_PLAIN, ".word .addr"},
    {DO_WORDS, SYNTAX_BOOK, "dw .dw word defw dc.w"},
    {DO_WORDS, SYNTAX_MERLIN, "da"},
    {DO_WORDS_HIGH_FIRST, SYNTAX_PLAIN, ".dbyt"},
    {DO_WORDS_HIGH_FIRST, SYNTAX_BOOK, ".dbyte"},
    {DO_WORDS_HIGH_FIRST, SYNTAX_MERLIN, "ddb"},
    {DO_HEX, SYNTAX_MERLIN, "hex"},
    {DO_ASC, SYNTAX_MERLIN, "asc"},
    {DO_DCI, SYNTAX_MERLIN, "dci"},
    {DO_INV, SYNTAX_MERLIN, "inv"},
    {DO_FLS, SYNTAX_MERLIN, "fls"},
    {DO_REV, SYNTAX_MERLIN, "rev"},
    {DO_STR, SYNTAX_MERLIN, "str"},
    {DO_INCLUDE, SYNTAX_CA65, ".include"},
    {DO_INCLUDE, SYNTAX_BOOK, "include"},
    {DO_INCLUDE, SYNTAX_MERLIN, "put use"},
    {DO_IF, SYNTAX_PLAIN, ".if"},
    {DO_IF, SYNTAX_MERLIN, "do"},
    {DO_IF, SYNTAX_BOOK, "if"},
    {DO_IF_DEFINED, SYNTAX_BOOK, "ifconst ifdef"},
    {DO_IF_UNDEFINED, SYNTAX_BOOK, "ifnconst ifndef"},
    {DO_ELSE, SYNTAX_PLAIN, ".else else"},
    {DO_END_IF, SYNTAX_PLAIN, ".endif"},
    {DO_END_IF, SYNTAX_BOOK, "endif eif"},
    {DO_END_IF, SYNTAX_MERLIN, "fin"},
    {DO_REPEAT, SYNTAX_MERLIN, "lup"},
    {DO_END_REPEAT, SYNTAX_MERLIN, "--^"},
    {DO_DUMMY, SYNTAX_MERLIN, "dum"},
    {DO_END_DUMMY, SYNTAX_MERLIN, "dend"},
    {DO_MACRO, SYNTAX_MERLIN, "mac"},
    {DO_END_MACRO, SYNTAX_MERLIN, "eom <<<"},
    {DO_CALL_MACRO, SYNTAX_MERLIN, "pmc >>>"},
    {DO_IGNORE, SYNTAX_DASM, "processor .processor"},
    {DO_IGNORE, SYNTAX_BOOK, ".cpu title .title .page .opt nolist"},
    {DO_IGNORE, SYNTAX_MERLIN, "obj lst lstdo exp pag ttl skp ast tr cyc typ dsk sav xc mx"},
    {DO_CHECKSUM, SYNTAX_MERLIN, "chk"},
    {DO_CA65, SYNTAX_CA65,
     ".segment .code .data .rodata .bss .zeropage .reloc .proc .scope .macro .mac .macpack "
     ".define .feature .setcpu .import .importzp .export .exportzp .global .struct .enum "
     ".repeat .incbin .ifdef .ifndef .assert .set .charmap .lobytes .hibytes .dword .pc02 .p02"},
};

static bool is_listed(Word word, const char *names)
{
    for (size_t length; (length = word_length(names)) > 0; names += length, scan_blanks(&names)) {
        size_t same = 0;
        while (length == word.length && same < length &&
               tolower((unsigned char)word.start[same]) == names[same])
            same++;
        if (same == length)
            return true;
    }
    return false;
}

bool word_is(Word word, const char *name)
{
    return same_word(word.start, word.length, name);
}

bool is_65c02_mnemonic(Word word)
{
    const Mnemonic *mnemonic = mnemonic_named(word.start, word.length);
    return (mnemonic && mnemonic_opcode(CPU_6502, mnemonic) < 0) || is_listed(word, "ina dea");
}

bool is_mnemonic(Word word)
{
    const Mnemonic *mnemonic = mnemonic_named(word.start, word.length);
    return (mnemonic && mnemonic_is_documented(CPU_6502, mnemonic)) || is_65c02_mnemonic(word) ||
           is_listed(word, "blt bge");
}

size_t label_length(const char *text)
{
    size_t length = *text == ':' || *text == ']' || *text == '@';
    size_t mark = length;
    if (!is_name_char(text[length]) || (!mark && isdigit((unsigned char)*text)))
        return 0;
    while (is_name_char(text[length]) || text[length] == '?' ||
           (text[length] == '.' && isalpha((unsigned char)text[length + 1])))
        length++;
    return length;
}

bool statement_is_over(const char *cursor)
{
    char next = scan_blanks(&cursor);
    return next == '\0' || next == ';';
}

size_t statement_length(const char *line)
{
    const char *at = line;
    for (; *at && *at != ';'; at++) {
        if (*at == '"' && strchr(at + 1, '"'))
            at = strchr(at + 1, '"');
        else if (*at == '\'' && at[1] && at[2] == '\'')
            at += 2;
    }
    return (size_t)(at - line);
}

static size_t operation_length(const char *text)
{
    if (*text == '=')
        return 1;
    size_t dot = *text == '.';
    size_t length = isalpha((unsigned char)text[dot]) ? label_length(text + dot) : 0;
    return length ? dot + length : strcspn(text, " \t;");
}

/* What follows *= in an origin, and not in a banner such as *===== or *=*=*=*. */
static bool is_origin_value(const char *value)
{
    char first = scan_blanks(&value);
    if (first == '$' || isdigit((unsigned char)first))
        return true;
    return !statement_is_over(value + strspn(value, "*-+ ")) &&
           strcspn(value, "=") >= statement_length(value);
}

/* Fills in all but the label. */
static void read_operation(const char *cursor, Statement *statement)
{
    scan_blanks(&cursor);
    Word name = {cursor, operation_length(cursor)};
    const char *after = cursor + 1;
    statement->operation = name.length ? DO_UNKNOWN : DO_NOTHING;
    statement->sign = SYNTAX_PLAIN;
    if (*cursor == '*' && scan_char(&after, '=') && is_origin_value(after)) {
        name.length = (size_t)(after - cursor);
        statement->operation = DO_ORG;
    } else if (*cursor == '=') {
        statement->operation = DO_EQU;
    } else if (is_mnemonic(name)) {
        statement->operation = DO_INSTRUCTION;
    }
    for (size_t i = 0; i < COUNT_OF(directives) && statement->operation == DO_UNKNOWN; i++) {
        if (is_listed(name, directives[i].names)) {
            statement->operation = directives[i].operation;
            statement->sign = directives[i].sign;
        }
    }
    statement->name = name;
    statement->operand = cursor + name.length;
    scan_blanks(&statement->operand);
}

/* `first` is the line read with no label, and `second` with its first word as one. Labels are often
   called END or HEX, and so are operands. */
static bool has_bare_label(const Statement *first, const Statement *second)
{
    bool is_alone = statement_is_over(second->operand);
    if (second->operation == DO_EQU)
        return true;
    if (second->operation == DO_UNKNOWN)
        return first->operation == DO_UNKNOWN && !first->is_indented &&
               isalpha((unsigned char)*second->name.start) &&
               (first->name.length != 3 || (!is_alone && is_blank(second->operand[-1])));
    if (first->operation == DO_UNKNOWN)
        return true;
    if (first->is_indented || second->operation == DO_NOTHING || first->operation == DO_DEFINE)
        return false;
    if (first->operation == DO_INSTRUCTION)
        return !is_alone && is_blank(second->operand[-1]);
    return !is_alone || second->operation == DO_INSTRUCTION;
}

Statement statement_split(const char *line, Syntax syntax)
{
    Statement first = {.label = {line, 0}, .is_indented = is_blank(*line)};
    scan_blanks(&line);
    read_operation(line, &first);
    if (*line == '*' && first.operation != DO_ORG) {
        read_operation("", &first);
        first.sign = SYNTAX_BOOK;
        return first;
    }
    Statement second = first;
    second.label = (Word){line, label_length(line)};
    const char *after = line + second.label.length;
    second.has_colon = *after == ':';
    bool is_column_label = syntax == SYNTAX_MERLIN && !first.is_indented;
    /* Merlin's "LDA:" forces an absolute address. */
    if (second.label.length == 0 ||
        (syntax == SYNTAX_MERLIN && first.is_indented && first.operation == DO_INSTRUCTION))
        return first;
    read_operation(after + second.has_colon, &second);
    if (second.has_colon || (is_column_label && first.operation == DO_UNKNOWN))
        return second;
    if (syntax == SYNTAX_MERLIN && first.is_indented && second.operation == DO_NOTHING)
        return first;
    return has_bare_label(&first, &second) ? second : first;
}
