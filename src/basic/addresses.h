/* Where Applesoft, and our BASIC, keep things in page zero. */
#ifndef BASIC_ADDRESSES_H
#define BASIC_ADDRESSES_H

#include <stdint.h>

enum {
    VALTYP = 0x11, /* $FF when FAC holds a string */
    TEMPPT = 0x52, /* the next free one of the temporary strings' descriptors */
    TEMPST = 0x55,
    RESULT = 0x62,
    TXTTAB = 0x67,
    VARTAB = 0x69,
    ARYTAB = 0x6B,
    STREND = 0x6D,
    FRETOP = 0x6F,
    MEMSIZ = 0x73,
    CURLIN = 0x75,
    OLDTEXT = 0x79, /* where CONT goes on; its high byte is 0 if it cannot */
    DATPTR = 0x7D,
    TEMP3 = 0x8A,
    TEMP1 = 0x93,
    TEMP2 = 0x98,
    FAC = 0x9D,
    ARG = 0xA5,
    SIGN_DIFFERENCE = 0xAB,
    FAC_GUARD = 0xAC,
    PRGEND = 0xAF,
    CHRGET = 0xB1,
    TXTPTR = 0xB8,
    RND_SEED = 0xC9,
};

enum { INPUT_BUFFER = 0x200, RAM_END = 0xC000, FOUT = 0xED34 };
enum { MAX_LINE_NUMBER = 63999, LINK_SIZE = 2, LINE_HEADER_SIZE = 4, USUAL_TXTTAB = 0x801 };

/* Where the reading of a line number stops counting, well short of overflow. */
enum { HUGE_NUMBER = 100000000 };

/* The high byte of CURLIN while a typed line runs. */
enum { DIRECT_MODE = 0xFF };

static inline uint16_t word_at(const uint8_t memory[0x10000], unsigned address)
{
    return (uint16_t)(memory[(uint16_t)address] | memory[(uint16_t)(address + 1)] << 8);
}

#endif
