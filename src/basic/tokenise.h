/* Applesoft's text to its tokens, and back. In the text, \xNN stands for that very byte. */
#ifndef BASIC_TOKENISE_H
#define BASIC_TOKENISE_H

#include "base/text.h"
#include "basic/program_copy.h"

typedef struct {
    size_t size;
    uint8_t bytes[MAX_LINE_TOKENS];
} Tokens;

/* How a machine takes a typed line. */
typedef struct {
    bool bandaids;   /* a blank breaks a keyword */
    bool keeps_case; /* in strings, REM and DATA */
} Typing;

/* Gives the bytes that typing `text`, a line without its number, would. */
bool tokenise(const char *text, Typing typing, Tokens *tokens, Fault *fault);

/* Adds text from which `tokenise` gives the line again. False if that will not fit in a Text. */
bool detokenise(Text *text, const CopiedLine *line, Typing typing);

/* The byte that \xNN at the start of `text` stands for, or -1. */
int escaped_byte(const char *text);
enum { ESCAPE_LENGTH = 4 };

/* Whether a character can stand for itself in a file that is loaded as if typed so. */
bool survives_as_text(uint8_t byte, Typing typing);

#endif
