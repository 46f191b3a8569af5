"""80 columns and the IIe's keys on the full screen."""
from terminal import Terminal

# Turns on 80 columns with MouseText, and writes in the first and the last of them.
WIDE = ["--machine", "apple2e", "-e", "C00D:0 N C00F:0", "-e", "/load blank@aux:400",
        "-e", "/set [aux:400]=$C6 [ram:427]=$DA [aux:7D0]=55"]


class WideScreen(Terminal):
    def start_wide(self, *options, size=(80, 24)):
        self.write("blank", b"\xA0" * 0x400)
        self.start(*WIDE, *options, size=size, LANG="C.UTF-8")

    def test_a_running_program_has_the_whole_of_a_small_terminal(self):
        self.start_wide("-e", "300:E6 6 4C 0 3")
        self.enter("300G")
        self.see(r"\AF.{78}Z\n", r"\n→ +Ctrl-\] stops\n\Z")
        self.press("C-]")
        self.enter("/layout screen")
        self.see(r"\n─ Screen [^│┬]*\n(?:.*\n){3,}─ Code ─")

    def test_a_large_terminal_has_it_beside_the_code(self):
        self.start_wide(size=(120, 40))
        self.see(r"│F.{78}Z\n")

    def test_the_keys(self):
        # Stores each key, and after it the Open Apple key.
        self.start("--machine", "apple2e", "-e", "300:AD 0 C0 10 FB 8D 10 C0 9D 0 20 AD 61 C0 "
                   "29 80 9D 10 20 E8 E0 5 D0 E8 60", "-e", "/set X=0")
        self.enter("300G")
        self.see("The keyboard is the Apple's")
        self.press("a", "BSpace", "Up", "Down", "M-q")
        self.see("F1 Help")
        self.enter("2000.2004 2014")
        self.see("2000- E1 FF 8B 8A F1", "2014- 80")
