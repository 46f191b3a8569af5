"""How much the full screen sends, and how it behaves on a slow link."""
import time

from played import PlayedTerminal

F7 = b"\x1b[18~"

# Fills the hi-res page with changing noise, for ever.
NOISE = ["-e", "300:A5 8 A A 38 65 8 85 8 45 9 91 6 C8 D0 F0 E6 7 A5 7 C9 40 D0 E8 E6 9 A9 20"
         " 85 7 D0 E0", "-e", "6:0 20 N C050:0 N C052:0 N C057:0"]


class Steps(PlayedTerminal):
    def step(self, count):
        """Returns all that the steps send."""
        start = len(self.received)
        for _ in range(count):
            self.ask(F7, b".")
            self.read_for(0.01)
        self.read_until_silent()
        return self.received[start:]

    def test_steps_through_calls_pushes_and_stores_send_little(self):
        self.start("-e", "300:A2 5 69 3 20 20 3 CA D0 F8", "-e", "320:48 85 6 9D 0 9 68 60",
                   "-e", "/set PC=300")
        self.ask(b"0\r", b"0000-")
        self.read_until_silent()
        self.assertLess(len(self.step(20)), 20 * 1200)

    def test_steps_through_commented_source_and_other_panes_send_little(self):
        self.start("-e", "/break FRMEVL")
        self.ask(b"]PRINT 6*7\r", b"evaluate.s")
        self.read_until_silent()
        sent = self.step(120)
        self.assertIn(b"FAC/ARG", sent)
        self.assertLess(len(sent), 120 * 1200)

    def test_a_stopped_or_waiting_machine_sends_nothing(self):
        self.start()
        self.read_until_silent()
        self.ask(b"/continue\r", b"waiting for a key")
        self.read_until_silent()


class SlowLink(PlayedTerminal):
    """How long a key waits behind the picture is tested in unit/test_link.c, which has a clock that
    no load can slow."""
    bytes_a_second = 10000

    def stop_a_flood(self, *options):
        self.start(*NOISE, "--speed", "max", *options)
        self.ask(b"300G\r", b"RUNNING")
        self.read_until(rb"\A.{%d}" % (len(self.received) + 15000))
        self.ask(b"\x1d", b"Interrupted")
        self.assertIn(b"#153", self.ask(b"/print 99\r", rb"\$99 .*#\d{3}"))

    def test_sixel(self):
        self.stop_a_flood()
        self.assertIn(b"\x1bP0;1q", self.received)

    def test_unicode(self):
        self.stop_a_flood("--graphics", "unicode")


class SilentLink(PlayedTerminal):
    answers = False

    def test_a_flood_is_held_to_8_kb_a_second(self):
        """A busy host can only make it slower."""
        for rendering in ["sixel", "unicode", "ascii"]:
            with self.subTest(rendering):
                began = time.monotonic()
                self.start(*NOISE, "--speed", "max", "--graphics", rendering, "-e", "300G")
                self.read_until(rb"\A.{20000}")
                self.assertLess(len(self.received), 8000 * (time.monotonic() - began + 1))
                self.ask(b"\x1d", b"Interrupted")
