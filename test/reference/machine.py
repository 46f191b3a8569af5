"""Run one script on the built-in firmware and on Apple's II Plus ROM."""
import functools
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable, Iterable, Sequence, TypeVar

sys.path.append(str(Path(__file__).resolve().parent.parent))    # for a test that is run by itself
from support import A2MON, PLUS_ROM, REFERENCE, needs  # noqa: E402

T = TypeVar("T")

OUT_OF_CYCLES = 3
FASTEST, SLOWEST = 0.5, 1.3     # the cycles that the firmware may take, as multiples of Apple's
PRINTED = re.compile(r"^\$([0-9A-F]+)  #.*\n", re.MULTILINE)     # a line from /print

needs_plus_rom = needs(PLUS_ROM)

# The built-in BASIC always mends these bugs, so the ROM that it is held against must too.
# $F094-$F09D is unused there.
MENDS = {
    0xE9B2: "4C 94 F0",         # multiplication: a zero byte goes by way of...
    0xF094: "38 4C DA E8",      # ...SEC
    0xE112: "A9 98 A0 F0",      # integers are checked against...
    0xF098: "90 80 00 00 00",   # ...a whole -32768
    0xD970: "86",               # RETURN matches no loop variable
    0xDB77: "4C 76 DD",         # a bad numeric GET is a TYPE MISMATCH
}


def fast_folder() -> tempfile.TemporaryDirectory[str]:
    """/save waits for the disk each time, so thousands of them go faster in RAM."""
    return tempfile.TemporaryDirectory(
        prefix="a2mon-", dir="/dev/shm" if os.access("/dev/shm", os.W_OK) else None)


@functools.cache
def scratch() -> tempfile.TemporaryDirectory[str]:
    """A folder that lasts until the tests end."""
    return tempfile.TemporaryDirectory(prefix="a2mon-")


@functools.cache
def mended_rom() -> tuple[str, ...]:
    """The options that select Apple's ROM with MENDS applied."""
    image = bytearray((REFERENCE / PLUS_ROM).read_bytes()[-0x3000:])
    for address, text in MENDS.items():
        patch = bytes.fromhex(text)
        image[address - 0xD000:address - 0xD000 + len(patch)] = patch
    path = Path(scratch().name) / "mended.rom"
    path.write_bytes(image)
    return ("--rom", str(path))


def run(script: Iterable[str], options: Sequence[str] = (), folder: str | None = None) -> str:
    """What a batch run prints. Raises TimeoutError if it meets --max-cycles."""
    done = subprocess.run([A2MON, "--batch", *options], cwd=folder, check=False,
                          input="\n".join(script) + "\n", capture_output=True, encoding="latin-1")
    if done.returncode == OUT_OF_CYCLES:
        raise TimeoutError(done.stderr)
    if done.returncode != 0:
        raise RuntimeError(f"a2mon ended with status {done.returncode}: {done.stderr}")
    return done.stdout


def run_for_memory(script: Iterable[str], options: Sequence[str]) -> tuple[str, bytearray]:
    """What a batch run prints, and the 48K that it leaves."""
    with fast_folder() as folder:
        text = run([*script, "/save memory.bin 0.BFFF"], options, folder)
        return text, bytearray(Path(folder, "memory.bin").read_bytes())


def printed_values(text: str) -> list[int]:
    """The answer to each /print."""
    return [int(value, 16) for value in PRINTED.findall(text)]


def on_both(job: Callable[[Sequence[str]], T]) -> tuple[T, T]:
    """Call job with the options for the built-in firmware, and with those for Apple's."""
    with ThreadPoolExecutor(2) as pool:
        ours, apples = pool.map(job, [(), mended_rom()])
    return ours, apples


def assert_pace(ours: int, apples: int, least: float = FASTEST, most: float = SLOWEST) -> None:
    """Fail unless our cycles are within those multiples of Apple's."""
    assert least <= ours / apples <= most, f"takes {ours / apples:.2f} times Apple's cycles"
