"""Each floating point entry point, called from machine code, gives Applesoft's bits.

Operands are random, with many at the edges. A2MON_SCALE multiplies their number, and -v prints
each routine's cycles as a share of Applesoft's.
"""
import random
import sys
import unittest
from dataclasses import dataclass, field
from typing import Callable, Sequence

from machine import PRINTED, assert_pace, needs_plus_rom, on_both, run
from support import SEED, scaled

CHARAC, TEMP1, TEMP2, FAC, FACSIGN, ARG, ARGSIGN = 0x0D, 0x93, 0x98, 0x9D, 0xA2, 0xA5, 0xAA
FACGUARD, TXTPTR, FBUFFR = 0xAC, 0xB8, 0x100
REG_A, REG_X, REG_Y, REG_P = range(0xFA, 0xFE)
OPERAND, TEXT = 0x380, 0x1000
KEEP_REGISTERS = "08 85 FA 86 FB 84 FC 68 85 FD 60"     # PHP, then A, X, Y and P to $FA; RTS

# What to compare after a call: addresses, and which bits of each.
Bits = dict[int, int]


def whole(first: int, count: int = 1) -> Bits:
    return {first + n: 0xFF for n in range(count)}


NUMBER = whole(FAC, 5) | {FACSIGN: 0x80}
RESULT = NUMBER | whole(FACGUARD)
ARGUMENT = whole(ARG, 5) | {ARGSIGN: 0x80}
A_AND_FLAGS = whole(REG_A) | {REG_P: 0x82}
MOVED = RESULT | A_AND_FLAGS | whole(REG_X, 2)


@dataclass
class Call:
    fac: bytes                      # packed, like arg
    guard: int
    arg: bytes                      # in ARG, and at OPERAND
    a: int | None = None            # FAC's exponent, unless given
    x: int = 0x5A
    y: int = OPERAND >> 8
    setup: list[str] = field(default_factory=list)
    before: str = ""                # code to run first

    def script(self, entry: int) -> list[str]:
        def unpacked(number: bytes) -> str:
            sign = 0xFF * (number[1] >> 7)
            return bytes([number[0], number[1] | 0x80, *number[2:], sign]).hex(" ")

        a = self.fac[0] if self.a is None else self.a
        return [*self.setup, f"9D:{unpacked(self.fac)}", f"380:{self.arg.hex(' ')}",
                f"A5:{unpacked(self.arg)} {(self.fac[1] ^ self.arg[1]) & 0x80:X} {self.guard:X}",
                f"300:A2 {self.x:X} A0 {self.y:X} A9 {a:X} {self.before} "
                f"20 {entry & 0xFF:X} {entry >> 8:X} {KEEP_REGISTERS}",
                "/print CYCLES", "300G", "/print CYCLES"]


