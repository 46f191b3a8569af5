"""Every way out keeps the work, and nothing stops SIGTERM from being one."""
import os
import signal

from support import A2MON
from terminal import Terminal

FRONT_ENDS = [], ["--line"]


class Leaving(Terminal):
    def begin(self, *options):
        self.enter("clear", " ".join([A2MON, *options]))
        self.see("try one of these")

    def kept(self):
        return sorted(self.folder.glob(".local/state/a2mon/*.a2s"))

    def test_a_polite_exit_keeps_the_program(self):
        self.open_shell()
        for options in FRONT_ENDS:
            for keys in ["C-d"], ["!", "Enter", "quit", "Enter"], ["/quit", "Enter"]:
                self.begin(*options)
                self.enter("]10 PRINT 6*7", "900:55", "900")
                self.see("^0900- 55")
                self.press(*keys)
                self.see("/recover restores it")
                self.see_shell()
                self.assertIn("42", self.batch("/recover", "/assert [900]==55", "]RUN"))
                self.assertEqual(self.kept(), [])

    def test_the_question_says_what_becomes_of_unsaved_writes(self):
        for options, outcome in ([], "leave them only for /recover"), (["--restricted"], "lose"):
            with self.subTest(outcome):
                self.setUp()
                self.write("a.hdv", bytes(256 * 512))
                self.batch("/disk a.hdv", "300:A9 1 8D F2 C0 8D F4 C0 A2 2 8E F0 C0 60", "300G",
                           "/snapshot save s.a2s")
                self.start("--line", *options, "s.a2s")
                self.press("C-d")
                self.see(f"Quit and {outcome}")
            self.doCleanups()

    def test_the_next_start_offers_it_and_an_idle_session_leaves_nothing(self):
        self.start("--line")
        self.enter("900:55", "quit")
        self.see_shell()
        for line in "quit", "/recover":
            self.begin()
            self.see("/recover brings back the session that you left at")
            self.assertEqual(len(self.kept()), 1)
            self.enter(line)
            self.see("Recovered" if line == "/recover" else r"^shell>\n*\Z")
        self.enter("900")
        self.see("^0900- 55")

    def test_old_sessions_go_but_work_that_was_cut_off_stays_and_comes_first(self):
        self.batch("900:11", "/snapshot save cut.a2s")
        for name in "recovery-20000101", *(f"quit-2001{day:04}" for day in range(10)):
            self.write(f".local/state/a2mon/{name}.a2s", self.read("cut.a2s"))
        self.start("--line")
        self.enter("900:55", "quit")
        self.see_shell()
        self.assertEqual(len(self.kept()), 11)
        self.assertEqual(self.kept()[0].name, "quit-20010001.a2s")
        self.batch("/recover", "/assert [900]==11", "/recover", "/assert [900]==55")

    def test_a_recorded_macro_runs_each_of_its_lines(self):
        self.open_shell()
        for options in FRONT_ENDS:
            self.begin(*options)
            self.press("C-x", "(")
            self.enter("/set [900]=[900]+1", "/set [901]=[901]+[900]")
            self.press("C-x", ")", "C-x", "e", "C-x", "e")
            self.enter("900.901")
            self.see("^0900- 03 06")
            self.enter("quit")
            self.see_shell()

    def test_macros_in_an_inputrc(self):
        self.write(".inputrc", r'''"\C-o": "900:1\r901:2\n902:"
"\C-t": "\C-o3\r903:4\r"
"\C-n": "904:5\r\C-n"
"\C-p": "\C-p"
''')
        self.open_shell(INPUTRC="/dev/null")
        for options in FRONT_ENDS:
            self.enter("clear", " ".join(["INPUTRC=.inputrc", A2MON, *options]))
            self.see("try one of these")
            self.press("C-t", "C-n", "C-p")
            self.enter("900.904")
            self.see("^0900- 01 02 03 04 05")
            os.kill(self.jobs()[0], signal.SIGTERM)
            self.see_shell()
