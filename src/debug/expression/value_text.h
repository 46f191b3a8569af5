/* Values as /print shows them: of an expression, or of one in BASIC, which starts with ]. */
#ifndef DEBUG_EXPRESSION_VALUE_TEXT_H
#define DEBUG_EXPRESSION_VALUE_TEXT_H

#include "debug/location.h"

/* Reads one and adds its value; with no `text`, only checks it. One in BASIC goes to the end, or to
   one of `enders` outside quotes and brackets. */
bool value_read(const ReadContext *context, const char **cursor, const char *enders, Text *text);

/* For a text that has been checked before. Adds its value, or else in brackets why it has none. */
bool value_add(const Debugger *debugger, const char **cursor, const char *enders, Text *text);

#endif
