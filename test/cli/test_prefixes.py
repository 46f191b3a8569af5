"""A new command or option leaves to an older one every prefix that worked in the release."""
import re

from support import Scratch

RELEASED = """step next finish until continue skip break watch breaks delete disable enable back
    reverse who history regs set print assert stack explain list symbols label sweet16 profile trace
    find crc save load reload disk tape speaker snapshot recover program vars renumber append fac
    float type key screen switches interrupt reset power picture page zoom dot graphics echo speed
    layout mouse learn help quit""".split()
SHORT = {"s": "step", "n": "next", "c": "continue", "b": "break", "p": "print", "sp": "speed",
         "spe": "speed", "br": "break", "bre": "break", "brea": "break", "break": "break"}


class Prefixes(Scratch):
    def test_commands(self):
        meant = {name[:length]: name for name in RELEASED for length in range(1, len(name) + 1)
                 if sum(other.startswith(name[:length]) for other in RELEASED) == 1} | SHORT
        pages = self.batch(*(f"/help /{prefix}" for prefix in meant))
        found = re.findall(r"(?m)^For example: /(\w+)", pages)
        self.assertEqual(dict(zip(meant, found)), meant)

    def test_speed_keeps_its_letter(self):
        self.assertEqual(self.batch("/speed", options=["--s", "2"]),
                         self.batch("/speed", options=["--speed", "2"]))
