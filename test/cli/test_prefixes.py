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
RELEASED_OPTIONS = """batch line machine rom load halt bandaids speed graphics colors restricted
    max-cycles help version""".split()


def unique_prefixes(names):
    return {name[:length]: name for name in names for length in range(1, len(name) + 1)
            if sum(other.startswith(name[:length]) for other in names) == 1}


class Prefixes(Scratch):
    def test_commands(self):
        meant = unique_prefixes(RELEASED) | SHORT
        pages = self.batch(*(f"/help /{prefix}" for prefix in meant))
        found = re.findall(r"(?m)^For example: /(\w+)", pages)
        self.assertEqual(dict(zip(meant, found)), meant)

    def test_options(self):
        for prefix, name in unique_prefixes(RELEASED_OPTIONS).items():
            with self.subTest(prefix):
                # Each option's answer to a bad value is its own.
                short, whole = (self.a2mon(f"--{each}=?", "-b") for each in (prefix, name))
                self.assertNotIn("unknown option", short.stderr)
                self.assertEqual(short.stderr.replace(f"--{prefix}=", f"--{name}="), whole.stderr)
