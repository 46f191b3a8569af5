#include "formats/debug/c_source.h"

#include "base/scan.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { WORD = 'a', OTHER = '0', END = '\0', LOOKAHEAD = 4, DEEPEST_BLOCK = 100 };

typedef struct {
    char kind; /* WORD, OTHER, END or the punctuation itself */
    char *word;
    uint32_t line;
} Token;

typedef LIST_OF(Token) Tokens;

typedef struct {
    const Token *at;
    const char *function;
    int depth;
    Declarations found;
} Parser;

static const char *after_literal(const char *at)
{
    char quote = *at++;
    for (; *at && *at != quote; at++)
        at += at[0] == '\\' && at[1];
    return at + (*at != '\0');
}

/* Returns whether the line ends inside a comment. */
static bool split_line(const char *at, bool in_comment, uint32_t line, Tokens *tokens)
{
    while (scan_blanks(&at) && (in_comment || !starts_with(at, "//"))) {
        size_t length = name_length(at);
        if (starts_with(at, in_comment ? "*/" : "/*")) {
            in_comment = !in_comment;
            at += 2;
        } else if (in_comment) {
            at++;
        } else if (*at == '"' || *at == '\'' || isdigit((unsigned char)*at)) {
            LIST_ADD(*tokens, ((Token){OTHER, NULL, line}));
            at = length ? at + length : after_literal(at);
        } else {
            LIST_ADD(*tokens, length ? ((Token){WORD, alloc_text(at, length), line})
                                     : ((Token){*at, NULL, line}));
            at += MAX(length, 1);
        }
    }
    return in_comment;
}

static void drop_tokens(Tokens *tokens, size_t kept)
{
    while (tokens->count > kept)
        free(tokens->items[--tokens->count].word);
}

static Tokens split(LineReader *reader)
{
    Tokens tokens = {0};
    Fault ignored;
    bool in_comment = false;
    bool in_directive = false;
    for (const char *line; (line = line_reader_next(reader, &ignored));) {
        size_t before = tokens.count;
        in_directive |= scan_blanks(&line) == '#' && !in_comment;
        in_comment = split_line(line, in_comment, (uint32_t)reader->number, &tokens);
        if (in_directive)
            drop_tokens(&tokens, before);
        in_directive &= *line && line[strlen(line) - 1] == '\\';
    }
    for (int i = 0; i < LOOKAHEAD; i++)
        LIST_ADD(tokens, ((Token){END, NULL, (uint32_t)reader->number}));
    return tokens;
}

static bool is_one_of(const Token *token, const char *words)
{
    for (; token->kind == WORD && scan_blanks(&words); words += word_length(words))
        if (strlen(token->word) == word_length(words) && starts_with(words, token->word))
            return true;
    return false;
}

static bool is_qualifier(const Token *token)
{
    return is_one_of(token, "const volatile register auto __fastcall__ fastcall __cdecl__ cdecl "
                            "__near__ near");
}

/* Up to one of `ends`, or a closing bracket, that is not inside brackets of its own. */
static void skip_to(Parser *parser, const char *ends)
{
    for (int open = 0; parser->at->kind != END; parser->at++) {
        char kind = parser->at->kind;
        if (open == 0 && (strchr(ends, kind) || strchr(")]}", kind)))
            return;
        open += (strchr("([{", kind) != NULL) - (strchr(")]}", kind) != NULL);
    }
}

static bool take(Parser *parser, char kind)
{
    bool is_next = parser->at->kind == kind;
    parser->at += is_next;
    return is_next;
}

/* A name that only a type can be, going by what follows it. */
static bool is_type_name(const Token *token)
{
    return token->kind == WORD && !is_one_of(token, "return goto else case do sizeof") &&
           (token[1].kind == WORD || token[1].kind == '*') &&
           (token[1].kind == WORD || token[2].kind == WORD || token[2].kind == '*');
}

static void read_tagged(Parser *parser, Declaration *base)
{
    bool is_enum = is_one_of(parser->at++, "enum");
    base->type = is_enum ? C_SIGNED : C_AGGREGATE;
    base->size = is_enum ? 2 : 0;
    take(parser, WORD);
    if (take(parser, '{')) {
        skip_to(parser, "}");
        take(parser, '}');
    }
}

static void read_type_word(const Token *token, Declaration *base)
{
    if (is_one_of(token, "void"))
        return;
    if (is_one_of(token, "unsigned size_t uint8_t uint16_t uint32_t") ||
        (is_one_of(token, "char") && base->type == C_UNTYPED))
        base->type = C_UNSIGNED;
    else if (is_one_of(token, "signed int8_t int16_t int32_t") || base->type == C_UNTYPED)
        base->type = C_SIGNED;
    if (is_one_of(token, "char int8_t uint8_t"))
        base->size = 1;
    else if (is_one_of(token, "long int32_t uint32_t"))
        base->size = 4;
    else if (base->size == 0)
        base->size = 2;
}

