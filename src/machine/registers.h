/* The 6502's registers, and the addresses that it gives a meaning of its own. */
#ifndef MACHINE_REGISTERS_H
#define MACHINE_REGISTERS_H

#include "isa/flags.h"

#include <stdbool.h>
#include <stdint.h>

enum { STACK_PAGE = 0x100, NMI_VECTOR = 0xFFFA, RESET_VECTOR = 0xFFFC, IRQ_VECTOR = 0xFFFE };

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
