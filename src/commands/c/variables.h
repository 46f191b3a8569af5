/* The C program's side of /vars and /set. */
#ifndef COMMANDS_C_VARIABLES_H
#define COMMANDS_C_VARIABLES_H

#include "debug/c/values.h"
#include "session/session.h"

/* Whether these arguments of /vars are for C, and not for BASIC. */
bool vars_are_c(const Session *session, const char *arguments);
bool command_c_vars(Session *session, const char *arguments);

typedef struct {
    CValue value;
    int64_t number;
} CAssignment;

bool names_c_variable(const Session *session, const char *text);

/* Reads NAME=VALUE, and checks that it can be done. */
bool argument_c_assignment(Session *session, const char **cursor, CAssignment *assignment);

#endif
