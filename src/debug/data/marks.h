/* Which bytes are data: what the user has marked, else what the debug file says. */
#ifndef DEBUG_DATA_MARKS_H
#define DEBUG_DATA_MARKS_H

#include "debug/debugger.h"

/* What is known of the byte that the CPU sees at an address. DATA_UNKNOWN if nothing is. */
DataMark data_at(const Debugger *debugger, uint16_t address);

static inline bool is_data_kind(DataKind kind)
{
    return kind >= DATA_BYTES;
}

/* Whether the byte is known to be data. Its bank need not be mapped. */
bool place_is_data(const Debugger *debugger, Place place);

/* Whether a line made instructions, and not data or room for it. */
bool span_is_code(const Debugger *debugger, const LineSpan *span);

/* A range in no bank is marked in those that are mapped now. */
void data_mark(Debugger *debugger, Range range, DataKind kind);

#endif
