"""Random lines for the debugger: commands with plausible arguments, and damage to the machine.

A2MON_SCALE=50 tries fifty seeds in place of one, and A2MON_SEED is the first. A failure names its
seed; `python3 test/monkey.py SEED` prints that script.
"""
import random
import re
import sys

from support import SEED, scaled

SEEDS = range(SEED, SEED + scaled(1))
LINES = 400

# BRK and the opcodes that halt would end most programs within twenty bytes.
LIVELY = [byte for byte in range(1, 256) if byte & 0x0F != 2 or byte in (0x82, 0xA2, 0xC2, 0xE2)]
PLACES = [0, 0x67, 0xFF, 0x100, 0x1F0, 0x300, 0x3F0, 0x400, 0x801, 0x2000, 0xBFFE, 0xC000, 0xC030,
          0xC080, 0xC0E0, 0xC600, 0xCFFF, 0xD000, 0xE000, 0xF689, 0xFDED, 0xFFFA, 0xFFFF]
PROGRAM = ["10 DIM B(3,2),C$(2):A$=\"X\":DEF FN F(X)=X*X", "20 FOR I=1 TO 9:GOSUB 50:NEXT",
           "30 HGR:HCOLOR=3:HPLOT 0,0 TO I,99", "40 GOTO 20", "50 A$=A$+\"Y\":K%=FN F(I):RETURN"]

# What each word in braces may become. Those that are not here are methods of Monkey.
CHOICES = {
    "unit": ["", "", "sweet16", "basic", "source"],
    "count": ["", "1", "2", "7", "300", "0", "4294967296", "18446744073709551615"],
    "few": ["", "1", "2", "3", "40"],
    "line": ["0", "10", "20", "50", "63999", "65535"],
    "register": ["A", "X", "Y", "S", "P", "PC", "R0", "R12", "R15"],
    "name": ["START", "L1", "COUT", "FAC", "A1L"],
    "value": ["{byte}", "{address}", "{register}", "[{address}]", "word({address})", "CYCLES",
              "LINE", "{name}", "({value}{operator}{value})", "-{value}"],
    "operator": "+ - * / % << >> & | ^ == != < > && ||".split(),
    "if": ["", "", "if {value}"],
    "number": ["0", "1.5", "-1E38", "1E-39", "9E99"],
    "dot": ["0,0", "279,191", "39,47", "20,10", "280,192"],
    "file": ["a.bin", "a.mon", "a.hex", "a.bas", "a.tok"],
    "statement": PROGRAM + ["RUN", "RUN", "LIST", "NEW", "CONT", "PRINT FRE(0)", "CALL 768", "GR",
                            "CALL -151", "INPUT A$", "PR#6", "SAVE", "LOAD", "GOTO {line}"],
}

