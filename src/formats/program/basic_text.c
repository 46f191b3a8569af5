#include "formats/program/basic_text.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "basic/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { QUOTED = 24 };

static bool starts_in_any_case(const char *text, const char *word)
{
    return strncasecmp(text, word, strlen(word)) == 0;
}

/* Nothing but words, of which the first merely begins like a keyword, as in GREEN BOTTLES. */
static bool is_prose(const char *text, int token)
{
    const char *after = text + strlen(token_keyword((uint8_t)token));
    const char *end = after;
    while (isalpha((unsigned char)*end) || *end == ' ')
        end++;
    return token != TOKEN_REM && token != TOKEN_DATA && isalpha((unsigned char)*after) && !*end &&
           strchr(after, ' ');
}

static bool starts_with_keyword(const char *text)
{
    static const char *const others[] = {"?", "TAB", "DSP", "NODSP", "COLOR", "HCOLOR"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (starts_in_any_case(text, others[i]))
            return true;
    for (int token = FIRST_TOKEN; token <= LAST_STATEMENT_TOKEN; token++)
        if (starts_in_any_case(text, token_keyword((uint8_t)token)))
            return !is_prose(text, token);
    return false;
}

bool basic_text_is_statement(const char *text)
{
    bool has_colon = false;
    while (scan_char(&text, ':'))
        has_colon = true;
    if (!isalpha((unsigned char)*text) || starts_with_keyword(text))
        return starts_with_keyword(text) || (has_colon && *text == '\0');
    text += name_length(text);
    text += strspn(text, "$% ");
    return *text == '=' || (*text == '(' && strchr(text, '='));
}

bool basic_text_has_garbled_number(const char *line)
{
    size_t length = strspn(line, "0123456789OoIl");
    return strspn(line, "0123456789") < length && is_blank(line[length]) &&
           strcspn(line, "0123456789") < length && basic_text_is_statement(line + length);
}

static void skip_prompt(const char **line)
{
    if (!scan_char(line, ']'))
        scan_char(line, '>');
    scan_blanks(line);
}

static bool is_word_alone(const char *line, const char *word)
{
    return scan_keyword(&line, word) && !scan_blanks(&line);
}

/* A statement that no title would be, such as HOME or X=1. NEW may well stand above a program. */
static bool has_lost_number(const char *line)
{
    for (int token = FIRST_TOKEN; token <= LAST_STATEMENT_TOKEN; token++)
        if (is_word_alone(line, token_keyword((uint8_t)token)))
            return !is_word_alone(line, "NEW");
    return basic_text_is_statement(line) && strpbrk(line, "\"=");
}

/* BASIC reads on across blanks, so "1 0" is 10. */
static uint32_t read_number(const char **line)
{
    uint32_t number = 0;
    for (; isdigit((unsigned char)scan_blanks(line)); ++*line)
        number = MIN(number * 10 + (uint32_t)(**line - '0'), HUGE_NUMBER);
    return number;
}

/* What is typed around a listing, to send it to the screen or a printer. */
static bool is_listing_command(const char *line)
{
    static const char *const commands[] = {"LIST", "PR#"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (!starts_in_any_case(line, commands[i]))
            continue;
        line += strlen(commands[i]);
        return !line[strspn(line, "0123456789-, ")];
    }
    return false;
}

FormatScore basic_text_score(const char *line)
{
    bool has_prompt = *line == ']' || *line == '>';
    skip_prompt(&line);
    if (!*line || (has_prompt && is_listing_command(line)) || is_word_alone(line, "LIST") ||
        is_word_alone(line, "RUN"))
        return SCORE_FILLER;
    if (basic_text_has_garbled_number(line))
        return SCORE_DAMAGED;
    if (!isdigit((unsigned char)*line))
        return has_lost_number(line) ? SCORE_DAMAGED : SCORE_NOTHING;
    /* "3D PLOT", "6502-based" and "1. Typing it in" are titles. */
    char after = line[strspn(line, "0123456789")];
    read_number(&line);
    if (basic_text_is_statement(line))
        return SCORE_DATA;
    return !after || is_blank(after) || strpbrk(line, "\"=") ? SCORE_DAMAGED : SCORE_NOTHING;
}

bool basic_text_read_line(BasicText *text, const char *line, size_t file_line, Fault *fault)
{
    if (basic_text_score(line) == SCORE_FILLER)
        return true;
    skip_prompt(&line);
    if (basic_text_has_garbled_number(line))
        return FAIL(fault, "the line number %.*s has a letter in it", (int)word_length(line), line);
    if (!isdigit((unsigned char)*line))
        return FAIL(fault, "\"%.*s\" has no line number%s", QUOTED, line,
                    text->count ? "; if it goes on from the line above, join the two" : "");
    uint32_t number = read_number(&line);
    LIST_ADD(*text, ((NumberedLine){file_line, number, alloc_string(line)}));
    return true;
}

bool basic_text_may_have_title(const BasicText *text)
{
    const char *first = text->count > 1 ? text->items[0].statements : "";
    return *first && !basic_text_is_statement(first) && !strpbrk(first, "\"=");
}

size_t basic_text_drop_title(BasicText *text)
{
    NumberedLine *first = text->items;
    if (!basic_text_may_have_title(text) || first->number <= first[1].number)
        return 0;
    size_t file_line = first->file_line;
    free(first->statements);
    memmove(first, first + 1, --text->count * sizeof *first);
    return file_line;
}

void basic_text_free(BasicText *text)
{
    for (size_t i = 0; i < text->count; i++)
        free(text->items[i].statements);
    free(text->items);
    *text = (BasicText){0};
}