class Operands:
    """Makers of calls."""

    def __init__(self, seed: object) -> None:
        self.random = random.Random(str(seed))

    def byte(self) -> int:
        return self.random.choice([0, 0, 0, 0xFF, 0xFF, 1, 0x7F, 0x80, 0xFE,
                                   self.random.randrange(256)])

    def number(self, least: int = 0x70, most: int = 0x90, stray: float = 0.1) -> bytes:
        exponent = self.random.randint(least, most)
        if self.random.random() < stray:
            exponent = self.random.choice([0, 0, 1, 2, 0x7F, 0x80, 0x81, 0xA0, 0xFD, 0xFE, 0xFF,
                                           *self.random.randbytes(8)])
        style = self.random.random()
        if style < 0.5:
            mantissa = self.random.randbytes(4)
        elif style < 0.65:
            mantissa = bytes([self.random.randrange(64) << 2, 0, 0, 0])
        else:
            fill = self.random.choice([0, 0xFF])
            mantissa = bytes([fill >> 1 | self.random.choice([0, 0x80]), fill, fill, self.byte()]
                             if style < 0.75 else [self.byte() for _ in range(4)])
        if exponent == 0:
            mantissa = bytes([mantissa[0] & 0x7F, *mantissa[1:]])
        return bytes([exponent, *mantissa])

    def call(self, fac: bytes, arg: bytes | None = None) -> Call:
        guard = self.random.choice([0, 0, self.byte(), *self.random.randbytes(2)])
        return Call(fac, guard * bool(fac[0]), self.number() if arg is None else arg)

    def any(self) -> Call:
        return self.call(self.number(stray=0.3))

    def within(self, least: int, most: int, stray: float = 0.1) -> Callable[[], Call]:
        return lambda: self.call(self.number(least, most, stray))

    def positive(self) -> Call:
        fac = self.number(stray=0.3)
        mask = 0x7F if self.random.random() < 0.95 else 0xFF
        return self.call(bytes([fac[0], fac[1] & mask, *fac[2:]]))

    def negative(self) -> Call:
        fac = self.number(1, 0xFE, 0)
        return self.call(bytes([fac[0], fac[1] | 0x80, *fac[2:]]))

    def pair(self) -> Call:
        """Two numbers: unrelated, nearly alike, or with a product or quotient at the limits."""
        fac, arg = self.number(stray=0.25), bytearray(self.number())
        style = self.random.random()
        if style < 0.25 and fac[0]:
            alike = self.random.randint(1, 5)
            arg[:alike] = fac[:alike]
            arg[1] ^= self.random.choice([0, 0x80])
            arg[4] = (arg[4] + self.random.randint(-1, 1)) % 256
        elif style < 0.35:
            edge = self.random.choice([0x80 - fac[0], 0x80 + fac[0]]) + self.random.randint(-2, 2)
            arg[0] = edge % 256 or 1
        return self.call(fac, bytes(arg))

    def power(self) -> Call:
        whole_power = bytes([self.random.randint(0x81, 0x85), self.random.randrange(16) << 4,
                             0, 0, 0])
        call = self.call(self.random.choice([self.number(0x7C, 0x85), whole_power]),
                         self.number(0x7C, 0x86))
        call.setup = [f"D:{self.byte():X}"]     # a huge power's parity is what CHARAC held
        return call

    def in_memory(self, make: Callable[[], Call]) -> Callable[[], Call]:
        def pointed() -> Call:
            call = make()
            call.a = OPERAND & 0xFF
            return call
        return pointed

    def stored_at(self, address: int) -> Callable[[], Call]:
        def pointed() -> Call:
            call = self.any()
            call.x = address & 0xFF
            return call
        return pointed

    def loop_variable(self) -> Call:
        call = self.any()
        call.setup = [f"85:{OPERAND & 0xFF:X} {OPERAND >> 8:X}"]
        return call

    def word(self) -> Call:
        """A word in FAC's mantissa, its exponent in X, and either carry."""
        call = self.any()
        call.x = 0x90
        call.before = f"A9 {self.byte():X} 85 9E {self.random.choice(['18', '38'])}"
        return call

    def registers(self) -> Call:
        call = self.any()
        call.a, call.x = (self.random.choice([self.byte(), *self.random.randbytes(2)])
                          for _ in range(2))
        call.setup = [f"75:{call.x:X} {call.a:X}"]
        return call

    def text(self) -> Call:
        choice = self.random.choice

        def digits(most: int) -> str:
            return "".join(self.random.choices("00123456789", k=self.random.randint(0, most)))

        text = choice(["", "", "-", "+", "\xC9"]) + digits(choice([2, 5, 12, 12, 45]))
        if self.random.random() < 0.6:
            text += "." + digits(choice([3, 12, 12, 140]))
        if self.random.random() < 0.4:
            text += "E" + choice(["", "+", "-", "\xC8", "\xC9"]) + digits(choice([1, 2, 2, 4]))
        if self.random.random() < 0.2:
            at = self.random.randint(0, len(text))
            text = text[:at] + choice(" .E-+:X") + text[at:]
        data = text.encode("latin-1") + b"\0"
        call = self.any()
        call.guard = 0
        call.setup = [f"{TEXT + at:X}:{data[at:at + 32].hex(' ')}"
                      for at in range(0, len(data), 32)] + [f"B8:00 {TEXT >> 8:X}"]
        call.before = "20 B7 00"        # JSR CHRGOT
        return call

    def printable(self) -> Call:
        """Any number, or one close to a power of ten, where the format and the rounding turn."""
        if self.random.random() < 0.7:
            return self.call(self.number(0x76, 0xA2, 0.3))
        value = 10.0 ** self.random.randint(-12, 12) * (1 + self.random.randint(-20, 6) * 1e-10)
        exponent = 0x80
        while value >= 1:
            value, exponent = value / 2, exponent + 1
        while value < 0.5:
            value, exponent = value * 2, exponent - 1
        return self.call(bytes([exponent]) + (int(value * 2 ** 32) - 2 ** 31).to_bytes(4, "big"))


