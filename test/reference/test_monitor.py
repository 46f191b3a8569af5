"""The Monitor against the II Plus's, from random states and with either bank on show."""
import unittest
from random import Random
from typing import Callable, Iterator, Sequence

from calls import Call, CallTest, random_call
from machine import SLOWEST, needs_plus_rom, printed_values, run
from support import PLUS_ROM, SEED, rom, scaled

FORMAT, MODE, YSAV1, CSWL, PCH, A1H, A2H, A4H = 0x2E, 0x31, 0x35, 0x36, 0x3B, 0x3D, 0x3F, 0x43
STATUS, RNDL, RNDH, IN, BRKV, SOFTEV, USRADR = 0x48, 0x4E, 0x4F, 0x200, 0x3F0, 0x3F2, 0x3F8
BAS2L = 0x2A
BUILT_IN_HOOKS = bytes.fromhex("F0 FD 1B FD")

# The random seed counts cycles spent waiting, BAS2L is scrolling's scratch pointer, and no
# routine promises the overflow flag.
ALWAYS_FREE: set[str | int] = {"v", RNDL, RNDH, BAS2L, BAS2L + 1}
LISTING: set[str | int] = {"A", "X", "Y", "c", FORMAT, YSAV1}

# Name: address, and whatever else it may leave otherwise than Apple's does.
ROUTINES: dict[str, tuple[int, set[str | int]]] = {
    "PLOT": (0xF800, set()), "PLOT1": (0xF80E, set()), "HLINE": (0xF819, set()),
    "VLINE": (0xF828, set()), "CLRSCR": (0xF832, {"n", "z"}), "CLRTOP": (0xF836, {"n", "z"}),
    "CLRSC2": (0xF838, {"n", "z"}), "GBASCALC": (0xF847, set()), "NXTCOL": (0xF85F, set()),
    "SETCOL": (0xF864, set()), "SCRN": (0xF871, set()), "SCRN2": (0xF879, set()),
    "INSDS1": (0xF882, {"A", "X", "c"}), "INSDS2": (0xF88E, {"A", "X", "c"}),
    "INSTDSP": (0xF8D0, LISTING), "PRNTYX": (0xF940, set()), "PRNTAX": (0xF941, set()),
    "PRNTX": (0xF944, set()), "PRBLNK": (0xF948, {"A"}), "PRBL2": (0xF94A, {"A"}),
    "PRBL3": (0xF94C, {"A"}), "PCADJ": (0xF953, {"n", "z"}), "PCADJ2": (0xF954, {"n", "z"}),
    "PCADJ3": (0xF956, {"n", "z"}), "REGDSP": (0xFAD7, {"A", "c", "z"}),
    "RGDSP1": (0xFADA, {"A", "c", "z"}), "INIT": (0xFB2F, set()), "SETTXT": (0xFB39, set()),
    "SETGR": (0xFB40, set()), "SETWND": (0xFB4B, set()), "TABV": (0xFB5B, set()),
    "APPLEII": (0xFB60, {"Y", "n", "z"}), "SETPWRC": (0xFB6F, set()),
    "BASCALC": (0xFBC1, set()), "STORADV": (0xFBF0, set()), "ADVANCE": (0xFBF4, set()),
    "VIDOUT": (0xFBFD, {"A", "Y", "n", "z"}), "BS": (0xFC10, set()), "UP": (0xFC1A, set()),
    "VTAB": (0xFC22, set()), "VTABZ": (0xFC24, set()), "CLREOP": (0xFC42, set()),
    "HOME": (0xFC58, set()), "CR": (0xFC62, set()), "LF": (0xFC66, set()),
    "SCROLL": (0xFC70, set()), "CLREOL": (0xFC9C, {"n", "z"}),
    "CLEOLZ": (0xFC9E, {"n", "z"}),
    "NXTA4": (0xFCB4, {"A"}), "NXTA1": (0xFCBA, {"A"}), "CROUT1": (0xFD8B, set()),
    "CROUT": (0xFD8E, set()), "PRA1": (0xFD92, set()), "PRYX2": (0xFD96, set()),
    "XAM8": (0xFDA3, {"A"}), "XAM": (0xFDB3, {"A"}), "PRBYTE": (0xFDDA, set()),
    "PRHEX": (0xFDE3, set()), "COUT": (0xFDED, set()), "COUT1": (0xFDF0, set()),
    "COUTZ": (0xFDF6, set()), "IDROUTINE": (0xFE1F, set()), "MOVE": (0xFE2C, {"A"}),
    "VERIFY": (0xFE36, {"A"}), "LIST": (0xFE5E, LISTING), "A1PC": (0xFE75, {"A", "X", "n", "z"}),
    "SETINV": (0xFE80, set()), "SETNORM": (0xFE84, set()), "SETKBD": (0xFE89, {"c"}),
    "INPORT": (0xFE8B, {"c", "z"}), "SETVID": (0xFE93, {"c"}), "OUTPORT": (0xFE95, {"c", "z"}),
    "PRERR": (0xFF2D, set()), "BELL": (0xFF3A, set()), "RESTORE": (0xFF3F, set()),
    "SAVE": (0xFF4A, set()), "IORTS": (0xFF58, set()), "GETNUM": (0xFFA7, set()),
    "ZMODE": (0xFFC7, set()),
}
ROWS_IN_A = {"PLOT": 48, "HLINE": 48, "VLINE": 48, "SCRN": 48, "SETWND": 24, "TABV": 24,
             "VTABZ": 24}
