/* What an assembler knew about a program: its names, and which source line made which bytes. */
#ifndef FORMATS_DEBUG_DEBUG_INFO_H
#define FORMATS_DEBUG_DEBUG_INFO_H

#include "base/alloc.h"
#include "base/text.h"
#include "formats/debug/c_info.h"
#include "formats/line_reader.h"
#include "machine/place.h"

enum { MAX_NAME_LENGTH = 255 };

/* How ca65 names what a macro declares with .local. */
#define MACRO_LOCAL_PREFIX "LOCAL-MACRO_SYMBOL"

/* In rising order of their claim to name an address. */
typedef enum {
    LABEL_ALIAS,    /* another spelling: accepted, never shown */
    LABEL_CONSTANT, /* set with "=", so perhaps not an address at all */
    LABEL_LOCAL,
    LABEL_PLACE,
} LabelKind;

typedef struct {
    const char *name;
    uint16_t address;
    uint8_t bank; /* BANK_MAPPED, but in the firmware's banks */
    uint8_t kind;
    uint16_t segment;  /* its index + 1, or 0 */
    uint16_t size;     /* of what it names, or 0 */
    bool ends_at_size; /* what follows is not to be called NAME+n */
} Label;

/* Where one address has several lines, a user means the latest of these. */
typedef enum { ORIGIN_MACRO, ORIGIN_ASSEMBLY, ORIGIN_C } LineOrigin;

typedef struct LineSpan {
    uint16_t address, size;
    uint16_t file;
    uint8_t bank;
    uint8_t origin;
    uint32_t line;
    uint16_t segment; /* as a label has it; in Sources, its overlay */
    bool is_data;
} LineSpan;

/* A part of the program that is loaded in one piece. */
typedef struct {
    uint16_t start;
    uint32_t size;
    char *output;   /* the file that its bytes were written to, or NULL if it has none */
    size_t offset;  /* in that file */
    uint8_t *bytes; /* NULL until they are known */
} Segment;

/* A source file as it was when it was built. Either is negative if it is not known. */
typedef struct {
    int64_t size, modified;
} FileStamp;

typedef struct {
    LIST_OF(Segment) segments;
    LIST_OF(Label) labels;
    LIST_OF(char *) files;
    LIST_OF(FileStamp) stamps; /* one for each file */
    LIST_OF(LineSpan) spans;
    CInfo c;
    LIST_OF(Label) imports; /* names with no value, each at an instruction that uses it */
} DebugInfo;

/* Told of each line that is skipped. */
typedef struct {
    void (*skipped)(void *context, const LineReader *reader, const char *line);
    void *context;
} Warner;

/* Reads an ld65 debug file or a symbol list, telling which from the content. */
bool debug_info_read(const char *path, const Warner *warner, DebugInfo *info, Fault *fault);

/* The same from an open reader, which it closes. */
bool debug_info_read_from(LineReader reader, const Warner *warner, DebugInfo *info, Fault *fault);

/* Finds a file that a debug file names. The name is relative to where the assembler ran: perhaps
   here, or at or above the debug file. */
bool debug_info_find_file(const char *debug_file, const char *name, Text *path);

/* Whether a source has been edited since the build. */
bool debug_info_is_edited(const char *path, FileStamp stamp, const char *debug_file);

/* Some bytes of a segment, as a label counts them; NULL unless all are known. */
const uint8_t *debug_info_bytes(const DebugInfo *info, uint16_t segment, uint16_t address,
                                size_t count);

/* Returns its index. */
size_t debug_info_add_file(DebugInfo *info, const char *name, FileStamp stamp);
void debug_info_add_label(DebugInfo *info, const char *name, size_t length, Label label);
void debug_info_free(DebugInfo *info);

void line_expand_tabs(const char *line, Text *text);

#endif
