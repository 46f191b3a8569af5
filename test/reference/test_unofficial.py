"""The entry points that no document lists, against the II Plus ROM's, from random states."""
import unittest
from random import Random
from typing import Callable

from calls import Call, CallTest, random_call
from machine import needs_plus_rom
from support import SEED, scaled

LINNUM, INDEX, DEST, TXTTAB, VARNAM, FORPNT = 0x50, 0x5E, 0x60, 0x67, 0x81, 0x85
HIGHDS, HIGHTR, LOWTR, FAC, ARG, GUARD, CHRGET, TXTPTR = (0x94, 0x96, 0x9B, 0x9D, 0xA5, 0xAC,
                                                          0xB1, 0xB8)
CODE, PROGRAM, VARIABLES, DATA, RAM_END = 0x300, 0x801, 0x900, 0xC00, 0x1000

FLAGS = {"n", "v", "z", "c"}
REGISTERS = FLAGS | {"A", "X", "Y"}
# Pointers and counters that BASIC's routines use as they go, and leave to no one.
SCRATCH = {0x0D, 0x0E, 0x35, 0x5E, 0x5F, 0x60, 0x61, 0x92, 0xA4}
SCROLLING = {0x2A, 0x2B}
BLOCK_ENDS = {*range(HIGHDS, HIGHTR + 2)}

Setup = Callable[[Random, Call], None]


def word(value: int) -> bytes:
    return value.to_bytes(2, "little")


def number(rng: Random, exponents: range = range(0x70, 0x90)) -> bytes:
    """A number as FAC and ARG hold it."""
    return bytes([rng.choice(exponents), rng.randrange(0x80, 0x100), *rng.randbytes(3),
                  rng.choice([0, 0xFF])])


def basic_call(rng: Random, address: int) -> Call:
    """A sound window, three lines of program, two variables, and the rest at random."""
    call = random_call(rng, address, RAM_END)
    call.poke(0x20, [0, 40, rng.randrange(8), 24, rng.randrange(40), rng.randrange(8, 24),
                     0x28, 0x05, 0x00, 0x06])
    call.poke(0x32, [0xFF, 0xDD, 0, 0, 0xF0, 0xFD, 0x1B, 0xFD])
    call.poke(0x11, [0, 0, 0, 0])
    call.poke(0x52, [0x55, 0x52, 0])
    call.poke(TXTTAB, b"".join(map(word, [PROGRAM, VARIABLES, VARIABLES + 14, VARIABLES + 14,
                                          0xF00, 0xF00, RAM_END, 10])))
    call.poke(PROGRAM - 1, bytes.fromhex("00 0708 0A00 80 00 0D08 1400 80 00 1308 2C01 80 00 0000"))
    call.poke(VARIABLES, b"A\0")
    call.poke(VARIABLES + 7, b"B\x80")
    call.poke(CHRGET, bytes.fromhex("E6 B8 D0 02 E6 B9 AD 05 08 60"))
    call.poke(FAC, number(rng))
    call.poke(ARG, number(rng))
    call.poke(FORPNT, word(DATA))
    call.poke(0xA4, [0])        # Applesoft shifts this into a mantissa
    call.poke(0xD8, [0])
    call.poke(0xF1, [1, 0, 0])
    return call


def with_registers(**choices: range) -> Setup:
    def setup(rng: Random, call: Call) -> None:
        call.registers |= {name: rng.choice(values) for name, values in choices.items()}
    return setup


def with_words(words: dict[int, range], **registers: range) -> Setup:
    def setup(rng: Random, call: Call) -> None:
        for address, values in words.items():
            call.poke(address, word(rng.choice(values)))
        with_registers(**registers)(rng, call)
    return setup


def named_variable(rng: Random, call: Call) -> None:
    call.poke(VARNAM, rng.choice([b"A\0", b"B\x80", b"CD", b"\xC1\x80"]))


def line_number(rng: Random, call: Call) -> None:
    call.poke(LINNUM, word(rng.choice([10, 20, 300])))


