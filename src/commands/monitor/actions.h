/* What the Monitor's letters do, once monitor.c has read their numbers into A1, A2 and A4.
   Those that run the machine return whether the rest of the line should go on. */
#ifndef COMMANDS_MONITOR_ACTIONS_H
#define COMMANDS_MONITOR_ACTIONS_H

#include "session/session.h"

enum { MONITOR_REGISTERS = 5, MONITOR_LINE_LIMIT = 255, USER_VECTOR = 0x3F8 };

void monitor_examine(Session *session, bool starts_line);
void monitor_store(Session *session);
void monitor_print_sum(Session *session, bool subtracts);
void monitor_move(Session *session);
void monitor_verify(Session *session);
void monitor_relocate(Session *session);
void monitor_list(Session *session);
void monitor_print_instruction(Session *session, const Instruction *instruction);
void monitor_show_registers(Session *session);

/* R and W. False, with the session's fault set, if the tape will not do. */
bool monitor_use_tape(Session *session, bool writes);

/* Ctrl-K and ctrl-P: points KSW or CSW at the slot in A2. */
void monitor_set_port(Session *session, uint16_t hook, uint16_t slot_zero_routine);

bool monitor_go(Session *session, bool has_address);
bool monitor_step(Session *session, bool has_address, bool traces);
bool monitor_restart_at(Session *session, uint16_t entry);

/* Whether ctrl-Y calls a routine of the user's, rather than RELOC. */
bool monitor_has_user_vector(const Session *session);

/* `keys` is the line, and `next` the index after the ctrl-Y, which the routine may move. */
bool monitor_call_user_vector(Session *session, const char *keys, size_t *next);

#endif
