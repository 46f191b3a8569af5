"""The picture on the full screen, and the questions put to the terminal."""
from played import SIXEL, PlayedTerminal
from terminal import Terminal

BRAILLE = rb"\xe2[\xa0-\xa3]"
DRAWING = ["--speed", "max", "-e", "]HGR:HCOLOR=3:HPLOT 0,0 TO 279,159"]

# Fills the hi-res page with changing noise, for ever.
NOISE = ["-e", "300:A5 8 A A 38 65 8 85 8 45 9 91 6 C8 D0 F0 E6 7 A5 7 C9 40 D0 E8 E6 9 A9 20"
         " 85 7 D0 E0", "-e", "6:0 20 N C050:0 N C052:0 N C057:0"]


class Asking(PlayedTerminal):
    def test_a_sixel_is_sized_from_the_cells_and_sent_once(self):
        self.start(*DRAWING)
        width, height, _ = self.read_until(SIXEL.pattern).groups()
        self.assertTrue(200 < int(width) <= 40 * 8 and 120 < int(height) <= 10 * 16)
        self.read_for(0.2)
        self.assertNotIn(b"\x1bP", self.ask(b"\x1b[18~/print 77\r", rb"\$77") + self.read_for(0.2))
        self.assertEqual(self.read_for(0.3), b"")
        self.ask(b"2100:7F\r", SIXEL.pattern)

    def test_answers_that_come_late_and_in_pieces_never_reach_the_prompt(self):
        self.answers = False
        self.start(*DRAWING)
        self.read_until(BRAILLE)
        self.send(b"/print 12")
        for byte in b"\x1bP1$r38:2::1:2:3m\x1b\\" + self.owed:
            self.send(bytes([byte]))
            self.read_for(0.08 if byte == 0x1B else 0)
        self.ask(b"34\r", rb"\$1234 ")
        self.read_until(SIXEL.pattern)
        self.ask(b"/graphics\r", rb"true colour, cells of 8 by 16")

    def test_a_terminal_that_never_answers_gets_unicode(self):
        self.answers = False
        self.start(*DRAWING)
        self.ask(b"/graphics\r", rb"unicode \(auto\).*not answered")
        self.assertNotRegex(self.received, SIXEL)

    def test_tmux_is_not_believed_about_sixel(self):
        self.start(TMUX=f"{self.folder}/none,0,0")
        self.ask(b"/graphics\r", rb"no sixel.*inside tmux")

    def test_line_mode_asks_only_for_a_picture(self):
        self.answers = False
        self.start("--line")
        self.assertEqual(self.owed, b"")
        self.ask(b"/graphics\r", rb"not answered")
        self.ask(b"/print 5" + self.owed + b"6\r", rb"\$56 ")
        self.ask(b"/picture\r", SIXEL.pattern)

    def test_no_step_through_calls_pushes_and_stores_sends_much(self):
        self.start("-e", "300:A2 5 69 3 20 20 3 CA D0 F8", "-e", "320:48 85 6 9D 0 9 68 60",
                   "-e", "/set PC=300")
        self.ask(b"0\r", b"0000-")
        self.read_for(0.5)
        for _ in range(20):
            before = len(self.received)
            self.ask(b"\x1b[18~", b"23;2H")
            self.assertLess(len(self.received) - before, 600)

    def test_a_stopped_or_waiting_machine_sends_nothing_and_a_step_little(self):
        self.start("-e", "300:E8 86 6 C8 D0 FA 60", "-e", "/set PC=300")
        self.send(b"\x1b[18~" * 3)
        self.read_for(0.5)
        before = len(self.received)
        self.ask(b"\x1b[18~", b"0300")
        self.read_for(0.2)
        self.assertLess(len(self.received) - before, 600)
        self.ask(b"/reset\r/continue\r", b"waiting for a key")
        self.read_for(0.4)
        self.assertEqual(self.read_for(0.6), b"")


class SlowLink(PlayedTerminal):
    bytes_a_second = 10000

    def stop_a_flood(self, *options):
        """The answer to a key waits behind less than a second's worth of picture."""
        self.start(*NOISE, "--speed", "max", *options)
        self.ask(b"300G\r", b"RUNNING")
        self.assertGreater(len(self.read_for(2)), 3000)
        self.assertLess(len(self.ask(b"\x1d", b"Interrupted")), self.bytes_a_second)
        self.assertLess(len(self.ask(b"/print 99\r", rb"\$99")), self.bytes_a_second)

    def test_sixel(self):
        self.stop_a_flood()

    def test_unicode(self):
        self.stop_a_flood("--graphics", "unicode")


class SlowSilentLink(SlowLink):
    answers = False

    def test_sixel(self):
        self.stop_a_flood("--graphics", "sixel")

    def test_unicode(self):
        self.stop_a_flood("--graphics", "ascii")


class InTmux(Terminal):
    def test_the_picture_follows_steps_and_going_back(self):
        self.start("--graphics", "ascii")
        self.enter("300:A9 FF 8D 0 4 60", "]GR", "/set PC=300", "/step")
        self.see("─ Screen lo-res 1", r"^  02FD.*│$")
        self.press("F7")
        self.see(r"^  02FD.*│\S$")
        self.press("F6")
        self.see(r"^  02FD.*│$")

    def test_unicode_leaves_the_panes_around_it_whole(self):
        self.start()
        self.enter(DRAWING[-1])
        self.see("─ Screen hi-res 1")
        for keys in [["F7"] * 3, ["F4"] * 3, ["F1", "C-l"]]:
            self.press(*keys)
        self.enter("/print 5")
        rows = self.see(r"^\$05", "│ *[⠁-⣿]{2}", "─ Code").splitlines()
        self.assertEqual({row[39] for row in rows[2:12]}, {"│"})
        self.assertTrue(all(set(row[40:]) - {" "} for row in rows[2:10]))
        self.enter("/layout stack")
        self.assertNotRegex(self.see("─ Stack"), "[⠁-⣿]")