/* What comes before the names. False if no declaration starts here. */
static bool read_specifiers(Parser *parser, Declaration *base, bool *makes_variables)
{
    const Token *start = parser->at;
    for (bool has_type = false;;) {
        const Token *token = parser->at;
        if (is_one_of(token, "struct union enum")) {
            read_tagged(parser, base);
            has_type = true;
            continue;
        }
        if (is_one_of(token, "void char short int long signed unsigned size_t int8_t uint8_t "
                             "int16_t uint16_t int32_t uint32_t")) {
            read_type_word(token, base);
            has_type = true;
        } else if (is_one_of(token, "static")) {
            base->is_static = true;
        } else if (is_one_of(token, "typedef extern")) {
            *makes_variables = false;
        } else if (!is_qualifier(token)) {
            if (has_type || !is_type_name(token))
                return token > start;
            has_type = true;
        }
        parser->at++;
    }
}

/* Whether a declarator is at most stars, its name and one pair of square brackets. */
static bool is_plain(const Token *start, const Token *name, const Token *end)
{
    int dimensions = 0;
    for (const Token *token = start; token < end; token++) {
        if (token->kind == '(' && token <= name + 1)
            return false;
        dimensions += token->kind == '[';
    }
    return dimensions <= 1;
}

/* Returns its name, or NULL, and stops after all of it. */
static const Token *read_declarator(Parser *parser, Declaration *made)
{
    const Token *name = parser->at;
    int stars = 0;
    for (; name->kind == '*' || name->kind == '(' || is_qualifier(name); name++)
        stars += name->kind == '*';
    const Token *start = parser->at;
    skip_to(parser, ",;={");
    if (name->kind != WORD)
        return NULL;
    bool is_array = name[1].kind == '[';
    bool is_pointer = stars > 0;
    if ((is_array || is_pointer) && is_plain(start, name, parser->at))
        made->element =
            stars + is_array > 1 ? (CElement){C_POINTER, 2} : (CElement){made->type, made->size};
    if (is_array && !made->is_argument) {
        made->type = C_AGGREGATE;
        made->size = 0;
    } else if (is_array || is_pointer) {
        made->type = C_POINTER;
        made->size = 2;
    }
    return name;
}

static void note(Parser *parser, Declaration made, const Token *name)
{
    made.name = alloc_string(name->word);
    made.function = parser->function ? alloc_string(parser->function) : NULL;
    made.depth = parser->depth + made.is_argument;
    made.first_line = parser->at->line;
    LIST_ADD(parser->found, made);
}

static void read_block(Parser *parser);

static void read_function(Parser *parser, const Token *name)
{
    const Token *body = parser->at;
    parser->function = name->word;
    parser->at = name + 2;
    do {
        Declaration made = {.is_argument = true};
        bool ignored = true;
        read_specifiers(parser, &made, &ignored);
        const Token *argument = read_declarator(parser, &made);
        if (argument)
            note(parser, made, argument);
    } while (parser->at < body && take(parser, ','));
    parser->at = body + 1;
    read_block(parser);
    parser->function = NULL;
}

static bool read_declaration(Parser *parser)
{
    Declaration base = {0};
    bool makes_variables = true;
    if (!read_specifiers(parser, &base, &makes_variables))
        return false;
    do {
        Declaration made = base;
        const Token *name = read_declarator(parser, &made);
        bool is_function = name && name[1].kind == '(';
        if (is_function && parser->depth == 0 && parser->at->kind == '{') {
            read_function(parser, name);
            return true;
        }
        made.has_initialiser = take(parser, '=');
        if (made.has_initialiser)
            skip_to(parser, ",;");
        if (name && !is_function && makes_variables)
            note(parser, made, name);
    } while (take(parser, ','));
    take(parser, ';');
    return true;
}

static void read_statements(Parser *parser)
{
    while (parser->at->kind != END && (parser->depth == 0 || parser->at->kind != '}')) {
        if (read_declaration(parser))
            continue;
        skip_to(parser, ";{");
        if (parser->depth < DEEPEST_BLOCK && take(parser, '{'))
            read_block(parser);
        else if (parser->at->kind != END && (parser->depth == 0 || parser->at->kind != '}'))
            parser->at++;
    }
}

/* After its opening brace. */
static void read_block(Parser *parser)
{
    size_t first = parser->found.count;
    parser->depth++;
    read_statements(parser);
    parser->depth--;
    for (size_t i = first; i < parser->found.count; i++)
        if (parser->found.items[i].last_line == 0)
            parser->found.items[i].last_line = parser->at->line;
    take(parser, '}');
}

Declarations c_source_read(LineReader *reader)
{
    Tokens tokens = split(reader);
    Parser parser = {.at = tokens.items};
    read_statements(&parser);
    drop_tokens(&tokens, 0);
    free(tokens.items);
    return parser.found;
}

void declarations_free(Declarations *declarations)
{
    for (size_t i = 0; i < declarations->count; i++) {
        free(declarations->items[i].name);
        free(declarations->items[i].function);
    }
    free(declarations->items);
}
