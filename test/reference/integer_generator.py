"""Seeded Integer BASIC: programs that always end, and lines with mistakes in them.

The programs keep clear of three faults of Apple's ROM. A negative power spoils the rest of its
statement, a FOR that reuses the counter of an outer loop can spoil the inner loops, and DSP makes
NEXT test a negative counter without its sign.
"""
import itertools
import random
from typing import Callable

NUMBERS = ["A", "B", "C1", "LONGNAME", "X9Y", "LEN", "PEEKA"]
STRINGS = ["S$", "T$", "W1$"]
COUNTERS = ["I", "J", "K"]
EDGES = ["0", "1", "255", "256", "181", "182", "16384", "32767", "-32767", "(-32767-1)", "-1"]
OPERATORS = "+ + + - - * / MOD = # <> < > <= >= AND OR".split()
FRAGMENTS = [*'()$",;:=#+-*^<>1A ', "TO", "AT", "OR", "NOT", "THEN", "LEN(", "SCRN(", "PEEK", "IF",
             "PRINT", "INPUT", "LET", "DIM", "END", "LIST", "REM", "40000", "STEP", "NEXT", "RUN"]
SUBROUTINE = 900


class Maker:
    def __init__(self, seed: object) -> None:
        self.random = random.Random(str(seed))
        self.pick = self.random.choice
        self.between = self.random.randint

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def one_of(self, *makers: Callable[[], str]) -> str:
        return self.pick(makers)()

    def small(self, low: int, high: int) -> str:
        """Nearly always a number in the range."""
        if self.chance(0.04):
            return self.pick([str(low - 1), str(high + 1), self.expression(1)])
        return str(self.between(low, high))

    def literal(self) -> str:
        return '"' + "".join(self.random.choices("ABC 12,:", k=self.between(0, 9))) + '"'

    def string(self) -> str:
        name = self.pick(STRINGS)
        return self.one_of(self.literal, self.literal, lambda: name, lambda: name,
                           lambda: f"{name}({self.small(1, 3)})",
                           lambda: f"{name}({self.small(1, 2)},{self.small(1, 4)})")

    def variable(self) -> str:
        return f"N({self.small(0, 5)})" if self.chance(0.25) else self.pick(NUMBERS)

    def operand(self, depth: int) -> str:
        if depth == 0 or self.chance(0.6):
            if self.chance(0.05):
                return self.pick(EDGES)
            return self.one_of(self.variable, lambda: self.pick(COUNTERS),
                               lambda: str(self.between(1, 20)), lambda: str(self.between(0, 200)))
        return self.one_of(
            lambda: f"{self.pick(['', '', 'ABS', 'SGN'])}({self.expression(depth - 1)})",
            lambda: self.pick(["-", "+", "NOT "]) + self.operand(depth - 1),
            lambda: f"{self.pick(['LEN', 'ASC'])}({self.string()})",
            lambda: self.string() + self.pick("=#") + self.string(),
            lambda: f"{self.operand(0)}^{self.between(0, 3)}",
            lambda: f"PEEK({self.pick([36, 37, 48, 202, 204, 251, 252, 768, 769, 2050])})",
            lambda: f"SCRN({self.small(0, 39)},{self.between(0, 45)})")

    def expression(self, depth: int = 2) -> str:
        text = self.operand(depth)
        for _ in range(self.pick([0, 0, 1, 1, 2, 3][:2 + 2 * depth])):
            text += f" {self.pick(OPERATORS)} {self.operand(depth)}"
        return text

    def print_list(self) -> str:
        text = ""
        for _ in range(self.between(0, 3)):
            text += self.one_of(self.string, self.expression) + self.pick([";", ";", ",", ",,"])
        return text if self.chance(0.3) else text.rstrip(";,")

    def string_variable(self) -> str:
        return self.pick(STRINGS) + (f"({self.small(1, 4)})" if self.chance(0.3) else "")

    def drawing(self) -> str:
        ends = f"{self.small(0, 19)},{self.between(18, 39)} AT {self.small(0, 39)}"
        return self.pick([f"COLOR={self.small(0, 255)}", f"HLIN {ends}", f"VLIN {ends}", "GR",
                          f"PLOT {self.small(0, 39)},{self.small(0, 47)}", "TEXT"])

    def simple(self) -> str:
        """A statement that may also be typed as a command."""
        return self.one_of(
            *[lambda: f"PRINT {self.print_list()}"] * 4,
            *[lambda: f"{self.pick(['', '', 'LET '])}{self.variable()}={self.expression()}"] * 4,
            *[lambda: f"{self.string_variable()}={self.string()}"] * 2,
            *[lambda: f"IF {self.expression(1)} THEN {self.simple()}"] * 2,
            self.drawing,
            lambda: f"POKE {self.between(768, 769)},{self.small(0, 255)}",
            lambda: self.pick([f"TAB {self.small(1, 60)}", f"VTAB {self.small(1, 24)}"]),
            lambda: self.pick([
                f"{self.pick(['DSP', 'NODSP'])} {self.pick([*NUMBERS, *STRINGS, 'Q', 'N'])}",
                f"DIM {self.pick(['Q', 'Q$', 'R', 'N'])}({self.small(1, 9)})",
                self.pick(["TRACE", "NOTRACE", "NOTRACE", "CALL -868", "PR#0", "IN#0"])]))

    def input(self) -> str:
        places = [self.one_of(self.variable, self.string_variable)
                  for _ in range(self.between(1, 3))]
        return "INPUT " + ",".join([self.literal()] * self.between(0, 1) + places)

    def statement(self, line: int) -> str:
        later = line + 10 * self.between(1, 3)
        if self.chance(0.8):
            return self.simple()
        return self.pick([
            f"IF {self.expression(1)} THEN {later}", f"GOTO {later - 5}+5", self.input(),
            f"GOSUB {SUBROUTINE}", f"GOSUB {SUBROUTINE}+10*({self.expression(0)}>9)",
            f"REM{self.literal()}", f"LIST {line - 10},{line}",
            self.pick(["RETURN", "POP", "END"])])

    def loop_start(self, counter: str) -> str:
        first, step = self.between(-3, 3), self.pick([1, 1, 2, -1, -3, 9000, -20000])
        limit = max(-32767, min(32767, first + step * self.between(-1, 4)))
        return f"FOR {counter}={first} TO {limit}" + (f" STEP {step}" if step != 1 else "")

    def program(self) -> list[str]:
        lines = ["1 DIM N(5),S$(12),T$(30),W1$(5)", "2 FOR I=0 TO 5:N(I)=I*I-3:NEXT I",
                 '3 S$="HELLO":T$="ABCDEFGH":W1$="1234":A=7:B=-12:C1=100']
        loops: list[str] = []
        counters = itertools.chain(COUNTERS, (f"K{number}" for number in itertools.count()))
        for line in range(10, 200, 10):
            parts = []
            for _ in range(self.between(1, 3)):
                if self.chance(0.1) and len(loops) < 2:
                    loops.append(next(counters))
                    parts.append(self.loop_start(loops[-1]))
                elif self.chance(0.25) and loops:
                    parts.append("NEXT " + ",".join(
                        loops.pop() for _ in range(self.between(1, len(loops)))))
                else:
                    parts.append(self.statement(line))
            lines.append(f"{line} {':'.join(parts)}"[:200])
        return [*lines, "200 END", f"{SUBROUTINE} {self.simple()}",
                f"{SUBROUTINE + 10} {self.simple()}:RETURN"]

    def reply(self) -> str:
        """For INPUT. If none is waiting, it is a command that spoils nothing."""
        return self.pick(["-5", "+77", "3,4", "-1, 2 ,3", "AB", "1,X", "", "-40000", "-7,"])

    def mistake(self) -> str:
        """A line that was good, with something put in, taken out or closed up."""
        text = self.pick([self.statement(10), self.statement(10), self.loop_start("I"), "NEXT I,J",
                          f"{self.simple()}:{self.statement(10)}"])
        for _ in range(self.between(0, 2)):
            at = self.between(0, len(text))
            text = text[:at] + self.pick(["", *FRAGMENTS]) + text[at + self.between(0, 3):]
        return (text.replace(" ", "") if self.chance(0.5) else text)[:200]
