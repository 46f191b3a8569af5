/* What the files of this folder share while they rewrite a source. */
#ifndef FORMATS_DIALECT_REWRITER_H
#define FORMATS_DIALECT_REWRITER_H

#include "base/text.h"
#include "formats/dialect/dialect.h"

/* How a whole file is written. */
typedef struct {
    Syntax syntax;
    bool is_numbered;          /* each line starts with a number, as in a book */
    bool is_unindented;        /* instructions start in the first column */
    bool keeps_bytes_together; /* it has segments, or comes back from an ORG to where it was */
} Habits;

/* One of Merlin's ]variables, or a constant that was defined with a #. */
typedef struct {
    Word name;
    unsigned version; /* how often it has been a label; 0 while it is a value */
    unsigned labels;
    bool is_immediate;
} Variable;

typedef struct {
    Word name;
    uint32_t file, first, end; /* indexes of the lines of its body */
} Macro;

typedef struct {
    const SourceInput *input;
    Translation *translation;
    Fault *fault;
    Habits habits;
    SourcePlace place;
    int depth; /* of includes and macros */
    size_t statements;
    int definitions; /* how many of ca65's .macro and .struct are open */
    bool has_ended;
    Text scope; /* the last label that was not local */
    LIST_OF(Variable) variables;
    LIST_OF(Macro) macros;
    LIST_OF(char *) kept;   /* text that Words point into */
    const Macro *expanding; /* or NULL */
    unsigned expansion, expansions, dummies;
} Rewriter;

/* detect.c */
Habits habits_of(const SourceText *source);
const char *without_line_number(const char *line);
bool uses_easy6502_devices(const Statement *statement);

/* dialect.c */
void emit(Rewriter *rewriter, const char *format, ...) PRINTF_LIKE(2);
void emit_origin(Rewriter *rewriter, const char *address);
void emit_alignment(Rewriter *rewriter, const char *boundary);
void warn_once(Rewriter *rewriter, const char *message);
Piece *current_piece(const Rewriter *rewriter);
bool rewrite_line(Rewriter *rewriter, const char *line);

/* The next line to be emitted is an instruction. */
void note_code(Rewriter *rewriter);

/* Sets `is_found` and rewrites the file, if it is beside the one that names it. */
bool rewrite_included(Rewriter *rewriter, const char *operand, bool *is_found);

/* ca65_lines.c and other_lines.c */
bool rewrite_ca65_line(Rewriter *rewriter, const char *line);
bool rewrite_other_line(Rewriter *rewriter, const char *line);

/* operand.c: each adds ca65's spelling to `out`. */
void add_label(const Rewriter *rewriter, Word label, Text *out);
bool add_expression(Rewriter *rewriter, const char **cursor, Text *out);
bool add_byte_value(Rewriter *rewriter, const char **cursor, Text *out);
bool add_operand(Rewriter *rewriter, const Statement *statement, Text *out);
bool end_operand(Rewriter *rewriter, const char *cursor);
Variable *find_variable(const Rewriter *rewriter, Word name);

/* data.c */
bool rewrite_data(Rewriter *rewriter, const Statement *statement);

/* macros.c */
bool define_macro(Rewriter *rewriter, Word name);
const Macro *find_macro(const Rewriter *rewriter, Word name);
bool expand_macro(Rewriter *rewriter, const Macro *macro, const char *arguments);
bool macro_has_label(const Rewriter *rewriter, Word label);

#endif
