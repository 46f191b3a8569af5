"""Random bytes run as programs, with random commands between them, crash and hang nothing."""
import random
import select
import signal
import subprocess
import time

from declared import COMMANDS
from monkey import ARGUMENTS, LINES, LIVELY, SEEDS, Monkey
from support import A2MON, INTEGER_ROM, PATIENCE, PLUS_ROM, Scratch, environment, needs, rom

LONGEST_RUN = 0.02  # seconds, before ctrl-C


def heed_sigint():
    """A shell starts its background jobs with SIGINT ignored, and a2mon would leave it so."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class RandomPrograms(Scratch):
    """In line mode, which goes on after a line that fails and takes SIGINT for ctrl-C."""

    def start(self, seed, *options):
        self.setUp()
        noise = random.Random(seed)
        self.write("a.dsk", b"\1" + bytes(noise.choices(LIVELY, k=143359)))
        self.write("random", bytes(noise.choices(LIVELY, k=0x3000)))
        self.batch("/snapshot save b.a2s", options=["--machine", noise.choice(["apple2", "bare"])])
        return subprocess.Popen([A2MON, "--line", "--speed", "max", *options], bufsize=0,
                                stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT, cwd=self.folder, preexec_fn=heed_sigint,
                                env=environment(self.folder, TERM="dumb", EDITOR="true"))

    def enter(self, child, line, interrupts=True):
        """The comment after the line is echoed once the line is over."""
        child.stdin.write(f"{line}\n;over\n".encode())
        began = nudged = time.monotonic()
        output = b""
        while b";over\n" not in output:
            self.assertLess(time.monotonic(), began + PATIENCE, f"{line} hangs")
            if interrupts and time.monotonic() > nudged + LONGEST_RUN:
                child.send_signal(signal.SIGINT)
                nudged = time.monotonic()
            if select.select([child.stdout], [], [], LONGEST_RUN)[0]:
                piece = child.stdout.read(65536)
                output = output[-8000:] + piece
                self.assertTrue(piece, f"{line} ended it:\n{output.decode('latin-1')}")
                self.assertNotIn(b"runtime error", output, line)
        return output

    def check_end(self, child, script, statuses):
        output = child.communicate(script.encode(), timeout=PATIENCE)[0].decode("latin-1")
        self.assertIn(child.returncode, statuses, output[-6000:])
        self.assertNotRegex(output, "runtime error|Sanitizer")

    def survives(self, *options):
        for seed in SEEDS:
            script = Monkey(seed).script(LINES)
            with self.subTest("interrupted", seed=seed), self.start(seed, *options) as child:
                try:
                    self.enter(child, "", interrupts=False)
                    for line in script:
                        self.enter(child, line)
                    self.assertIn(b"$2A", self.enter(child, "/print 6*7"))
                    self.check_end(child, "/quit\ny\n", [0])
                finally:
                    child.kill()
            with self.subTest("limited", seed=seed), \
                    self.start(seed, "--max-cycles", "3000000", *options) as child:
                try:
                    self.check_end(child, "\n".join(script) + "\n/quit\ny\n", [0, 3])
                finally:
                    child.kill()

    def test_every_command_is_tried(self):
        self.assertEqual(sorted([*ARGUMENTS, "quit"]), COMMANDS)

    def test_a_boot_that_never_ends_can_be_interrupted(self):
        """Left alone it is given up after 30 million cycles, which a trace makes many seconds."""
        with self.start(0) as child:
            try:
                for line in ["300:E8 4C 0 3", "3F2:0 3 A6", "/trace /dev/null"]:
                    self.enter(child, line, interrupts=False)
                self.enter(child, "/reset")
                self.assertIn(b"$01 ", self.enter(child, "/print CYCLES<#25000000"))
            finally:
                child.kill()

    def test_built_in_firmware(self):
        self.survives()

    def test_bare_machine(self):
        self.survives("--machine", "bare")

    def test_random_rom(self):
        self.survives("--rom", "random", "--halt")

    @needs(PLUS_ROM)
    def test_applesoft(self):
        self.survives(*rom(PLUS_ROM))

    def test_the_built_in_integer_basic(self):
        self.survives("--basic", "integer")

    @needs(INTEGER_ROM)
    def test_integer_basic(self):
        self.survives(*rom(INTEGER_ROM))
