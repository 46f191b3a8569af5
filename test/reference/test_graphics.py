"""BASIC's graphics against Applesoft's: every dot, and the page zero that they use."""
import unittest
from pathlib import Path
from random import Random
from typing import Callable, Sequence

from calls import Call, CallTest
from machine import fast_folder, needs_plus_rom, on_both, run
from support import SEED, scaled

SHAPE, HIRES_X, HCOLOR, HPAG, SCALE = 0x1A, 0xE0, 0xE4, 0xE6, 0xE7
CODE, VECTORS, RAM_END = 0x300, 0x9FC, 0x6000
HPOSN = 0xF411
GRAPHICS_PAGE_ZERO = [*range(0x1A, 0x1E), *range(0x20, 0x28), *range(0x2C, 0x2F), 0x30,
                      *range(0xD0, 0xD6), *range(0xE0, 0xEB), 0xF0, 0xF9]
FLAGS = {"n", "v", "z", "c"}
UNLIKE_SWITCHES = ("Video scanner", "Firmware")     # lines of /switches that cannot agree

# Name: address, and the registers that it may leave otherwise than Applesoft does.
ENTRIES = {
    "HGR2": (0xF3D8, "A"), "HGR": (0xF3E2, "A"), "HCLR": (0xF3F2, "A"), "BKGND": (0xF3F6, "A"),
    "HPOSN": (HPOSN, "AX"), "HPLOT": (0xF457, "X"), "HLIN": (0xF53A, "A"), "HFIND": (0xF5CB, "AX"),
    "DRAW": (0xF601, "A"), "DRAW1": (0xF605, "A"), "XDRAW": (0xF65D, "A"), "XDRAW1": (0xF661, "A"),
    "SETHCOL": (0xF6EC, ""),
}


def point(rng: Random) -> tuple[int, int]:
    return (rng.choice([0, 255, 256, 279, *rng.sample(range(280), 6)]),
            rng.choice([0, 191, *rng.sample(range(192), 6)]))


def shape(rng: Random) -> bytes:
    return bytes(rng.randrange(rng.choice([8, 64, 256, 256])) for _ in range(rng.randrange(8)))


def call_with(address: int, a: int, x: int, y: int) -> bytes:
    """LDA, LDX, LDY and JSR."""
    return bytes([0xA9, a, 0xA2, x, 0xA0, y, 0x20]) + address.to_bytes(2, "little")


def entry_call(rng: Random, name: str) -> Call:
    """Place the cursor on a screen of random dots, and then call the entry point."""
    call = Call(CODE, bytearray(rng.randbytes(RAM_END)), bank=rng.randrange(2))
    call.memory[HPAG] = rng.choice([0x20, 0x40])
    call.memory[HCOLOR] = rng.choice([0x00, 0x2A, 0x55, 0x7F, 0x80, 0xAA, 0xD5, 0xFF,
                                      rng.randrange(256)])
    call.memory[SCALE] = rng.choice([1, 2, rng.randrange(10), rng.randrange(256)])
    call.poke(SHAPE, VECTORS.to_bytes(2, "little"))
    call.poke(VECTORS, shape(rng) + bytes(2))
    x, y = point(rng)
    code = call_with(HPOSN, y, x & 0xFF, x >> 8)
    x, y = point(rng)
    registers = (y, x & 0xFF, x >> 8)
    if name == "HLIN":
        registers = (x & 0xFF, x >> 8, y)
    elif name == "SETHCOL":
        registers = (0, rng.randrange(8), 0)
    elif "DRAW" in name:
        registers = (rng.randrange(256), VECTORS & 0xFF, VECTORS >> 8)
    elif name == "HFIND":       # DEC what it must work out again
        code += bytes([0xC6, HIRES_X, 0xC6, HIRES_X + 1, 0xC6, HIRES_X + 2])
    call.poke(CODE, code + call_with(ENTRIES[name][0], *registers) + b"\x60")
    return call


def statement(rng: Random) -> str:
    """A graphics statement, now and then with a number that is out of range or missing."""
    def below(limit: int) -> str:
        return rng.choice([str(rng.randrange(limit))] * 40
                          + ["0", str(limit - 1), str(limit), "256", "-1", "1.5", '"A"', ""])

    def place() -> str:
        return f"{below(280)},{below(192)}"

    kinds: list[Callable[[], str]] = [
        lambda: rng.choice(["GR", "TEXT", "HGR", "HGR2"]),
        lambda: f"COLOR={below(256)}",
        lambda: f"PLOT {below(40)},{below(48)}",
        lambda: f"HLIN {below(42)},{below(42)} AT {below(48)}",
        lambda: f"VLIN {below(48)},{below(48)} AT {below(42)}",
        lambda: f"PRINT SCRN({below(40)},{below(48)})",
        lambda: f"HCOLOR={below(8)}",
        lambda: "HPLOT " + " TO ".join(place() for _ in range(rng.randint(1, 3))),
        lambda: f"HPLOT {place()}:HPLOT TO {place()}",
        lambda: f"ROT={below(256)}:SCALE={below(20)}",
        lambda: f"{rng.choice(['DRAW', 'XDRAW'])} {below(4)} AT {place()}",
        lambda: f"HPLOT {place()}:{rng.choice(['DRAW', 'XDRAW'])} {below(4)}:PRINT PEEK(234)",
    ]
    return rng.choice(kinds)()


@needs_plus_rom
class GraphicsTest(CallTest):
    def test_entry_points(self) -> None:
        for name, (_, free) in ENTRIES.items():
            with self.subTest(name):
                rng = Random(f"{SEED} {name}")
                fills = ENTRIES[name][0] < HPOSN
                calls = [entry_call(rng, name) for _ in range(scaled(6 if fills else 100))]
                self.compare_with_pace(calls, FLAGS | set(free))

    def test_every_rotation(self) -> None:
        rng = Random(SEED)
        calls = [entry_call(rng, "XDRAW") for _ in range(64)]
        for rotation, call in enumerate(calls):
            call.memory[CODE + 10] = rotation       # the second LDA's operand
            call.memory[SCALE] = 255
        self.compare(calls, FLAGS | {"A"})

    def test_statements(self) -> None:
        rng = Random(SEED)
        statements = [statement(rng) for _ in range(scaled(600))]
        script = ["300:03 00 08 00 0C 00 10 00 24 2D 36 00 3F 0C 25 00 12 E4 A7 00", "E8:00 03",
                  "]HGR"]
        for number, text in enumerate(statements):
            script += [f"]{text}", "/crc 400.7FF", "/crc 2000.5FFF", "/switches",
                       f"/save {number}.bin 0.FF"]

        def job(options: Sequence[str]) -> tuple[list[str], list[list[int]]]:
            with fast_folder() as folder:
                lines = [line for line in run(script, options, folder).splitlines()
                         if not line.startswith(UNLIKE_SWITCHES)]
                pages = [Path(folder, f"{n}.bin").read_bytes() for n in range(len(statements))]
            return lines, [[page[at] for at in GRAPHICS_PAGE_ZERO] for page in pages]

        (our_lines, our_pages), (apples_lines, apples_pages) = on_both(job)
        for text, ours, apples in zip(statements, our_pages, apples_pages):
            self.assertEqual(ours, apples, text)
        for place, (our_line, apples_line) in enumerate(zip(our_lines, apples_lines, strict=True)):
            self.assertEqual(our_line, apples_line, our_lines[max(0, place - 12):place])


if __name__ == "__main__":
    unittest.main()