SHORT_CLEARS = 1.8      # clearing starts some 35 cycles late, and these rows are short
TAKE_COLUMN = {"PLOT", "PLOT1", "HLINE", "VLINE", "SCRN", "CLRSC2", "CLEOLZ"}
TAKE_CHARACTER = {"COUT", "COUT1", "COUTZ", "VIDOUT"}
TAKE_ZERO_Y = {"MOVE", "VERIFY", "XAM", "XAM8", "GETNUM"}


def monitor_call(rng: Random, address: int) -> Call:
    """Random RAM and registers, but a sound window, and pointers that stay within that RAM."""
    call = random_call(rng, address, 0xD00)
    call.bank = rng.randrange(2)
    left, top, bottom = rng.randrange(20), rng.randrange(12), rng.randrange(12, 25)
    width = rng.randint(1, 40 - left)
    call.poke(0x20, [left, width, top, bottom, rng.choice([0, width - 1, rng.randrange(width)]),
                     rng.choice([top, bottom - 1, rng.randrange(24)]),
                     0x28, 0x05, left, 0x06, 0, 0, rng.randrange(40), rng.randrange(48)])
    call.poke(MODE, [rng.choice([0, 0xAE]), rng.choice([0xFF, 0x7F, 0x3F])])
    call.poke(CSWL, BUILT_IN_HOOKS)
    for pointer, page in ((PCH, 9), (A1H, 9), (A2H, 9), (A4H, 11)):
        call.memory[pointer] = page
    call.memory[STATUS] &= ~0x08
    return call


def routine_call(rng: Random, name: str) -> Call:
    call = monitor_call(rng, ROUTINES[name][0])
    if name in ROWS_IN_A:
        call.registers["A"] = rng.randrange(ROWS_IN_A[name])
    if name in TAKE_CHARACTER and rng.randrange(2):
        call.registers["A"] = rng.choice([0x87, 0x88, 0x8A, 0x8D])
    if name in TAKE_COLUMN:
        call.registers["Y"] = rng.randrange(40)
    if name in TAKE_ZERO_Y:
        call.registers["Y"] = 0
    if name in ("LIST", "A1PC"):
        call.registers["X"] = rng.randrange(2)
    if name == "GETNUM":
        call.poke(IN, [rng.choice(b"0123456789ABCDEF") | 0x80 for _ in range(rng.randrange(7))])
    return call


def editing_keys(rng: Random) -> str:
    """Letters, arrows, ctrl-X and ESC sequences, and then Return."""
    def escape() -> str:
        return "^[" + "".join(rng.choices("IJKM", k=rng.randrange(3))) + rng.choice("?@ABCDEFGHLN")
    kinds: list[Callable[[], str]] = [
        lambda: rng.choice("AZaz09,*"), lambda: rng.choice(["^H", "^U", "^U", "^X", "^J"]), escape]
    return "".join(rng.choice(kinds)() for _ in range(rng.randrange(30))) + "^M"


def commands(rng: Random) -> Iterator[str]:
    """Commands for the * prompt that keep to pages 9 to B."""
    while True:
        start = rng.randrange(0x900, 0x980)
        span = f"{start:X}.{start + rng.randrange(-3, 20):X}"
        byte, other = rng.randrange(0x400), rng.randrange(0x100)
        yield rng.choice([
            f"{start:X}", span, f"{start:X} N .{start + 9:X}", f"{start:X}:{byte:X} {other:X} N",
            f"{start + 0x100:X}<{span}M", f"{start + 0x100:X}<{span}V", f"{byte:X}+{other:X} 900",
            f"{byte:X}-{other:X} 900", f"{start:X}L", "L", "I", "N", "^E", "^E:1 2 3 N", "Z", "",
            "300G", "310G", f"A00<{span}^Y", "0^P 900", "0^K 900", f"{start:X}^M"])


def half_waves(data: bytes, options: Sequence[str]) -> tuple[int, list[int]]:
    """WRITE's cycles until the sync, and each half wave from the leader's last on."""
    script = [f"900:{data.hex(' ')}", f"3C:00 09 {len(data) - 1:X} 09", "300:20 CD FE 4C 03 03",
              "/set PC=300 P=31", "/print CYCLES", "/watch C020 access if CYCLES > #10400000"]
    script += ["/continue", "/print CYCLES"] * 2000
    start, *flips = printed_values(run(script, options))
    waves = [later - earlier for earlier, later in zip(flips, flips[1:])]
    sync = next(place for place, wave in enumerate(waves) if wave < 300)
    return flips[sync] - start, waves[sync - 1:sync + 2 + 16 * (len(data) + 1)]


