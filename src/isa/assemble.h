/* One line of 6502 assembly into bytes. */
#ifndef ISA_ASSEMBLE_H
#define ISA_ASSEMBLE_H

#include "base/text.h"
#include "isa/opcodes.h"

/* Reads the value at the cursor. The caller supplies it, so that operands can use symbols. */
typedef struct {
    bool (*read)(void *context, const char **cursor, int64_t *value, Fault *fault);
    void *context;
} ValueReader;

bool assemble(Cpu cpu, const char *line, uint16_t address, const ValueReader *reader,
              Instruction *instruction, Fault *fault);

/* Each form that an upper-case mnemonic takes, by example. Empty for an unknown one. */
void assemble_list_forms(Cpu cpu, const char *mnemonic, const char *hex_mark, Text *forms);

/* Shared with the SWEET16 assembler. */
bool assemble_word(const char **cursor, const ValueReader *reader, uint16_t *word, Fault *fault);
bool assemble_branch(Instruction *instruction, uint16_t target, const char *at, Fault *fault);
bool assemble_end(const char *cursor, Fault *fault);

#endif
