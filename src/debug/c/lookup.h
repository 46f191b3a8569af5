/* Which C variable a name means. Letter case counts, as it does in C. */
#ifndef DEBUG_C_LOOKUP_H
#define DEBUG_C_LOOKUP_H

#include "base/text.h"
#include "debug/c/frames.h"

/* Where names are read: in the chosen frame, or at an address such as a breakpoint's. */
typedef struct {
    const Debugger *debugger; /* NULL where C names do not apply */
    bool has_address;
    uint16_t address;
} CScope;

typedef struct {
    const CVariable *variable; /* NULL if there is none */
    size_t length;             /* of its name in the text */
    const CVariable *rival;    /* a static of another file, with as good a claim; or NULL */
} CName;

/* Reads NAME, FUNCTION::NAME or FILE::NAME at the start of the text. */
CName c_name_at(const CScope *scope, const char *text);

/* Fails, saying why, unless that name means just one variable. */
bool c_name_check(const CScope *scope, const char *text, const CName *name, Fault *fault);

/* A variable of that name in any function; or NULL. */
const CVariable *c_local_named(const Debugger *debugger, const char *name, size_t length);

/* Adds its name as it can be read from anywhere. */
void c_add_full_name(const Debugger *debugger, const CVariable *variable, Text *text);

/* NULL for a variable outside any. */
const CFunction *c_function_of(const Debugger *debugger, const CVariable *variable);

/* Whether its name means it on that line of its function. A line of 0 is any. */
bool c_is_in_block(const CVariable *variable, uint32_t line);

#endif
