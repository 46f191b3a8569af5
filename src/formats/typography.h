/* The characters beyond ASCII that find their way into plain text. */
#ifndef FORMATS_TYPOGRAPHY_H
#define FORMATS_TYPOGRAPHY_H

#include <stddef.h>

/* Undoes what word processors and web pages do to plain text. */
void straighten_text(char *line);

typedef struct {
    const char *fancy, *plain; /* the second is never the longer */
} Respelling;

void respell_text(char *line, const Respelling *table, size_t count);

/* How many bytes the character at `text` has, or 0 if it is not UTF-8. */
size_t utf8_length(const char *text);

#endif
