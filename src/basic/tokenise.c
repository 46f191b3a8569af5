#include "basic/tokenise.h"

#include "base/scan.h"
#include "basic/program.h"
#include "basic/tokens.h"

#include <ctype.h>

int escaped_byte(const char *text)
{
    if (text[0] != '\\' || text[1] != 'x' || hex_digit(text[2]) < 0 || hex_digit(text[3]) < 0)
        return -1;
    return hex_digit(text[2]) * 16 + hex_digit(text[3]);
}

bool survives_as_text(uint8_t byte, Typing typing)
{
    return byte >= ' ' && byte <= '~' && (typing.keeps_case || !islower(byte));
}

static uint8_t capital(char character)
{
    return (uint8_t)toupper((unsigned char)character);
}

/* The text after the keyword, or NULL. */
static const char *match(const char *text, const char *keyword, bool bandaids)
{
    for (; *keyword; keyword++, text++) {
        while (*text == ' ' && !bandaids)
            text++;
        if (capital(*text) != (uint8_t)*keyword)
            return NULL;
    }
    return text;
}

/* The first keyword in the table wins, but AT gives way to ATN and to A TO. */
static uint8_t take_word(const char **text, bool bandaids)
{
    for (int token = FIRST_TOKEN; token <= LAST_TOKEN; token++) {
        const char *after = match(*text, token_keyword((uint8_t)token), bandaids);
        if (after && !(token == TOKEN_AT && (capital(*after) == 'N' || capital(*after) == 'O'))) {
            *text = after;
            return (uint8_t)token;
        }
    }
    uint8_t character = capital(*(*text)++);
    return character == '?' ? TOKEN_PRINT : character;
}

bool tokenise(const char *text, Typing typing, Tokens *tokens, Fault *fault)
{
    Verbatim verbatim = {0};
    tokens->size = 0;
    while (is_verbatim(verbatim) ? *text : scan_blanks(&text)) {
        int byte = escaped_byte(text);
        if (byte >= 0)
            text += ESCAPE_LENGTH;
        else if (!is_verbatim(verbatim))
            byte = take_word(&text, typing.bandaids);
        else
            byte = typing.keeps_case ? (uint8_t)*text++ : capital(*text++);
        if (byte == 0)
            return FAIL(fault, "\\x00 would end the line");
        if (tokens->size == MAX_APPLESOFT_TOKENS)
            return FAIL(fault, "the line is too long: Applesoft keeps at most %d bytes of one",
                        MAX_APPLESOFT_TOKENS);
        tokens->bytes[tokens->size++] = (uint8_t)byte;
        verbatim_pass(&verbatim, (uint8_t)byte);
    }
    return true;
}

static void spell(Text *text, const CopiedLine *line, const bool *escapes, Typing typing)
{
    text_clear(text);
    for (size_t at = 0; at < line->size; at++) {
        uint8_t byte = line->tokens[at];
        const char *keyword = escapes[at] ? NULL : token_keyword(byte);
        if (!keyword) {
            text_add(text, survives_as_text(byte, typing) && !escapes[at] ? "%c" : "\\x%02X", byte);
            continue;
        }
        bool has_blank = byte != TOKEN_REM && byte != TOKEN_DATA &&
                         program_wants_blank_after(byte, line->tokens[at + 1]);
        text_add(text, "%s%s%s", program_wants_blank_before(text, 0, byte) ? " " : "", keyword,
                 has_blank ? " " : "");
    }
}

/* Programs have been patched in every way, so this tries the plain spelling, and escapes one more
   byte each time that it does not come back the same. */
bool detokenise(Text *text, const CopiedLine *line, Typing typing)
{
    if (line->size == 0 || line->size > MAX_APPLESOFT_TOKENS)
        return false;
    bool escapes[MAX_APPLESOFT_TOKENS] = {isdigit(line->tokens[0]) != 0};
    escapes[line->size - 1] |= line->tokens[line->size - 1] == ' ';
    for (;;) {
        Text spelt;
        spell(&spelt, line, escapes, typing);
        Tokens again;
        Fault ignored;
        bool fits = tokenise(spelt.chars, typing, &again, &ignored);
        size_t same = 0;
        while (same < MIN(again.size, line->size) && again.bytes[same] == line->tokens[same])
            same++;
        if (fits && same == line->size && same == again.size) {
            text_add(text, "%s", spelt.chars);
            return text->length + 1 < TEXT_CAPACITY;
        }
        size_t next = MIN(same + 1, line->size);
        while (next > 0 && escapes[next - 1])
            next--;
        if (next == 0)
            return false;
        escapes[next - 1] = true;
    }
}
