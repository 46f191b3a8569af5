/* SWEET16, the four-byte floating point package and the mini-assembler. */
#include "symbols/names.h"

#include "symbols/firmware.h"

/* clang-format off */
static const NameRow sweet16[] = {
    {0x0000, 1, "R0L", "The low byte of SWEET16's R0"},
    {0x0001, 1, "R0H", "The high byte of SWEET16's R0"},
    {0x0002, 1, "R1L", "The low byte of SWEET16's R1"},
    {0x0003, 1, "R1H", "The high byte of SWEET16's R1"},
    {0x0004, 1, "R2L", "The low byte of SWEET16's R2"},
    {0x0005, 1, "R2H", "The high byte of SWEET16's R2"},
    {0x0006, 1, "R3L", "The low byte of SWEET16's R3"},
    {0x0007, 1, "R3H", "The high byte of SWEET16's R3"},
    {0x0008, 1, "R4L", "The low byte of SWEET16's R4"},
    {0x0009, 1, "R4H", "The high byte of SWEET16's R4"},
    {0x000A, 1, "R5L", "The low byte of SWEET16's R5"},
    {0x000B, 1, "R5H", "The high byte of SWEET16's R5"},
    {0x000C, 1, "R6L", "The low byte of SWEET16's R6"},
    {0x000D, 1, "R6H", "The high byte of SWEET16's R6"},
    {0x000E, 1, "R7L", "The low byte of SWEET16's R7"},
    {0x000F, 1, "R7H", "The high byte of SWEET16's R7"},
    {0x0010, 1, "R8L", "The low byte of SWEET16's R8"},
    {0x0011, 1, "R8H", "The high byte of SWEET16's R8"},
    {0x0012, 1, "R9L", "The low byte of SWEET16's R9"},
    {0x0013, 1, "R9H", "The high byte of SWEET16's R9"},
    {0x0014, 1, "R10L", "The low byte of SWEET16's R10"},
    {0x0015, 1, "R10H", "The high byte of SWEET16's R10"},
    {0x0016, 1, "R11L", "The low byte of SWEET16's R11"},
    {0x0017, 1, "R11H", "The high byte of SWEET16's R11"},
    {0x0018, 1, "R12L", "The low byte of SWEET16's R12"},
    {0x0019, 1, "R12H", "The high byte of SWEET16's R12"},
    {0x001A, 1, "R13L", "The low byte of SWEET16's R13"},
    {0x001B, 1, "R13H", "The high byte of SWEET16's R13"},
    {0x001C, 1, "R14L", "The low byte of SWEET16's R14"},
    {0x001D, 1, "R14H", "The high byte of SWEET16's R14"},
    {0x001E, 1, "R15L", "The low byte of SWEET16's R15"},
    {0x001F, 1, "R15H", "The high byte of SWEET16's R15"},
    {0xF689, 0, "SW16", "Runs the SWEET16 code that follows the JSR"},
    {0xF68C, 0, "SW16_NOSAVE", "As SW16, without saving the 6502's registers first"},
};
NAME_TABLE(sweet16_names, PACKAGE_SWEET16, "SW16_", true, sweet16);

static const NameRow woz_float[] = {
    {0x00F3, 1, "FPSIGN", "The sign of a product or quotient, in bit 0"},
    {0x00F4, 1, "X2", "FP2's exponent"},
    {0x00F5, 3, "M2", "FP2's mantissa"},
    {0x00F8, 1, "X1", "FP1's exponent"},
    {0x00F9, 3, "M1", "FP1's mantissa"},
    {0x00FC, 4, "FPEXT", "More bits of FP1, and room for work"},
    {0x03F5, 3, "OVLOC", "The JMP that an overflow takes"},
    {0xF425, 0, "ADD", "Adds FP2's mantissa to FP1's"},
    {0xF437, 0, "ABSWAP", "Makes FP1 positive, noting its sign, and swaps it with FP2"},
    {0xF451, 0, "FLOAT", "Turns the 16-bit integer in M1 into FP1"},
    {0xF455, 0, "NORM1", "Shifts FP1 left once, then NORM"},
    {0xF463, 0, "NORM", "Normalises FP1"},
    {0xF468, 0, "FSUB", "FP1 = FP2 - FP1"},
    {0xF46E, 0, "FADD", "FP1 = FP2 + FP1"},
    {0xF47D, 0, "RTAR", "Shifts FP1 right, keeping its sign, and raises its exponent"},
    {0xF480, 0, "RTLOG", "Shifts FP1 right from the carry, and raises its exponent"},
    {0xF484, 0, "RTLOG1", "Shifts FP1's mantissa and its extension right from the carry"},
    {0xF48C, 0, "FMUL", "FP1 = FP2 * FP1"},
    {0xF4A4, 0, "FCOMPL", "FP1 = -FP1"},
    {0xF4B2, 0, "FDIV", "FP1 = FP2 / FP1"},
    {0xF4E2, 0, "MD2", "Clears FP1's mantissa and sets its exponent from A and C"},
    {0xF640, 0, "FIX", "Turns FP1 into a 16-bit integer in M1"},
};
NAME_TABLE(woz_float_names, PACKAGE_WOZ_FLOAT, "WOZ_", true, woz_float);

static const NameRow miniasm[] = {
    {0xF666, 0, "MINIASM", "The mini-assembler"},
};
NAME_TABLE(miniasm_names, PACKAGE_MINIASM, "ASM_", false, miniasm);
/* clang-format on */
