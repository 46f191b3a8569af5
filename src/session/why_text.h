/* One row of /why's answer. */
#ifndef SESSION_WHY_TEXT_H
#define SESSION_WHY_TEXT_H

#include "base/text.h"
#include "debug/history/why.h"

/* The line of the user's source that a cause belongs to, or NULL. */
const LineSpan *why_span_of(const Cause *cause);

/* Adds the instruction, its value and its source, in columns. `folded` is how many other causes
   the row stands for. The source's text is left out if `above`, which may be NULL, has the same. */
void why_add_row(Debugger *debugger, const Cause *cause, size_t folded, const Cause *above,
                 Text *text);

#endif
