"""Call firmware subroutines from a chosen state, on the built-in firmware and on Apple's."""
import re
import unittest
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from typing import Container, Sequence

from machine import FASTEST, SLOWEST, assert_pace, fast_folder, run
from support import PLUS_ROM, rom

STACK_TOP = 0xEE
LANDING = 0x1FD             # every call returns here, to a breakpoint
STACK_IN_USE = range(0x100, 0x1F1)
FLAGS = {"n": 0x80, "v": 0x40, "d": 0x08, "z": 0x02, "c": 0x01}
REGISTERS = re.compile(r"A=(..) X=(..) Y=(..) P=(..) S=(..) PC=(....) .* CYCLES=#(\d+)")


@dataclass
class Call:
    """A subroutine, the RAM from address 0 that it starts with, and its registers."""
    address: int
    memory: bytearray
    registers: dict[str, int] = field(default_factory=dict)
    keys: str = ""          # as /key takes them
    bank: int = 0

    def poke(self, address: int, data: bytes | Sequence[int]) -> None:
        self.memory[address:address + len(data)] = bytes(data)


@dataclass
class Outcome:
    """What a call left. The registers are A, X, Y, S and PC, and each flag by its letter."""
    memory: bytes
    registers: dict[str, int]
    cycles: int


def random_call(rng: Random, address: int, size: int) -> Call:
    """Random RAM, registers and flags, but for D and I."""
    call = Call(address, bytearray(rng.randbytes(size)))
    call.registers = {name: rng.randrange(256) for name in "AXY"}
    call.registers["P"] = rng.randrange(256) & 0xC3 | 0x30
    return call


def outcomes(calls: Sequence[Call], options: Sequence[str] = ()) -> list[Outcome]:
    """Run each call until it returns, jumps to itself or waits for a key."""
    with fast_folder() as name:
        folder = Path(name)
        script = ["/echo off", f"/break {LANDING:X}"]
        for number, call in enumerate(calls):
            call.poke(0x101 + STACK_TOP, (LANDING - 1).to_bytes(2, "little"))
            (folder / f"{number}.bin").write_bytes(call.memory)
            registers = {"A": 0, "X": 0, "Y": 0, "P": 0x30, **call.registers,
                         "S": STACK_TOP, "PC": call.address}
            script += [f"/load {number}.bin@0", f"CFFE:{call.bank}",
                       "/set " + " ".join(f"{key}=${value:X}" for key, value in registers.items()),
                       "/regs", f"/key {call.keys}" if call.keys else "/continue", "/regs",
                       f"/save {number}.bin 0.{len(call.memory) - 1:X}", "CFFE"]
        text = run(script, (*options, "--max-cycles", str(20_000_000 * len(calls))), name)
        lines = REGISTERS.findall(text)
        banks = re.findall(r"^CFFE- (..)", text, re.MULTILINE)
        results = []
        for number, (before, after) in enumerate(zip(lines[::2], lines[1::2], strict=True)):
            registers = dict(zip(("A", "X", "Y", "P", "S", "PC"), (int(n, 16) for n in after[:6])))
            status = registers.pop("P")
            registers |= {flag: int(bool(status & bit)) for flag, bit in FLAGS.items()}
            if not options and int(banks[number], 16) != calls[number].bank:
                raise AssertionError(f"${calls[number].address:04X} left another bank on show")
            results.append(Outcome((folder / f"{number}.bin").read_bytes(), registers,
                                   int(after[6]) - int(before[6])))
        return results


def differences(ours: Outcome, apples: Outcome, free: Container[str | int]) -> list[str]:
    """Where two outcomes differ, but for the registers and addresses in free."""
    found = [f"{name} is {value:02X}, not {apples.registers[name]:02X}"
             for name, value in ours.registers.items()
             if name not in free and value != apples.registers[name]]
    for page in range(0, len(ours.memory), 256):
        if ours.memory[page:page + 256] != apples.memory[page:page + 256]:
            found += [f"${at:04X} is {ours.memory[at]:02X}, not {apples.memory[at]:02X}"
                      for at in range(page, min(page + 256, len(ours.memory)))
                      if ours.memory[at] != apples.memory[at]
                      and at not in free and at not in STACK_IN_USE]
    return found


class CallTest(unittest.TestCase):
    """Holds calls on the built-in firmware against the same calls on ROM."""
    ROM = PLUS_ROM

    def compare(self, calls: Sequence[Call],
                free: Container[str | int] = ()) -> list[tuple[int, int]]:
        """Fail at the first difference. Returns each call's cycles, ours and Apple's."""
        pairs = list(zip(outcomes(calls), outcomes(calls, rom(self.ROM)), strict=True))
        self.assertEqual(len(pairs), len(calls))
        for number, (call, (ours, apples)) in enumerate(zip(calls, pairs)):
            self.assertEqual(differences(ours, apples, free)[:8], [],
                             f"call {number}: ${call.address:04X} {call.registers} {call.keys}")
        return [(ours.cycles, apples.cycles) for ours, apples in pairs]

    def compare_with_pace(self, calls: Sequence[Call], free: Container[str | int] = (),
                          least: float = FASTEST, most: float = SLOWEST) -> None:
        """As compare, and our cycles, all told, must be within those multiples of Apple's."""
        ours, apples = zip(*self.compare(calls, free))
        assert_pace(sum(ours), sum(apples), least, most)
