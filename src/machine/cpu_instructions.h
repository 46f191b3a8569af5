/* What each mnemonic does: do_LDA and the rest, one for each name in opcodes.def. */
#ifndef MACHINE_CPU_INSTRUCTIONS_H
#define MACHINE_CPU_INSTRUCTIONS_H

#include "machine/cpu_cycles.h"
#include "machine/decimal.h"

INLINE uint8_t tested(Core *c, unsigned value)
{
    c->result = (uint8_t)value;
    return (uint8_t)value;
}

INLINE bool in_decimal_mode(Core *c)
{
    return *stored_flags(c) & FLAG_D;
}

INLINE void take_decimal(Core *c, DecimalResult result)
{
    c->a = result.a;
    set_flags(c, result.flags);
}

INLINE void add_binary(Core *c, uint8_t value)
{
    unsigned sum = c->a + value + c->carry;
    set_stored_flag(c, FLAG_V, (c->a ^ sum) & (value ^ sum) & 0x80);
    c->carry = sum >> 8;
    c->a = tested(c, sum);
}

INLINE void add(Core *c, uint8_t value)
{
    if (RARELY(in_decimal_mode(c)))
        take_decimal(c, decimal_add(c->a, value, get_flags(c)));
    else
        add_binary(c, value);
}

INLINE void subtract(Core *c, uint8_t value)
{
    uint8_t from = c->a;
    bool carry = c->carry;
    /* The flags are the binary ones in either mode. */
    add_binary(c, (uint8_t)~value);
    if (RARELY(in_decimal_mode(c)))
        c->a = decimal_subtract(from, value, carry);
}

INLINE uint8_t compare(Core *c, uint8_t left, uint8_t right)
{
    c->carry = left >= right;
    return tested(c, (unsigned)(left - right));
}

INLINE void test_bits(Core *c, uint8_t value)
{
    c->result = (c->a & value) | (value & 0x80U) << 8;
    set_stored_flag(c, FLAG_V, value & FLAG_V);
}

INLINE uint8_t shift_left(Core *c, Mode mode, unsigned incoming)
{
    Target target = begin_change(c, mode);
    c->carry = target.value >> 7;
    return end_change(c, mode, target, target.value << 1U | incoming);
}

INLINE uint8_t shift_right(Core *c, Mode mode, unsigned incoming)
{
    Target target = begin_change(c, mode);
    c->carry = target.value & 1;
    return end_change(c, mode, target, target.value >> 1U | incoming << 7);
}

INLINE uint8_t count(Core *c, Mode mode, int by)
{
    Target target = begin_change(c, mode);
    return end_change(c, mode, target, (unsigned)(target.value + by));
}

INLINE void and_then_rotate(Core *c, uint8_t value)
{
    if (in_decimal_mode(c)) {
        take_decimal(c, decimal_and_rotate(c->a & value, get_flags(c)));
        return;
    }
    c->a = tested(c, (c->a & value) >> 1U | c->carry << 7);
    c->carry = c->a >> 6 & 1;
    set_stored_flag(c, FLAG_V, (c->a ^ c->a << 1) & 0x40);
}

/* SHA, SHX, SHY and TAS: the value and the address's high byte fight for the same wires. */
INLINE void store_masked(Core *c, Mode mode, uint8_t value)
{
    size_t base = mode == MODE_INDIRECT_Y ? load_pointer(c, fetch(c)) : fetch_word(c);
    size_t address = indexed(c, base, mode == MODE_ABSOLUTE_X ? c->x : c->y, true);
    value &= (uint8_t)((base >> 8) + 1);
    store(c, (address ^ base) > 0xFF ? (size_t)value << 8 | (address & 0xFF) : address, value);
}

INLINE void jump(Core *c, size_t target)
{
    c->pc = target;
    if (RARELY(target == c->start)) {
        c->machine->signals.events |= EVENT_SELF_JUMP;
        heed_events(c);
    }
}

/* After a jump, call or return. */
INLINE void check_entry(Core *c, uint8_t way)
{
    uint8_t ways = way == ENTRY_INDIRECT ? way : way * (c->start < IO_START);
    if (RARELY(c->machine->entry_traps[c->pc] & ways)) {
        c->machine->signals.events |= EVENT_ROM_ENTRY;
        c->machine->signals.rom_entry = way;
        heed_events(c);
    }
}

INLINE void branch(Core *c, bool taken)
{
    int8_t distance = (int8_t)fetch(c);
    if (!taken)
        return;
    size_t target = (uint16_t)(c->pc + (size_t)distance);
    idle(c, c->pc);
    if (RARELY((target ^ c->pc) > 0xFF)) {
        idle(c, (c->pc & 0xFF00) | (target & 0xFF));
        c->pc = target;
        find_code(c);
    }
    jump(c, target);
}

