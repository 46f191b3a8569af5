/* A line of assembly source, taken apart into label, operation and operand. */
#ifndef FORMATS_DIALECT_STATEMENT_H
#define FORMATS_DIALECT_STATEMENT_H

#include <stdbool.h>
#include <stddef.h>

/* Where a file shows signs of several, the last of these wins. */
typedef enum {
    SYNTAX_PLAIN,
    SYNTAX_BOOK,
    SYNTAX_WEB,
    SYNTAX_MERLIN,
    SYNTAX_CA65,
    SYNTAX_DASM,
    SYNTAX_C
} Syntax;

typedef enum {
    DO_NOTHING, /* a comment, or a label alone */
    DO_UNKNOWN,
    DO_INSTRUCTION,
    DO_IGNORE, /* it concerns the listing or the output file */
    DO_CA65,   /* a control command that only ca65 has */
    DO_ORG,
    DO_EQU,
    DO_DEFINE,
    DO_RESERVE,
    DO_ALIGN,
    DO_CHECKSUM,
    DO_END,
    DO_INCLUDE,
    DO_IF,
    DO_IF_DEFINED,
    DO_IF_UNDEFINED,
    DO_ELSE,
    DO_END_IF,
    DO_REPEAT,
    DO_END_REPEAT,
    DO_DUMMY,
    DO_END_DUMMY,
    DO_MACRO,
    DO_END_MACRO,
    DO_CALL_MACRO,
    /* The rest make data. */
    DO_BYTES,
    DO_BYTES_AND_ZERO,
    DO_WORDS,
    DO_WORDS_HIGH_FIRST,
    DO_HEX,
    DO_ASC,
    DO_DCI,
    DO_INV,
    DO_FLS,
    DO_REV,
    DO_STR,
} Operation;

typedef struct {
    const char *start;
    size_t length;
} Word;

/* For printf's "%.*s". */
#define WORD_ARGUMENTS(word) (int)(word).length, (word).start

typedef struct {
    Word label, name;
    bool has_colon, is_indented;
    Operation operation;
    Syntax sign;         /* the dialect that the operation's name belongs to */
    const char *operand; /* all the rest, with its comment */
} Statement;

/* Only Merlin's rule differs: there, whatever starts in the first column is a label. */
Statement statement_split(const char *line, Syntax syntax);

/* Merlin's :local and ]variable count, and the . and ? that old assemblers allow in a name. */
size_t label_length(const char *text);

bool word_is(Word word, const char *name);
bool is_mnemonic(Word word);
bool is_65c02_mnemonic(Word word);

/* Whether nothing is left but blanks or a ; comment. */
bool statement_is_over(const char *cursor);

/* The length of a line of ca65's without its comment. */
size_t statement_length(const char *line);

#endif
