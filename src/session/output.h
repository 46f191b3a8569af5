/* Where commands write. A front end supplies the sink; nothing unprintable gets through to it. */
#ifndef SESSION_OUTPUT_H
#define SESSION_OUTPUT_H

#include "base/text.h"

typedef enum {
    STYLE_PLAIN,
    STYLE_QUIET,
    STYLE_HEADING,
    STYLE_INVERSE,
    STYLE_CHANGED, /* by the last step */
    STYLE_TYPED,   /* the user's own line */
    STYLE_APPLE,   /* copied from COUT1 */
    STYLE_WARNING,
    STYLE_ERROR,
} Style;

/* `text` is printable, or else it is one newline. */
typedef struct {
    void *context;
    void (*write)(void *context, Style style, const char *text, size_t length);
} Sink;

typedef struct {
    Sink sink;
    size_t lines; /* how many have been ended */
    bool line_open;
    Style line_style;   /* of the last thing on the open line */
    size_t blanks_held; /* written only if something follows them */
    Text comment;       /* goes at the end of the open line, however much is added first */
} Output;

/* These add to the open line. */
void output_text(Output *output, Style style, const char *text);
void output_add(Output *output, Style style, const char *format, ...) PRINTF_LIKE(3);

/* Ends the open line, if there is one. */
void output_end_line(Output *output);

/* A whole line. */
void output_line(Output *output, Style style, const char *format, ...) PRINTF_LIKE(3);

/* Lines of our own, such as help, between newlines. */
void output_paragraph(Output *output, Style style, const char *lines);

/* Ends a line that is `indent` columns long so far, going on below that as far as need be. */
void output_wrapped(Output *output, Style style, int indent, const char *words);

/* A character printed by the Apple. It has lines of its own, which stay open between commands. */
void output_apple_character(void *output, char character);

#endif
