"""Generated expressions and programs give the same results on both firmwares.

A2MON_SCALE=50 is the full run, of 100,000 expressions and 2,000 programs. To see the script of
one program: python3 test_programs.py NUMBER.
"""
import difflib
import re
import sys
import unittest
from typing import Sequence

from comparison import Comparison
from generator import SETUP, STRINGS, Expressions, Program, Programs
from machine import needs_plus_rom, on_both, run
from support import SEED, scaled

BATCH = 500


def script_for(program: Program) -> list[str]:
    return [*SETUP, *(f"]{line}" for line in program.lines), "/print CYCLES", "]RUN",
            *(f"]{reply}" for reply in program.replies), "/print CYCLES"]


def numbered_program(number: int) -> Program:
    return Programs((SEED, number)).program()


@needs_plus_rom
class Generated(Comparison):
    def test_expressions(self) -> None:
        for batch in range(scaled(4)):
            maker = Expressions((SEED, batch))
            # A window of one row saves the time of scrolling. R is the first variable.
            script = ["22:17", "]1 HIMEM:38400:LOMEM:4096:R=0:DEF FN F(X)=X*X-A:DIM Q%(3,2)",
                      "]2 " + ":".join(f'{name}=""' for name in STRINGS), "]RUN"]
            for _ in range(BATCH):
                script += [f"]{maker.direct_line()}", "1002.1006"]
            ours, apples = on_both(
                lambda options: re.sub("1002- 00 .*", "zero", run(script, options)).splitlines())
            with self.subTest(batch=batch):
                self.assertGreater(len(apples), 2 * BATCH)
                changes = list(difflib.unified_diff(apples, ours, lineterm=""))
                self.assertFalse(len(changes), "\n" + "\n".join(changes[:40]))

    def test_programs(self) -> None:
        self.compare((str(number), script_for(numbered_program(number)))
                     for number in range(scaled(40)))

    def test_cassette_round_trips(self) -> None:
        def trip(number: int) -> list[str]:
            maker = Programs((SEED, number))
            values = ":".join(f"P({n})={maker.between(1, 999)}/7" for n in range(11))
            return ["/tape blank.wav", *SETUP, *(f"]{line}" for line in maker.program().lines),
                    "/print CYCLES", "]SAVE", f"]{values}:STORE P", "318:17 00",
                    "318.319W 320.337W", "/tape rewind", "]NEW", "]LOAD", "]LIST",
                    "]DIM P(12):RECALL P:PRINT P(3)", "]SHLOAD", "BFE8.BFFF", "/print CYCLES"]

        self.compare((str(number), trip(number)) for number in range(scaled(1)))

    def test_strings_outlive_garbage_collection(self) -> None:
        """Applesoft's collector can damage temporaries, so it is given room never to run."""
        def printed(lines: list[str], room: int, options: Sequence[str]) -> str:
            return run([*lines, f"]HIMEM:{8192 + room}:LOMEM:8192", "]RUN"],
                       options).partition("RUN")[2]

        for number in range(scaled(10)):
            lines = [f"]{line}" for line in Programs((SEED, number)).churn()]
            ours, apples = on_both(
                lambda options: printed(lines, 40000 if options else 700, options))
            with self.subTest(number):
                self.assertEqual(ours, apples)


if __name__ == "__main__":
    if sys.argv[1:] and sys.argv[1].isdigit():
        print("\n".join(script_for(numbered_program(int(sys.argv[1])))))
    else:
        unittest.main()
