/* Turns text into Integer BASIC's tokens. Which token a word gets depends on the grammar, so the
   ROM itself is asked, on a machine that the user never sees. */
#ifndef DEBUG_BASIC_INTEGER_ENTRY_H
#define DEBUG_BASIC_INTEGER_ENTRY_H

#include "basic/tokenise.h"

typedef struct Machine Machine;

typedef struct IntegerEntry IntegerEntry;

/* `model` must have Integer BASIC mapped, in ROM or in the language card. */
IntegerEntry *integer_entry_open(const Machine *model, Typing typing);
void integer_entry_close(IntegerEntry *entry);

/* `text` is a line without its number. In it, \xNN stands for that character. */
bool integer_entry_tokenise(IntegerEntry *entry, const char *text, Tokens *tokens, Fault *fault);

#endif
