/* Readers for the arguments of commands. Each sets the session's fault when it fails. */
#ifndef SESSION_ARGUMENTS_H
#define SESSION_ARGUMENTS_H

#include "debug/expression/expression.h"
#include "debug/location.h"
#include "session/session.h"

/* What memory holds there. The caller frees it. */
uint8_t *range_copy(const Session *session, Range range);

bool argument_is_next(const char **cursor);
bool argument_end(Session *session, const char *cursor);

/* For the readers of debug/, to report to this session. */
ReadContext argument_context(Session *session);

bool argument_condition(Session *session, const char **cursor, Expression *condition);
bool argument_expression(Session *session, const char **cursor, Expression *expression);
bool argument_value(Session *session, const char **cursor, int64_t *value);
bool argument_place(Session *session, const char **cursor, Place *place);

/* A place that the CPU can reach now. */
bool argument_address(Session *session, const char **cursor, uint16_t *address);

/* `at` is where the place was typed. */
bool require_mapped(Session *session, const char *at, Place place);
bool require_ram(Session *session, const char *at, Place place);

/* As a value, but a word that reads as hex is hex. It has the shape of a ValueReader's `read`. */
bool argument_hex_first(void *session, const char **cursor, int64_t *value, Fault *fault);

/* FROM.TO, or one address. */
bool argument_range(Session *session, const char **cursor, Range *range);

/* `what` names the number for the message, as in "a count". */
bool argument_decimal(Session *session, const char **cursor, const char *what, uint64_t *number);

/* A count of at least 1. Leaves `count` alone if the line is at its end. */
bool argument_count(Session *session, const char **cursor, uint64_t *count);

/* One of `words`, which are between blanks, or a prefix of just one. Returns its index, or -1. */
int argument_choice(Session *session, const char **cursor, const char *words);

/* The same when the word is optional; -1 is then no fault. */
int argument_optional_choice(const char **cursor, const char *words);

/* A file name in quotes, or else one word, or with `to_end` all that is left. ~/ is home. */
bool argument_path(Session *session, const char **cursor, bool to_end, Text *path);

/* Cuts "@ADDR" off a file name, and gives -1 if there is none. Unless `bank` is NULL, that may be
   "@BANK:ADDR". */
bool argument_split_address(Text *path, const Symbols *symbols, int *address, uint8_t *bank,
                            Fault *fault);

#endif