# The arguments of every command that /help lists.
ARGUMENTS = {
    "step": "{unit} {count}", "next": "{unit} {count}", "finish": "", "until": "{address}",
    "continue": "", "skip": "firmware|nothing",
    "break": "{address} {if}|line {line} {if}|error", "breaks": "", "delete": "{few}",
    "watch": "{range} {if}|{range} read|{range} access {if}", "disable": "{few}", "enable": "{few}",
    "back": "{unit} {count}", "reverse": "", "who": "{address}", "history": "{few}",
    "why": "A|X|flag(C)|{address}|{few},{few}|back {few}",
    "data": "|{range}|{range} words|{range} text", "code": "{range}",
    "check": "|on|on selfmod|off|off unset", "coverage": "on|off|show|save a.info",
    "regs": "", "print": "{value}", "assert": "{value}", "stack": "",
    "frame": "|up|down|{few}",
    "set": "{register}={value}|PC={address}|[{address}]={byte}|FAC={number}|FP1={number}"
           "|PDL0={byte}|BTN1=1",
    "list": "|{address}|sweet16 {address}|source|source {address}", "symbols": "{name}*",
    "label": "{name} {address}", "sweet16": "|300|{address}", "profile": "on|off|show {count}",
    "explain": "|cycles|{address}|cycles {address}|sweet16 {address}", "trace": "off|off|a.log",
    "find": "{range} {byte} ??|{range} \"A\"", "crc": "{range}", "save": "{file}|{file} {range}",
    "load": "{file}|{file}@{address}|raw {file}@{address}", "reload": "", "append": "{file}",
    "disk": "|a.dsk|2 a.dsk|eject|save|revert", "speaker": "off|b.wav",
    "tape": "|a.wav|rewind|eject|skip|verify {range}",
    "snapshot": "save a.a2s|load a.a2s|load b.a2s\ny",
    "program": "|{line}-{line}", "vars": "||B|C$|A$=\"HI\"|B(1,1)={number}|K%=7", "fac": "",
    "renumber": "{line} {few}|{line} 1 {line}-{line}", "float": "{address}",
    "type": "{statement}", "key": "^C|A^M|^[", "screen": "", "switches": "",
    "interrupt": "irq|nmi", "reset": "", "power": "",
    "picture": "|a.txt", "page": "auto|text 2|lores|hires 2", "zoom": "{dot}|in|out|off",
    "dot": "{dot}|{address}", "graphics": "auto|sixel|ascii mono|blocks 4|braille 6",
    "echo": "on|off", "speed": "max", "mouse": "on|off", "help": "{name}|step|LDA",
    "layout": "auto|screen|memory|stack|numbers|sweet16|basic|code|source",
    "learn": "|{few}|task|hint|answer|skip|again|stop|restore|restore|verify 1",
    "recover": "", "edit": "|a.s|a.bas", "go": "", "joystick": "|keys|mouse|off",
    "dump": "{range}|{range} words|{range} text", "fill": "{range} {byte}", "call": "{address}",
    "display": "|{value}", "undisplay": "|{few}", "expect": "{name}", "source": "{file}",
}
MONITOR = ["", "{range}", "{address}L", "{address}G", "{address}S", "{address}T", "^E", "^B", "^C",
           "{address}<{range}M", "{address}<{range}V", "{address}<{range}^Y",
           "{address}<{range}^Y*", "{range}R", "300.30FW", "{byte}^P", "{byte}^K",
           "!{address}:JSR {address}\n$FF69G"]
DAMAGE = ["{byte}:{bytes}", "67:{bytes}", "1{byte}:{bytes}", "8{byte}:{bytes}",
          "{address}:{bytes}", "C0{byte}:0", "300:{code}\n300G", "{address}:{code}",
          "300:{code}\n/set PC=300 S={byte} P={byte}\n/step 40", "{address}G",
          "300:AD E9 C0 8D EF C0 8D ED C0 E9 1 4C 6 3\n/set PC=300\n/step 40",  # disk writes
          "300:20 89 F6 {code}\n/set PC=300\n/step sweet16 5"]


# Those that swap a part of the machine, or keep one. Faults lie where several of them meet.
SWAPS = ["snapshot", "learn", "disk", "tape", "back", "power", "load", "reload", "sweet16"]


class Monkey(random.Random):
    names = list(ARGUMENTS)

    def fill(self, pattern: str) -> str:
        return re.sub(r"{(\w+)}", lambda found: self.fill(self.choice(CHOICES[found[1]]))
                      if found[1] in CHOICES else getattr(self, found[1])(), pattern)

    def byte(self) -> str:
        return f"{self.choice([0, 0xFF, 8] + 5 * [self.randrange(256)]):02X}"

    def bytes(self) -> str:
        return " ".join(self.byte() for _ in range(self.randint(1, 16)))

    def code(self) -> str:
        return " ".join(f"{byte:X}" for byte in self.choices(LIVELY, k=60))

    def place(self) -> int:
        return self.choice([self.choice(PLACES), self.randrange(0x10000),
                            0x300 + self.randrange(60)])

    def address(self) -> str:
        return f"{self.place():04X}"

    def range(self) -> str:
        first = self.place()
        return f"{first:04X}.{min(first + self.choice([0, 1, 15, 300]), 0xFFFF):04X}"

    def command(self) -> str:
        name = self.choice(self.names)
        return f"/{name} {self.choice(ARGUMENTS[name].split('|'))}"

    def line(self) -> str:
        """Some are two or three lines."""
        return self.fill(self.choice([self.command()] * 6 + [self.choice(DAMAGE)] * 2 +
                                     [self.choice(MONITOR), "]{statement}"]))

    def script(self, length: int) -> list[str]:
        lines = ["]" + line for line in PROGRAM] + ["/break line 40", "]RUN", "/delete"]
        focused = 0
        while len(lines) < length:
            if len(lines) > max(length // 2, focused):
                self.names = self.sample(SWAPS, 4) * 2 + self.sample(list(ARGUMENTS), 3)
                focused = len(lines) + 100
            lines += self.line().split("\n")
        return lines


if __name__ == "__main__":
    print("\n".join(Monkey(int(sys.argv[1])).script(LINES)))
