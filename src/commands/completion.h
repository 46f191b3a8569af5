/* What Tab offers. */
#ifndef COMMANDS_COMPLETION_H
#define COMMANDS_COMPLETION_H

#include "session/session.h"

typedef struct {
    LIST_OF(char *) words; /* the caller frees each, and the list */
    bool wants_files;
    size_t start; /* where in the line the word being completed begins */
} Completions;

/* For the word that ends at `end`. */
Completions completions_for(const Session *session, const char *line, size_t end);

#endif
