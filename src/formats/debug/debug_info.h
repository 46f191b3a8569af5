/* What an assembler knew about a program: its names, and which source line made which bytes. */
#ifndef FORMATS_DEBUG_DEBUG_INFO_H
#define FORMATS_DEBUG_DEBUG_INFO_H

#include "base/alloc.h"
#include "formats/line_reader.h"
#include "machine/rom.h"

enum { MAX_NAME_LENGTH = 255 };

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
    int8_t bank;
    uint8_t kind;
} Label;

/* Where one address has several lines, a user means the latest of these. */
typedef enum { ORIGIN_MACRO, ORIGIN_ASSEMBLY, ORIGIN_C } LineOrigin;

typedef struct LineSpan {
    uint16_t address, size;
    uint16_t file;
    int8_t bank;
    uint8_t origin;
    uint32_t line;
} LineSpan;

typedef struct {
    LIST_OF(Label) labels;
    LIST_OF(char *) files;
    LIST_OF(LineSpan) spans;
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
void debug_info_add_label(DebugInfo *info, const char *name, size_t length, Label label);
void debug_info_free(DebugInfo *info);

#endif