def entries(make: Operands) -> dict[str, tuple[int, Callable[[], Call], Bits]]:
    """Name: address, operands, and the bits to compare besides whatever is printed."""
    memory_pair, angle = make.in_memory(make.pair), make.within(0x78, 0x88)
    return {
        "FADDH": (0xE7A0, make.any, RESULT),
        "FSUB": (0xE7A7, memory_pair, RESULT),
        "FSUBT": (0xE7AA, make.pair, RESULT),
        "FADD": (0xE7BE, memory_pair, RESULT),
        "FADDT": (0xE7C1, make.pair, RESULT),
        "LOG": (0xE941, make.positive, RESULT),
        "FMULT": (0xE97F, memory_pair, RESULT | ARGUMENT),
        "FMULTT": (0xE982, make.pair, RESULT | ARGUMENT),
        "CONUPK": (0xE9E3, memory_pair, MOVED | ARGUMENT | {0xAB: 0x80}),
        "MUL10": (0xEA39, make.any, RESULT),
        "DIV10": (0xEA55, make.any, RESULT),
        "FDIV": (0xEA66, memory_pair, RESULT),
        "FDIVT": (0xEA69, make.pair, RESULT),
        "MOVFM": (0xEAF9, memory_pair, MOVED | whole(FACSIGN)),
        "MOV2F": (0xEB1E, make.any, MOVED | whole(TEMP2, 5)),
        "MOV1F": (0xEB21, make.any, MOVED | whole(TEMP1, 5)),
        "MOVML": (0xEB23, make.stored_at(0x8A), MOVED | whole(0x8A, 5)),
        "SETFOR": (0xEB27, make.loop_variable, MOVED | whole(OPERAND, 5)),
        "MOVMF": (0xEB2B, make.stored_at(OPERAND), MOVED | whole(OPERAND, 5)),
        "MOVFA": (0xEB53, make.pair, MOVED | ARGUMENT),
        "MOVAF": (0xEB63, make.any, MOVED | ARGUMENT),
        "ROUNDFAC": (0xEB72, make.any, RESULT | whole(REG_X, 2)),
        "SIGN": (0xEB82, make.any, MOVED),
        "SGN": (0xEB90, make.any, RESULT),
        "FLOAT": (0xEB93, make.registers, RESULT),
        "FLOAT_SIGNED": (0xEB9B, make.word, RESULT),
        "FLOAT_WORD": (0xEBA0, make.word, RESULT),
        "ABS": (0xEBAF, make.any, RESULT),
        "FCOMP": (0xEBB2, memory_pair, RESULT | ARGUMENT | A_AND_FLAGS),
        "QINT": (0xEBF2, make.within(0x70, 0x9F, 0), NUMBER),
        "INT": (0xEC23, make.within(0x78, 0xA2), RESULT | ARGUMENT | whole(CHARAC)),
        "FIN": (0xEC4A, make.text, RESULT | whole(TXTPTR, 2)),
        "INPRT": (0xED19, make.registers, {}),
        "LINPRT": (0xED24, make.registers, {}),
        "PRNTFAC": (0xED2E, make.printable, {}),
        "FOUT": (0xED34, make.printable, whole(REG_A) | whole(REG_Y) | whole(FBUFFR, 16)),
        "SQR": (0xEE8D, make.positive, RESULT),
        "FPWRT": (0xEE97, make.power, RESULT),
        "NEGOP": (0xEED0, make.any, RESULT | whole(REG_X, 2)),
        "EXP": (0xEF09, make.within(0x78, 0x87), RESULT),
        "RND": (0xEFAE, make.negative, RESULT | whole(0xC9, 5)),
        "COS": (0xEFEA, angle, RESULT),
        "SIN": (0xEFF1, angle, RESULT),
        "TAN": (0xF03A, angle, RESULT),
        "ATN": (0xF09E, angle, RESULT),
    }


