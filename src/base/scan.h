/* Reading a line from left to right. Each function moves the cursor past what it takes. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The value of a hex digit, or -1. */
int hex_digit(char character);
bool is_blank(char character);
bool is_name_char(char character);
bool is_hex_word(const char *word, size_t length);
bool same_word(const char *word, size_t length, const char *name);

/* False if `text` is NULL. */
bool starts_with(const char *text, const char *start);

/* Returns the character now under the cursor. */
char scan_blanks(const char **cursor);
size_t name_length(const char *text);
size_t word_length(const char *text);

/* These skip blanks first, and take nothing more when they fail. Letter case is ignored. */
bool scan_char(const char **cursor, char wanted);
bool scan_keyword(const char **cursor, const char *keyword);
bool scan_number(const char **cursor, unsigned base, uint64_t *value);

/* As scan_keyword, but only before a blank or the end: "save" is not taken from save.dsk. */
bool scan_word(const char **cursor, const char *word);

#endif
