/* Where the next instruction will read, write or go. A dry run tells more, but this is cheap enough
   to ask of every instruction. */
#ifndef DEBUG_CHECK_PREVIEW_H
#define DEBUG_CHECK_PREVIEW_H

#include "debug/check/observer.h"
#include "machine/machine.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* What an opcode does that the checks or coverage care about. */
enum {
    USE_READS = 1,
    USE_WRITES = 2,
    USE_POINTER = 4,
    USE_STACK = 8,
    USE_BRANCH = 16,
    USES_OF_MEMORY = USE_READS | USE_WRITES | USE_POINTER,
};

typedef struct {
    const Opcode *row;
    unsigned uses;
    uint32_t physical;             /* of the opcode */
    uint16_t address;              /* of the operand, or where a JMP through a pointer leads */
    uint16_t pointer, pointer_end; /* its two bytes */
    uint32_t stored_at;            /* physical */
} Preview;

ALWAYS_INLINE unsigned preview_follow(const Machine *machine, Preview *preview, unsigned low,
                                      unsigned high)
{
    preview->pointer = (uint16_t)low;
    preview->pointer_end = (uint16_t)high;
    return machine_byte(machine, (uint16_t)low) | machine_byte(machine, (uint16_t)high) << 8U;
}

ALWAYS_INLINE unsigned preview_address(const Machine *machine, Preview *preview)
{
    const Registers *cpu = &machine->state.cpu;
    unsigned byte = machine_byte(machine, (uint16_t)(cpu->pc + 1));
    unsigned word = byte | machine_byte(machine, (uint16_t)(cpu->pc + 2)) << 8U;
    switch (preview->row->mode) {
    case MODE_ZERO_PAGE: return byte;
    case MODE_ZERO_PAGE_X: return (uint8_t)(byte + cpu->x);
    case MODE_ZERO_PAGE_Y: return (uint8_t)(byte + cpu->y);
    case MODE_ABSOLUTE_X: return word + cpu->x;
    case MODE_ABSOLUTE_Y: return word + cpu->y;
    case MODE_INDIRECT_X:
        return preview_follow(machine, preview, (uint8_t)(byte + cpu->x),
                              (uint8_t)(byte + cpu->x + 1));
    case MODE_INDIRECT_Y:
        return preview_follow(machine, preview, byte, (uint8_t)(byte + 1)) + cpu->y;
    case MODE_INDIRECT_ZERO_PAGE:
        return preview_follow(machine, preview, byte, (uint8_t)(byte + 1));
    case MODE_INDIRECT_ABSOLUTE_X:
        return preview_follow(machine, preview, word + cpu->x, word + cpu->x + 1);
    case MODE_INDIRECT:
        return preview_follow(machine, preview, word,
                              byte == 0xFF && machine->state.cpu_kind == CPU_6502 ? word - 0xFF
                                                                                  : word + 1);
    default: return word;
    }
}

ALWAYS_INLINE Preview preview_next(const Observer *observer, const Machine *machine)
{
    uint32_t physical = machine_read_address(machine, machine->state.cpu.pc);
    uint8_t opcode = machine->state.memory[physical];
    Preview preview = {opcode_of(machine->state.cpu_kind, opcode), observer->uses[opcode],
                       .physical = physical};
    if (preview.uses & USES_OF_MEMORY) {
        preview.address = (uint16_t)preview_address(machine, &preview);
        preview.stored_at = machine_write_address(machine, preview.address);
    }
    return preview;
}

/* The two bytes that lie so far above S and one further. */
static inline uint16_t preview_stacked(const MachineState *state, unsigned above)
{
    return (uint16_t)(stacked_byte(state, state->iie.altzp, state->cpu.s + above) |
                      stacked_byte(state, state->iie.altzp, state->cpu.s + above + 1) << 8);
}

/* The call whose return address is those two bytes, or NULL. */
static inline const CallNote *preview_call(const MachineState *state, unsigned above)
{
    const CallNote *call = &state->calls[state->iie.altzp][(uint8_t)(state->cpu.s + above + 1)];
    return call->kind != CALL_NONE && call->pushed == preview_stacked(state, above) ? call : NULL;
}

/* Whether S would pass either end of the stack. */
static inline bool preview_wraps_stack(const Preview *preview, unsigned s)
{
    unsigned traits = preview->row->traits;
    unsigned bytes = (traits & (TRAIT_PUSHES | TRAIT_PULLS))         ? 1
                     : (traits & (TRAIT_BREAKS | TRAIT_PULLS_FLAGS)) ? 3
                                                                     : 2;
    return (traits & (TRAIT_PUSHES | TRAIT_CALLS)) ? s < bytes : s + bytes > 0xFF;
}

#endif
