#include "debug/check/covered_lines.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/data/marks.h"
#include "machine/machine.h"
#include "symbols/sources.h"

#include <inttypes.h>
#include <stdlib.h>

static int by_line(const void *left, const void *right)
{
    const LineSpan *a = left;
    const LineSpan *b = right;
    if (a->line != b->line)
        return a->line < b->line ? -1 : 1;
    return a->address - b->address;
}

/* A line of C has several pieces, which share a run. A macro's line has one for each use. */
static void add_span(Debugger *debugger, const LineSpan *span, CoveredFile *file)
{
    if (file->lines.count == 0 || file->lines.items[file->lines.count - 1].line != span->line)
        LIST_ADD(file->lines, ((CoveredLine){span->line, 0}));
    uint64_t runs = 0;
    Tally tally;
    for (unsigned offset = 0; coverage_next_in_span(debugger, span, &offset, &tally);) {
        runs = MAX(runs, tally.runs);
        if (tally.is_branch)
            LIST_ADD(file->branches, ((CoveredBranch){span->line, tally}));
    }
    CoveredLine *line = &file->lines.items[file->lines.count - 1];
    line->runs = span->origin == ORIGIN_C ? MAX(line->runs, runs) : line->runs + runs;
}

CoveredFile covered_source(Debugger *debugger, uint16_t file)
{
    const Sources *sources = debugger->sources;
    LIST_OF(LineSpan) spans = {0};
    for (size_t i = 0; i < sources->spans.count; i++) {
        const LineSpan *span = &sources->spans.items[i];
        if (span->file == file && span->size > 0 && span->line > 0 && span_is_code(debugger, span))
            LIST_ADD(spans, *span);
    }
    if (spans.count > 0)
        qsort(spans.items, spans.count, sizeof *spans.items, by_line);
    CoveredFile covered = {0};
    for (size_t i = 0; i < spans.count; i++)
        add_span(debugger, &spans.items[i], &covered);
    free(spans.items);
    return covered;
}

/* Whether a line holds only DATA and REM. */
static bool does_nothing(const char *text)
{
    while (scan_blanks(&text) && starts_with(text, "DATA ")) {
        for (bool in_string = false; *text && (in_string || *text != ':'); text++)
            in_string ^= *text == '"';
        scan_char(&text, ':');
    }
    return !*text || starts_with(text, "REM");
}

CoveredFile covered_basic(const Debugger *debugger, FILE *listing)
{
    const Interpreter *basic = basic_interpreter(debugger);
    const uint8_t *memory = machine_ram(debugger->machine);
    CoveredFile covered = {0};
    if (!basic)
        return covered;
    ProgramCursor cursor = basic->program_begin(memory);
    Fault ignored;
    for (BasicLine line; basic->program_next(&cursor, &line, &ignored);) {
        Text text;
        size_t unused = 0;
        text_clear(&text);
        basic->add_text(&text, memory, &line, 0, &unused);
        if (listing)
            fprintf(listing, "%u %s\n", line.number, text.chars);
        if (!does_nothing(text.chars) && line.number <= MAX_LINE_NUMBER)
            LIST_ADD(covered.lines,
                     ((CoveredLine){line.number, coverage_of_basic_line(debugger, &line)}));
    }
    return covered;
}

size_t covered_lines_run(const CoveredFile *file)
{
    size_t count = 0;
    for (size_t i = 0; i < file->lines.count; i++)
        count += file->lines.items[i].runs > 0;
    return count;
}

size_t covered_ways_taken(const CoveredFile *file)
{
    size_t count = 0;
    for (size_t i = 0; i < file->branches.count; i++) {
        const Tally *tally = &file->branches.items[i].tally;
        count += (tally->taken > 0) + (tally->taken < tally->runs);
    }
    return count;
}

static void write_branches(const CoveredFile *file, FILE *stream)
{
    const CoveredBranch *branches = file->branches.items;
    for (size_t i = 0, in_line = 0; i < file->branches.count; i++) {
        const Tally *tally = &branches[i].tally;
        in_line = i > 0 && branches[i - 1].line == branches[i].line ? in_line + 1 : 0;
        for (int way = 0; way < 2; way++) {
            fprintf(stream, "BRDA:%" PRIu32 ",%zu,%d,", branches[i].line, in_line, way);
            if (tally->runs == 0)
                fputs("-\n", stream);
            else
                fprintf(stream, "%" PRIu64 "\n", way ? tally->runs - tally->taken : tally->taken);
        }
    }
    if (file->branches.count > 0)
        fprintf(stream, "BRF:%zu\nBRH:%zu\n", 2 * file->branches.count, covered_ways_taken(file));
}

void covered_file_write_lcov(const CoveredFile *file, const char *path, FILE *stream)
{
    fprintf(stream, "TN:\nSF:%s\n", path);
    write_branches(file, stream);
    for (size_t i = 0; i < file->lines.count; i++)
        fprintf(stream, "DA:%" PRIu32 ",%" PRIu64 "\n", file->lines.items[i].line,
                file->lines.items[i].runs);
    fprintf(stream, "LF:%zu\nLH:%zu\nend_of_record\n", file->lines.count, covered_lines_run(file));
}

void covered_file_free(CoveredFile *file)
{
    free(file->lines.items);
    free(file->branches.items);
}
