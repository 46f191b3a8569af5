"""The picture on the full screen, and the questions put to the terminal."""
from played import SIXEL, PlayedTerminal
from terminal import Terminal

BRAILLE = rb"\xe2[\xa0-\xa3]"
DRAWING = ["--speed", "max", "-e", "]HGR:HCOLOR=3:HPLOT 0,0 TO 279,159"]


class Asking(PlayedTerminal):
    def test_a_sixel_is_sized_from_the_cells_and_sent_once(self):
        self.start(*DRAWING)
        width, height, _ = self.read_until(SIXEL.pattern).groups()
        self.assertTrue(200 < int(width) <= 40 * 8 and 120 < int(height) <= 10 * 16)
        self.ask(b"\x1b[18~/print 77\r", rb"\$77")
        self.read_until_silent()
        self.assertEqual(self.received.count(b"\x1bP0;1q"), 1)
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


class InTmux(Terminal):
    def test_the_picture_follows_steps_and_going_back(self):
        self.start("--graphics", "ascii")
        self.enter("300:A9 FF 8D 0 4 60", "]GR", "/set PC=300", "/step")
        top_row = r"─ Screen lo-res 1 .*\n.*│"
        self.see("PC=0302", top_row + "$")
        self.press("F7")
        self.see("PC=0305", top_row + r"\S$")
        self.press("F6")
        self.see("PC=0302", top_row + "$")

    def test_unicode_leaves_the_panes_around_it_whole(self):
        self.start()
        self.enter(DRAWING[-1])
        self.see("─ Screen hi-res 1")
        for keys in [["F7"] * 3, ["F4"] * 3, ["F1", "C-l"]]:
            self.press(*keys)
        self.enter("/print 5")
        rows = self.see(r"^\$05", r"─ Code.*\n(.*│ *[⠁-⣿].*\n){8}").splitlines()
        self.assertEqual({row[39] for row in rows[2:12]}, {"│"})
        self.enter("/layout stack")
        self.see_without("[⠁-⣿]", "─ Stack")
