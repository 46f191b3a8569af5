"""RND's period and evenness. These need no ROM of Apple's.

2^32 steps are too many to run. So the firmware is shown to follow a formula from any state, and
the formula's period is worked out.
"""
import random
import unittest
from collections import Counter

from machine import run
from support import SEED

MULTIPLIER, STATES = 0xAC564B05, 2 ** 32


def fold(bits: int) -> int:
    return bits ^ bits >> 16


def following(bits: int) -> int:
    """The fraction, times 2^32, that RND gives after this one."""
    return fold((fold(bits) + 1) * MULTIPLIER % STATES)


def packed(bits: int) -> bytes:
    if bits == 0:
        return bytes(5)
    zeros = 32 - bits.bit_length()
    return bytes([0x80 - zeros]) + ((bits << zeros) - 2 ** 31).to_bytes(4, "big")


def seeds_after(lines: list[str]) -> list[bytes]:
    """RNDSEED after each of some Monitor lines."""
    text = run(["/echo off", *(step for line in lines for step in (*line.split(";"), "C9.CD"))])
    return [bytes.fromhex(row[5:]) for row in text.splitlines()]


class Random(unittest.TestCase):
    def test_each_step_follows_the_formula(self) -> None:
        chance = random.Random(SEED)
        before_zero = fold(STATES - 1)
        states = [0, before_zero, STATES - 1, *(1 << n for n in range(32)),
                  *(chance.getrandbits(chance.choice([32, 32, 20, 9])) for _ in range(3000))]
        self.assertEqual(following(before_zero), 0)
        found = seeds_after([f"C9:{packed(bits).hex(' ')};9D:81 80 0 0 0 0;EFAEG"
                             for bits in states])
        self.assertEqual(found, [packed(following(bits)) for bits in states])

    def test_the_formula_visits_every_state(self) -> None:
        # s -> times * s + plus, composed with itself until it stands for 2^31 steps. A period
        # that divides 2^32 and not 2^31 is 2^32.
        times, plus = MULTIPLIER, MULTIPLIER
        for _ in range(31):
            times, plus = times * times % STATES, (times + 1) * plus % STATES
        self.assertEqual((times, plus), (1, 2 ** 31))

    def test_pairs_fill_a_square_evenly(self) -> None:
        numbers = [(0x80 | seed[1]) >> (0x84 - seed[0])
                   for seed in seeds_after(["9D:81 80 0 0 0 0;EFAEG"] * 20480)]
        cells = Counter(zip(numbers[::2], numbers[1::2]))
        self.assertEqual(len(cells), 16 * 16)
        chi_square = sum((count - 40) ** 2 / 40 for count in cells.values())
        self.assertTrue(190 < chi_square < 330, chi_square)     # 99.8% of fair runs

    def test_small_seeds_start_unlike_sequences(self) -> None:
        found = seeds_after([f"]X=RND(-{n}):X=RND(1)" for n in range(1, 301)])
        self.assertEqual(len(set(found)), 300)
        self.assertTrue(120 < sum(seed[0] == 0x80 for seed in found) < 180)     # 1/2 and up


if __name__ == "__main__":
    unittest.main()
