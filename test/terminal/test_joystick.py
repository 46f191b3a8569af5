"""The arrow keys or the mouse as the Apple's paddles and buttons."""
from terminal import Terminal

# Shows the paddles, and how often each button has gone down.
PROGRAM = ["]10 HOME", "]20 A=PEEK(49249)>127:B=PEEK(49250)>127:C=C+(A>E):D=D+(B>F):E=A:F=B",
           ']30 VTAB 1:PRINT "X"PDL(0)" Y"PDL(1)" B"C;D;A"    ":GOTO 20']


class Joystick(Terminal):
    def run_with(self, choice):
        self.start("--speed", "10")
        self.enter(f"/joystick {choice}", *PROGRAM, "]RUN")
        self.see("│X128 Y128 B000", "RUNNING")

    def mouse(self, button, column, row, letter="M"):
        self.press("-l", f"\x1b[<{button};{column};{row}{letter}")

    def reports_motion(self):
        return self.tmux("display", "-p", "#{mouse_all_flag}") == "1\n"

    def test_keys(self):
        self.run_with("keys")
        self.press("Right", "Up")
        self.see("│X255 Y0 ", "Joystick 255,0")
        self.press("Left", "S-Down", "Space")
        self.see("│X128 Y8 B100")
        self.press("Tab")
        self.see("│X128 Y8 B110")

    def test_history_has_it(self):
        self.run_with("keys")
        self.press("Left")
        self.see("│X0 Y128")
        self.press("C-]")
        self.enter("/break line 10", "/reverse", "/print PDL0")
        self.see(r"^\$80 ")
        self.enter("/continue")
        self.see("│X0 Y128", "RUNNING")

    def test_a_line_that_is_being_typed_keeps_its_keys(self):
        self.start()
        self.enter("/joystick keys", "/continue")
        self.see("waiting for a key")
        self.press('PRINT "A C', "Left", 'B"', "Enter")
        self.see("│A B$")

    def test_mouse(self):
        self.run_with("mouse")
        self.assertTrue(self.reports_motion())
        self.mouse(35, 80, 1)
        self.see("│X255 Y0 ")
        self.mouse(0, 3, 24)
        self.see("│X0 Y255 B101")
        self.mouse(0, 3, 24, "m")
        self.mouse(2, 3, 24)
        self.mouse(2, 3, 24, "m")
        self.see("│X0 Y255 B110")
        self.press("C-]")
        self.see("^Interrupted")
        self.assertFalse(self.reports_motion())

    def test_off(self):
        self.run_with("off")
        self.press("Right", "C-]")
        self.enter("/print PDL0", "/joystick")
        self.see(r"^\$80 ", "joystick is off")
