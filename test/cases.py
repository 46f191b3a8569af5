"""Turns .cases files into tests: scripts for `a2mon --batch`, with what they must print.

    === name            begins a case
    options: ...        for the command line; above the first case, for all of them
    > text              a line of the script
    < text              a line of output; ~ matches any character
    <? pattern          a line of output, as a regular expression
    ...                 any lines of output
    ! text              the run ends with status 1, and this is in its message

Blanks at the ends of lines and empty lines at the end do not count. Nor does the comment after a
disassembled instruction, unless the expected line has one.
"""
import re
import shlex
from pathlib import Path
from typing import Sequence

from support import Scratch

COMMENT = r"(?: +;.*)?"


def pattern_of(line: str) -> str:
    if line.startswith("<? "):
        return f"(?:{line[3:]})\n"
    if line == "...":
        return "(?:.*\n)*?"
    text = line[2:].rstrip()
    is_instruction = re.match(r"[0-9A-F~]{4}-   ", text)
    return re.escape(text).replace(r"\~", ".") + (COMMENT if is_instruction else "") + "\n"


class Case(Scratch):
    def __init__(self, name: str, lines: list[str], options: Sequence[str]) -> None:
        super().__init__()
        self.name, self.lines, self.options = name, lines, list(options)

    def id(self) -> str:
        return self.name

    def __str__(self) -> str:
        return self.name

    def after(self, prefix: str) -> list[str]:
        return [line[len(prefix):] for line in self.lines if line.startswith(prefix)]

    def runTest(self) -> None:
        options = [word for line in self.after("options: ") for word in shlex.split(line)]
        script = [line[1:] for line in self.after(">")]
        done = self.a2mon("--batch", *self.options, *options, script=script)
        self.assertEqual(done.returncode, 1 if self.after("! ") else 0, done.stderr)
        for words in self.after("! "):
            self.assertIn(words, done.stderr)
        expected = [line for line in self.lines if line.startswith("<") or line == "..."]
        got = "".join(line.rstrip() + "\n" for line in done.stdout.rstrip().splitlines())
        if not re.fullmatch("".join(map(pattern_of, expected)), got):
            self.assertEqual("".join(line[2:] + "\n" for line in expected), got)
            self.fail("the output does not match")


def read_cases(path: Path, options: Sequence[str] = ()) -> list[Case]:
    top, *parts = re.split(r"^=== (.*)\n", path.read_text(), flags=re.M)
    common = [line for line in top.split("\n") if line.startswith("options: ")]
    return [Case(f"{path.stem}: {name}", common + body.split("\n"), options)
            for name, body in zip(parts[::2], parts[1::2])]
