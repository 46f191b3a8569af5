/* Sending the CPU elsewhere from the prompt, without losing the program that it was running. */
#ifndef DEBUG_SAVED_CALLER_H
#define DEBUG_SAVED_CALLER_H

#include "debug/debugger.h"
#include "debug/history/input.h"

/* G: calls a routine, whose RTS comes back to the saved caller. */
void debugger_call(Debugger *debugger, uint16_t address);

/* New registers. A program that was waiting for a key becomes the saved caller if PC changes. */
void debugger_set_registers(Debugger *debugger, Registers registers);

/* The same, telling /why which bits the user gave. */
void debugger_assign_registers(Debugger *debugger, Registers registers, Registers assigned);

/* A jump that gives up all saved callers. */
void debugger_restart_at(Debugger *debugger, uint16_t address);

/* Where an RTS from what was started in its place arrives. */
uint16_t caller_return_address(const SavedCaller *caller);

/* Whether a call from the prompt has just returned, with the registers as the routine left them. */
bool prompt_call_has_returned(const World *world);

/* The address that was called, or -1 if there has been no return. */
int prompt_call_target(const World *world);

/* Gives the saved caller its registers back if a call has returned. With `if_stranded`, also
   when what was started instead has come to a dead end. */
void caller_resume(Debugger *debugger, bool if_stranded);

#endif
