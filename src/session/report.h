/* Telling the user where the machine is, and why it stopped. */
#ifndef SESSION_REPORT_H
#define SESSION_REPORT_H

#include "debug/listing.h"
#include "session/session.h"

/* One line on why; nothing for a run that simply did what it was asked. */
void report_reason(Session *session, const Stop *stop);

/* The source, the BASIC or SWEET16 instruction, the 6502's, and the registers. */
void report_place(Session *session);

/* Opens a line in the Monitor's layout. Its comment has the operand's name, and `effect` unless
   that is NULL. */
void report_instruction(Session *session, Style style, const Listed *listed, const char *effect);

/* The last write to a place; unless `changed_bits` is 0, the last that changed one of those. */
void report_last_write(Session *session, Place place, uint8_t changed_bits);

/* A value's text, in which a Return from BASIC starts a new line. */
void report_value(Session *session, const char *text);

/* The values that a breakpoint logs. `context` is the session. */
void report_log(void *context, const Breakpoint *breakpoint);
void report_display(Session *session, const Displayed *displayed);

#endif
