/* An instruction in plain words, with the values at hand. Explaining changes nothing. */
#ifndef EXPLAIN_EXPLANATION_H
#define EXPLAIN_EXPLANATION_H

#include "debug/dry_run.h"
#include "debug/listing.h"
#include "symbols/symbols.h"

enum { MAX_REMARKS = 24, HEADING_TITLE_COLUMN = 38 };

typedef struct {
    const char *topic; /* such as "Flags"; those of one topic come together */
    Text text;
} Remark;

typedef struct {
    Text heading; /* the instruction as it is listed, and what its name stands for */
    Text brief;   /* one line, the most telling first */
    int count;
    Remark remarks[MAX_REMARKS];
} Explanation;

/* What the program does next: a 6502 or SWEET16 instruction, or an interrupt. */
void explain_next(const Debugger *debugger, Explanation *explanation);

/* For the registers as they are, wherever PC is. */
void explain_at(const Debugger *debugger, ListCursor place, Explanation *explanation);

void explain_6502(const Debugger *debugger, const DryRun *run, Explanation *explanation);
void explain_sweet16(const Debugger *debugger, uint16_t address, Explanation *explanation);

/* What each of its bus cycles is for. */
void explain_cycles(const DryRun *run, const char *purposes[MAX_INSTRUCTION_CYCLES]);

/* The rest is for the files that find the words. */
void explain_effect(const Debugger *debugger, const DryRun *run, Explanation *explanation);
void explain_flags(const DryRun *run, Explanation *explanation);

static inline int byte_with_sign(uint8_t byte)
{
    return byte < 0x80 ? byte : byte - 0x100;
}

static inline bool explanation_has_decimal_cycle(const DryRun *run)
{
    const Result *first = &run->results[0];
    return run->instruction.cpu == CPU_65C02 && first->decimal &&
           (first->action.verb == DO_ADD || first->action.verb == DO_SUBTRACT);
}

/* Returns the remark's text, to which more may be added. */
Text *explanation_add(Explanation *explanation, const char *topic, const char *format, ...)
    PRINTF_LIKE(3);
void explanation_add_brief(Explanation *explanation, const char *format, ...) PRINTF_LIKE(2);

/* "$FDED COUT", or the address alone. */
Text explanation_place(const Debugger *debugger, uint16_t address);

/* The soft switch, routine or variable of the firmware's at an address, or NULL. */
const Symbol *explanation_landmark(const Debugger *debugger, uint16_t address);

/* Says what is special about an address that is read or written, if anything is. */
void explanation_add_place(const Debugger *debugger, uint16_t address, bool is_write,
                           Explanation *explanation);

#endif