@dataclass
class Answer:
    printed: str
    memory: dict[int, int]
    cycles: int

    def shown(self, bits: Bits) -> str:
        """What is compared, as text. An error leaves only its message."""
        if "ERROR" in self.printed:
            return self.printed
        values = bytes(self.memory[at] & mask for at, mask in bits.items())
        if FBUFFR in bits:
            return f"{values[:2].hex(' ')} {values[2:].split(bytes(1))[0]!r}"
        return f"{self.printed} {values.hex(' ')}"


def answers(entry: int, calls: list[Call], bits: Bits, options: Sequence[str]) -> list[Answer]:
    dumps = [f"{row:X}.{row + 7:X}" for row in sorted({at & ~7 for at in bits})]
    script = ["22:17"]      # a window of one row saves the time of scrolling
    for call in calls:
        script += call.script(entry) + dumps
    parts = PRINTED.split(run(script, options))[1:]
    found = []
    for start, printed, end, dump in zip(*[iter(parts)] * 4):
        memory = {int(row[:4], 16) + n: value for row in dump.splitlines()
                  for n, value in enumerate(bytes.fromhex(row[5:]))}
        found.append(Answer(printed.strip(), memory, int(end, 16) - int(start, 16)))
    return found


@needs_plus_rom
class EntryPoints(unittest.TestCase):
    def check(self, name: str) -> None:
        entry, make, bits = entries(Operands((SEED, name)))[name]
        calls = [make() for _ in range(scaled(300))]
        ours, apples = on_both(lambda options: answers(entry, calls, bits, options))
        self.assertEqual((len(ours), len(apples)), (len(calls), len(calls)))
        wrong = [f"{'; '.join(call.script(entry)[:-3])}\n  {mine.shown(bits)}, "
                 f"not\n  {theirs.shown(bits)}" for call, mine, theirs in zip(calls, ours, apples)
                 if mine.shown(bits) != theirs.shown(bits)]
        self.assertFalse(len(wrong), "\n" + "\n".join(wrong[:4]))

        # The time of the caller itself is that of a call to the Monitor's RTS.
        caller = answers(0xFF58, calls[:1], {}, ())[0].cycles - 12
        mine, theirs = (sum(answer.cycles - caller for answer in side
                            if "ERROR" not in answer.printed) for side in (ours, apples))
        if "-v" in sys.argv:
            print(f"{name:13}{mine / theirs:.2f}", file=sys.stderr)
        assert_pace(mine, theirs)

    def test_results_and_cycles(self) -> None:
        for name in entries(Operands(SEED)):
            with self.subTest(name):
                self.check(name)

    def test_page_zero_that_applesoft_spares_is_spared(self) -> None:
        """Programs keep things in the TEMP registers and elsewhere across these calls."""
        watched = [CHARAC, 0x16, *range(0x81, 0x9D), *range(0xC9, 0xCE)]
        dirty = [f"{at:X}:A7" for at in watched]

        for name, (entry, make, _) in entries(Operands(SEED)).items():
            calls = [make() for _ in range(20)]
            for call in calls:
                call.setup = dirty + call.setup

            def changed(options: Sequence[str]) -> set[int]:
                results = answers(entry, calls, whole(0, 256), options)
                return {at for answer in results if "ERROR" not in answer.printed
                        for at in watched if answer.memory[at] != 0xA7}

            ours, apples = on_both(changed)
            with self.subTest(name):
                self.assertFalse([f"{at:02X}" for at in sorted(ours - apples)])


if __name__ == "__main__":
    unittest.main()
