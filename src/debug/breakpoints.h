/* The list of breakpoints and watchpoints, and the traps that they set in the machine. */
#ifndef DEBUG_BREAKPOINTS_H
#define DEBUG_BREAKPOINTS_H

#include "debug/c/watch.h"
#include "debug/expression/expression.h"

typedef struct VariableWatch VariableWatch;

typedef enum {
    BREAK_ADDRESS,
    BREAK_WATCH,
    BREAK_BASIC_LINE,
    BREAK_BASIC_ERROR,
    BREAK_BASIC_VARIABLE
} BreakKind;

typedef struct Breakpoint {
    unsigned number;
    BreakKind kind;
    uint16_t first, last; /* a range of addresses, or a BASIC line */
    uint8_t bank;
    uint16_t overlay;      /* with the bank, as in a Place */
    uint8_t watches;       /* TRAP_WATCH_READ, TRAP_WATCH_WRITE or both */
    LIST_OF(Place) copies; /* where else the code of its line is, as in a macro */
    CWatch c_watch;
    bool enabled;
    uint64_t hits;
    char *place;   /* FILE:LINE of its code, if it was set so; else NULL */
    char *written; /* the place as typed, if a rebuild could move it; else NULL */
    bool lost;     /* a rebuild disabled it, and another may bring it back */
    /* How many of the user's symbols `written` and the condition named before the last rebuild.
       That they still parse is not enough: a name that has gone may read as hex, or as the
       firmware's. */
    uint16_t names_in_place, names_in_condition;
    char *condition_text;
    Expression *condition; /* NULL for none, and for one in BASIC, whose text starts with ] */
    bool once, is_spent;   /* one that is spent waits for breakpoints_delete_spent */
    /* It passes `after` hits. The last one passed is kept by its cycle, so that the same hits pass
       after going back. */
    uint64_t after, passed, passed_at;
    uint64_t first_passed_at;              /* or 0 if that is not known */
    char *log;                             /* expressions between commas, or NULL */
    uint64_t logged_at, logged_generation; /* so that one moment is logged once */
    char *variable;                        /* for BREAK_BASIC_VARIABLE, as in "M(2)" */
    VariableWatch *watch;                  /* and its value, once a run has looked */
    uint32_t next_alike;                   /* index + 1 of the next in its chain, or 0 */
} Breakpoint;

enum { MAX_BREAKPOINTS = 20000, ADDRESS_CHAINS = 0x1000 };

/* Enabled breakpoints are chained by address, so that a thousand cost no more than one. */
typedef struct Breakpoints {
    LIST_OF(Breakpoint) all; /* by number */
    unsigned last_number;
    bool has_spent;
    bool stale; /* the chains and the traps no longer match the list */
    uint32_t at_address[ADDRESS_CHAINS], in_ranges, watching, in_basic;
} Breakpoints;

/* For a change at that cycle, after going back: the hits that were passed later will not come. */
void breakpoints_forget_future(Breakpoints *list, uint64_t now);

/* Takes over the texts and the condition, and gives it a number. */
Breakpoint *breakpoints_add(Breakpoints *list, Breakpoint breakpoint);

/* For one that is not going to be added after all. */
void breakpoint_free(Breakpoint *breakpoint);

Breakpoint *breakpoints_find(Breakpoints *list, uint64_t number);
void breakpoints_delete(Breakpoints *list, Breakpoint *breakpoint);
void breakpoints_delete_all(Breakpoints *list);
void breakpoints_delete_spent(Breakpoints *list);
void breakpoints_enable(Breakpoints *list, Breakpoint *breakpoint, bool enabled);

/* Brings the chains and the machine's traps up to date. */
void breakpoints_arm(Breakpoints *list, Machine *machine);
void breakpoints_set_traps(const Breakpoints *list, Machine *machine);

static inline Place breakpoint_place(const Breakpoint *breakpoint)
{
    return (Place){breakpoint->first, breakpoint->bank, breakpoint->overlay};
}

static inline bool breakpoint_is_watch(const Breakpoint *breakpoint)
{
    return breakpoint->kind == BREAK_WATCH || breakpoint->kind == BREAK_BASIC_VARIABLE;
}

static inline const char *breakpoint_noun(const Breakpoint *breakpoint)
{
    return breakpoint_is_watch(breakpoint) ? "Watchpoint" : "Breakpoint";
}

static inline Breakpoint *breakpoints_follow(const Breakpoints *list, uint32_t link)
{
    return link ? &list->all.items[link - 1] : NULL;
}

#endif
