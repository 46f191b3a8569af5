"""The built-in IIe firmware, held against Apple's and run under real disks."""
import random
import re

from support import IIE_ROM, DOS_DISK, REFERENCE, SEED, Scratch, needs, rom, scaled

IIE = ["--machine", "apple2e"]

WNDLFT, WNDWDTH, WNDTOP, WNDBTM, CH, CV, OURCH = 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x57B
BASICINT, PASCAL_OFFSETS, COUT = 0xC300, 0xC30D, 0xFDED
TABV, CLREOP, HOME, SCROLL, CLREOL = 0xFB5B, 0xFC42, 0xFC58, 0xFC70, 0xFC9C
BELL, TO_40, TO_80, QUIT, GOTOXY = 0x07, 0x11, 0x12, 0x15, 0x1E
CONTROLS = [code for code in range(32) if code not in (BELL, TO_40, TO_80, QUIT, GOTOXY)]
PASCAL_JUMP = 0x310
LOOKS = 6


def call(address, a=0):
    return [0xA9, a, 0x20, address & 0xFF, address >> 8]


def poke(address, value):
    return [0xA9, value, 0x8D, address & 0xFF, address >> 8]


def cout(*codes):
    return [byte for code in codes for byte in call(COUT, code | 0x80)]


def aim_at_pascal(entry):
    """Makes PASCAL_JUMP a JMP to one of the four entries."""
    return [*poke(PASCAL_JUMP, 0x4C), *poke(PASCAL_JUMP + 2, 0xC3),
            0xAD, (PASCAL_OFFSETS + entry) & 0xFF, 0xC3, 0x8D, (PASCAL_JUMP + 1) & 0xFF, 0x03]


def text(chance):
    return [chance.randrange(32, 128) for _ in range(chance.choice([1, 3, 20, 90]))]


def new_window(chance):
    """A window within the left 40 columns, or within all 80. Apple's overwrites its own
    variables if it leaves 80 columns with the left edge beyond 40."""
    switch, columns = chance.choice([(TO_40, 40), (TO_80, 80), (TO_80, 80)])
    left, top = chance.randrange(39), chance.randrange(23)
    return [*cout(switch), *poke(WNDLFT, left), *poke(WNDWDTH, chance.randint(2, columns - left)),
            *poke(WNDTOP, top), *poke(WNDBTM, chance.randint(top + 1, 24)), *cout(0x19)]


def basic_output(chance):
    return chance.choice([
        *[lambda: cout(*text(chance))] * 8,
        *[lambda: cout(chance.choice(CONTROLS))] * 8,
        lambda: cout(13, 13, 13),
        lambda: call(COUT, chance.randrange(32, 128)),
        lambda: poke(chance.choice([CH, OURCH]), chance.randrange(80)) + cout(0x2A),
        lambda: cout(chance.choice([TO_40, TO_80, TO_80])) + call(TABV, chance.randrange(24)),
        lambda: call(chance.choice([HOME, CLREOL, CLREOL, CLREOP, SCROLL])),
        lambda: new_window(chance),
    ])()


def pascal_output(chance):
    codes = chance.choice([
        text(chance), [chance.choice(CONTROLS)], [13, 10],
        [GOTOXY, 32 + chance.randrange(80), 32 + chance.randrange(24)]])
    return [byte for code in codes for byte in call(PASCAL_JUMP, code)]


def keys(chance):
    """Some typing, as /key spells it."""
    return chance.choice([
        "".join(chance.choices("abcXYZ019,.", k=chance.choice([1, 5, 30]))),
        "^H" * chance.randint(1, 4), "^U" * chance.randint(1, 9), "^M", "^X", "^J", "^L", "^?",
        "^[" + chance.choice("@ABCDEFabcdef488Z"),
        "^[" + "".join(chance.choices([*"IJKMi", "^K", "^H", "^U", "^J"], k=5)) + "z",
    ])


