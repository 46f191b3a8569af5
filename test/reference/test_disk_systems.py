"""DOS 3.3 and ProDOS, from Apple's own disks, on the built-in firmware and on Apple's."""
from support import DOS_DISK, INTEGER_ROM, PLUS_ROM, REFERENCE, Scratch, needs, rom

PRODOS = "ProDOS_2_4_3.po"
APPLES = rom(PLUS_ROM)
BOOT_ROM = rom("DISK2.rom@C600")
TO_BASIC_SYSTEM = "/key ^U^U^U^M"

FILES = [
    ']10 D$=CHR$(4): PRINT D$"OPEN T": PRINT D$"WRITE T": PRINT "PRINT";6*7: PRINT D$"CLOSE"',
    ']20 PRINT D$"OPEN T": PRINT D$"READ T": INPUT A$: PRINT D$"CLOSE": PRINT "<"A$">"',
    ']30 ONERR GOTO 50', ']40 PRINT D$"LOAD NOTHING"', ']50 POKE 216,0: PRINT "ERROR "PEEK(222)',
    ']60 DIM S$(200): FOR J=1 TO 15: FOR I=0 TO 200: S$(I)=STR$(I*J)+"ABCDEFGH": NEXT I,J',
    ']70 PRINT S$(7): TRACE: PRINT 1: NOTRACE: PRINT 1/0',
    "300:A9 DA 8D 0 4 60", "]BSAVE B,A$300,L6", "300:0", "]SAVE P", "]NEW", "]LOAD P", "]LIST 70",
    "]RUN", "]EXEC T", "]BRUN B", "/assert [300]==A9", "]CATALOG", "/key  "]
SHOWN = r"(?s)<PRINT42>\nERROR 6\n105ABCDEFGH\n.*ZERO ERROR IN 70.*\n42\n"


@needs(DOS_DISK, PRODOS, PLUS_ROM, INTEGER_ROM, "DISK2.rom")
class DiskSystems(Scratch):
    def setUp(self):
        super().setUp()
        self.write("dos.dsk", (REFERENCE / DOS_DISK).read_bytes())
        self.write("prodos.po", (REFERENCE / PRODOS).read_bytes())

    def alike_on_all(self, disk, *script):
        said = [self.batch(*script, options=[*options, "--max-cycles", "2000000000", disk])
                for options in ([], APPLES, BOOT_ROM, APPLES + BOOT_ROM)]
        self.assertEqual(said[0], said[1])
        self.assertEqual(said[2], said[3])
        return said[0]

    def test_dos(self):
        said = self.alike_on_all("dos.dsk", *FILES, "]INT", "]PRINT 7/2", "]FP", "]PRINT 7/2")
        self.assertRegex(said, SHOWN + r".*A 00\d P +\n.*\n3\n.*\n3\.5\n")

    def test_prodos(self):
        said = self.alike_on_all("prodos.po", TO_BASIC_SYSTEM, *FILES, "/reset", "]CHAIN P,@70")
        self.assertRegex(said, SHOWN + r".* P +BAS ")

    def test_dos_on_the_integer_rom(self):
        self.assertIn("HELLO", self.batch("]CATALOG", options=[*rom(INTEGER_ROM), "dos.dsk"]))

    def test_init_in_each_format(self):
        self.write("blank.dsk", bytes(143360))
        for name in "new.dsk", "new.po", "new.nib", "new.woz", "new.2mg":
            with self.subTest(name):
                self.batch("/disk blank.dsk", f"/disk save {name}")
                self.batch("]NEW", ']10 PRINT "MY DISK"', "]INIT HELLO,D2", "]SAVE MORE",
                           "/disk save", options=["dos.dsk", name])
                self.assertRegex(self.batch("/screen", "]CATALOG", options=[name]),
                                 "(?s)MY DISK.*002 MORE")

    def test_the_order_is_told_from_the_content(self):
        self.batch("/disk dos.dsk", "/disk save a.po", "/disk prodos.po", "/disk save b.do")
        self.assertIn("SYSTEM MASTER",
                      self.batch("/screen", options=[self.write("a.dsk", self.read("a.po"))]))
        self.assertIn("BITSY",
                      self.batch("/screen", options=[self.write("b.po", self.read("b.do"))]))

    def test_prodos_from_each_format(self):
        self.write("big.hdv", self.read("prodos.po").ljust(800 << 10, b"\0"))
        for name in "p.woz", "p.nib", "p.2mg":
            self.batch("/disk prodos.po", f"/disk save {name}")
        for name in "prodos.po", "big.hdv", "p.woz", "p.nib", "p.2mg":
            with self.subTest(name):
                self.batch(TO_BASIC_SYSTEM, "]10 PRINT 6*7", "]SAVE P", "/disk save",
                           options=[name])
                self.assertIn("\n42\n", self.batch(TO_BASIC_SYSTEM, "]-P", options=[name]))
