/* What ca65, cc65 and ld65 say, put back at the source's lines and in a beginner's words. */
#ifndef FORMATS_DIALECT_MESSAGES_H
#define FORMATS_DIALECT_MESSAGES_H

#include "base/text.h"
#include "formats/dialect/dialect.h"

/* The name under which the translation's text is given to them, before its .s or .c. */
#define TRANSLATED_NAME "a2mon-source"

typedef struct {
    bool is_error;
    SourcePlace place;
    Text file; /* empty unless the line is in a file that the translation lacks, such as a header */
    Text words;
} Message;

/* False if the line is no error or warning, or none worth telling. */
bool message_read(const Translation *translation, const char *line, Message *message);

/* Gives the address of a name that the source lacks, or -1. */
typedef int KnownName(void *context, Word name);

/* Rewords one of ca65's errors, if it is a common one. */
void message_explain(const Translation *translation, KnownName *known, void *context,
                     Message *message);

#endif