@needs(IIE_ROM)
class IIeStreams(Scratch):
    def looks(self, steps, options):
        """After each step, the cursor, the window, the line read and the screen's rows."""
        script = ["/echo off", "C006:0"]    # Apple's KEYIN waits with INTCXROM on
        for number, step in enumerate(steps):
            script += [*step, f"/save m{number}.bin ram:0.7FF", f"/save a{number}.bin aux:400.7FF",
                       "/print [C01F]>=80"]
        widths = re.findall(r"(?m)^\$0([01]) ", self.batch(*script, options=[*IIE, *options]))
        self.assertEqual(len(widths), len(steps))
        starts = [0x400 + row % 8 * 128 + row // 8 * 40 for row in range(24)]
        looks = []
        for number, is_wide in enumerate(widths):
            main, aux = self.read(f"m{number}.bin"), bytes(0x400) + self.read(f"a{number}.bin")
            shown = (main, aux) if is_wide == "1" else (main,)
            looks.append([main[WNDLFT:CH].hex(" "), main[CV], main[OURCH], main[0x200:0x300].hex(),
                          *(page[at:at + 40].hex() for at in starts for page in shown)])
        return looks

    def assert_same(self, steps):
        for number, (ours, apples) in enumerate(zip(self.looks(steps, []),
                                                    self.looks(steps, rom(IIE_ROM)))):
            self.assertEqual(ours, apples, f"after step {number}: {steps[number]}")

    def running(self, name, code):
        return [f"/load {self.write(name + '.bin', bytes([*code, 0x60]))}@6000", "6000G"]

    def assert_same_output(self, start, piece, chance):
        self.assert_same([self.running("start", start), *(
            self.running(f"look{look}", [byte for _ in range(30) for byte in piece(chance)])
            for look in range(LOOKS))])

    def test_output(self):
        for trial in range(scaled(3)):
            with self.subTest(trial=trial):
                self.assert_same_output(call(BASICINT, 0x8D), basic_output,
                                        random.Random(f"{SEED} {trial}"))

    def test_pascal_output(self):
        start = [*aim_at_pascal(0), *call(PASCAL_JUMP), *aim_at_pascal(2)]
        for trial in range(scaled(2)):
            with self.subTest(trial=trial):
                self.assert_same_output(start, pascal_output, random.Random(f"{SEED} {trial}"))

    def test_input(self):
        start = ["6000:A9 8D 20 00 C3 20 6A FD 4C 05 60", "200:0 N 201<200.2FEM", "6000G"]
        for trial in range(scaled(3)):
            chance = random.Random(f"{SEED} {trial}")
            with self.subTest(trial=trial):
                self.assert_same([start, *(["/key " + "".join(keys(chance) for _ in range(12))]
                                           for _ in range(LOOKS))])

    def test_basic(self):
        lines = ['10 print "' + "Long " * 30 + '":for i=a to b:x=atn(1):rem aB:data xY',
                 "20 data aB,cD:if a then stop", "list", "?1,2,3,4,5,6,7",
                 'for i=22 to 65 step 7:?spc(i),"x":next', '?"a"tab(30)"b"tab(70)"c"',
                 'htab 35:?"d":htab 70:?"e":htab 85:?"f"', 'inverse:?"Inv",1:normal']
        for first in ("home", "pr#3", "pr#3:?chr$(17)", 'pr#3:htab 20:?"x"'):
            with self.subTest(first=first):
                script = ["/echo off", f"]{first}", *(f"]{line}" for line in lines[:4]), "/screen",
                          *(f"]{line}" for line in lines[4:]), "/screen"]
                ours, apples = (re.sub(r"(?m)^\]\S?$", "]", self.batch(*script, options=options))
                                for options in (IIE, [*IIE, *rom(IIE_ROM)]))
                self.assertEqual(ours, apples)


class IIeDisks(Scratch):
    def boot(self, name, *script):
        disk = self.write("disk" + (REFERENCE / name).suffix, (REFERENCE / name).read_bytes())
        done = self.a2mon("--batch", *IIE, disk, script=script)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
        return done.stdout

    @needs("audit.dsk")
    def test_a2audit_fails_only_where_it_compares_the_bytes_of_the_rom(self):
        screen = self.boot("audit.dsk", "/screen")
        self.assertIn("IIE (ENHANCED)", screen)
        self.assertEqual(re.findall(r"(?m)^(.*) TESTS? (SUCCEEDED|FAILED)", screen),
                         [("LANGUAGE CARD", "SUCCEEDED")] * 2
                         + [("CXXX ROM", "FAILED"), ("SOFTSWITCH", "SUCCEEDED")])

    @needs("ProDOS_2_4_3.po")
    def test_prodos_has_its_ram_disk(self):
        self.assertIn("\n42\n", self.boot(
            "ProDOS_2_4_3.po", "/key ^J^J^J^M", "]pr#3", "]10 print 6*7", "]save /ram/x", "]new",
            "]run /ram/x"))

    @needs(DOS_DISK)
    def test_the_integer_basic_of_dos_runs_in_80_columns(self):
        self.assertIn("\n42\n", self.boot(DOS_DISK, "/type INT", "/type PR#3", "/type PRINT 6*7",
                                          "/assert [FBB3]==6 && [C012]>=80 && [C01F]>=80"))
