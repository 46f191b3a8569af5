#include "commands/monitor/pasted_source.h"

#include "base/scan.h"
#include "commands/cmd_load.h"
#include "formats/dialect/statement.h"
#include "machine/machine.h"
#include "storage/build.h"
#include "storage/storage.h"
#include "storage/symbol_files.h"
#include "symbols/symbols.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define PASTE_NAME "paste"

/* Copies a line, and moves past it. False at the end. */
static bool next_line(const char **cursor, Text *line)
{
    size_t length = strcspn(*cursor, "\n");
    text_set(line, "%.*s", (int)MIN(length, TEXT_CAPACITY), *cursor);
    bool is_there = **cursor != '\0';
    *cursor += length + ((*cursor)[length] == '\n');
    return is_there;
}

static Word defined_name(const Statement *statement)
{
    return statement->operation == DO_DEFINE
               ? (Word){statement->operand, name_length(statement->operand)}
               : statement->label;
}

static bool defines(const char *text, Word name)
{
    for (Text line; next_line(&text, &line);) {
        Statement statement = statement_split(line.chars, SYNTAX_PLAIN);
        Word defined = defined_name(&statement);
        if (defined.length == name.length && memcmp(defined.start, name.start, name.length) == 0)
            return true;
    }
    return false;
}

/* As 300G, 300.30F and 300:LDA are. */
static bool starts_with_address(const char *line)
{
    size_t digits = strspn(line, "0123456789ABCDEFabcdef");
    if (strcspn(line, "0123456789") >= digits || !line[digits])
        return false;
    if (line[digits] == ':')
        return isdigit((unsigned char)*line) || digits == 4;
    return line[digits] == '.' ? hex_digit(line[digits + 1]) >= 0
                               : strchr("GLgl", line[digits]) && !line[digits + 1];
}

static Word first_value(const Statement *statement)
{
    const char *operand = statement->operand + strspn(statement->operand, "#(");
    return (Word){operand, statement->operation == DO_INSTRUCTION ? name_length(operand) : 0};
}

/* A command, a line that starts with an address, or hex without its $. */
static bool is_for_prompt(const char *text, const char *line, const Statement *statement)
{
    char first = scan_blanks(&line);
    if ((first && strchr("/$!", first)) || (first == ']' && statement->operation == DO_UNKNOWN) ||
        starts_with_address(line) || scan_keyword(&line, ".sweet16"))
        return true;
    Word value = first_value(statement);
    if (value.length < 2 || !is_hex_word(value.start, value.length) || defines(text, value))
        return false;
    bool is_jump = strchr("bBjJ", *statement->name.start) && !word_is(statement->name, "bit");
    bool is_binary = strspn(value.start, "01") == 8;
    return !is_binary &&
           (strspn(value.start, "0123456789") < value.length || (is_jump && value.length < 5));
}

bool paste_is_source(const Session *session, const char *text)
{
    size_t instructions = 0;
    size_t lines = 0;
    bool has_names = false;
    bool has_dollar = false;
    bool has_decimal = false;
    bool after_blank = false;
    bool has_gap = false;
    Text line;
    for (const char *cursor = text; next_line(&cursor, &line);) {
        Statement statement = statement_split(line.chars, SYNTAX_PLAIN);
        if (is_for_prompt(text, line.chars, &statement))
            return false;
        bool is_instruction = statement.operation == DO_INSTRUCTION;
        Word value = first_value(&statement);
        instructions += is_instruction;
        lines += !statement_is_over(line.chars);
        has_names |= statement.operation > DO_INSTRUCTION || statement.has_colon ||
                     (is_instruction && statement.label.length > 0);
        has_dollar |= is_instruction && strchr(statement.operand, '$');
        has_decimal |= value.length > 1 && isdigit((unsigned char)*value.start);
        has_gap |= is_instruction && after_blank;
        after_blank |= line.chars[strspn(line.chars, " \t")] == '\0';
    }
    /* Lines that the ! prompt would take in just the same way are left to it. */
    if (session->assembling)
        return (has_names || has_gap || (has_dollar && has_decimal)) && lines > 1 &&
               !session->assembling_sweet16;
    return (has_names || has_dollar) && instructions > 1;
}

/* At the prompt COUT needs no definition, so it needs none in a paste. */
static void define_known_names(const Session *session, const char *text, Buffer *preamble)
{
    Text line;
    for (const char *cursor = text; next_line(&cursor, &line);) {
        const char *at = statement_split(line.chars, SYNTAX_PLAIN).operand;
        for (const char *end = at + statement_length(at); at < end; at += MAX(name_length(at), 1)) {
            Word name = {at, name_length(at)};
            const Symbol *symbol = symbols_find(session->debugger->symbols, at, name.length);
            if (symbol && name.length > 1 && !defines(text, name) && !is_mnemonic(name))
                buffer_print(preamble, ".ifndef %.*s\n%.*s = %u\n.endif\n", WORD_ARGUMENTS(name),
                             WORD_ARGUMENTS(name), symbol->address);
        }
    }
    LIST_ADD(*preamble, 0);
}

bool paste_assemble(Session *session, const char *text)
{
    Loaded *loaded = &session->storage->loaded;
    free(loaded->pasted);
    loaded->pasted = alloc_string(text);
    Buffer preamble = {0};
    define_known_names(session, text, &preamble);
    char name[] = PASTE_NAME;
    LoadRequest request = {name, session->assembling ? session->monitor.pc : NO_ADDRESS, false,
                           BANK_MAPPED};
    Loadable loadable = {0};
    bool good = build_source(session, &request, (Blob){(uint8_t *)loaded->pasted, strlen(text)},
                             (const char *)preamble.items, &loadable);
    if (good) {
        load_store_image(session, "the paste", &loadable);
        symbol_files_load_built(session, name, &loadable);
        session->monitor.pc = (uint16_t)(loadable.image->highest + 1);
    }
    loadable_free(&loadable);
    free(preamble.items);
    return good;
}
