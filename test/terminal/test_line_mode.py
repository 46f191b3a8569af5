"""The plain prompt, in a real terminal."""
import re

from support import crc
from terminal import Terminal


class LineMode(Terminal):
    def test_a_dumb_terminal_gets_the_plain_prompt(self):
        self.start(TERM="dumb")
        self.enter("]PRINT 6*7", "/scr\t")
        self.assertNotIn("─", self.see(r"^\]PRINT 6\*7\n42$"))

    def test_a_paste_arrives_whole(self):
        self.start("--line")
        lines = [f"{0x2000 + n:X}:{n % 256:X}\n" for n in range(1024)]
        self.paste("".join(lines) + "/crc 2000.23FF\n")
        self.see("^" + crc(bytes(range(256)) * 4))

    def test_ctrl_c_stops_a_run_and_drops_a_line(self):
        self.start("--line")
        self.enter("300:A9 AA 20 ED FD E8 D0 FD F0 FB N 300G")
        self.see(re.escape("300G\n*"))
        self.press("C-c")
        self.see("^Interrupted", r"S=..\n\*$")
        self.press("nonsense")
        self.see("nonsense")
        self.press("C-c")
        self.see(r"nonsense\n\*$")
        self.enter("/print 7")
        self.see(r"^\$07")
