/* What /check and /coverage know. While either is on, a run looks at each instruction before the
   CPU takes it: briefly if it has met it before in this run, and closely the first time.

       observed_run.c   the loop, and the brief look
       checks.c         the close look, by check_memory.c, check_stack.c and check_flow.c
       written.c        which bytes have ever been set
       coverage.c       the counts, which covered_lines.c gathers by line

   With both off none of this is reached. */
#ifndef DEBUG_CHECK_OBSERVER_H
#define DEBUG_CHECK_OBSERVER_H

#include "base/text.h"
#include "debug/debugger.h"

/* In the order of CHECK_NAMES. */
enum {
    CHECK_UNSET = 1 << 0,
    CHECK_STACK = 1 << 1,
    CHECK_OPCODE = 1 << 2,
    CHECK_ROM = 1 << 3,
    CHECK_DATA = 1 << 4,
    CHECK_SELFMOD = 1 << 5,
    ALL_CHECKS = 2 * CHECK_SELFMOD - 1,
    USUAL_CHECKS = ALL_CHECKS & ~CHECK_SELFMOD,
};
#define CHECK_NAMES "unset stack opcode rom data selfmod"

/* What is wrong, and what is usually meant. */
typedef struct {
    Text what, advice;
} Alarm;

typedef struct {
    uint32_t physical;
    uint8_t opcode;
    uint64_t cycle;
} ReportedPlace;

/* An instruction that has run. Others may have had its address, in other banks or overlays. */
typedef struct {
    uint32_t next; /* at the same address: index + 1, or 0 */
    uint32_t physical;
    uint32_t program; /* which overlay: see coverage.c */
    uint8_t opcode;
    uint64_t runs, taken;
} Site;

typedef struct {
    uint64_t runs;     /* how often it was begun */
    uint32_t checksum; /* tells it from another program's line of the same number */
} LineCount;

typedef struct {
    bool is_on;
    LIST_OF(Site) sites;
    uint32_t *first_site;       /* by address: index + 1, or 0. NULL until coverage has been on. */
    uint32_t *site_now;         /* by physical address, under a MARK_MET: the index */
    LineCount *basic_lines;     /* by number */
    LIST_OF(uint32_t) programs; /* by overlay, or 0 until worked out */
    uint32_t programs_load;     /* the symbols' count of loads that they hold for */
} Coverage;

typedef struct {
    uint64_t *times;     /* as Machine's write_times, but with gaps after `whole_to` */
    uint64_t whole_to;   /* a cycle */
    uint64_t powered_at; /* of the machine that they are about */
    bool is_unknown;     /* history does not go back to then, so all counts as set */
} Written;

/* On a physical byte. */
enum {
    MARK_MET = 1,    /* an instruction begins here, and has had its close look in this run */
    MARK_QUIET = 2,  /* it is the system's, or has been reported */
    MARK_CODE = 4,   /* part of an instruction that has run, when it held `code_bytes` */
    MARK_STORED = 8, /* by the program, and not as a change to code */
};

struct Observer {
    unsigned checks;
    Alarm alarm; /* of the last STOP_CHECK */
    LIST_OF(ReportedPlace) reported;
    Written written;
    Coverage coverage;
    uint64_t cycle, generation; /* of history, at the last stop */
    uint8_t uses[256];          /* by opcode: see preview.h */
    uint8_t lengths[256];
    uint8_t marks[PHYSICAL_SIZE];
    uint8_t stretches[PHYSICAL_SIZE]; /* in cycles, or 0 until measured: see observed_run.c */
    uint8_t code_bytes[PHYSICAL_ROM];
};

static inline bool observer_is_on(const Observer *observer)
{
    return observer->checks || observer->coverage.is_on;
}

/* Lets each place that has been reported stop a run once more. */
void observer_report_again(Observer *observer);

/* For another machine. What is on stays on, and coverage keeps its counts. */
void observer_forget_machine(Observer *observer);

/* After anything that may have gone back in time: forgets what has not happened yet. */
void observer_note_time(Observer *observer, uint64_t cycle);

void coverage_free(Coverage *coverage);
void observer_free(Observer *observer);

#endif
