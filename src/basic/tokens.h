/* BASIC's keywords and error messages. */
#ifndef BASIC_TOKENS_H
#define BASIC_TOKENS_H

#include <stdbool.h>
#include <stdint.h>

enum { FIRST_TOKEN = 0x80, LAST_STATEMENT_TOKEN = 0xBF, LAST_TOKEN = 0xEA };

enum {
    TOKEN_DATA = 0x83,
    TOKEN_DEL = 0x85,
    TOKEN_GOTO = 0xAB,
    TOKEN_RUN = 0xAC,
    TOKEN_GOSUB = 0xB0,
    TOKEN_REM = 0xB2,
    TOKEN_STOP = 0xB3,
    TOKEN_PRINT = 0xBA,
    TOKEN_LIST = 0xBC,
    TOKEN_THEN = 0xC4,
    TOKEN_AT = 0xC5,
    TOKEN_MINUS = 0xC9,
    TOKEN_FIRST_FUNCTION = 0xD2,
};

/* The parts of a line that are kept as they were typed. A line starts with all false. */
typedef struct {
    bool in_string, in_data, in_remark;
} Verbatim;

void verbatim_pass(Verbatim *verbatim, uint8_t byte);

static inline bool is_verbatim(Verbatim verbatim)
{
    return verbatim.in_string || verbatim.in_data || verbatim.in_remark;
}

/* NULL for a byte that is not a token. */
const char *token_keyword(uint8_t byte);

/* The words for a code as ERROR takes it in X, or NULL. */
const char *error_message(uint8_t code);

#endif
