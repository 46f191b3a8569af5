"""Run a whole BASIC program on both firmwares, and compare its output, memory and cycles."""
import difflib
import functools
import re
import statistics
import sys
import unittest
from dataclasses import dataclass
from typing import Iterable, Iterator, Sequence

from machine import PRINTED, assert_pace, on_both, printed_values, run_for_memory

MOST_CYCLES = 1_000_000_000

# What Crossley's guide and the manuals name in page zero, less the scratch registers.
PAGE_ZERO = {
    "window and cursor": (0x20, 0x25), "COLOR": (0x30, 0x30), "INVFLG": (0x32, 0x32),
    "CSW, KSW": (0x36, 0x39), "TEMPPT": (0x52, 0x52), "TXTTAB to FRETOP": (0x67, 0x70),
    "MEMSIZ": (0x73, 0x74), "CURLIN+1": (0x76, 0x76), "OLDLIN": (0x77, 0x78),
    "OLDTEXT": (0x79, 0x7A), "DATLIN, DATPTR": (0x7B, 0x7E), "PRGEND": (0xAF, 0xB0),
    "ERRFLG": (0xD8, 0xD8), "ERRLIN to ERRNUM": (0xDA, 0xDE), "hi-res cursor": (0xE0, 0xE2),
    "HCOLOR": (0xE4, 0xE4), "HPAG, SCALE, shapes": (0xE6, 0xE9), "collisions": (0xEA, 0xEA),
    "SPDBYT": (0xF1, 0xF1), "ORMASK": (0xF3, 0xF3), "ONERR's target": (0xF4, 0xF7),
    "ROT": (0xF9, 0xF9), "free for programs": (0xFA, 0xFE),
}


@dataclass
class Outcome:
    transcript: list[str]
    memory: bytearray
    cycles: int

    def word(self, address: int) -> int:
        return int.from_bytes(self.memory[address:address + 2], "little")

    def values(self) -> Iterator[tuple[int, int]]:
        """The address and size of each real and each string descriptor, in arrays too."""
        def size_of(name: int) -> int:
            return 0 if self.memory[name] & 0x80 else 3 if self.memory[name + 1] & 0x80 else 5

        for at in range(self.word(0x69), self.word(0x6B), 7):
            yield at + 2, size_of(at)
        at = self.word(0x6B)
        while at < (end := at + self.word(at + 2)) <= self.word(0x6D):
            if size := size_of(at):
                first = at + 5 + 2 * self.memory[at + 4]
                yield from ((element, size) for element in range(first, end, size))
            at = end

    def blank_zeros(self) -> None:
        """Clear the mantissa of each zero, and the address of each empty string. They mean
        nothing, and Applesoft fills them with bytes of its ROM when it copies an unset variable."""
        for at, size in list(self.values()):
            if self.memory[at] == 0:
                self.memory[at:at + size] = bytes(size)

    def regions(self) -> dict[str, tuple[int, int]]:
        """The first and last address of each part of memory that must agree."""
        rows = {f"text rows at {at:04X}": (at, at + 119) for at in range(0x400, 0x800, 0x80)}
        return PAGE_ZERO | rows | {
            "page 3": (0x300, 0x3EF), "program": (0x800, self.word(0xAF) - 1),
            "variables": (self.word(0x69), self.word(0x6D) - 1),
            "strings": (self.word(0x6F), self.word(0x73) - 1),
            "hi-res": (0x2000, 0x5FFF if self.memory[0xE6] else 0)}


def outcome(script: list[str], options: Sequence[str]) -> Outcome | None:
    """Run a script that prints CYCLES before and after the part to be timed.
    None if it hangs or crashes."""
    try:
        text, memory = run_for_memory(script, [*options, f"--max-cycles={MOST_CYCLES}"])
    except TimeoutError:
        return None
    if "Stopped before a BRK" in text:
        return None
    times = printed_values(text)
    text = re.sub(r" A=.. X=.. Y=.. P=.. (?=S=)", "", text)     # a stop shows the registers
    result = Outcome(PRINTED.sub("", text).splitlines(), memory, times[-1] - times[0])
    result.blank_zeros()
    return result


def differences(ours: Outcome, apples: Outcome) -> list[str]:
    found = list(difflib.unified_diff(apples.transcript, ours.transcript, "Apple's", "ours",
                                      lineterm="", n=2))[:14]
    for name, (first, last) in apples.regions().items():
        if ours.memory[first:last + 1] != apples.memory[first:last + 1]:
            at = next(at for at in range(first, last + 1) if ours.memory[at] != apples.memory[at])
            shown = slice(at, min(at + 8, last + 1))
            found.append(f"{name}: {at:04X} holds {ours.memory[shown].hex(' ')}, "
                         f"not {apples.memory[shown].hex(' ')}")
    return found


class Comparison(unittest.TestCase):
    def compare(self, scripts: Iterable[tuple[str, list[str]]]) -> None:
        """Hold each named script's outcome and cycles against Applesoft's."""
        ratios, left_out = [], []
        for name, script in scripts:
            with self.subTest(name):
                ours, apples = on_both(functools.partial(outcome, script))
                if apples is None:
                    left_out.append(name)
                    continue
                assert ours is not None, "it hangs or crashes, and on Applesoft it does not"
                found = differences(ours, apples)
                self.assertFalse(len(found), "\n" + "\n".join(found))
                ratios.append(ours.cycles / apples.cycles)
                assert_pace(ours.cycles, apples.cycles)
        self.assertTrue(ratios, "no program agrees")
        print(f"\n{len(ratios)} programs agree, in {min(ratios):.2f} to {max(ratios):.2f} of "
              f"Applesoft's cycles (median {statistics.median(ratios):.2f}). "
              f"Applesoft hangs or crashes on: {', '.join(left_out) or 'none'}", file=sys.stderr)
        self.assertLessEqual(len(left_out), 1 + len(ratios) // 20)
