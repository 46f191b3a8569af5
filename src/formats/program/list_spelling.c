#include "formats/program/list_spelling.h"

#include "base/alloc.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    LETTERS_REM = 'R' << 16 | 'E' << 8 | 'M',
    LETTERS_DATA = 'D' << 24 | 'A' << 16 | 'T' << 8 | 'A',
};

void text_state_pass(TextState *state, char character)
{
    bool is_code = !is_verbatim(state->verbatim);
    uint8_t byte = (uint8_t)toupper(character & 0x7F);
    state->recent = is_code ? state->recent << 8 | byte : 0;
    if ((state->recent & 0xFFFFFF) == LETTERS_REM)
        byte = TOKEN_REM;
    else if (state->recent == LETTERS_DATA)
        byte = TOKEN_DATA;
    state->is_at_keyword = byte >= FIRST_TOKEN;
    if (!state->verbatim.in_remark)
        verbatim_pass(&state->verbatim, byte);
}

size_t keyword_at_start(const char *text)
{
    size_t longest = 0;
    for (int token = FIRST_TOKEN; token <= LAST_TOKEN; token++) {
        const char *keyword = token_keyword((uint8_t)token);
        if (*keyword == toupper((unsigned char)*text) &&
            strncasecmp(text, keyword, strlen(keyword)) == 0)
            longest = MAX(longest, strlen(keyword));
    }
    return longest;
}

size_t keyword_at_end(const char *text)
{
    size_t longest = 0;
    size_t length = strlen(text);
    for (int token = FIRST_TOKEN; token <= LAST_TOKEN; token++) {
        const char *keyword = token_keyword((uint8_t)token);
        size_t size = strlen(keyword);
        if (size <= length && strcasecmp(text + length - size, keyword) == 0)
            longest = MAX(longest, size);
    }
    return longest;
}

bool is_spelt_by_list(const char *text)
{
    size_t blanks = strspn(text, " ");
    if (blanks != (keyword_at_start(text + blanks) ? 2 : 1))
        return false;
    const char *last_word = strrchr(text, ' ');
    TextState state = {0};
    for (const char *at = text; at < last_word;) {
        size_t length = is_verbatim(state.verbatim) ? 0 : keyword_at_start(at);
        if (length > 0 && (at[-1] != ' ' || at[length] != ' '))
            return false;
        for (length = MAX(length, 1); length > 0; length--)
            text_state_pass(&state, *at++);
    }
    return true;
}

void drop_list_blanks(char *text)
{
    TextState state = {0};
    char *to = text;
    for (; *text; text++) {
        if (!(state.is_at_keyword && *text == ' '))
            *to++ = *text;
        text_state_pass(&state, *text);
    }
    *to = '\0';
}
