/* The words that a line for BASIC or DOS begins with. */
#ifndef COMMANDS_HELP_BASIC_WORDS_H
#define COMMANDS_HELP_BASIC_WORDS_H

#include <stdbool.h>
#include <stddef.h>

size_t letters_at(const char *text);
bool is_basic_word(const char *word, size_t length);

/* Whether the line starts with one. */
bool is_basic_command(const char *line);

#endif
