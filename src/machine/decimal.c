#include "machine/decimal.h"

#include "machine/machine.h"

static DecimalResult result(unsigned a, unsigned flags, unsigned n, unsigned v, bool z, bool c)
{
    flags &= ~(unsigned)(FLAG_N | FLAG_V | FLAG_Z | FLAG_C);
    flags |= (n ? FLAG_N : 0) | (v ? FLAG_V : 0) | (z ? FLAG_Z : 0) | (c ? FLAG_C : 0);
    return (DecimalResult){(uint8_t)a, (uint8_t)flags};
}

DecimalResult decimal_add(uint8_t a, uint8_t value, uint8_t flags)
{
    unsigned carry = flags & FLAG_C;
    unsigned units = (a & 0x0FU) + (value & 0x0FU) + carry;
    if (units > 9)
        units = ((units + 6) & 0x0F) + 0x10;
    /* Z comes from the binary sum; N and V from this one, before its tens are put right. */
    unsigned sum = (a & 0xF0U) + (value & 0xF0U) + units;
    bool carries = sum >= 0xA0;
    return result(carries ? sum + 0x60 : sum, flags, sum & 0x80, (a ^ sum) & (value ^ sum) & 0x80,
                  (uint8_t)(a + value + carry) == 0, carries);
}

uint8_t decimal_subtract(uint8_t a, uint8_t value, bool carry)
{
    int units = (a & 0x0F) - (value & 0x0F) - !carry;
    if (units < 0)
        units = (int)((unsigned)(units - 6) & 0x0F) - 0x10;
    int difference = (a & 0xF0) - (value & 0xF0) + units;
    return (uint8_t)(difference < 0 ? difference - 0x60 : difference);
}

/* It corrects the binary difference, so a digit above 9 can come out otherwise. */
uint8_t decimal_subtract_65c02(uint8_t a, uint8_t value, bool carry)
{
    int units = (a & 0x0F) - (value & 0x0F) - !carry;
    int difference = a - value - !carry;
    return (uint8_t)(difference - (difference < 0 ? 0x60 : 0) - (units < 0 ? 6 : 0));
}

DecimalResult decimal_and_rotate(uint8_t value, uint8_t flags)
{
    unsigned rotated = value >> 1U | (flags & FLAG_C) << 7U;
    unsigned a = rotated;
    if ((value & 0x0F) >= 5)
        a = (a & 0xF0) | ((a + 6) & 0x0F);
    bool carries = value >= 0x50;
    return result(carries ? a + 0x60 : a, flags, rotated & 0x80, (rotated ^ value) & 0x40,
                  rotated == 0, carries);
}