INLINE uint16_t physical_page(Core *c, size_t address)
{
    return (uint16_t)(machine_read_address(c->machine, (uint16_t)address) / PAGE_BYTES);
}

INLINE void enter(Core *c, CallNote *note, size_t entry)
{
    c->pc = entry;
    find_code(c);
    note->entry = (uint16_t)entry;
    note->entry_page = physical_page(c, entry);
}

/* Returns the note of this call, for `enter` to finish. */
INLINE CallNote *push_return(Core *c, CallKind kind)
{
    CallNote *note = &c->machine->state.calls[c->s];
    note->pushed = (uint16_t)c->pc;
    note->site_page = physical_page(c, c->start);
    note->kind = kind;
    push(c, (uint8_t)(c->pc >> 8));
    push(c, (uint8_t)c->pc);
    return note;
}

INLINE void pull_return(Core *c)
{
    size_t low = pull(c);
    c->pc = low | (size_t)pull(c) << 8;
    c->machine->state.calls[c->s].kind = CALL_NONE;
}

/* What lowering S uncovers was given up before, whatever addresses still lie there. */
INLINE void move_stack(Core *c)
{
    for (size_t slot = c->s; slot > c->x; slot--)
        c->machine->state.calls[slot].kind = CALL_NONE;
    c->s = c->x;
}

INLINE void call(Core *c)
{
    /* The high byte is fetched last, after the pushes, which may have changed it. */
    size_t low = fetch(c);
    idle(c, STACK_PAGE + (size_t)c->s);
    CallNote *note = push_return(c, CALL_JSR);
    enter(c, note, low | (size_t)fetch(c) << 8);
}

INLINE void begin_pull(Core *c)
{
    idle(c, c->pc);
    idle(c, STACK_PAGE + (size_t)c->s);
}

INLINE void return_from_call(Core *c)
{
    begin_pull(c);
    pull_return(c);
    dummy_read(c, c->pc);
    c->pc = (uint16_t)(c->pc + 1);
    find_code(c);
}

INLINE void interrupt(Core *c, CallKind kind)
{
    CallNote *note = push_return(c, kind);
    push(c, kind == CALL_BRK ? get_flags(c) : get_flags(c) & ~FLAG_B);
    set_stored_flag(c, FLAG_I, true);
    enter(c, note, load_pointer(c, kind == CALL_NMI ? NMI_VECTOR : IRQ_VECTOR));
}

#define INSTRUCTION(mnemonic, ...)                                                                 \
    INLINE void do_##mnemonic(Core *c, Mode mode)                                                  \
    {                                                                                              \
        (void)mode;                                                                                \
        __VA_ARGS__;                                                                               \
    }
#define IMPLIED(mnemonic, ...) INSTRUCTION(mnemonic, idle(c, c->pc), __VA_ARGS__)
#define VALUE operand(c, mode)
#define DESTINATION address_of(c, mode, true)

/* clang-format off */
INSTRUCTION(LDA, c->a = tested(c, VALUE))
INSTRUCTION(LDX, c->x = tested(c, VALUE))
INSTRUCTION(LDY, c->y = tested(c, VALUE))
INSTRUCTION(STA, store(c, DESTINATION, c->a))
INSTRUCTION(STX, store(c, DESTINATION, c->x))
INSTRUCTION(STY, store(c, DESTINATION, c->y))
IMPLIED(TAX, c->x = tested(c, c->a))
IMPLIED(TAY, c->y = tested(c, c->a))
IMPLIED(TXA, c->a = tested(c, c->x))
IMPLIED(TYA, c->a = tested(c, c->y))
IMPLIED(TSX, c->x = tested(c, c->s))
IMPLIED(TXS, move_stack(c))

INSTRUCTION(ADC, add(c, VALUE))
INSTRUCTION(SBC, subtract(c, VALUE))
INSTRUCTION(AND, c->a = tested(c, c->a & VALUE))
INSTRUCTION(ORA, c->a = tested(c, c->a | VALUE))
INSTRUCTION(EOR, c->a = tested(c, c->a ^ VALUE))
INSTRUCTION(BIT, test_bits(c, VALUE))
INSTRUCTION(CMP, compare(c, c->a, VALUE))
INSTRUCTION(CPX, compare(c, c->x, VALUE))
INSTRUCTION(CPY, compare(c, c->y, VALUE))

