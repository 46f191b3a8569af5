/* What each mnemonic does: do_LDA and the rest, one for each name in the opcode tables. */
#ifndef MACHINE_CPU_INSTRUCTIONS_H
#define MACHINE_CPU_INSTRUCTIONS_H

#include "machine/cpu_control.h"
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
    /* The 65C02's N and Z are right in decimal mode too. */
    if (is_65c02(c))
        tested(c, c->a);
}

INLINE void subtract(Core *c, uint8_t value)
{
    uint8_t from = c->a;
    bool carry = c->carry;
    /* The 6502's flags are the binary ones in either mode. */
    add_binary(c, (uint8_t)~value);
    if (RARELY(in_decimal_mode(c)))
        c->a = is_65c02(c) ? tested(c, decimal_subtract_65c02(from, value, carry))
                           : decimal_subtract(from, value, carry);
}

/* The operand of ADC or SBC. In decimal mode the 65C02 takes a cycle more, and reads it again. */
INLINE uint8_t summand(Core *c, Mode mode)
{
    if (!is_65c02(c))
        return operand(c, mode);
    size_t address = mode == MODE_IMMEDIATE ? c->pc : address_of(c, mode, false);
    uint8_t value = mode == MODE_IMMEDIATE ? fetch(c) : load(c, address);
    if (RARELY(in_decimal_mode(c)))
        dummy_read(c, address);
    return value;
}

INLINE uint8_t compare(Core *c, uint8_t left, uint8_t right)
{
    c->carry = left >= right;
    return tested(c, (unsigned)(left - right));
}

INLINE void test_for_zero(Core *c, uint8_t value)
{
    c->result = ((c->a & value) != 0) | (is_negative(c) ? 0x8000U : 0);
}

INLINE void test_bits(Core *c, Mode mode, uint8_t value)
{
    if (mode == MODE_IMMEDIATE) {
        test_for_zero(c, value);
        return;
    }
    c->result = (c->a & value) | (value & 0x80U) << 8;
    set_stored_flag(c, FLAG_V, value & FLAG_V);
}

INLINE uint8_t shift_left(Core *c, Mode mode, unsigned incoming)
{
    Target target = begin_change(c, mode, !is_65c02(c));
    c->carry = target.value >> 7;
    return end_change(c, mode, target, target.value << 1U | incoming);
}

INLINE uint8_t shift_right(Core *c, Mode mode, unsigned incoming)
{
    Target target = begin_change(c, mode, !is_65c02(c));
    c->carry = target.value & 1;
    return end_change(c, mode, target, target.value >> 1U | incoming << 7);
}

INLINE uint8_t count(Core *c, Mode mode, int by)
{
    Target target = begin_change(c, mode, true);
    return end_change(c, mode, target, (unsigned)(target.value + by));
}

INLINE void test_and_change(Core *c, Mode mode, bool sets)
{
    Target target = begin_change(c, mode, true);
    test_for_zero(c, target.value);
    store(c, target.address, sets ? target.value | c->a : target.value & ~c->a);
}

/* Most of the 65C02's spare opcodes are over with their fetch, and one idles long after it. */
INLINE void do_nothing(Core *c, Mode mode, int cycles)
{
    if (cycles == MAX_INSTRUCTION_CYCLES) {
        fetch_word(c);
        for (int i = MAX_INSTRUCTION_LENGTH; i < cycles; i++)
            fetch_again(c);
    } else if (cycles > 1) {
        operand(c, mode);
    }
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

/* For a row with TRAIT_NEEDS_65C02. The first is kept, unless a later one says more. */
INLINE void note_65c02_opcode(Core *c, uint8_t opcode)
{
    Signals *signals = &c->machine->signals;
    if (RARELY(!signals->met_65c02_opcode || signals->met_65c02_opcode == CPU_TEST_OPCODE)) {
        signals->met_65c02_opcode = opcode;
        signals->met_65c02_at = (uint16_t)c->start;
    }
}

#define INSTRUCTION(mnemonic, ...)                                                                 \
    INLINE void do_##mnemonic(Core *c, Mode mode, int cycles)                                      \
    {                                                                                              \
        (void)mode, (void)cycles;                                                                  \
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

INSTRUCTION(ADC, add(c, summand(c, mode)))
INSTRUCTION(SBC, subtract(c, summand(c, mode)))
INSTRUCTION(AND, c->a = tested(c, c->a & VALUE))
INSTRUCTION(ORA, c->a = tested(c, c->a | VALUE))
INSTRUCTION(EOR, c->a = tested(c, c->a ^ VALUE))
INSTRUCTION(BIT, test_bits(c, mode, VALUE))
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
INSTRUCTION(NOP, do_nothing(c, mode, cycles))

/* The 65C02's. */
INSTRUCTION(BRA, branch(c, true))
IMPLIED(PHX, push(c, c->x))
IMPLIED(PHY, push(c, c->y))
INSTRUCTION(PLX, begin_pull(c), c->x = tested(c, pull(c)))
INSTRUCTION(PLY, begin_pull(c), c->y = tested(c, pull(c)))
INSTRUCTION(STZ, store(c, DESTINATION, 0))
INSTRUCTION(TRB, test_and_change(c, mode, false))
INSTRUCTION(TSB, test_and_change(c, mode, true))

/* The 6502's undocumented ones. Most are two instructions at once. */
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
