/* /help on the instructions of the CPU and of SWEET16. */
#ifndef COMMANDS_HELP_HELP_INSTRUCTIONS_H
#define COMMANDS_HELP_HELP_INSTRUCTIONS_H

#include "isa/opcodes.h"
#include "session/output.h"

/* False, having written nothing, if neither has a mnemonic of that name. */
bool help_instruction(Output *output, Cpu cpu, const char *name, size_t length);

void help_list_instructions(Output *output, Cpu cpu);

#endif
