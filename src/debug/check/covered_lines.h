/* Coverage by lines of source, and as the tracefile of lcov. */
#ifndef DEBUG_CHECK_COVERED_LINES_H
#define DEBUG_CHECK_COVERED_LINES_H

#include "debug/check/coverage.h"

typedef struct {
    uint32_t line;
    uint64_t runs;
} CoveredLine;

typedef struct {
    uint32_t line;
    Tally tally;
} CoveredBranch;

/* The lines that made code, in order. Free it with covered_file_free. */
typedef struct {
    LIST_OF(CoveredLine) lines;
    LIST_OF(CoveredBranch) branches;
} CoveredFile;

/* `file` is an index in Sources. */
CoveredFile covered_source(Debugger *debugger, uint16_t file);

/* The BASIC program in memory, by its own line numbers. It is listed too, unless that is NULL. */
CoveredFile covered_basic(const Debugger *debugger, FILE *listing);

size_t covered_lines_run(const CoveredFile *file);

/* Each branch has two ways. */
size_t covered_ways_taken(const CoveredFile *file);

void covered_file_write_lcov(const CoveredFile *file, const char *path, FILE *stream);
void covered_file_free(CoveredFile *file);

#endif