INSTRUCTION(ASL, shift_left(c, mode, 0))
INSTRUCTION(ROL, shift_left(c, mode, c->carry))
INSTRUCTION(LSR, shift_right(c, mode, 0))
INSTRUCTION(ROR, shift_right(c, mode, c->carry))
INSTRUCTION(INC, count(c, mode, 1))
INSTRUCTION(DEC, count(c, mode, -1))
IMPLIED(INX, c->x = tested(c, c->x + 1U))
IMPLIED(INY, c->y = tested(c, c->y + 1U))
IMPLIED(DEX, c->x = tested(c, c->x - 1U))
IMPLIED(DEY, c->y = tested(c, c->y - 1U))

IMPLIED(CLC, c->carry = 0)
IMPLIED(SEC, c->carry = 1)
IMPLIED(CLD, set_stored_flag(c, FLAG_D, false))
IMPLIED(SED, set_stored_flag(c, FLAG_D, true))
IMPLIED(CLI, set_stored_flag(c, FLAG_I, false))
IMPLIED(SEI, set_stored_flag(c, FLAG_I, true))
IMPLIED(CLV, set_stored_flag(c, FLAG_V, false))
IMPLIED(PHA, push(c, c->a))
IMPLIED(PHP, push(c, get_flags(c)))
INSTRUCTION(PLA, begin_pull(c), c->a = tested(c, pull(c)))
INSTRUCTION(PLP, begin_pull(c), set_flags(c, pull(c)))

INSTRUCTION(BPL, branch(c, !is_negative(c)))
INSTRUCTION(BMI, branch(c, is_negative(c)))
INSTRUCTION(BNE, branch(c, !is_zero(c)))
INSTRUCTION(BEQ, branch(c, is_zero(c)))
INSTRUCTION(BCC, branch(c, !c->carry))
INSTRUCTION(BCS, branch(c, c->carry))
INSTRUCTION(BVC, branch(c, !(*stored_flags(c) & FLAG_V)))
INSTRUCTION(BVS, branch(c, *stored_flags(c) & FLAG_V))
INSTRUCTION(JMP, jump(c, DESTINATION), find_code(c), check_entry(c, mode == MODE_ABSOLUTE ? ENTRY_DIRECT : ENTRY_INDIRECT))
INSTRUCTION(JSR, call(c), check_entry(c, ENTRY_DIRECT))
INSTRUCTION(RTS, return_from_call(c), check_entry(c, ENTRY_RETURN))
INSTRUCTION(BRK, fetch(c), interrupt(c, CALL_BRK))
INSTRUCTION(RTI, begin_pull(c), set_flags(c, pull(c)), pull_return(c), find_code(c))
INSTRUCTION(NOP, VALUE)

/* Undocumented. Most are two instructions at once. */
INSTRUCTION(SLO, c->a = tested(c, c->a | shift_left(c, mode, 0)))
INSTRUCTION(RLA, c->a = tested(c, c->a & shift_left(c, mode, c->carry)))
INSTRUCTION(SRE, c->a = tested(c, c->a ^ shift_right(c, mode, 0)))
INSTRUCTION(RRA, add(c, shift_right(c, mode, c->carry)))
INSTRUCTION(DCP, compare(c, c->a, count(c, mode, -1)))
INSTRUCTION(ISC, subtract(c, count(c, mode, 1)))
INSTRUCTION(LAX, c->a = c->x = tested(c, VALUE))
INSTRUCTION(SAX, store(c, DESTINATION, c->a & c->x))
INSTRUCTION(LAS, c->a = c->x = c->s = tested(c, c->s & VALUE))
INSTRUCTION(ANC, c->a = tested(c, c->a & VALUE), c->carry = c->a >> 7)
INSTRUCTION(ALR, c->a &= VALUE, c->carry = c->a & 1, c->a = tested(c, c->a >> 1))
INSTRUCTION(ARR, and_then_rotate(c, VALUE))
INSTRUCTION(SBX, c->x = compare(c, c->a & c->x, VALUE))
INSTRUCTION(ANE, c->a = tested(c, (c->a | UNSTABLE_BITS) & c->x & VALUE))
INSTRUCTION(LXA, c->a = c->x = tested(c, (c->a | UNSTABLE_BITS) & VALUE))
INSTRUCTION(SHA, store_masked(c, mode, c->a & c->x))
INSTRUCTION(SHX, store_masked(c, mode, c->x))
INSTRUCTION(SHY, store_masked(c, mode, c->y))
INSTRUCTION(TAS, c->s = c->a & c->x, store_masked(c, mode, c->s))
IMPLIED(JAM, c->pc = c->start)
/* clang-format on */

#endif
