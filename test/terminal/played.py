"""Plays a terminal on a pty: one that may answer late, in pieces or never, and read slowly."""
import fcntl
import os
import pty
import re
import select
import signal
import struct
import termios
import time

from support import A2MON, PATIENCE, Scratch, environment

ANSWERS = {b"\x1b[16t": b"\x1b[6;16;8t", b"\x1b[c": b"\x1b[?62;4;22c"}
QUESTION = re.compile(b"|".join(map(re.escape, ANSWERS)))
SIXEL = re.compile(rb'\x1bP0;1q"1;1;(\d+);(\d+)([^\x1b]*)\x1b\\')


def set_size(descriptor: int, rows: int, columns: int) -> None:
    fcntl.ioctl(descriptor, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))


class PlayedTerminal(Scratch):
    answers = True
    bytes_a_second: int | None = None

    def start(self, *options: str, **settings: str) -> None:
        self.received, self.asked_to, self.owed = b"", 0, b""
        variables = environment(self.folder,
                                **{"TERM": "xterm-256color", "LANG": "C.UTF-8", **settings})
        self.pid, self.pty = pty.fork()
        if self.pid == 0:
            set_size(0, 24, 80)
            os.chdir(self.folder)
            os.execve(A2MON, [A2MON, *options], variables)
        self.addCleanup(self.stop, self.pid, self.pty)
        self.read_until(rb"try one of these")

    def stop(self, pid: int, descriptor: int) -> None:
        os.kill(pid, signal.SIGKILL)
        os.waitpid(pid, 0)
        os.close(descriptor)

    def send(self, keys: bytes) -> None:
        os.write(self.pty, keys)

    def read_some(self) -> None:
        """Answers the questions that it reads, or keeps the answers in `owed`."""
        if select.select([self.pty], [], [], 0.02)[0]:
            piece = os.read(self.pty, self.bytes_a_second // 50 if self.bytes_a_second else 65536)
            self.received += piece
            time.sleep(len(piece) / self.bytes_a_second if self.bytes_a_second else 0)
        for question in QUESTION.finditer(self.received, self.asked_to):
            self.owed += ANSWERS[question[0]]
            self.asked_to = question.end()
        if self.answers and self.owed:
            self.send(self.owed)
            self.owed = b""

    def read_until(self, pattern: bytes, start: int = 0) -> re.Match[bytes]:
        deadline = time.monotonic() + PATIENCE / 2
        while not (found := re.compile(pattern, re.S).search(self.received, start)):
            self.assertLess(time.monotonic(), deadline,
                            f"no {pattern!r} in {self.received[-900:]!r}")
            self.read_some()
        return found

    def ask(self, keys: bytes, pattern: bytes) -> bytes:
        """Types, and returns all that comes up to the pattern."""
        start = len(self.received)
        self.send(keys)
        end = self.read_until(pattern, start).end()
        return self.received[start:end]

    def read_for(self, seconds: float) -> bytes:
        start, deadline = len(self.received), time.monotonic() + seconds
        while time.monotonic() < deadline:
            self.read_some()
        return self.received[start:]

    def read_until_silent(self) -> None:
        """Fails unless half a second comes in which nothing is sent."""
        deadline = time.monotonic() + PATIENCE / 6
        while latest := self.read_for(0.5):
            self.assertLess(time.monotonic(), deadline, f"it goes on sending: {latest[-900:]!r}")
