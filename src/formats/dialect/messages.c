#include "formats/dialect/messages.h"

#include "base/scan.h"
#include "formats/dialect/rewriter.h"
#include "isa/assemble.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* The first use of a name outside comments. With `any_case`, the first that differs in case. */
static Word find_name(const Translation *translation, Word name, bool any_case, SourcePlace *place)
{
    for (uint32_t file = 0; file < translation->files.count; file++) {
        for (uint32_t number = 1; number <= translation->files.items[file].lines.count; number++) {
            const char *at = translation_line(translation, (SourcePlace){file, number});
            for (const char *end = at + statement_length(at); at < end;
                 at += MAX(name_length(at), 1)) {
                if (name_length(at) == name.length && !strncasecmp(at, name.start, name.length) &&
                    any_case == (strncmp(at, name.start, name.length) != 0)) {
                    *place = (SourcePlace){file, number};
                    return (Word){at, name.length};
                }
            }
        }
    }
    return (Word){"", 0};
}

/* Older versions open a quotation with a backquote. */
static Word quoted_name(const char *words)
{
    const char *start = words + strcspn(words, "'`");
    start += *start != '\0';
    return (Word){start, strcspn(start, "'")};
}

static bool read_unresolved(const Translation *translation, const char *line, Message *message)
{
    Word name = quoted_name(line);
    if (translation->syntax == SYNTAX_C && *name.start == '_')
        name = (Word){name.start + 1, name.length - 1};
    find_name(translation, name, false, &message->place);
    text_set(&message->words, "%.*s is not defined in this file, and only one file is built",
             WORD_ARGUMENTS(name));
    return message->is_error = true;
}

/* FILE(LINE): or, from newer versions, FILE:LINE: */
static void read_place(const Translation *translation, const char *start, const char *end,
                       Message *message)
{
    const char *digits = end - (end > start && end[-1] == ')');
    while (digits > start && isdigit((unsigned char)digits[-1]))
        digits--;
    const char *cursor = digits;
    uint64_t number = 0;
    if (digits == start || !strchr("(:", digits[-1]) || !scan_number(&cursor, 10, &number))
        return;
    if (!starts_with(start, TRANSLATED_NAME "."))
        text_set(&message->file, "%.*s:%llu", (int)(digits - 1 - start), start,
                 (unsigned long long)number);
    else if (number > 0 && translation->places.count > 0)
        message->place = translation->places.items[MIN(number, translation->places.count) - 1];
}

bool message_read(const Translation *translation, const char *line, Message *message)
{
    static const char *const kinds[] = {": Error: ", ": Fatal: ", ": Fatal error: ", ": Warning: "};
    *message = (Message){0};
    if (strstr(line, "Unresolved external"))
        return read_unresolved(translation, line, message);
    if (starts_with(line, "ld65: ") && strstr(line, "Memory area overflow"))
        return false;
    const char *file = strstr(line, TRANSLATED_NAME);
    const char *misplaced = file ? strstr(file, ": " MISPLACED) : NULL;
    if (misplaced) {
        read_place(translation, file, misplaced, message);
        text_set(&message->words, MISPLACED ": with segments, use one .org, and .reloc before "
                                            "each change of segment");
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *kind = strstr(line, kinds[i]);
        if (!kind)
            continue;
        message->is_error = i + 1 < COUNT_OF(kinds);
        read_place(translation, line, kind, message);
        text_set(&message->words, "%s", kind + strlen(kinds[i]));
        /* Merlin 32 and dasm go back to shorten it, and ca65 does not. */
        bool is_late = strstr(line, "zeropage addressing") && translation->syntax != SYNTAX_CA65;
        if (is_late)
            text_set(&message->words, "this takes three bytes, where some assemblers make two: "
                                      "define its address in page zero on an earlier line");
        return message->is_error || is_late ||
               (!strstr(line, OWN_NAME) && !strstr(line, "zeropage addressing") &&
                !starts_with(line, "ld65: "));
    }
    return false;
}

typedef struct {
    const Translation *translation;
    Statement statement;
    Word operand; /* without its comment */
    const char *said;
    Text *words;
} Case;

/* ASL needs no operand, so a comment that lacks its semicolon is taken for one. */
static bool may_start_comment(const Case *error, Word name)
{
    Word mnemonic = error->statement.name;
    return (word_is(mnemonic, "asl") || word_is(mnemonic, "lsr") || word_is(mnemonic, "rol") ||
            word_is(mnemonic, "ror")) &&
           word_length(error->operand.start) == name.length &&
           strncmp(error->operand.start, name.start, name.length) == 0;
}

