/* Tells the user when a program on a 6502 seems to be written for the 65C02. */
#ifndef SESSION_CPU_ADVICE_H
#define SESSION_CPU_ADVICE_H

#include "session/session.h"

/* After any run. It speaks once in a session, since some programs use these opcodes on purpose. */
void cpu_advice_give(Session *session, const Stop *stop);

#endif
