/* Source files, and which line made the code at each address. */
#ifndef SYMBOLS_SOURCES_H
#define SYMBOLS_SOURCES_H

#include "base/text.h"
#include "formats/debug/debug_info.h"
#include "symbols/source_text.h"
#include "symbols/symbols.h"

typedef struct {
    char *text;
    uint32_t span;   /* of the first code that it made: index + 1, or 0 */
    bool is_omitted; /* see sources_omits; its text is empty */
} SourceLine;

typedef struct {
    char *name;   /* as the assembler knew it */
    char *folder; /* of the debug file; NULL for the firmware's */
    const char *built_in_text;
    SourceText text; /* of a user's file that has code */
    uint32_t load;   /* which debug file gave it, by the mark on its symbols */
    bool was_read;
    LIST_OF(SourceLine) lines;
} SourceFile;

typedef struct {
    uint32_t span, next;
} SpanLink;

typedef struct Sources {
    LIST_OF(SourceFile) files; /* the firmware's come first */
    LIST_OF(LineSpan) spans;
    const LineSpan *built_in_spans; /* what the first of those are a copy of */
    size_t built_in_count;
    bool is_iie;
    /* Each address has a chain of the spans that cover it. Made when first needed. */
    uint32_t *first_link; /* index + 1, or 0 */
    LIST_OF(SpanLink) links;
    CInfo c; /* see c_names.h */
} Sources;

void sources_free(Sources *sources);

/* Takes the place of any earlier file of the same name. `overlays` is from
   symbols_add_program. */
void sources_add(Sources *sources, const DebugInfo *info, const char *debug_file_path,
                 uint32_t load, const uint16_t *overlays);
void sources_drop_load(Sources *sources, uint32_t load);

/* Whether any lines but the firmware's are known. */
bool sources_has_users(const Sources *sources);

/* The line that made the bytes which are there now, or NULL. */
const LineSpan *sources_span_at(Sources *sources, const Symbols *symbols, uint16_t address);

/* The line that put data there, even inside a macro, and though its value may have changed. */
const LineSpan *sources_data_at(Sources *sources, const Symbols *symbols, uint16_t address);

/* The code of FILE:LINE, or of the next line that has some. FILE may be any tail of the path. */
const LineSpan *sources_find_line(Sources *sources, const Symbols *symbols, const char *file,
                                  uint64_t line, Fault *fault);

/* The next copy of that code, as a macro or a repeated block makes them; or NULL. */
const LineSpan *sources_next_copy(const Sources *sources, const LineSpan *first,
                                  const LineSpan *after);

/* Where FILE:LINE of the build before the one just added is now. */
uint32_t sources_follow_line(const Sources *sources, const char *file, uint32_t line);
void sources_forget_earlier(Sources *sources);

/* Where its code goes, with its bank and overlay. */
Place sources_place_of(const Symbols *symbols, const LineSpan *span);

/* The code that a line made. NULL if it made none, or cannot be read. */
const LineSpan *sources_span_of_line(Sources *sources, uint16_t file, uint32_t line);

/* The first of the comments and labels that lead up to a line of code. */
uint32_t sources_lead_in(Sources *sources, const LineSpan *span);

/* Where a file of the user's is on the disk. False if it cannot be found. */
bool sources_path(const Sources *sources, uint16_t file, Text *path);

/* With its tabs expanded. NULL if the file cannot be read or has no such line. */
const char *sources_line(Sources *sources, uint16_t file, int64_t line);

/* Whether a line of the firmware is another machine's, or a directive that chooses the machine. */
bool sources_omits(Sources *sources, uint16_t file, int64_t line);

#endif
