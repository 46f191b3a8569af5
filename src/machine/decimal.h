/* Decimal mode as the chips do it, for digits above 9 too. */
#ifndef MACHINE_DECIMAL_H
#define MACHINE_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t a, flags;
} DecimalResult;

DecimalResult decimal_add(uint8_t a, uint8_t value, uint8_t flags);
uint8_t decimal_subtract(uint8_t a, uint8_t value, bool carry);
uint8_t decimal_subtract_65c02(uint8_t a, uint8_t value, bool carry);

/* ARR, given A AND its operand. */
DecimalResult decimal_and_rotate(uint8_t value, uint8_t flags);

#endif