def string_in_hand(rng: Random, call: Call) -> None:
    """A variable's string, whose text is in the program or in string space."""
    call.poke(VARIABLES + 9, bytes([rng.randrange(20)]) + word(rng.choice([PROGRAM, 0xF40])))
    call.poke(FAC + 3, word(VARIABLES + 9))


def address_in_fac(_: Random, call: Call) -> None:
    call.poke(FAC, bytes.fromhex("8A C0 00 00 00 00"))      # CODE
    call.poke(CODE, bytes.fromhex("E6 06 60"))


def character(rng: Random, call: Call) -> None:
    call.registers["A"] = rng.choice([0, *range(0x21, 0x42), 0xBA])


def hires_row(rng: Random, call: Call) -> None:
    y = rng.choice([191, 63, 7, rng.randrange(192)])
    call.poke(0x26, word(0x2000 + y % 8 * 0x400 + y // 8 % 8 * 0x80 + y // 64 * 40))
    call.poke(0xE6, [0x20])
    call.registers["P"] &= ~1


def hires_point(rng: Random, call: Call) -> None:
    x = rng.randrange(280)
    call.registers |= {"A": rng.randrange(192), "X": x & 0xFF, "Y": x >> 8}
    call.poke(0xE6, [rng.choice([0x20, 0x40])])


def colour_in_a(_: Random, call: Call) -> None:
    call.registers["A"] = call.memory[0x1C]


def flag_on_stack(rng: Random, call: Call) -> None:
    call.poke(CODE, bytes([0xA9, rng.choice([0, 0x80]), 0x48, 0x4C]) + word(call.address))
    call.address = CODE


def formula(rng: Random, call: Call) -> None:
    """A number at TXTPTR, and the ROM's own CHRGET to read it."""
    call.poke(DATA, f"{rng.randrange(0x8000)},".encode())
    copy = "A2 17 BD 0B F1 95 B1 CA 10 F8 A9 00 85 B8 A9 0C 85 B9 4C"
    call.poke(CODE, bytes.fromhex(copy) + word(call.address))
    call.address = CODE


def number_near_fac(rng: Random, call: Call) -> None:
    """At (DEST),Y, a packed number that starts as FAC does."""
    call.registers["Y"] = offset = rng.randrange(40)
    packed = call.memory[FAC:FAC + 5]
    packed[1] &= call.memory[FAC + 5] | 0x7F
    call.poke(DEST, word(DATA))
    call.poke(DATA + offset, packed[:rng.randrange(6)])


def shape_table(rng: Random, call: Call) -> None:
    call.poke(0xE8, word(DATA))
    call.poke(DATA, [200])
    call.registers["X"] = rng.randrange(201)


IN_DATA = range(DATA, DATA + 0x100)
EVALUATING = {*range(0x87, FAC), *range(ARG, GUARD + 1), *range(TXTPTR + 2, 0xC9)}

# Name: address, its inputs, and what it may leave otherwise than Apple's does.
ENTRIES: dict[str, tuple[int, Setup, set[str | int]]] = {
    "BLTU2": (0xD39A, with_words({LOWTR: range(0xA00, 0xA80), HIGHTR: range(0xA80, 0xD00),
                                  HIGHDS: range(0xD00, 0xF00)}), {*REGISTERS}),
    "MOVE_PAGES": (0xD3C3, with_words({HIGHTR: range(0xB00, 0xC00), HIGHDS: range(0xD00, 0xE00)},
                                      X=range(1, 3), Y=range(0, 256, 51)), {*FLAGS, "A"}),
    "GOTO_LINNUM": (0xD941, line_number, {*REGISTERS}),
    "ASSIGN_PULLED": (0xDA62, flag_on_stack, {*REGISTERS, GUARD}),
    "ASSIGN_NUMBER": (0xDA63, with_registers(), {*REGISTERS, GUARD}),
    "ASSIGN_INTEGER": (0xDA65, with_registers(), {*REGISTERS, GUARD}),
    "STORE_INTEGER": (0xDA6B, with_registers(), {*REGISTERS}),
    "ASSIGN_STRING": (0xDA7B, string_in_hand, {*REGISTERS, *BLOCK_ENDS, 0x13, 0xAB, 0xAC}),
    "SET_SIGNS": (0xDE59, with_registers(), set()),
    "LOAD_INTEGER": (0xDEE9, with_words({FAC + 3: IN_DATA}), {*REGISTERS}),
    "GIVE_FALSE": (0xDF5D, with_registers(), {*REGISTERS}),
    "GIVE_TRUE": (0xDF60, with_registers(), {*REGISTERS}),
    "FIND_NAMED": (0xE053, named_variable, {*FLAGS, "X", *BLOCK_ENDS}),
    "GET_POSITIVE": (0xE105, formula, {*REGISTERS, *EVALUATING}),
    "INT_TO_BYTE": (0xE6FE, with_words({FAC + 3: range(0, 0x10000, 0x100)}), set()),
    "POKE_X": (0xE77E, with_words({LINNUM: IN_DATA}), {*FLAGS}),
    "UNPACK_ARG": (0xE9E9, with_words({INDEX: IN_DATA}, Y=range(4, 40)), set()),
    "PACK_FAC": (0xEB32, with_words({INDEX: IN_DATA}), set()),
    "FCOMP_DEST": (0xEBB8, number_near_fac, {"X", "Y", "c", "v"}),
    "RND_BY_X": (0xEFB4, with_registers(X=range(1)), {*REGISTERS}),
    "CLASSIFY": (0xF114, character, {"n", "v"}),
    "CALL_FAC": (0xF1D8, address_in_fac, {*REGISTERS, GUARD}),
    "VTAB_X": (0xF259, with_registers(X=range(1, 25)), {"v"}),
    "SPEED_X": (0xF265, with_registers(), {*REGISTERS}),
    "STMT_GR": (0xF390, with_registers(), {*FLAGS}),
    "STMT_TEXT": (0xF399, with_registers(), {"v"}),
    "HGR_ON": (0xF3E4, with_registers(A=range(0xF3, 0xF4)), {*FLAGS, "A"}),
    "HPOSN_ONLY": (0xF417, hires_point, {*FLAGS, "A", "X"}),
    "SHIFT_COLOUR": (0xF47E, colour_in_a, {*FLAGS, "A"}),
    "MOVE_DOWN": (0xF504, hires_row, {*FLAGS, "A"}),
    "MOVE_DOWN1": (0xF505, hires_row, {*FLAGS, "A"}),
    "HCOLOR_X": (0xF6F0, with_registers(X=range(8)), set()),
    "SHAPE_X": (0xF730, shape_table, {*FLAGS, "X", "Y"}),
    "HTAB_X": (0xF7EA, with_registers(X=range(1, 100)), {*REGISTERS, *SCROLLING}),
    "PLOT_HALF": (0xF806, with_registers(Y=range(40)), {"v"}),
    "SCRN_HALF": (0xF872, with_registers(A=range(24), Y=range(40)), {"v"}),
    "HIGH_HALF": (0xF87B, with_registers(), set()),
    "TEXT_PAGE1": (0xFB36, with_registers(), {"v"}),
    "FULL_WINDOW": (0xFB3C, with_registers(), {"v"}),
    "SETWND_SIZE": (0xFB51, with_registers(), {"v"}),
    "UP_ANYWAY": (0xFC20, with_registers(), {"v"}),
    "PRHEXZ": (0xFDE5, with_registers(A=range(16)), {"v", *SCROLLING}),
    "GO_PC": (0xFEBC, with_words({0x3A: range(0xFF58, 0xFF59)}), set()),
}


@needs_plus_rom
class UnofficialTest(CallTest):
    def test_entry_points(self) -> None:
        for name, (address, setup, free) in ENTRIES.items():
            with self.subTest(name):
                rng = Random(f"{SEED} {name}")
                calls = [basic_call(rng, address) for _ in range(scaled(12))]
                for call in calls:
                    setup(rng, call)
                self.compare(calls, SCRATCH | free)


if __name__ == "__main__":
    unittest.main()
