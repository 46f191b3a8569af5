#include "basic/number.h"

#include "base/bytes.h"

#include <math.h>

enum { MANTISSA_BITS = 32, WOZ_FRACTION_BITS = 22 };
static const uint32_t TOP_BIT = 0x80000000U;

static uint32_t mantissa_at(const uint8_t *bytes)
{
    return (uint32_t)big_endian(bytes, 4);
}

static void put_bytes(uint32_t value, uint8_t *bytes, int count)
{
    for (int i = count; i-- > 0; value >>= 8)
        bytes[i] = (uint8_t)value;
}

BasicNumber number_from_packed(const uint8_t bytes[PACKED_SIZE])
{
    return (BasicNumber){bytes[0], bytes[1] & 0x80, mantissa_at(bytes + 1) | TOP_BIT, 0};
}

BasicNumber number_from_unpacked(const uint8_t bytes[UNPACKED_SIZE], uint8_t guard)
{
    return (BasicNumber){bytes[0], bytes[PACKED_SIZE] & 0x80, mantissa_at(bytes + 1), guard};
}

void number_to_packed(BasicNumber number, uint8_t bytes[PACKED_SIZE])
{
    bytes[0] = number.exponent;
    put_bytes((number.mantissa & ~TOP_BIT) | (number.negative ? TOP_BIT : 0), bytes + 1, 4);
}

void number_to_unpacked(BasicNumber number, uint8_t bytes[UNPACKED_SIZE])
{
    bytes[0] = number.exponent;
    put_bytes(number.mantissa, bytes + 1, 4);
    bytes[PACKED_SIZE] = number.negative ? 0xFF : 0;
}

double number_value(BasicNumber number)
{
    if (number.exponent == 0)
        return 0;
    double size = ldexp(number.mantissa + number.guard / 256.0,
                        number.exponent - EXPONENT_BIAS - MANTISSA_BITS);
    return number.negative && size > 0 ? -size : size;
}

BasicNumber number_normalized(BasicNumber number)
{
    while (number.exponent > 0 && !(number.mantissa & TOP_BIT)) {
        number.mantissa = number.mantissa << 1 | number.guard >> 7;
        number.guard = (uint8_t)(number.guard << 1);
        number.exponent--;
    }
    return number.exponent ? number : (BasicNumber){0};
}

bool number_from_value(double value, BasicNumber *number)
{
    if (!isfinite(value))
        return false;
    int exponent = 0;
    double mantissa = round(ldexp(frexp(fabs(value), &exponent), MANTISSA_BITS));
    if (mantissa > UINT32_MAX) {
        mantissa /= 2;
        exponent++;
    }
    exponent += EXPONENT_BIAS;
    *number = (BasicNumber){0};
    if (mantissa > 0 && exponent > 0)
        *number = (BasicNumber){(uint8_t)exponent, value < 0, (uint32_t)mantissa, 0};
    return exponent <= UINT8_MAX;
}

double woz_value(const uint8_t bytes[WOZ_SIZE])
{
    int32_t mantissa = (int8_t)bytes[1] * 0x10000 + bytes[2] * 0x100 + bytes[3];
    return ldexp(mantissa, bytes[0] - EXPONENT_BIAS - WOZ_FRACTION_BITS);
}

bool woz_from_value(double value, uint8_t bytes[WOZ_SIZE])
{
    /* The least exponent at which the mantissa fits is the normal form. */
    for (int exponent = 0; exponent <= UINT8_MAX; exponent++) {
        double mantissa = round(ldexp(value, EXPONENT_BIAS + WOZ_FRACTION_BITS - exponent));
        if (mantissa >= -0x800000 && mantissa < 0x800000) {
            bytes[0] = (uint8_t)exponent;
            put_bytes((uint32_t)(int32_t)mantissa, bytes + 1, WOZ_SIZE - 1);
            return true;
        }
    }
    return false;
}
