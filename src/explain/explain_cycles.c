/* The words for what each bus cycle of a 6502 instruction is for. */
#include "explain/explanation.h"

#define IDLE "read the next byte and ignore it: no cycle leaves the bus idle"
#define AT_STACK "read the stack and ignore it, while S moves"
#define FETCH_ADDRESS "fetch the address's low byte", "fetch the address's high byte"
#define POINTER_LOW "read the low byte from the pointer"
#define POINTER_HIGH "read the high byte from the pointer"
#define AGAIN "read that again and ignore it"
#define PUSH_PC "push PC's high byte", "push PC's low byte"
#define PULL_PC "pull PC's low byte", "pull PC's high byte"
#define ENTER_HANDLER                                                                              \
    PUSH_PC, "push the flags", "read the handler's low byte", "read the handler's high byte"

/* What the cycles after the first are for, up to a NULL. */
typedef const char *const Purposes[MAX_INSTRUCTION_CYCLES];

static Purposes of_modes[MODE_COUNT] = {
    [MODE_IMPLIED] = {IDLE},
    [MODE_ACCUMULATOR] = {IDLE},
    [MODE_IMMEDIATE] = {"fetch the operand"},
    [MODE_ZERO_PAGE] = {"fetch the address, in page zero"},
    [MODE_ZERO_PAGE_X] = {"fetch the address", "read there and ignore it, while X is added"},
    [MODE_ZERO_PAGE_Y] = {"fetch the address", "read there and ignore it, while Y is added"},
    [MODE_ABSOLUTE] = {FETCH_ADDRESS},
    [MODE_ABSOLUTE_X] = {FETCH_ADDRESS},
    [MODE_ABSOLUTE_Y] = {FETCH_ADDRESS},
    [MODE_INDIRECT] = {FETCH_ADDRESS, POINTER_LOW, POINTER_HIGH},
    [MODE_INDIRECT_X] = {"fetch the pointer's address",
                         "read there and ignore it, while X is added", POINTER_LOW, POINTER_HIGH},
    [MODE_INDIRECT_Y] = {"fetch the pointer's address", POINTER_LOW, POINTER_HIGH},
    [MODE_INDIRECT_ZERO_PAGE] = {"fetch the pointer's address", POINTER_LOW, POINTER_HIGH},
    [MODE_INDIRECT_ABSOLUTE_X] = {FETCH_ADDRESS, AGAIN ", while X is added", POINTER_LOW,
                                  POINTER_HIGH},
    [MODE_RELATIVE] = {"fetch the distance, and test the flag"},
};

static const char *const *purposes_of(const DryRun *run)
{
    static Purposes interrupt = {"read it again, and ignore it", ENTER_HANDLER};
    static Purposes brk = {"fetch the next byte, and pass over it", ENTER_HANDLER};
    static Purposes call = {"fetch the address's low byte",
                            "read the stack and ignore it, while that is put by", PUSH_PC,
                            "fetch the address's high byte, and jump"};
    static Purposes rts = {IDLE, AT_STACK, PULL_PC, "read there and ignore it, while 1 is added"};
    static Purposes rti = {IDLE, AT_STACK, "pull the flags", PULL_PC};
    static Purposes push = {IDLE, "push the byte"};
    static Purposes pull = {IDLE, AT_STACK, "pull the byte"};
    static Purposes bra = {"fetch the distance"};
    static Purposes jump_65c02 = {FETCH_ADDRESS, POINTER_LOW,
                                  "read and ignore it, in case the pointer crosses a page",
                                  POINTER_HIGH};
    static Purposes long_nop = {FETCH_ADDRESS, AGAIN, AGAIN, AGAIN, AGAIN, AGAIN};
    const Opcode *row = run->step.row;
    if (row->traits & TRAIT_BREAKS)
        return run->interrupt == CALL_NONE ? brk : interrupt;
    if (row->traits & TRAIT_CALLS)
        return call;
    if (row->traits & TRAIT_RETURNS)
        return (row->traits & TRAIT_PULLS_FLAGS) ? rti : rts;
    if (row->traits & (TRAIT_PUSHES | TRAIT_PULLS))
        return (row->traits & TRAIT_PUSHES) ? push : pull;
    if (row->mode == MODE_RELATIVE && (row->traits & TRAIT_JUMPS))
        return bra;
    if (row->mode == MODE_INDIRECT && run->instruction.cpu == CPU_65C02)
        return jump_65c02;
    return run->result_count == 0 && row->cycles == MAX_INSTRUCTION_CYCLES ? long_nop
                                                                           : of_modes[row->mode];
}

typedef struct {
    const char **purposes;
    int count, most;
} List;

static void add(List *list, bool applies, const char *purpose)
{
    if (applies && list->count < list->most)
        list->purposes[list->count++] = purpose;
}

void explain_cycles(const DryRun *run, const char *purposes[MAX_INSTRUCTION_CYCLES])
{
    List list = {purposes, 0, run->step.cycle_count};
    bool is_65c02 = run->instruction.cpu == CPU_65C02;
    bool reads = mode_has_address(run->mode) && recipe_reads_operand(&run->recipe);
    bool writes = mode_has_address(run->mode) && recipe_writes_operand(&run->recipe);
    bool is_indexed = mode_may_cross_page(run->mode);
    add(&list, true,
        run->interrupt == CALL_NONE ? "fetch the opcode" : "fetch an opcode, and drop it");
    for (const char *const *purpose = purposes_of(run); *purpose; purpose++)
        add(&list, true, *purpose);
    add(&list, run->is_taken, "read on and ignore it, while the distance is added");
    add(&list, run->crosses_page,
        is_65c02 && is_indexed ? "read the last byte again, while the high byte is put right"
                               : "read the wrong page, while the high byte is put right");
    add(&list, is_indexed && !run->crosses_page && !(run->step.row->traits & TRAIT_PAGE_PENALTY),
        "read and ignore it, in case the high byte needs putting right");
    add(&list, reads, "read the operand");
    add(&list, reads && writes,
        is_65c02 ? "read it again, while the new value is made"
                 : "write it back unchanged, while the new value is made");
    add(&list, writes, reads ? "write the new value" : "write the value");
    add(&list, explanation_has_decimal_cycle(run),
        "read it again, while the digits are made decimal");
}
