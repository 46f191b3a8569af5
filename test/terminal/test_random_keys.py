"""Random keys, clicks, resizes and commands crash and hang nothing on the full screen."""
import time

from monkey import SEEDS, Monkey
from played import PlayedTerminal, set_size
from support import PATIENCE

ACTIONS = 250
STOP = b"\x1d"
KEYS = [b"\x1b" + rest.encode() for rest in
        "OP OQ OR OS [15~ [15;2~ [17~ [18~ [19~ [20~ [21~ [24~ [5~ [6~ [3~ [A [B [C [D [H [F "
        "[1;2A [1;2B [1;2C [1;2D + - 2 4 7 b f "
        "[6;200;200t [6;1;1t [6;16;8t [4;9;9t [?62;4c".split()]
# Not ctrl-D, which leaves, nor ctrl-Z and ctrl-\, which are the shell's.
BYTES = [byte for byte in range(256) if byte not in b"\x04\x1a\x1c"]
WIDE_TEXT = "\u4e16\u0301".encode() * 50
SIZES = [(24, 80), (24, 80), (43, 132), (1, 1), (2, 200), (100, 3), (70, 250)]


class RandomKeys(PlayedTerminal):
    def act(self, monkey):
        kind = monkey.randrange(12)
        if kind == 0:
            size = monkey.randint(1, 50), monkey.randint(1, 140)
            set_size(self.pty, *monkey.choice(SIZES + 4 * [size]))
        elif kind < 3:
            column, row = (monkey.randint(1, monkey.choice([9, most, 70000])) for most in (132, 43))
            button = monkey.choice([0, 0, 64, 65])
            self.send(b"\x1b[<%d;%d;%dM\x1b[<0;%d;%dm" % (button, column, row, column, row))
        elif kind == 3:
            self.send(bytes(monkey.choices(BYTES, k=monkey.randint(1, 9))))
        elif kind == 4:
            self.send(monkey.choice([b"\t\t", b"/\t\t", b"\r", b"\x0c", WIDE_TEXT,
                                     b"\x1b[200~" + monkey.line().encode() + b"\n\x1b[201~"]))
        elif kind < 8:
            self.send(monkey.choice(KEYS) * monkey.choice([1, 1, 3]))
        else:
            self.send(STOP + b"\x03" + monkey.line().encode() + b"\r")

    def read_some(self):
        try:
            super().read_some()
        except OSError:
            self.fail(f"it has ended:\n{self.received[-6000:].decode('latin-1')}")

    def come_to_prompt(self, seed):
        """Keys that were typed ahead may start one run after another, so it asks until answered."""
        set_size(self.pty, 24, 80)
        start, deadline = len(self.received), time.monotonic() + PATIENCE
        while b"$1E240" not in self.received[start:]:
            self.assertLess(time.monotonic(), deadline, f"seed {seed}: {self.received[-2000:]}")
            self.send(b"\x1b\\zzz\x1b[201~" + STOP + b"\x03")
            self.read_for(0.1)
            self.send(b"\x1b[6~/print #123456\r\x0c")
            self.read_for(0.2)

    def survives(self, *options, **settings):
        for seed in SEEDS:
            with self.subTest(seed=seed):
                self.setUp()
                monkey = Monkey(seed)
                self.start("--restricted", *options, **settings)
                for line in monkey.script(0):
                    self.send(line.encode() + b"\r")
                for _ in range(ACTIONS):
                    self.act(monkey)
                    self.read_some()
                self.come_to_prompt(seed)
                self.assertNotIn(b"runtime error", self.received)
            self.doCleanups()

    def test_apple_with_sixel(self):
        self.survives()

    def test_apple_without_answers(self):
        self.answers = False
        self.survives("--speed", "max")

    def test_bare_machine(self):
        self.survives("--machine", "bare")
