/* Labels at the ! prompt. An instruction that names one too early is stored with a stand-in for its
   operand, and assembled again when the label comes. */
#ifndef COMMANDS_MONITOR_ASSEMBLER_LABELS_H
#define COMMANDS_MONITOR_ASSEMBLER_LABELS_H

#include "formats/dialect/statement.h"
#include "isa/opcodes.h"
#include "session/session.h"

/* Whether "NAME:" would define a label, and not give an address. */
bool labels_is_new(const Session *session, Word name);

/* `awaited` gets the label that the operand lacks, or nothing. */
bool labels_assemble(Session *session, const char *text, uint16_t address, Instruction *instruction,
                     Word *awaited);

/* Called once the instruction is in memory. */
void labels_note_use(Session *session, const char *text, const Instruction *instruction,
                     Word awaited);

/* Reads one value of a .byte or a .word into `data`, which has its address and its length. Once
   it `is_stored`, a second reading notes the label that it lacks. */
bool labels_read_value(Session *session, const char **cursor, Instruction *data, bool is_stored);

/* Fails if an earlier instruction turns out not to reach it; the label is defined even so. */
bool labels_define(Session *session, Word name, uint16_t value, bool is_constant);

/* Fails with the names that are still awaited. */
bool labels_check(Session *session);
void labels_forget_uses(Session *session);

/* Goes back to the * prompt. Fails if a label that was used is still undefined. */
bool assembler_leave(Session *session);

#endif
