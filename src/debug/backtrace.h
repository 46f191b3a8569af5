/* What led here: the 6502's calls, with SWEET16's and BASIC's frames where they lie among them. */
#ifndef DEBUG_BACKTRACE_H
#define DEBUG_BACKTRACE_H

#include "basic/frames.h"
#include "debug/call_stack.h"
#include "debug/debugger.h"

typedef enum {
    LEVEL_PC,           /* the first: where the 6502 is */
    LEVEL_SWEET16_PC,   /* where SWEET16 is, if it is about to fetch an instruction */
    LEVEL_SWEET16_CALL, /* a BS */
    LEVEL_CALL,         /* a JSR, an interrupt or the prompt's G */
    LEVEL_BASIC,        /* a FOR or a GOSUB */
} LevelKind;

typedef struct {
    LevelKind kind;
    Place place;      /* of the instruction, for all but LEVEL_BASIC */
    Place entry;      /* for LEVEL_CALL, what was called */
    Frame call;       /* likewise */
    BasicFrame basic; /* for LEVEL_BASIC */
} Level;

enum { MAX_SWEET16_LEVELS = 16 };

/* Innermost first. */
typedef struct {
    size_t count;
    Level levels[1 + MAX_SWEET16_LEVELS + MAX_FRAMES + MAX_BASIC_FRAMES];
} Backtrace;

void backtrace_of(const Debugger *debugger, Backtrace *backtrace);

#endif
