"""Published programs give the same results on both firmwares.

$A2MON_PROGRAMS names a folder of Applesoft listings (*.bas or *.txt, at any depth). Each is typed
in with a few CHANGES, so that both runs go the same way and end at the same place.
"""
import os
import random
import re
import unittest
from pathlib import Path

from comparison import Comparison
from machine import needs_plus_rom
from support import SEED, scaled

FOLDER = os.environ.get("A2MON_PROGRAMS")
REPLIES = ["1", "2", "3", "5", "10", "50", "1,2", "3,4", "1,2,3", "Y", "YES", "N", "NO", "A", ""]

CHANGES = {
    r"^ *(\d+)": r"]\1&:",          # & stops the run after a fixed number of lines
    r"RND *\(": "USR(",             # the same random numbers for both
    r"PEEK *\( *(78|79|- *1633[68]|- *16368|49168|49200) *\)": "PEEK(255)",     # these tell time
    r"PR *# *3": "PR#0",            # there is no 80-column card
    r"[^ -~]": " ",
}

HOOKS = [
    # &: count down the three bytes at $9640, and jump to itself when they run out.
    "3F5:4C 00 96",
    "9600:CE 40 96 D0 0D CE 41 96 D0 08 CE 42 96 D0 03 4C 0F 96 60",
    # USR: shift 29 new bits into the LFSR at $9644, and hand it to RND as a negative argument.
    "A:4C 50 96",
    "9644:12 34 56 78",
    "9650:A0 1D 0E 47 96 2E 46 96 2E 45 96 2E 44 96 90 08 AD 47 96 49 AF 8D 47 96 88 D0 E7",
    "966B:A2 03 BD 44 96 95 9E CA 10 F8 86 A2 A9 80 85 9D 4C AE EF",
]


def script_for(path: Path) -> list[str]:
    lines = re.findall(r"^ *\d+.+", path.read_text("latin-1").upper(), re.MULTILINE)
    for pattern, replacement in CHANGES.items():
        lines = [re.sub(pattern, replacement, line)[:240] for line in lines]
    budget = scaled(5000).to_bytes(3, "little")
    keys = random.Random(f"{SEED} {path.name}").choices(REPLIES, k=60)
    return [*HOOKS, f"9640:{budget[0]:X} {(budget[1] + 1) % 256:X} {budget[2] + 1:X}",
            "]HIMEM:38400", *lines,
            "/print CYCLES", "/key RUN^M" + "^M".join(keys), "/print CYCLES"]


@needs_plus_rom
@unittest.skipUnless(FOLDER, "A2MON_PROGRAMS does not name a folder of listings")
class Published(Comparison):
    def test_listings(self) -> None:
        paths = sorted(path for path in Path(FOLDER or "").rglob("*")
                       if path.suffix.lower() in (".bas", ".txt"))
        self.compare((path.name, script_for(path)) for path in paths)


if __name__ == "__main__":
    unittest.main()
