"""A session in line mode that a test talks to a line at a time, changing files in between."""
import os
import re
import select
import subprocess
from typing import Any

import disks
from disks import DOS, NEW, in_order, write_lines
from support import A2MON, PATIENCE, Scratch, environment

WRITE = write_lines(2, 2, NEW)


class Dialogue(Scratch):
    def make_disks(self) -> None:
        """a.dsk and b.dsk. `self.written` is what a.dsk becomes after the lines of WRITE."""
        self.assemble(disks.LOADER)
        self.disk = disks.sectors(self.read("program.bin"))
        self.written = in_order({**self.disk, (2, 2): NEW}, DOS)
        self.write("a.dsk", in_order(self.disk, DOS))
        self.write("b.dsk", bytes(143360))

    def begin(self, *options: str, **settings: Any) -> str:
        self.process = subprocess.Popen(
            [A2MON, "--line", "--speed", "max", *options], cwd=self.folder, bufsize=0,
            env=environment(self.folder), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, **settings)
        self.addCleanup(self.process.communicate)
        self.addCleanup(self.process.kill)
        return self.say()

    def say(self, *lines: str) -> str:
        """What it prints in answer. A comment marks the end, and leaves a question open."""
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write("".join(line + "\n" for line in (*lines, ";;")).encode())
        said = b""
        while b";;\n" not in said:
            self.assertTrue(select.select([self.process.stdout], [], [], PATIENCE)[0], said)
            more = os.read(self.process.stdout.fileno(), 65536)
            if not more:
                break
            said += more
        return said.decode("latin-1")

    def follow(self, said: str, pattern: str) -> str:
        """Types the command that the pattern's group finds in a message."""
        found = re.search(pattern, said)
        assert found, f"no advice like {pattern} in:\n{said}"
        return self.say(found[1])

    def files(self) -> dict[str, bytes]:
        return {path.name: path.read_bytes() for path in self.folder.iterdir() if path.is_file()}
