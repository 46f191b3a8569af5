"""The built-in Integer BASIC against Apple's: tokens, output, variables and cycles.

A2MON_SCALE=100 is the full run, of 2,000 programs. To see the script of one program:
python3 test_integer.py NUMBER.
"""
import difflib
import itertools
import re
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from typing import Sequence

from integer_generator import EDGES, OPERATORS, Maker
from machine import PRINTED, assert_pace, printed_values, run
from support import DOS_DISK, INTEGER_ROM, REFERENCE, SEED, Scratch, needs, rom, scaled

OURS = ["--basic", "integer"]
START = ["/echo off", "/key ^B^M", "]CALL -936", "/echo on"]
TOKENS = "/crc word(CA).BFFF"
VARIABLES = ["800.8FF", "CC.CD", "FB.FC"]
TABLE = re.compile(r"^0800- (?s:.*?)^08F8- .*", re.MULTILINE)
CLOSE_LOOPS = "FB:0"
ONE_ROW = "22:17"   # a window that takes no time to scroll


def on_both(script: Sequence[str]) -> list[str]:
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(lambda options: run(START + list(script),
                                                 [*options, "--max-cycles", "2000000000"]),
                             [OURS, rom(INTEGER_ROM)]))


def variables_in(dump: re.Match[str]) -> str:
    """A line for each variable. Any byte below $80 ends a string, and Apple's uses several."""
    table = bytes.fromhex(re.sub(r"\w+- ", "", dump[0]))
    lines, at = [], 0
    while found := re.match(rb"([\x80-\xFF]+)(@?)([\0\1])(..)", table[at:], re.DOTALL):
        end = int.from_bytes(found[4], "little") - 0x800
        if end <= at:
            break
        data = table[at + found.end():end]
        lines.append(f"{found[0].hex()} {bytes(b * (b > 127 or not found[2]) for b in data).hex()}")
        at = end
    return "\n".join(lines)


def script_for(number: int) -> list[str]:
    """An error ends a run, so the program is entered again further on."""
    maker = Maker((SEED, number))
    script = [*(f"]{line}" for line in maker.program()), "]LIST", "/print CYCLES"]
    for start in "RUN", "GOTO 50", "GOTO 100", "GOTO 150":
        script += [f"]{start}", *(f"]{maker.reply()}" for _ in range(3)), "/key ^C^M", *VARIABLES,
                   CLOSE_LOOPS]
    return [*script, "/print CYCLES", *(f"]{maker.simple()[:200]}" for _ in range(3)),
            "/crc 400.7F7", TOKENS, *VARIABLES]


@needs(INTEGER_ROM)
class IntegerBasic(unittest.TestCase):
    def assert_alike(self, ours: str, apples: str) -> None:
        changes = list(difflib.unified_diff(
            *(TABLE.sub(variables_in, PRINTED.sub("", text)).splitlines()
              for text in (apples, ours)), lineterm=""))
        self.assertFalse(len(changes), "\n" + "\n".join(changes[:30]))

    def test_programs(self) -> None:
        ratios = []
        for number in range(scaled(20)):
            with self.subTest(number):
                texts = on_both(script_for(number))
                self.assert_alike(*texts)
                ours, apples = (end - start for start, end in map(printed_values, texts))
                assert_pace(ours, apples)
                ratios.append(ours / apples)
        if __name__ == "__main__":
            ratios.sort()
            print(f"{len(ratios)} programs take {ratios[0]:.2f} to {ratios[-1]:.2f} times Apple's"
                  f" cycles, median {ratios[len(ratios) // 2]:.2f}")

    def test_the_edges_of_arithmetic(self) -> None:
        pairs = list(itertools.product(EDGES, repeat=2))
        script = [f"]PRINT {left} {sign} {right}"
                  for left, right in pairs for sign in sorted(set(OPERATORS))]
        for (first, limit), step in itertools.product(pairs, ["1", "0", "-1"]):
            script += [f"]1 FOR I={first} TO {limit} STEP {step}:N=N+1:IF N=1 THEN NEXT I:PRINT N",
                       "]RUN"]
        self.assert_alike(*on_both([ONE_ROW, *script]))

    def test_mistakes(self) -> None:
        for batch in range(scaled(2)):
            maker = Maker((SEED, batch))
            script = [line for _ in range(250) for line in (
                "]NEW", "]0END", f"]1 {maker.mistake()}", "]LIST 1,32767", TOKENS)]
            with self.subTest(batch):
                self.assert_alike(*on_both(script))


@needs(INTEGER_ROM, DOS_DISK)
class IntegerWithMedia(Scratch):
    def alike(self, *script: str) -> str:
        """What both print, with the DOS master in drive 1 and a blank disk in drive 2."""
        said = []
        for options in OURS, rom(INTEGER_ROM):
            self.write("dos.dsk", (REFERENCE / DOS_DISK).read_bytes())
            self.write("blank.dsk", bytes(143360))
            said.append(self.batch(*script, options=[*options, "dos.dsk", "blank.dsk"]))
        self.assertEqual(*said)
        return said[0]

    def test_files_chaining_and_errors(self) -> None:
        said = self.alike(
            "]NEW", ']10 PRINT "CHAINED ";A: PRINT D$;"LOAD NOTHING"', "]SAVE Q", "]NEW",
            ']10 DIM A$(20): D$="\x04"',
            ']20 PRINT D$;"OPEN T": PRINT D$;"WRITE T": PRINT "A,B": PRINT 4;",";5',
            ']30 PRINT D$;"OPEN T": PRINT D$;"READ T": INPUT A$,A,B: PRINT D$;"CLOSE"',
            ']40 PRINT A$;A+B: PRINT D$;"CHAIN Q"', "]SAVE P", "]RUN P", "]MAXFILES 5", "4C.4D",
            "]FP", "]PRINT 1/4", "]INT", "]LOAD P", "]LIST 40")
        self.assertRegex(said, r"(?s)A,B9\s+CHAINED 4\n.*STOPPED AT 10.*\n\.25\n.*   40 PRINT")

    def test_the_masters_copy_program(self) -> None:
        said = self.alike("/echo off", "]RUN COPY", "/key ^M^M^M^M^M", "/screen", "]N",
                          "/echo on", "]CATALOG,D2")
        self.assertRegex(said, "(?s)ANOTHER COPY.*FPBASIC")

    def test_over_apples_monitor(self) -> None:
        self.write("monitor.rom", (REFERENCE / INTEGER_ROM).read_bytes()[-0x800:])
        self.assertIn("\n42\n", self.batch(*START, "]PRINT 6*7",
                                           options=[*OURS, "--rom", "monitor.rom"]))

    def test_tapes_go_both_ways(self) -> None:
        for name, writer, reader in ("a", OURS, rom(INTEGER_ROM)), ("b", rom(INTEGER_ROM), OURS):
            self.batch(*START, f"/tape {name}.wav", "]10 PRINT A*7", "]SAVE", options=writer)
            self.assertIn("GOTO 10\n42\n", self.batch(
                *START, f"/tape {name}.wav", "]A=6", "]LOAD", "]GOTO 10", options=reader))


if __name__ == "__main__":
    if sys.argv[1:] and sys.argv[1].isdigit():
        print("\n".join(START + script_for(int(sys.argv[1]))))
    else:
        unittest.main()
