/* /coverage: how often each instruction and each BASIC line has run, and which way branches went.
 */
#ifndef DEBUG_CHECK_COVERAGE_H
#define DEBUG_CHECK_COVERAGE_H

#include "basic/program.h"
#include "debug/check/observer.h"

typedef enum {
    COVERED_NOT,
    COVERED_WHOLLY,
    COVERED_ALWAYS_TAKEN, /* it has run, but one of its branches has gone only one way */
    COVERED_NEVER_TAKEN,
} Covered;
#define COVERED_MARKS " +^v"

/* The counts of an instruction, over all the banks that it has run in. */
typedef struct {
    uint16_t address;
    bool is_branch;
    uint64_t runs, taken;
} Tally;

/* Starts from nothing. */
void coverage_start(Coverage *coverage);

static inline bool coverage_has_counts(const Coverage *coverage)
{
    return coverage->first_site;
}

/* For the run: finds the site of the instruction at PC; counts the BASIC line that is beginning. */
void coverage_meet(Debugger *debugger);
void coverage_note_basic_line(Debugger *debugger);

/* How often a line of the program in memory has run, since it was last changed or moved. */
uint64_t coverage_of_basic_line(const Debugger *debugger, const BasicLine *line);

Covered tally_covered(Tally tally);
Tally site_tally(const Debugger *debugger, const Site *site, uint16_t address);

/* Of the instructions that begin in so many bytes, as the CPU sees them now. */
Covered coverage_at(Debugger *debugger, uint16_t address, unsigned size);

/* Reads the instruction that is `*offset` bytes into a line's code, whether or not that is in
   memory now, and moves on. False at the end. */
bool coverage_next_in_span(Debugger *debugger, const LineSpan *span, unsigned *offset,
                           Tally *tally);

#endif