@needs_plus_rom
class MonitorTest(CallTest):
    def test_subroutines(self) -> None:
        for name, (_, free) in ROUTINES.items():
            with self.subTest(name):
                rng = Random(f"{SEED} {name}")
                calls = [routine_call(rng, name) for _ in range(scaled(16))]
                most = SHORT_CLEARS if name in ("CLREOL", "CLEOLZ") else SLOWEST
                self.compare_with_pace(calls, ALWAYS_FREE | free, most=most)

    def test_every_opcode_is_listed_alike(self) -> None:
        rng = Random(SEED)
        calls = []
        for opcode in range(256):
            call = routine_call(rng, "INSTDSP")
            call.poke(0x20, [0, 40, 0, 24])
            call.memory[0x900 + call.memory[PCH - 1]] = opcode
            calls.append(call)
        self.compare(calls, ALWAYS_FREE | LISTING)

    def test_delays_take_the_same_cycles(self) -> None:
        rng = Random(SEED)
        calls = [monitor_call(rng, 0xFCA8) for _ in range(256)]
        for count, call in enumerate(calls):
            call.registers["A"] = count
        calls += [monitor_call(rng, bell) for bell in (0xFBD9, 0xFBDD, 0xFBE4) for _ in range(4)]
        for ours, apples in self.compare(calls, {"A", "v"}):
            self.assertEqual(ours, apples)

    def test_paddles(self) -> None:
        rng = Random(SEED)
        calls = [monitor_call(rng, 0xFB1E) for _ in range(4)]
        for paddle, call in enumerate(calls):
            call.registers["X"] = paddle
        self.compare_with_pace(calls, {"A", "n", "z"}, 0.99, 1.01)

    def test_line_editing(self) -> None:
        rng = Random(SEED)
        calls = [monitor_call(rng, rng.choice([0xFD67, 0xFD6A, 0xFD6F]))
                 for _ in range(scaled(100))]
        for call in calls:
            call.keys = editing_keys(rng)
        calls[0].keys = "A" * 260 + "^M"
        self.compare(calls, ALWAYS_FREE)

    def test_single_keys(self) -> None:
        rng = Random(SEED)
        calls = [monitor_call(rng, rng.choice([0xFD0C, 0xFD35])) for _ in range(scaled(20))]
        for call in calls:
            call.keys = rng.choice(["A", "z", "^M", "^C"])
        self.compare(calls, ALWAYS_FREE | {"n", "z"})

    def test_command_language(self) -> None:
        rng = Random(SEED)
        command = commands(rng)
        calls = [monitor_call(rng, rng.choice([0xFF59, 0xFF65, 0xFF69]))
                 for _ in range(scaled(150))]
        for call in calls:
            call.bank = 0
            call.poke(0x20, [0, 40, 0, 24])
            call.poke(0x300, bytes.fromhex("85 06 86 07 84 08 60"))     # keeps A, X and Y
            call.poke(0x310, bytes.fromhex("A9 11 A2 22 A0 33 38 00"))  # ends in a BRK
            call.poke(0x320, bytes.fromhex("4C 59 FA"))     # or the debugger stops at the BRK
            call.poke(BRKV, bytes.fromhex("20 03"))
            call.poke(USRADR, bytes.fromhex("4C 00 03"))
            call.keys = "900^M" + "".join(f"{next(command)} {next(command)}^M" for _ in range(4))
        self.compare(calls, ALWAYS_FREE | LISTING | {"S", "PC", "n", "z"})

    def test_break_and_interrupt_vectors(self) -> None:
        rng = Random(SEED)
        calls = [monitor_call(rng, 0x300) for _ in range(scaled(20))]
        for call in calls:
            call.poke(BRKV, bytes.fromhex("20 03"))
            call.poke(0x3FE, bytes.fromhex("30 03"))
            call.poke(0x320, bytes.fromhex("4C 20 03"))
            call.poke(0x330, bytes.fromhex("A5 45 4C 32 03"))
            # A BRK, or the three bytes that an interrupt pushes and a jump through its vector.
            call.poke(0x300, bytes.fromhex(rng.choice(["F8 00", "48 48 A9 20 48 6C FE FF"])))
        self.compare(calls, {"v", "c"})

    def test_cassette_waveform(self) -> None:
        data = Random(SEED).randbytes(20)
        our_leader, ours = half_waves(data, ())
        apples_leader, apples = half_waves(data, rom(PLUS_ROM))
        self.assertAlmostEqual(our_leader / apples_leader, 1, delta=0.02)
        for our_wave, apples_wave in zip(ours, apples, strict=True):
            self.assertAlmostEqual(our_wave, apples_wave, delta=10)

    def test_warm_reset(self) -> None:
        rng = Random(SEED)
        calls = [monitor_call(rng, 0xFA62) for _ in range(4)]
        for call in calls:
            call.bank = 0
            call.registers["P"] |= 0x08
            call.poke(SOFTEV, [0x00, 0x03, 0x03 ^ 0xA5])
            call.poke(0x300, bytes.fromhex("4C 00 03"))
        self.compare(calls, {"A", "X", "Y", "n", "v", "z", "c", YSAV1})


if __name__ == "__main__":
    unittest.main()
