"""Terminals that are not ANSI, and names that a terminal must not be sent."""
import subprocess

from played import PlayedTerminal

ANSI = rb"\x1b\[|\x1bP|\x1b\\"


class NotAnsi(PlayedTerminal):
    def terminfo(self, name, capability):
        self.require("tput")
        asked = subprocess.run(["tput", "-T", name, capability], capture_output=True)
        if asked.returncode > 1:
            self.skipTest(f"terminfo has no {name}")
        return asked.stdout

    def use(self, name, *options):
        self.terminfo(name, "cr")
        self.start(*options, TERM=name, COLORTERM="truecolor")
        self.ask(b"I 300 N\r", b"0300-")
        self.send(b"]GR:COLOR=1:HLIN 0,39 AT 3\r/picture\r")
        self.ask(b"/graphics\r", b"asked")
        self.send(b"quit\r")
        with self.assertRaises(OSError):
            self.read_until(b"the end of its output")
        self.assertNotRegex(self.received, ANSI)

    def test_no_front_end_sends_an_ansi_code(self):
        for name in ["vt52", "wyse50", "adm3a", "dumb"]:
            for options in [[], ["--line"]]:
                with self.subTest(name=name, options=options):
                    self.use(name, *options)

    def test_the_full_screen_sends_no_sixel_even_when_told_to(self):
        self.use("vt52", "--graphics", "sixel")

    def test_keys_are_those_of_terminfo(self):
        for name in ["vt52", "wyse50"]:
            with self.subTest(name):
                up, help_key = self.terminfo(name, "kcuu1"), self.terminfo(name, "kf1")
                self.start(TERM=name)
                self.ask(b"/print 12\r", b"#18")
                self.ask(up + b"3\r", b"#291")
                self.ask(help_key, b"prefix")


class FileNames(PlayedTerminal):
    def test_tab_sends_no_control_code_of_a_name(self):
        for name in ["a\x9b31m.bin", "a\x1b]0;x.bin", "b\x9d.bin", "able.bin", "acorn.bin"]:
            self.write(name, "")
        for options in [[], ["--line"]]:
            with self.subTest(options):
                self.start(*options)
                self.ask(b"/load a\t", b"acorn.bin")
                self.ask(b"\x15/load b\t\x15/print 77\r", b"#119")
                self.assertNotRegex(self.received, rb"\xc2[\x80-\x9f]|\x1b\]0")
