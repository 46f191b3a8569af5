"""The commands and options that the source declares, which every list of them must agree with."""
import re

from support import TOP

COMMANDS = sorted(re.findall(r'(?m)^    \{"(\w+)", (?:NULL|"[\w ]+"),',
                             (TOP / "src/commands/table.c").read_text()))
OPTIONS = sorted(re.findall(r'\{"([\w-]{2,})", \w+_argument', (TOP / "src/options.c").read_text()))
assert COMMANDS and OPTIONS, "a table has changed its form"
