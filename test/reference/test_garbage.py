"""The garbage collector leaves string space as Applesoft's does, in a fraction of the time."""
import random
import sys
import unittest
from dataclasses import dataclass
from typing import Sequence

from machine import needs_plus_rom, on_both, printed_values, run_for_memory
from support import SEED, scaled

VARTAB, STREND, FRETOP = 0x69, 0x6D, 0x6F
ORDERS = {
    "rising": "J=I",
    "falling": "J=1999-I",
    "scattered": "J=I*777:J=J-INT(J/2000)*2000",
}


@dataclass
class Collection:
    variables: bytearray
    strings: bytearray
    cycles: int


def collect(lines: list[str], options: Sequence[str]) -> Collection:
    """Run a program, then time one collection."""
    script = [*(f"]{line}" for line in lines), "]RUN", "/print CYCLES", "]IF FRE(0) THEN",
              "/print CYCLES"]
    text, memory = run_for_memory(script, options)
    assert "ERROR" not in text, text[-200:]
    before, after = printed_values(text)
    first, end, strings = (memory[at] + 256 * memory[at + 1] for at in (VARTAB, STREND, FRETOP))
    return Collection(memory[first:end], memory[strings:], after - before)


def random_heap(chance: random.Random) -> list[str]:
    """A program that leaves live strings and garbage of many sizes, but needs no collection."""
    rows, longest = chance.randint(1, 150), chance.choice([2, 9, 60])
    lines = [f'1 DIM A$({rows}),N(3),B$({rows},1),K%(5):T$="{"ABCDEFGH" * 8}"+CHR$(200)']
    for number in range(2, chance.randint(3, 300)):
        at = chance.randint(0, rows)
        target = chance.choice([f"A$({at})", f"B$({at},{number % 2})", f"{chr(67 + at % 9)}$"])
        value = chance.choice([f"RIGHT$(T$,{chance.randint(1, longest)})", f"STR$({number})",
                               f"A$({chance.randint(0, rows)})", '"TEXT"', "MID$(T$,99)"])
        lines.append(f"{number} {target}={value}")
    return lines


@needs_plus_rom
class Garbage(unittest.TestCase):
    def compare(self, lines: list[str]) -> tuple[int, int]:
        """Check that memory ends up the same, and give our cycles and Applesoft's."""
        ours, apples = on_both(lambda options: collect(lines, options))
        self.assertEqual(ours.variables, apples.variables)
        self.assertEqual(ours.strings, apples.strings)
        return ours.cycles, apples.cycles

    def test_two_thousand_strings(self) -> None:
        for name, order in ORDERS.items():
            with self.subTest(order=name):
                ours, apples = self.compare([
                    f'1 DIM A$(1999):FOR I=0 TO 1999:{order}:A$(J)=STR$(I)+"":NEXT'])
                self.assertLess(ours, apples / 5)
                print(f"\n{name}: {ours:,} cycles against {apples:,}", file=sys.stderr)

    def test_random_heaps(self) -> None:
        for number in range(scaled(10)):
            with self.subTest(heap=number):
                self.compare(random_heap(random.Random(f"{SEED} {number}")))


if __name__ == "__main__":
    unittest.main()
