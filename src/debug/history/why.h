/* Where a value came from: a backward slice of the run.

   It keeps the bits of registers, flags and physical memory that are wanted. An instruction that
   made some of them is named, and its own inputs are wanted in their place. The past is read in
   short recordings, and while only memory is wanted it leaps to the last write of any of it.

   Branches are not followed: the answer says what carried the value, not why that ran. */
#ifndef DEBUG_HISTORY_WHY_H
#define DEBUG_HISTORY_WHY_H

#include "debug/history/recording.h"
#include "isa/data_flow.h"

typedef struct {
    Operand in; /* a register, IN_P, or IN_OPERAND for the range */
    Range range;
    uint8_t bits;
    bool from_last_change; /* pass over later writes that left those bits as they were */
    bool is_unlimited;     /* go on however long it takes */
} Question;

typedef enum {
    /* An instruction, which may have had the value from one of these: */
    FROM_INPUTS,
    FROM_CONSTANT,
    FROM_ROM,
    FROM_KEY,
    FROM_DISK,
    FROM_HARDWARE,
    FROM_CALL, /* a return address */
    /* No instruction: */
    FROM_PROMPT,
    FROM_LOAD,
    FROM_RESET,
    FROM_POWER_ON, /* never set */
    FROM_BEFORE_HISTORY,
} Source;

/* All the runs of an instruction for one caller are one cause, so a loop's turns add none. So are
   all the bytes that it read from one source. */
typedef struct {
    Source source;
    uint64_t count;
    bool only_chose_address; /* it led to an index or a pointer, not to the value itself */
    Record record;           /* the latest. With no instruction: the cycle, and the reader's site */
    Product product;
    Access made; /* its value; and its place, if that is in memory */
} Cause;

typedef enum { WHY_WHOLE, WHY_TOO_LONG, WHY_INTERRUPTED } WhyEnd;

typedef struct {
    LIST_OF(Cause) causes; /* the latest first; the caller frees them */
    WhyEnd end;
    bool lacks_addresses; /* what chose them was followed only part of the way */
} Answer;

static inline bool cause_is_instruction(const Cause *cause)
{
    return cause->source < FROM_PROMPT;
}

/* The machine is left where it was. */
Answer why_ask(Debugger *debugger, const Question *question);

#endif