static void explain_undefined(const Case *error, KnownName *known, void *context)
{
    Word name = quoted_name(error->said);
    const char *mark = memchr(name.start, '@', name.length);
    if (mark == name.start + 2 && *name.start == '_' && isdigit((unsigned char)name.start[1])) {
        text_set(error->words, "the macro uses ]%c, but this line gives it no such argument",
                 name.start[1]);
        return;
    }
    if (mark) {
        text_set(error->words,
                 "the local label in %.*s is not defined between the nearest "
                 "ordinary labels",
                 WORD_ARGUMENTS(error->operand));
        return;
    }
    name.length -= name.length == 2 && name.start[1] == '_';
    text_set(error->words, "%.*s is not defined", WORD_ARGUMENTS(name));
    SourcePlace place;
    Word other = find_name(error->translation, name, true, &place);
    int address = known(context, name);
    if (may_start_comment(error, name) &&
        (error->operand.length > name.length || other.length <= 1))
        text_add(error->words, "; if it starts a comment, put a ; before it");
    else if (other.length > 1)
        text_add(error->words, "; line %u has %.*s, and case matters", place.line,
                 WORD_ARGUMENTS(other));
    else if (name.length % 2 == 0 && name.length <= 4 && is_hex_word(name.start, name.length))
        text_add(error->words, "; for a hex number, write $%.*s", WORD_ARGUMENTS(name));
    else if (address >= 0)
        text_add(error->words, "; for the Apple's own, add the line %.*s = $%02X",
                 WORD_ARGUMENTS(name), address);
    else
        text_add(error->words, ": no line starts with that label");
}

static void explain_range(const Case *error, bool is_branch)
{
    const char *number = strchr(error->said, '(');
    Word value = number ? (Word){number + 1, word_length(number + 1)} : error->operand;
    if (is_branch)
        text_set(error->words,
                 "%.*s is too far: a branch reaches 127 bytes on or 128 back; "
                 "branch around a JMP instead",
                 WORD_ARGUMENTS(error->operand));
    else if (strstr(error->said, "65535"))
        text_set(error->words, "%.*s does not fit in two bytes", WORD_ARGUMENTS(value));
    else if (number && *value.start == '-')
        text_set(error->words, "%.*s is negative; put < before it to get its byte",
                 WORD_ARGUMENTS(value));
    else if (*error->operand.start == '(')
        text_set(error->words, "the pointer in %.*s must be in page zero, $00 to $FF",
                 WORD_ARGUMENTS(error->operand));
    else
        text_set(error->words,
                 "%.*s does not fit in a byte (0 to 255); < before a value takes "
                 "its low byte, and > its high byte",
                 WORD_ARGUMENTS(value));
}

static bool read_any_value(void *context, const char **cursor, int64_t *value, Fault *fault)
{
    (void)context;
    (void)fault;
    *cursor += strcspn(*cursor, ",)");
    *value = 1;
    return true;
}

static bool is_65c02_form(const char *mnemonic, Word operand)
{
    Text line;
    text_set(&line, "%s %.*s", mnemonic, WORD_ARGUMENTS(operand));
    const ValueReader reader = {read_any_value, NULL};
    Instruction unused;
    Fault ignored;
    return assemble(CPU_65C02, line.chars, 0, &reader, &unused, &ignored) &&
           opcode_of(CPU_6502, unused.bytes[0])->opcode_class != OPCODE_DOCUMENTED;
}

static void explain_mode(const Case *error)
{
    Word name = error->statement.name;
    char mnemonic[4] = "";
    for (size_t i = 0; i < 3 && i < name.length; i++)
        mnemonic[i] = (char)toupper((unsigned char)name.start[i]);
    Text forms;
    assemble_list_forms(error->translation->cpu, mnemonic, "$", &forms);
    if (forms.length == 0)
        return;
    if (error->translation->cpu == CPU_6502 && error->operand.length > 0 &&
        is_65c02_form(mnemonic, error->operand))
        text_set(error->words, "on a 6502, %s cannot take %.*s; it takes%s. For a 65C02 see --cpu",
                 mnemonic, WORD_ARGUMENTS(error->operand), forms.chars);
    else if (error->operand.length == 0)
        text_set(error->words, "%s needs an operand, one of:%s", mnemonic, forms.chars);
    else
        text_set(error->words, "%s cannot take %.*s; it takes%s", mnemonic,
                 WORD_ARGUMENTS(error->operand), forms.chars);
}

