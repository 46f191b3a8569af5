#include "basic/tokens.h"

#include "base/alloc.h"

#include <stddef.h>
#include <string.h>

/* clang-format off */
static const char *const keywords[LAST_TOKEN - FIRST_TOKEN + 1] = {
    "END", "FOR", "NEXT", "DATA", "INPUT", "DEL", "DIM", "READ",
    "GR", "TEXT", "PR#", "IN#", "CALL", "PLOT", "HLIN", "VLIN",
    "HGR2", "HGR", "HCOLOR=", "HPLOT", "DRAW", "XDRAW", "HTAB", "HOME",
    "ROT=", "SCALE=", "SHLOAD", "TRACE", "NOTRACE", "NORMAL", "INVERSE", "FLASH",
    "COLOR=", "POP", "VTAB", "HIMEM:", "LOMEM:", "ONERR", "RESUME", "RECALL",
    "STORE", "SPEED=", "LET", "GOTO", "RUN", "IF", "RESTORE", "&",
    "GOSUB", "RETURN", "REM", "STOP", "ON", "WAIT", "LOAD", "SAVE",
    "DEF", "POKE", "PRINT", "CONT", "LIST", "CLEAR", "GET", "NEW",
    "TAB(", "TO", "FN", "SPC(", "THEN", "AT", "NOT", "STEP",
    "+", "-", "*", "/", "^", "AND", "OR", ">",
    "=", "<", "SGN", "INT", "ABS", "USR", "FRE", "SCRN(",
    "PDL", "POS", "SQR", "RND", "LOG", "EXP", "COS", "SIN",
    "TAN", "ATN", "PEEK", "LEN", "STR$", "VAL", "ASC", "CHR$",
    "LEFT$", "RIGHT$", "MID$",
};

/* A code is its message's offset among all of them, laid end to end. */
static const char *const messages[] = {
    "NEXT WITHOUT FOR", "SYNTAX", "RETURN WITHOUT GOSUB", "OUT OF DATA", "ILLEGAL QUANTITY",
    "OVERFLOW", "OUT OF MEMORY", "UNDEF'D STATEMENT", "BAD SUBSCRIPT", "REDIM'D ARRAY",
    "DIVISION BY ZERO", "ILLEGAL DIRECT", "TYPE MISMATCH", "STRING TOO LONG",
    "FORMULA TOO COMPLEX", "CAN'T CONTINUE", "UNDEF'D FUNCTION",
};
/* clang-format on */

const char *token_keyword(uint8_t byte)
{
    return byte >= FIRST_TOKEN && byte <= LAST_TOKEN ? keywords[byte - FIRST_TOKEN] : NULL;
}

void verbatim_pass(Verbatim *verbatim, uint8_t byte)
{
    if (byte == '"')
        verbatim->in_string = !verbatim->in_string;
    else if (!is_verbatim(*verbatim))
        *verbatim = (Verbatim){.in_data = byte == TOKEN_DATA, .in_remark = byte == TOKEN_REM};
    else if (byte == ':' && !verbatim->in_string)
        verbatim->in_data = false;
}

const char *error_message(uint8_t code)
{
    size_t offset = 0;
    for (size_t i = 0; i < COUNT_OF(messages); offset += strlen(messages[i++]))
        if (offset == code)
            return messages[i];
    return NULL;
}
