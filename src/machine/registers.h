/* The 6502's registers, and the addresses that it gives a meaning of its own. */
#ifndef MACHINE_REGISTERS_H
#define MACHINE_REGISTERS_H

#include <stdbool.h>
#include <stdint.h>

enum { STACK_PAGE = 0x100, NMI_VECTOR = 0xFFFA, RESET_VECTOR = 0xFFFC, IRQ_VECTOR = 0xFFFE };

enum {
    FLAG_C = 0x01,
    FLAG_Z = 0x02,
    FLAG_I = 0x04,
    FLAG_D = 0x08,
    FLAG_B = 0x10,
    FLAG_UNUSED = 0x20,
    FLAG_V = 0x40,
    FLAG_N = 0x80,
    FLAGS_ALWAYS_SET = FLAG_B | FLAG_UNUSED, /* as PHP pushes them */
};

typedef struct {
    uint16_t pc;
    uint8_t a, x, y, p, s;
} Registers;

static inline bool same_registers(const Registers *a, const Registers *b)
{
    return a->pc == b->pc && a->a == b->a && a->x == b->x && a->y == b->y && a->p == b->p &&
           a->s == b->s;
}

#endif
