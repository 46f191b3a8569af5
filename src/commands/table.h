/* The slash commands. One row each feeds dispatch, /help and Tab. */
#ifndef COMMANDS_TABLE_H
#define COMMANDS_TABLE_H

#include "session/session.h"

typedef enum {
    FAMILY_RUN,
    FAMILY_STOP,
    FAMILY_PAST,
    FAMILY_LOOK,
    FAMILY_FILES,
    FAMILY_BASIC,
    FAMILY_MACHINE,
    FAMILY_PICTURE,
    FAMILY_SESSION,
    FAMILIES
} Family;

/* What Tab offers, beside a command's own words. */
typedef enum { COMPLETES_NOTHING, COMPLETES_SYMBOL, COMPLETES_FILE, COMPLETES_TOPIC } Completes;

/* What an empty line does after the command. */
typedef enum { REPEATS_NEVER, REPEATS_WHOLE, REPEATS_NAME } Repeats;

typedef struct {
    const char *name;
    /* Prefixes that mean this command though others share them, between blanks, or NULL. Unless one
       is a single letter, so does each longer one: that is how a new command leaves an older one's
       prefixes to it. */
    const char *short_name;
    bool (*run)(Session *session, const char *arguments);
    Family family;
    Completes completes;
    Repeats repeats;
    const char *words; /* between blanks, or NULL */
    const char *usage; /* what follows the name */
    const char *help;
    const char *example;
} Command;

extern const Command commands[];
extern const size_t command_count;

/* Reads a name or a unique prefix at the cursor. */
const Command *command_find(const char **cursor, Fault *fault);
const Command *command_named(const char *name, size_t length);

/* The command that a slip or two of the fingers would give, or NULL. */
const Command *command_nearest(const char *name, size_t length);

#endif
