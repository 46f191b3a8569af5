"""What the script tests share: the program, a scratch folder, ca65, and Apple's files.

The program is $A2MON, and Apple's files are in the folder $A2MON_REFERENCE. $A2MON_SEED picks
other random trials, and $A2MON_SCALE multiplies their number.
"""
import os
import random
import shutil
import subprocess
import tempfile
import unittest
import zlib
from pathlib import Path
from typing import Any, Callable, Iterable, Sequence, TypeVar

T = TypeVar("T", bound=Callable[..., Any])

TEST = Path(__file__).resolve().parent
TOP = TEST.parent
A2MON = os.path.abspath(os.environ.get("A2MON", "build/a2mon"))
REFERENCE = Path(os.environ.get("A2MON_REFERENCE", "/nonexistent"))
SEED = int(os.environ.get("A2MON_SEED", "1"))
SCALE = float(os.environ.get("A2MON_SCALE", "1"))
PATIENCE = 60   # seconds

PLUS_ROM = "Apple2_Plus.rom"
INTEGER_ROM = "Apple2.rom"
IIE_ROM = "Apple2e_Enhanced.rom"
DOS_DISK = "DOS 3.3 System Master - 680-0210-A.dsk"


def needs(*names: str) -> Callable[[T], T]:
    """Skips a test unless the folder A2MON_REFERENCE holds these files."""
    missing = ", ".join(name for name in names if not (REFERENCE / name).is_file())
    return unittest.skipIf(missing, f"A2MON_REFERENCE has no {missing}")


def rom(name: str) -> list[str]:
    return ["--rom", str(REFERENCE / name)]


def scaled(count: int) -> int:
    """A default number of trials, times $A2MON_SCALE."""
    return max(1, round(count * SCALE))


def noise(size: int, seed: int | str) -> bytes:
    return random.Random(seed).randbytes(size)


def crc(data: bytes) -> str:
    """The line that /crc prints."""
    return f"{zlib.crc32(data):08X}\n"


def environment(home: str | Path, **more: str) -> dict[str, str]:
    """Nothing of the caller's settings, but the sanitizers' and where the tools are."""
    kept = {name: value for name, value in os.environ.items()
            if name.endswith("SAN_OPTIONS") or name in ("PATH", "CC65_HOME")}
    return {**kept, "HOME": str(home), **more}


class Scratch(unittest.TestCase):
    """A test with a folder of its own, in which a2mon runs."""

    def setUp(self) -> None:
        holder = tempfile.TemporaryDirectory(prefix="a2mon-")
        self.addCleanup(holder.cleanup)
        self.folder = Path(holder.name)

    def write(self, name: str, content: str | bytes) -> str:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def require(self, *tools: str) -> None:
        for tool in tools:
            if not shutil.which(tool):
                self.skipTest(f"{tool} is not installed")

    def tool(self, *command: str | Path) -> str:
        """The output of another program, which must succeed. Skips the test if there is none."""
        self.require(str(command[0]))
        done = subprocess.run(command, cwd=self.folder, env=environment(self.folder), text=True,
                              capture_output=True, timeout=5 * PATIENCE)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def a2mon(self, *options: str, script: Iterable[str] = (),
              variables: dict[str, str] | None = None,
              **settings: Any) -> subprocess.CompletedProcess[str]:
        """Runs it with the script on standard input. Its output comes back as text."""
        lines = "".join(line + "\n" for line in script).encode()
        done = subprocess.run([A2MON, *options], input=lines, cwd=self.folder, timeout=PATIENCE,
                              env=environment(self.folder, **variables or {}), capture_output=True,
                              **settings)
        return subprocess.CompletedProcess(done.args, done.returncode,
                                           done.stdout.decode("latin-1"),
                                           done.stderr.decode("latin-1"))

    def batch(self, *script: str, options: Sequence[str] = ()) -> str:
        """The output of a script that must succeed."""
        done = self.a2mon("--batch", *options, script=script)
        self.assertEqual(done.returncode, 0, done.stdout[-2000:] + done.stderr)
        return done.stdout

    def refused(self, *script: str, options: Sequence[str] = (), status: int = 1) -> str:
        """The message of a run that must fail."""
        done = self.a2mon("--batch", *options, script=script)
        self.assertEqual(done.returncode, status, done.stdout[-2000:] + done.stderr)
        return done.stderr

    def assemble(self, source: str, name: str = "program", start: int = 0x800) -> None:
        """Leaves NAME.bin and NAME.dbg."""
        self.write(f"{name}.s", source)
        self.tool("ca65", "-g", f"{name}.s")
        self.tool("ld65", "-t", "none", "-S", str(start), "--dbgfile", f"{name}.dbg",
                  "-o", f"{name}.bin", f"{name}.o")