static bool is_beyond_cpu(const Case *error)
{
    return error->translation->cpu == CPU_6502 && is_65c02_mnemonic(error->statement.name);
}

/* ca65 takes any word that it does not know for a label without its colon. */
static void explain_word(const Case *error)
{
    const Statement *statement = &error->statement;
    Word word =
        statement->label.length && !statement->has_colon ? statement->label : statement->name;
    if (is_beyond_cpu(error))
        text_set(error->words, "%.*s is a 65C02 instruction, and this CPU is a 6502; see --cpu",
                 WORD_ARGUMENTS(statement->name));
    else if (word.start == statement->label.start && statement->operation != DO_UNKNOWN)
        text_set(error->words, "%.*s is not a 6502 instruction; as a label it needs a colon",
                 WORD_ARGUMENTS(word));
    else
        text_set(error->words, "%.*s is not a 6502 instruction", WORD_ARGUMENTS(word));
}

static void explain_syntax(const Case *error)
{
    const Statement *statement = &error->statement;
    Word label = statement->label;
    const char *slip = strstr(error->operand.start, "$#");
    if (slip)
        text_set(error->words, "the # comes first: write #$%.*s", (int)name_length(slip + 2),
                 slip + 2);
    else if (is_beyond_cpu(error) || statement->operation == DO_UNKNOWN)
        explain_word(error);
    else if (label.length == 1 ||
             statement_split(label.start, SYNTAX_CA65).name.start == label.start)
        text_set(error->words, "%.*s cannot be a label here: ca65 keeps that name",
                 WORD_ARGUMENTS(label));
    else if (strstr(error->operand.start, "//"))
        text_set(error->words, "a comment starts with a semicolon, not //");
    else if (error->operand.length > 0)
        text_set(error->words,
                 "%.*s cannot be read as an operand; a comment starts with a "
                 "semicolon",
                 WORD_ARGUMENTS(error->operand));
}

static void explain_twice(const Case *error)
{
    Word name = error->statement.label;
    if (error->statement.operation == DO_DEFINE)
        name = (Word){error->operand.start, label_length(error->operand.start)};
    if (name.length > 0)
        text_set(error->words, "%.*s is defined already; each label needs a name of its own",
                 WORD_ARGUMENTS(name));
}

void message_explain(const Translation *translation, KnownName *known, void *context,
                     Message *message)
{
    if (translation->syntax == SYNTAX_C || message->place.line == 0)
        return;
    const char *line = translation_line(translation, message->place);
    if (isdigit((unsigned char)*line))
        line = without_line_number(line);
    Text said = message->words;
    Case error = {
        translation, statement_split(line, translation->syntax), {0}, said.chars, &message->words};
    Word *operand = &error.operand;
    *operand = (Word){error.statement.operand, MIN(statement_length(error.statement.operand), 40)};
    while (operand->length > 0 && is_blank(operand->start[operand->length - 1]))
        operand->length--;
    bool is_instruction = error.statement.operation == DO_INSTRUCTION;
    Word name = error.statement.name;
    if (strstr(said.chars, "is undefined"))
        explain_undefined(&error, known, context);
    else if (strstr(said.chars, "is already defined"))
        explain_twice(&error);
    else if (starts_with(said.chars, "Range error"))
        explain_range(&error, is_instruction && tolower((unsigned char)*name.start) == 'b' &&
                                  !word_is(name, "bit"));
    else if (starts_with(said.chars, "Illegal addressing mode") && is_instruction)
        explain_mode(&error);
    else if (starts_with(said.chars, "':' expected") || starts_with(said.chars, "`:' expected"))
        explain_word(&error);
    else if (starts_with(said.chars, "Invalid digits"))
        text_set(error.words, "numbers are decimal here; a hex number starts with $");
    else if (starts_with(said.chars, "Newline in string"))
        text_set(error.words, "text needs a quote at each end");
    else if (starts_with(said.chars, "Constant expression expected"))
        text_set(error.words, "this value must be known here: define its names on earlier lines");
    else if (starts_with(said.chars, "Syntax error") ||
             starts_with(said.chars, "Unexpected trail") ||
             starts_with(said.chars, "Hexadecimal digit"))
        explain_syntax(&error);
}
