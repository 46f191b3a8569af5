/* What the files of this folder share while they rewrite a source. */
#ifndef FORMATS_DIALECT_REWRITER_H
#define FORMATS_DIALECT_REWRITER_H

#include "base/text.h"
#include "formats/dialect/dialect.h"

/* Variables of ca65's: the pass of a LUP, and 1 between DUM and DEND. */
#define LOOP_PASS OWN_NAME "pass"
#define IS_DUMMY OWN_NAME "is_dummy"

/* A warning of our own that ld65 passes on. */
#define MISPLACED "this is not loaded where its labels say"

/* How a whole file is written. */
typedef struct {
    Syntax syntax;
    bool is_numbered;          /* each line starts with a number, as in a book */
    bool is_unindented;        /* instructions start in the first column */
    bool keeps_bytes_together; /* it has segments, or comes back from an ORG to where it was */
    bool is_unchecked; /* it moves code on purpose, or has no @ for the check of its places */
    bool looks_modern; /* it has colons, dotted directives or *=, so it is not Merlin's */
    bool suits_easy6502;
    size_t load_origin; /* the number of the last ORG before any bytes, if they are kept together */
} Habits;

/* One of Merlin's ]variables, or a constant. */
typedef struct {
    Word name;
    unsigned version; /* how often it has been a label; 0 while it is a value */
    unsigned labels;
    bool is_immediate; /* it was defined with a # */
    bool is_fixed;     /* its value depends on no address, variable or condition */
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
    uint32_t macro_line;    /* the index of its line that is being rewritten */
    unsigned expansion, expansions, loops;
    Macro loop;              /* the body of the LUP that is open; else empty */
    unsigned loop_expansion; /* the last that began before it */
    int conditions;          /* how many are open */
    bool is_fixed;           /* as Variable's, of the value that was last read */
    Buffer constants;        /* the fixed ones, which go before all other lines */
    LIST_OF(SourcePlace) constant_places;
    SourcePlace dummy; /* the DUM that is open; else its line is 0 */
    bool dummy_has_code;

    /* Where bytes are kept together. */
    size_t origins, load_origin;
    bool has_bytes;
    bool is_in_variables, has_variables_origin; /* in ZEROPAGE or BSS; with an .org there */
    bool is_skipping_space;                     /* after an ORG that comes before load_origin */
    bool may_be_misplaced;                      /* no bytes yet since a segment or an .org */
} Rewriter;

/* detect.c */
Habits habits_of(const SourceText *source);
const char *without_line_number(const char *line);
bool names_segment(Word name);
bool uses_easy6502_devices(const Statement *statement);

/* emit.c */
void emit(Rewriter *rewriter, const char *format, ...) PRINTF_LIKE(2);
void warn_once(Rewriter *rewriter, const char *message);
void warn_of_guess(Rewriter *rewriter, const char *message);

/* dialect.c */
bool rewrite_line(Rewriter *rewriter, const char *line);

/* Sets `is_found` and rewrites the file, if it is beside the one that names it. */
bool rewrite_included(Rewriter *rewriter, const char *operand, bool *is_found);

/* placing.c */
Piece *current_piece(const Rewriter *rewriter);
void emit_origin(Rewriter *rewriter, const char *address);
void emit_alignment(Rewriter *rewriter, const char *boundary);
void change_segment(Rewriter *rewriter, bool is_for_variables);
void begin_dummy(Rewriter *rewriter, const char *address);
void end_dummy(Rewriter *rewriter);

/* The next line to be emitted is an instruction, or data. */
void note_code(Rewriter *rewriter);
void note_data(Rewriter *rewriter);

/* ca65_lines.c and other_lines.c */
bool rewrite_ca65_line(Rewriter *rewriter, const char *line);
bool rewrite_other_line(Rewriter *rewriter, const char *line);

/* value.c and operand.c: each adds ca65's spelling to `out`. */
bool add_expression(Rewriter *rewriter, const char **cursor, Text *out);
bool add_byte_value(Rewriter *rewriter, const char **cursor, Text *out);
bool add_operand(Rewriter *rewriter, const Statement *statement, Text *out);
bool end_operand(Rewriter *rewriter, const char *cursor);
bool is_star_comment(const char *operand);

/* names.c */
Variable *find_variable(const Rewriter *rewriter, Word name);
Variable *claim_variable(Rewriter *rewriter, Word name);
void add_label(const Rewriter *rewriter, Word label, Text *out);
void define_label(Rewriter *rewriter, Word label);

/* data.c */
bool rewrite_data(Rewriter *rewriter, const Statement *statement);

/* macros.c */
bool define_macro(Rewriter *rewriter, Word name);
const Macro *find_macro(const Rewriter *rewriter, Word name);
bool expand_macro(Rewriter *rewriter, const Macro *macro, const char *arguments);
bool macro_has_label(const Rewriter *rewriter, Word label);
void begin_loop(Rewriter *rewriter, const char *count);

/* Whether each pass of the open LUP defines it anew. */
bool loop_has_label(const Rewriter *rewriter, Word label);

#endif
