"""SWEET16 and the four-byte floating point package against the 1977 ROM's."""
import unittest
from random import Random

from calls import CallTest, differences, outcomes, random_call
from machine import assert_pace
from support import INTEGER_ROM, SEED, needs, rom, scaled

FP2, OVLOC, CODE, DATA, RAM_END = 0xF4, 0x3F5, 0x2F0, 0x500, 0x800
SIGN, SCR = 0xF3, 0xFF
# Name: address, and the registers that Wozniak's notes promise, where his ROM agrees with them.
FLOAT_ROUTINES = {
    "ADD": (0xF425, "AXYcv"), "ABSWAP": (0xF437, "AX"), "FLOAT": (0xF451, "AXY"),
    "NORM1": (0xF455, "XY"), "NORM": (0xF463, "XY"), "FSUB": (0xF468, ""), "FADD": (0xF46E, ""),
    "RTAR": (0xF47D, "XYc"), "RTLOG": (0xF480, "XYc"), "RTLOG1": (0xF484, "XYc"),
    "FMUL": (0xF48C, ""), "FCOMPL": (0xF4A4, "XY"), "FDIV": (0xF4B2, ""), "MD2": (0xF4E2, "X"),
    "FIX": (0xF640, "Y"),
}
POINTERS = range(8, 12)     # SWEET16 registers that only ever point into DATA
THROUGH_POINTER = (0x40, 0x50, 0x60, 0x70, 0x80, 0x90, 0xC0)


def number(rng: Random) -> bytes:
    """Mostly ordinary numbers, but often extreme or unnormalized ones."""
    exponent = rng.choice([rng.randrange(256), rng.randrange(0x70, 0x90), rng.randrange(0x70, 0x90),
                           rng.choice([0, 1, 0x8E, 0xFE, 0xFF])])
    mantissa = rng.choice([rng.randrange(0x400000, 0xC00000), rng.randrange(0x400000, 0xC00000),
                           rng.randrange(1 << 24), rng.randrange(256) << rng.choice([0, 16]),
                           rng.choice([0, 0x400000, 0x7FFFFF, 0x800000, 0xC00000, 0xFFFFFF])])
    return bytes([exponent]) + mantissa.to_bytes(3, "big")


def overflow_leaves(name: str) -> set[str | int]:
    """What a routine may leave otherwise at OVLOC. The notes give FP1 there only for these."""
    if name in ("FADD", "FCOMPL", "RTAR", "RTLOG"):
        return {"X"}
    return {"S", "X", "Y", "A", *range(SIGN, SCR)}


def word(rng: Random) -> bytes:
    value = rng.choice([0, 1, 0xFF, 0x7FFF, 0x8000, 0xFFFF, rng.randrange(0x10000)])
    return value.to_bytes(2, "little")


def instruction(rng: Random) -> bytes:
    """One SWEET16 instruction, or a few that jump over an INR."""
    skipped = bytes([0xE0 + rng.randrange(8)])
    return rng.choice([
        bytes([0x10 + rng.randrange(8)]) + word(rng),
        bytes([rng.choice([0x20, 0xA0, 0xB0, 0xD0]) + rng.randrange(16)]),
        bytes([rng.choice([0x30, 0xE0, 0xF0]) + rng.choice([*range(8), 13, 14])]),
        bytes([rng.choice(THROUGH_POINTER) + rng.choice(POINTERS)]),
        bytes([rng.choice([*range(1, 10), 13, 14, 15]), 1]) + skipped,
        bytes([rng.choice(range(2, 10)), 1]) + skipped,
        bytes([0x01, 2]) + skipped + bytes([0x0B, 0x0C, 0xFC]),     # BS backwards to INR, RS
    ])


@needs(INTEGER_ROM)
class WozniakTest(CallTest):
    ROM = INTEGER_ROM

    def test_floating_point(self) -> None:
        """Both numbers and the extension, to the bit; or else that both overflow."""
        for name, (address, promised) in FLOAT_ROUTINES.items():
            with self.subTest(name):
                rng = Random(f"{SEED} {name}")
                calls = [random_call(rng, address, 0x400) for _ in range(scaled(200))]
                for call in calls:
                    call.poke(FP2, number(rng) + number(rng))
                    call.poke(OVLOC, bytes.fromhex("4C F5 03"))
                    if name == "MD2":       # after a sum; it may return two levels up
                        call.address = CODE
                        call.poke(CODE, bytes.fromhex("A2 00 65 F8 20 E2 F4 85 00 84 01 60"))
                free: set[str | int] = {SCR, *(set("AXYnvzc") - set(promised))}
                if name in ("FMUL", "FDIV"):
                    free.add(SIGN)
                pairs = list(zip(outcomes(calls), outcomes(calls, rom(self.ROM)), strict=True))
                for call, (ours, apples) in zip(calls, pairs):
                    loose = overflow_leaves(name) if apples.registers["PC"] == OVLOC else set()
                    self.assertEqual(differences(ours, apples, free | loose), [],
                                     call.memory[FP2:].hex(" ")[:32])
                assert_pace(*(sum(each.cycles for each in side) for side in zip(*pairs)),
                            least=0.1, most=1.5)

    def test_sweet16(self) -> None:
        rng = Random(SEED)
        calls = [random_call(rng, CODE, RAM_END) for _ in range(scaled(500))]
        for call in calls:
            for register in range(8):
                call.poke(2 * register, word(rng))
            for register in (*POINTERS, 12):
                call.poke(2 * register, (DATA + rng.randrange(0xF0, 0x110)).to_bytes(2, "little"))
            call.memory[0x1D] &= 0x1F       # R14 names a register
            call.memory[0x48] &= ~0x08      # the saved flags are in binary mode
            program = b"".join(instruction(rng) for _ in range(rng.randrange(40)))
            call.poke(CODE, bytes([0x20, rng.choice([0x89, 0x8C]), 0xF6]) + program + b"\x00\x60")
        self.compare_with_pace(calls)


if __name__ == "__main__":
    unittest.main()
