/* Stores from the prompt. */
#ifndef SESSION_POKE_H
#define SESSION_POKE_H

#include "session/session.h"

/* Each says so if it trips a watchpoint or lands in ROM. */
void session_poke(Session *session, uint16_t address, const uint8_t *bytes, size_t count);
void session_poke_place(Session *session, Place place, const uint8_t *bytes, size_t count);
void session_poke_word(Session *session, uint16_t address, size_t value);

#endif
