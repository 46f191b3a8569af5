/* What each mnemonic is for, in words. */
#ifndef ISA_MNEMONICS_H
#define ISA_MNEMONICS_H

#include "isa/opcodes.h"

#include <stddef.h>

typedef struct {
    const char *name;
    const char *title;
    const char *about;
    const char *example;
} Mnemonic;

/* What follows a SWEET16 mnemonic. The last three name a register. */
typedef enum { FORM_BARE, FORM_BRANCH, FORM_REGISTER, FORM_POINTER, FORM_CONSTANT } Sweet16Form;

typedef struct {
    uint8_t opcode; /* with register 0, if it names one */
    const char *name;
    Sweet16Form form;
    const char *title;
    const char *about;
    const char *example;
} Sweet16Mnemonic;

/* The documented ones come first. */
extern const Mnemonic mnemonics[];
extern const size_t mnemonic_count;

/* LD and ST have two rows each. */
extern const Sweet16Mnemonic sweet16_mnemonics[];
extern const size_t sweet16_mnemonic_count;

extern const char *const mode_names[MODE_COUNT];

/* Letter case is ignored. NULL if no CPU has none of that name. */
const Mnemonic *mnemonic_named(const char *name, size_t length);
const Mnemonic *mnemonic_of(Cpu cpu, uint8_t opcode);

/* One of its opcodes, a documented one if there is any; -1 if this CPU lacks it. */
int mnemonic_opcode(Cpu cpu, const Mnemonic *mnemonic);
bool mnemonic_is_documented(Cpu cpu, const Mnemonic *mnemonic);
const Sweet16Mnemonic *sweet16_mnemonic_of(uint8_t opcode);

#endif
