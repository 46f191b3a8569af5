"""A C program on the full screen."""
from terminal import Terminal

SOURCE = """int main(void)
{
    int n = 1;
    while (n < 9) {
        n += 2;
        n *= 5;
    }
    return n;
}
"""


class CScreen(Terminal):
    def test_a_breakpoint_on_a_line_brings_variables_and_steps_by_line(self):
        self.require("cl65")
        self.start(self.write("a.c", SOURCE))
        self.enter("/break a.c:5")
        self.enter("/go")
        self.see("Variables", "n=#1 ?", r"(?m)^.{9}while.*\n.{11}n \+= 2")
        self.press("F7")
        self.see("n=#3")
        self.press("F8")
        self.see("n=#15", r"^.>.* while")

    def test_it_opens_at_main_and_the_first_step_goes_there(self):
        self.require("cl65")
        self.start(self.write("a.c", SOURCE))
        self.see("Code main", "int n = 1")
        self.press("F8")
        self.see(r"^.>.* int n = 1", "steps by source line")
        self.press("F5")
        self.see("The Apple waits for a key", "Code main")
