/* An instruction that is being checked, and what the checks share. */
#ifndef DEBUG_CHECK_SUSPECT_H
#define DEBUG_CHECK_SUSPECT_H

#include "debug/check/preview.h"

enum { JSR_LENGTH = 3 };

typedef struct {
    Debugger *debugger;
    const Machine *machine;
    unsigned checks;
    Preview preview;
    Instruction instruction;
    Alarm *alarm;
} Suspect;

/* Whether code there is the firmware's, DOS's or ProDOS's. They know what they are doing. */
bool is_system_code(const Debugger *debugger, uint16_t address);

bool suspect_is(const Suspect *suspect, const char *mnemonic);

/* Begins the alarm with "LDA $14 at $6000 start ", and returns its text to be added to. */
Text *suspect_accuse(const Suspect *suspect);

void suspect_add_place(const Suspect *suspect, uint16_t address, Text *text);

/* Ends the alarm, and is true. */
bool suspect_advise(const Suspect *suspect, const char *format, ...) PRINTF_LIKE(2);

/* Each is true if it has raised the alarm. These are in check_memory.c, */
bool check_unset(const Suspect *suspect);
bool check_rom(const Suspect *suspect);
bool check_selfmod(const Suspect *suspect);

/* these in check_stack.c, */
bool check_overflow(const Suspect *suspect);
bool check_underflow(const Suspect *suspect);
bool check_return(const Suspect *suspect);

/* and these in check_flow.c. */
bool check_arrival(const Suspect *suspect);
bool check_departure(const Suspect *suspect);
bool check_opcode(const Suspect *suspect);

#endif
