"""Runs a2mon in tmux, types at it and reads its screen."""
import os
import re
import shlex
import signal
import subprocess
import time
from typing import Callable

from support import A2MON, PATIENCE, Scratch, environment


class Terminal(Scratch):
    def tmux(self, *words: str) -> str:
        self.require("tmux")
        return subprocess.run(["tmux", "-u", "-f", "/dev/null", "-S", str(self.folder / "tmux"),
                               *words], check=True, capture_output=True, encoding="utf-8",
                              env=environment(self.folder, LANG="C.UTF-8"), cwd=self.folder).stdout

    def open_shell(self, size: tuple[int, int] = (80, 24), **settings: str) -> None:
        variables = [f"{name}={value}" for name, value in settings.items()]
        self.tmux("new-session", "-d", "env", "PS1=shell> ", "HISTFILE=", *variables,
                  "bash", "--norc", "--noprofile", ";",
                  "set", "-g", "status", "off", ";", "set", "-s", "escape-time", "0")
        self.addCleanup(self.close)
        self.resize(*size)
        self.see_shell()

    def start(self, *options: str, size: tuple[int, int] = (80, 24), **settings: str) -> None:
        """Waits for the greeting, so the options must not print enough to scroll it away."""
        self.open_shell(size, **settings)
        self.enter(shlex.join([A2MON, *options]))
        self.see("try one of these")

    def resize(self, columns: int, rows: int) -> None:
        self.tmux("resize-window", "-x", str(columns), "-y", str(rows))

    def press(self, *keys: str) -> None:
        self.tmux("send-keys", *keys)

    def enter(self, *lines: str) -> None:
        for line in lines:
            self.tmux("send-keys", "-l", "--", line + "\r")

    def paste(self, text: str, bracketed: bool = True) -> None:
        self.tmux("load-buffer", self.write("pasted", text))
        self.tmux("paste-buffer", *(["-p"] if bracketed else []))

    def screen(self, *flags: str) -> str:
        return self.tmux("capture-pane", "-p", *flags)

    def wait_for(self, test: Callable[[str], bool], what: object, *flags: str) -> str:
        """Returns the screen once it passes the test."""
        deadline = time.monotonic() + PATIENCE / 3
        while not test(screen := self.screen(*flags)):
            self.assertLess(time.monotonic(), deadline, f"never saw {what}:\n{screen}")
            time.sleep(0.02)
        return screen

    def see(self, *patterns: str, styled: bool = False) -> str:
        return self.wait_for(lambda screen: all(re.search(each, screen, re.M) for each in patterns),
                             patterns, *(["-e"] if styled else []))

    def see_without(self, absent: str, *patterns: str) -> None:
        """Waits for the absence too, since a screen may be caught half drawn."""
        self.see(rf"\A(?![\s\S]*(?:{absent}))", *patterns)

    def see_shell(self) -> None:
        self.see(r"^shell>\n*\Z")

    def see_whole(self, expected: str) -> None:
        """Compares the whole screen, but for the ~ in `expected`."""
        self.see(r"\A" + re.escape(expected.lstrip("\n")).replace(r"\~", ".") + r"\Z")

    def jobs(self) -> list[int]:
        """The processes that the shell is running."""
        shell = self.tmux("display", "-p", "#{pane_pid}").strip()
        with open(f"/proc/{shell}/task/{shell}/children") as children:
            return [int(pid) for pid in children.read().split()]

    def close(self) -> None:
        for pid in self.jobs():
            os.kill(pid, signal.SIGKILL)
        self.tmux("kill-server")
