/* The CPU's addressing modes, cycle by cycle. */
#ifndef MACHINE_CPU_MODES_H
#define MACHINE_CPU_MODES_H

#include "machine/cpu_cycles.h"

/* The carry from a pointer's low byte never reaches its high byte. */
INLINE size_t load_pointer(Core *c, size_t address)
{
    size_t low = load(c, address);
    return low | (size_t)load(c, (address & 0xFF00) | ((address + 1) & 0xFF)) << 8;
}

/* The 65C02 reads the same wrong byte as the 6502, and then the right one. */
INLINE size_t jump_pointer(Core *c, size_t address)
{
    if (!is_65c02(c))
        return load_pointer(c, address);
    size_t low = load(c, address);
    dummy_read(c, (address & 0xFF00) | ((address + 1) & 0xFF));
    return low | (size_t)load(c, (uint16_t)(address + 1)) << 8;
}

INLINE size_t indexed_jump_pointer(Core *c)
{
    size_t address = (uint16_t)(fetch_word(c) + c->x);
    fetch_again(c);
    size_t low = load(c, address);
    return low | (size_t)load(c, (uint16_t)(address + 1)) << 8;
}

INLINE size_t zero_page_indexed(Core *c, uint8_t index)
{
    uint8_t base = fetch(c);
    idle(c, base);
    return (uint8_t)(base + index);
}

/* The CPU reads before the carry has reached the high byte. A load that finds it was right
   keeps that value and saves a cycle; an instruction that will write cannot take the risk. */
INLINE size_t indexed(Core *c, size_t base, uint8_t index, bool will_write)
{
    size_t address = (uint16_t)(base + index);
    if (will_write || (address ^ base) > 0xFF) {
        if (is_65c02(c))
            fetch_again(c);
        else
            dummy_read(c, (base & 0xFF00) | (address & 0xFF));
    }
    return address;
}

INLINE size_t address_of(Core *c, Mode mode, bool will_write)
{
    switch (mode) {
    case MODE_ZERO_PAGE: return fetch(c);
    case MODE_ZERO_PAGE_X: return zero_page_indexed(c, c->x);
    case MODE_ZERO_PAGE_Y: return zero_page_indexed(c, c->y);
    case MODE_ABSOLUTE_X: return indexed(c, fetch_word(c), c->x, will_write);
    case MODE_ABSOLUTE_Y: return indexed(c, fetch_word(c), c->y, will_write);
    case MODE_INDIRECT: return jump_pointer(c, fetch_word(c));
    case MODE_INDIRECT_ABSOLUTE_X: return indexed_jump_pointer(c);
    case MODE_INDIRECT_ZERO_PAGE: return load_pointer(c, fetch(c));
    case MODE_INDIRECT_X: return load_pointer(c, zero_page_indexed(c, c->x));
    case MODE_INDIRECT_Y: return indexed(c, load_pointer(c, fetch(c)), c->y, will_write);
    default: return fetch_word(c);
    }
}

/* An instruction without an operand still reads the byte after it. */
INLINE uint8_t operand(Core *c, Mode mode)
{
    if (mode == MODE_IMPLIED || mode == MODE_ACCUMULATOR) {
        idle(c, c->pc);
        return c->a;
    }
    return mode == MODE_IMMEDIATE ? fetch(c) : load(c, address_of(c, mode, false));
}

/* A read-modify-write instruction. While the new value is made, the 6502 writes the old one back,
   and the 65C02 reads it again. */
typedef struct {
    size_t address;
    uint8_t value;
} Target;

/* Unless it `waits`, an indexed one loses a cycle only when it crosses a page. */
INLINE Target begin_change(Core *c, Mode mode, bool waits)
{
    if (mode == MODE_ACCUMULATOR)
        return (Target){0, operand(c, mode)};
    Target target = {address_of(c, mode, waits), 0};
    target.value = load(c, target.address);
    uint8_t traps = mode == MODE_ZERO_PAGE || mode == MODE_ZERO_PAGE_X ? 0 : TRAP_IO;
    if (is_65c02(c))
        read_cycle(c, CYCLE_DUMMY_READ, target.address, traps);
    else
        write_cycle(c, CYCLE_DUMMY_WRITE, target.address, target.value, traps);
    return target;
}

INLINE uint8_t end_change(Core *c, Mode mode, Target target, unsigned changed)
{
    uint8_t value = (uint8_t)changed;
    if (mode == MODE_ACCUMULATOR)
        c->a = value;
    else
        store(c, target.address, value);
    c->result = value;
    return value;
}

#endif
