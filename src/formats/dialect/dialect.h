/* Assembly source in any dialect, rewritten for ca65. Each line is rewritten by itself, and each
   line of the result knows which one it came from, so that errors and debug files can be put back
   in the source's terms. */
#ifndef FORMATS_DIALECT_DIALECT_H
#define FORMATS_DIALECT_DIALECT_H

#include "base/buffer.h"
#include "formats/dialect/statement.h"
#include "isa/opcodes.h"

enum { MAX_SOURCE_SIZE = 1 << 20 };

/* The start of every name that the rewriting makes up. */
#define OWN_NAME "a2mon__"

typedef struct {
    char *path;
    LIST_OF(char *) lines;
} SourceText;

/* Line 0 stands for the whole file. */
typedef struct {
    uint32_t file, line;
} SourcePlace;

/* What follows one ORG. Piece N is segment PIECEN, and starts at the symbol OWN_NAME "pieceN";
   piece 0 is what comes before any ORG, in ca65's own segments. */
typedef struct {
    SourcePlace place;
    bool has_code, has_data, has_space;
    size_t start, end; /* once it is linked */
} Piece;

typedef struct {
    char *name;
    bool is_zero_page;
} LinkedSegment;

typedef struct {
    SourcePlace place;
    const char *message;
} SourceWarning;

typedef struct {
    Syntax syntax;
    Cpu cpu; /* that it is built for: the caller sets it, for the messages */
    Buffer text;
    LIST_OF(SourceText) files;   /* the first is the one that includes the others */
    LIST_OF(SourcePlace) places; /* of each line of `text` */
    LIST_OF(size_t) code_lines;  /* indexes of those that are instructions */
    LIST_OF(Piece) pieces;
    LIST_OF(LinkedSegment) segments; /* those named by .segment */
    LIST_OF(SourceWarning) warnings;
    bool has_origin, needs_alignment;
    SourcePlace error;
} Translation;

typedef struct {
    const char *path;
    const uint8_t *bytes;
    size_t size;
    uint16_t address;     /* for what comes before any ORG */
    const char *preamble; /* lines of ca65's to go first, or NULL */
    bool is_confined;     /* it may name no other file */
} SourceInput;

/* A path that ends in .c is C, which is only copied. On failure, `error` says where; the fault does
 * not. The caller frees the translation always. */
bool dialect_translate(const SourceInput *input, Translation *translation, Fault *fault);
void translation_free(Translation *translation);

/* "" if there is no such line. */
const char *translation_line(const Translation *translation, SourcePlace place);

#endif
